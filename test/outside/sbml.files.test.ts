import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dispatch } from '../../src/cli/commands';
import { rowsOf } from '../cli/support';

const CASES = ['sbml-test-suite', 'sbml-events'].flatMap((folder) =>
  readdirSync(`${process.env.OUTSIDE_DATA}/${folder}`)
    .filter((name) => name.endsWith('.xml'))
    .map((name) => [folder, name]),
);
const BIOMODELS = `${process.env.OUTSIDE_DATA}/biomodels`;
const run = async (...args) => rowsOf(await dispatch(['run', ...args], () => {}));

test.each(CASES)('%s %s', async (folder, name) => {
  const suite = `${process.env.OUTSIDE_DATA}/${folder}`;
  const read = (suffix) => readFileSync(`${suite}/${name.slice(0, 5)}-${suffix}`, 'utf8');
  const settings = Object.fromEntries(
    read('settings.txt')
      .trim()
      .split('\n')
      .map((line) => line.split(':').map((part) => part.replaceAll(/\s/g, ''))),
  );
  const variables = settings.variables.split(',');
  const xml = readFileSync(`${suite}/${name}`, 'utf8');
  // The suite may ask for an amount where the symbol is a concentration, or the other way about.
  const conversions = variables.map((id) => {
    const species = new RegExp(`<species [^>]*\\bid="${id}"[^>]*>`).exec(xml)?.[0] ?? '';
    const power = species
      ? Number(settings.amount.split(',').includes(id)) - Number(species.includes('hasOnlySubstanceUnits="true"'))
      : 0;
    return { size: /compartment="(\w+)"/.exec(species)?.[1] ?? id, power };
  });
  const [, ...rows] = await run(
    `${suite}/${name}`,
    '--until',
    settings.duration,
    '--points',
    String(Number(settings.steps) + 1),
    '--columns',
    [...variables, ...conversions.map(({ size }) => size)].join(),
  );
  const [, ...expected] = rowsOf(read('results.csv'));
  expect(rows).toHaveLength(expected.length);
  for (const [k, row] of expected.entries())
    for (const [i, id] of variables.entries()) {
      const got = rows[k][1 + i] * rows[k][1 + variables.length + i] ** conversions[i].power;
      expect(Math.abs(got - row[1 + i]), `${id} at ${row[0]}`).toBeLessThanOrEqual(
        Number(settings.absolute) + settings.relative * Math.abs(row[1 + i]),
      );
    }
});

test.each(readdirSync(BIOMODELS))('BioModels %s runs', async (name) => {
  const [, ...rows] = await run(`${BIOMODELS}/${name}`);
  expect(rows).toHaveLength(101);
  expect(rows.flat().filter((cell) => !(Number(cell) >= 0))).toEqual([]);
});

const STOCHASTIC = `${process.env.OUTSIDE_DATA}/sbml-stochastic`;
const RUNS = 2000;

test.each(readdirSync(STOCHASTIC).filter((name) => name.endsWith('.xml')))('with chance, %s', async (name) => {
  const [heading, ...expected] = rowsOf(readFileSync(`${STOCHASTIC}/${name.slice(0, 5)}-results.csv`, 'utf8'));
  const [columns, ...rows] = await run(
    `${STOCHASTIC}/${name}`,
    ...`--until 50 --points 51 --runs ${RUNS} --seed 1`.split(' '),
  );
  // The suite's own statistics and ranges. It expects a correct simulator to fall outside them now and then.
  for (const column of heading.filter((each) => each.endsWith('-mean'))) {
    const pair = (names, row) =>
      [column, column.replace(/mean$/, 'sd')].map((each) => Number(row[names.indexOf(each)]));
    const scores = expected.map((row, k) => {
      const [[mean, sd], [gotMean, gotSd]] = [pair(heading, row), pair(columns, rows[k])];
      if (sd === 0) expect([gotMean, gotSd], `${column} at ${row[0]}`).toEqual([mean, 0]);
      const variance = gotSd ** 2 + (gotMean - mean) ** 2;
      return sd === 0
        ? [0, 0]
        : [(Math.sqrt(RUNS) * (gotMean - mean)) / sd, Math.sqrt(RUNS / 2) * (variance / sd ** 2 - 1)];
    });
    const outside = scores.filter(([z, y]) => !(Math.abs(z) < 3 && Math.abs(y) < 5));
    expect(outside.length, `${column}: ${outside.join(' ')}`).toBeLessThanOrEqual(3);
  }
});
