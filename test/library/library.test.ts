import { describe, expect, test } from 'vitest';
import { analyze, fit, LassaLabError, load, optimize, run } from '../../src';
import { printed, rowsOf, scratchFile } from '../cli/support';
import { expectClose, SIR } from '../support';

const PLANNED = `${SIR.replace('tau = 0.05', 'tau = 0.05 in [0, 0.3]').replace('365 days', '60 days')}\nminimize: I + 900*tau^2`;
const DECAY = "k = 0.5\nx(0) = 2\nx' = -k*x\nhalf = x/2";

describe('the library gives what the command prints', () => {
  test('analyze', async () => {
    const scenario = await load('osisiogu', { preset: 'field', set: { tau: 0.2, 'S_H(0)': 5000 } });
    const command = await printed(
      'analyze',
      'osisiogu',
      '--preset',
      'field',
      '--set',
      'tau=0.2',
      '--set',
      'S_H(0)=5000',
    );
    expect(await analyze(scenario)).toStrictEqual(JSON.parse(command));
  });

  test('analyze, with seasons and notes', async () => {
    const notes = [];
    const analysis = await analyze(await load(SIR, { seasonal: ['beta'] }), { onNote: (note) => notes.push(note) });
    expect(analysis).toStrictEqual(
      JSON.parse(await printed('analyze', scratchFile('a.model', SIR), '--seasonal', 'beta')),
    );
    expect(notes.join()).toContain('without the seasons');
  });

  test('run', async () => {
    const { t, columns } = await run(await load('eli-2022'), { until: 30, points: 4 });
    const [head, ...rows] = rowsOf(await printed('run', 'eli-2022', '--until', '30', '--points', '4'));
    expect(['t', ...Object.keys(columns)]).toEqual(head);
    expect([t, ...Object.values(columns)]).toEqual(
      head.map((_, i) => Float64Array.from(rows, (row) => Number(row[i]))),
    );
  });

  test.each([
    ['numbers', [0, 7, 14, 21, 28, 35]],
    ['dates', ['2021-01-04', '2021-01-11', '2021-01-18', '2021-01-25', '2021-02-01', '2021-02-08']],
  ])('fit, to %s', async (_, t) => {
    const cases = [3, 9, 25, null, 130, 205];
    const file = scratchFile('a.csv', `t,cases\n${t.map((time, i) => `${time},${cases[i] ?? ''}`).join('\n')}`);
    const command = await printed('fit', scratchFile('a.model', SIR), file, '--fit', 'beta=0.1:0.9', '--starts', '2');
    const options = { fit: [{ name: 'beta', bounds: [0.1, 0.9] }], starts: 2 };
    expect(await fit(await load(SIR), { t, cases }, options)).toStrictEqual(JSON.parse(command));
  });

  test('optimize', async () =>
    expect(await optimize(await load(PLANNED), { until: 40 })).toStrictEqual(
      JSON.parse(await printed('optimize', scratchFile('a.model', PLANNED), '--until', '40')),
    ));
});

test('a scenario is plain data, which can be changed and is not changed', async () => {
  const scenario = await load(DECAY);
  const saved = JSON.stringify(scenario);
  const changed = { ...JSON.parse(saved), until: 2, values: { ...scenario.values, k: 1 } };
  const { t, columns } = await run(changed, { points: 2, columns: ['half'] });
  expect([...t]).toEqual([0, 2]);
  expectClose(columns.half[1], Math.exp(-2), 1e-5);
  await analyze(scenario);
  expect(JSON.stringify(scenario)).toBe(saved);
});

const sir = await load(SIR);

test('a copy can switch the seasons off or on', async () => {
  const seasonal = await load(SIR, { seasonal: ['beta'] });
  expect(await run({ ...seasonal, seasonal: [] })).toEqual(await run(sir));
  expect(await run({ ...sir, seasonal: ['beta'] })).toEqual(await run(seasonal));
});

const counts = { t: [0, 7, 14, 21], cases: [1, 2, 3, 4] };

