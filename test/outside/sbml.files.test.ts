import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dispatch } from '../../src/cli/commands';
import { rowsOf } from '../cli/support';

const SUITE = `${process.env.OUTSIDE_DATA}/sbml-test-suite`;
const BIOMODELS = `${process.env.OUTSIDE_DATA}/biomodels`;
const run = async (...args) => rowsOf(await dispatch(['run', ...args], () => {}));

test.each(readdirSync(SUITE).filter((name) => name.endsWith('.xml')))('SBML Test Suite %s', async (name) => {
  const read = (suffix) => readFileSync(`${SUITE}/${name.slice(0, 5)}-${suffix}`, 'utf8');
  const settings = Object.fromEntries(
    read('settings.txt')
      .trim()
      .split('\n')
      .map((line) => line.split(':').map((part) => part.replaceAll(/\s/g, ''))),
  );
  const variables = settings.variables.split(',');
  const xml = readFileSync(`${SUITE}/${name}`, 'utf8');
  // The suite may ask for an amount where the symbol is a concentration, or the other way about.
  const conversions = variables.map((id) => {
    const species = new RegExp(`<species [^>]*\\bid="${id}"[^>]*>`).exec(xml)?.[0] ?? '';
    const power = species
      ? Number(settings.amount.split(',').includes(id)) - Number(species.includes('hasOnlySubstanceUnits="true"'))
      : 0;
    return { size: /compartment="(\w+)"/.exec(species)?.[1] ?? id, power };
  });
  const [, ...rows] = await run(
    `${SUITE}/${name}`,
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

test.each(readdirSync(BIOMODELS))('BioModels %s runs, or is refused naming the feature', async (name) => {
  if (readFileSync(`${BIOMODELS}/${name}`, 'utf8').includes('<event '))
    return expect(run(`${BIOMODELS}/${name}`)).rejects.toThrow(/uses events/);
  const [, ...rows] = await run(`${BIOMODELS}/${name}`);
  expect(rows).toHaveLength(101);
  expect(
    rows
      .flat()
      .map(Number)
      .every((value) => value >= 0),
  ).toBe(true);
});