test.each([
  ['unknown-name', /no paper “enagi”/, () => load('enagi')],
  ['unknown-name', /preset must be one of/, () => load('osisiogu', { preset: 'feild' })],
  ['unknown-name', /did you mean mu_H/, () => load('osisiogu', { set: { mu_h: 1 } })],
  ['unknown-name', /did you mean until/, () => run(sir, { untill: 5 })],
  ['unknown-name', /did you mean beta/, () => run({ ...sir, values: { betta: 1 } })],
  ['unknown-name', /“X” is not a name/, () => run(sir, { columns: ['X'] })],
  ['unknown-name', /did you mean beta/, () => fit(sir, counts, { fit: ['bta'] })],
  ['unknown-name', /“preset” is not one of/, () => run({ ...sir, preset: 'field' })],
  ['unknown-name', /“beta” is not one of/, () => run({ ...sir, beta: 0.9 })],
  ['unknown-name', /“min” is not one of name, bounds/, () => fit(sir, counts, { fit: [{ name: 'beta', min: 0.5 }] })],
  ['unknown-name', /did you mean deaths/, () => fit(sir, { ...counts, death: [0, 0, 1, 1] })],
  ['invalid-value', /An object is expected/, () => fit(sir, counts, { fit: [null] })],
  ['invalid-value', /array of strings/, () => run(sir, { columns: [1] })],
  ['invalid-value', /until: it must be a number/, () => run({ ...sir, until: '100' })],
  ['invalid-data', /t\[0\] is “-7”/, () => fit(sir, { ...counts, t: [-7, 0, 7, 14] })],
  ['not-applicable', /“moons” is not a known unit/, () => load(SIR.replace('days', 'moons'), { seasonal: ['beta'] })],
  ['invalid-value', /cannot be negative/, () => load(SIR, { set: { beta: -1 } })],
  ['invalid-value', /set beta: it must be a finite number/, () => load(SIR, { set: { beta: Number.NaN } })],
  ['invalid-value', /set beta: it must be a finite number/, () => load(SIR, { set: { beta: '0,5' } })],
  ['invalid-value', /set: it must be an object/, () => load(SIR, { set: new Map([['beta', 1]]) })],
  ['invalid-value', /seasonal: it must be an array/, () => load(SIR, { seasonal: 'beta' })],
  ['invalid-value', /^points must be a whole number/, () => run(sir, { points: 1 })],
  ['invalid-value', /^until must be above 0/, () => run(sir, { until: -1 })],
  ['invalid-value', /await load/, () => run(load(SIR))],
  ['invalid-value', /await load/, () => analyze('osisiogu')],
  ['invalid-model', /Line 3/, () => load(DECAY.replace('-k*x', '-k*y'))],
  ['invalid-model', /looks like R/, () => load('library(deSolve)\nf <- function(t, y, p) list(-y)')],
  ['ambiguous', /do you mean|two ways/i, () => load(DECAY.replace('-k*x', '-1/2 x'))],
  ['invalid-data', /length of “cases” is 1/, () => fit(sir, { ...counts, cases: [1] })],
  ['invalid-data', /t\[2\] is “7”/, () => fit(sir, { ...counts, t: [0, 7, 7, 9] })],
  ['invalid-data', /t\[0\] is “31\/01\/2021”/, () => fit(sir, { t: ['31/01/2021'], cases: [1] })],
  ['invalid-data', /cases\[1\] is “NaN”/, () => fit(sir, { ...counts, cases: [1, Number.NaN, 3, 4] })],
  ['not-applicable', /states no cost/, () => optimize(sir)],
  ['not-applicable', /no controls/, async () => optimize(await load(DECAY))],
  ['run-failed', /without bound/, async () => run(await load("x(0) = 1\nx' = x^2"))],
])('%s: %s', async (code, words, call) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LassaLabError);
  expect(error).toMatchObject({ name: 'LassaLabError', code, message: expect.stringMatching(words) });
  expect(error.message).not.toMatch(/--[a-z]/);
});
