import { describe, expect, test } from 'vitest';
import { computeOutcome, computeOverview } from '../../src/analysis/outcome/outcome';
import { solve } from '../../src/analysis/simulation/trajectory';
import { parseModel } from '../../src/model/text/parseModel';
import { expectClose, inline, paperModel, SIR } from '../support';

const valueAt = (run, name, t) => solve({ values: {}, ...run }).sample([name], [t])[0][0];

describe.each(['auto', 'rk45', 'rosenbrock'])('exact solutions by %s', (method) => {
  test.each([
    ['decay over 40 decades', "x(0) = 1; x' = -x", 92, Math.exp(-92)],
    ['logistic growth', "x(0) = 1; x' = 0.1*x*(1 - x/1000)", 63, 1000 / (1 + 999 * Math.exp(-6.3))],
    ['an oscillator, which is allowed below zero', "x(0) = 1; v(0) = 0; x' = v; v' = -x", 22, Math.cos(22)],
    [
      'a chain that starts empty',
      "a(0) = 1; b(0) = 0; x(0) = 0; a' = -a; b' = a - b; x' = b - x",
      3,
      4.5 * Math.exp(-3),
    ],
    ['a stiff pull towards a moving target', "x(0) = 2; x' = -200*(x - 2 - sin(t)) + cos(t)", 10, 2 + Math.sin(10)],
    ['a square root at zero', "u(0) = 0; x(0) = 0; u' = 1; x' = sqrt(u)", 9, 18],
    ['a one-day pulse in ten years', "time: 3650; x(0) = 0; x' = if(t >= 2000 and t < 2001, 5, 0)", 3650, 5],
    ['a pulse every year', "time: 3650; x(0) = 0; x' = if(mod(t, 365) < 1, 1, 0)", 3650, 10],
  ])('%s', (_, text, t, expected) => expectClose(valueAt({ model: inline(text), method }, 'x', t), expected, 1e-5));
});

test('an infection that falls far below 1e-9 of the population is followed back', () => {
  const model = inline("time: 100; S(0) = 1e9; I(0) = 10; S' = 0; I' = (t - 50)/25*I");
  expectClose(valueAt({ model }, 'I', 50), 10 * Math.exp(-50), 1e-4);
  expectClose(valueAt({ model }, 'I', 100), 10, 1e-4);
});

test('Osisiogu turns stiff and takes under 2,000 steps', () => {
  const { solution } = solve({ model: paperModel('osisiogu'), values: {} });
  expect(solution.stiffFrom).toBeGreaterThan(0);
  expect(solution.steps + solution.rejectedSteps).toBeLessThan(2000);
});

test('the fast first transient is drawn', () => {
  const { times, series } = computeOutcome({ run: { model: paperModel('osisiogu'), values: {} }, window: null });
  const falling = [...series.get('S_H')].filter((value, i) => times[i] < 0.5 && value < 9000 && value > 100);
  expect(falling.length).toBeGreaterThan(10);
});

test('totals and the peak of a closed SIR match its conserved quantities', () => {
  const { totals, series, inTime } = computeOutcome({ run: { model: parseModel(SIR), values: {} }, window: null });
  expectClose(totals.infections, 999 - series.get('S').at(-1), 1e-6);
  expectClose(totals.peak.value, 500 - 500 * Math.log(999 / 500), 1e-6);
  for (const [k, susceptible] of series.get('S').entries())
    expectClose(inTime.curves[0][k], (2 * susceptible) / 1000, 1e-9);
});

test('a zoomed run has rising times within its window, and the totals of the whole run', () => {
  const run = { model: parseModel(SIR), values: {} };
  const [whole, zoomed] = [null, [100, 200]].map((window) => computeOutcome({ run, window }));
  expect(zoomed.totals).toEqual(whole.totals);
  expect([zoomed.times[0], zoomed.times.at(-1)]).toEqual([100, 200]);
  for (const { times } of [whole, zoomed]) expect(times).toEqual(Float64Array.from(new Set(times)).sort());
  expect([...whole.times]).toEqual(expect.arrayContaining([...solve(run).solution.stepTimes]));
});

test('deaths account for all that a closed population loses', () => {
  const values = { beta_H: 0, mu_1: 0 };
  const { totals, measures } = computeOutcome({ run: { model: paperModel('eli-2022'), values }, window: null });
  expectClose(totals.deaths, 10000 - measures.targetSize.at(-1), 1e-6);
});

test('a population that the equations take below zero is reported, not hidden', () => {
  expect(computeOutcome({ run: { model: inline("S(0) = 5; S' = -1"), values: {} }, window: null }).negative).toEqual([
    'S',
  ]);
});

describe('a failed run says why and what to try', () => {
  test.each([
    [{ model: paperModel('osisiogu'), method: 'rk45' }, /steps.*stiff.*Choose the automatic or Rosenbrock/],
    [{ model: inline("x(0) = 1; x' = x^2") }, /x grows without bound.*t = 1\b.*shorter time span/],
    [{ model: inline("k = 0; x(0) = 1; x' = x/k") }, /rate of change of x is not a number.*divide by zero/],
    [{ model: inline("x(0) = 1; x' = sqrt(3 - t)") }, /cannot get past t = 3.*end the run earlier/],
    [{ model: inline("k = 0; x(0) = 1/k; x' = 1") }, /initial value of x is not a number/],
  ])('%#', (run, message) => expect(() => solve({ values: {}, ...run })).toThrow(message));
});

test('an infection is followed back from 1e-200', () => {
  expectClose(valueAt({ model: inline("time: 100; I(0) = 1; I' = (t - 50)*0.37*I") }, 'I', 100), 1, 1e-4);
});

test('a component that is only the rounding error of others does not stop the run', () => {
  const model = inline("a(0) = 1; x(0) = 1; a' = 0.01*a; x' = -x + (a/3 + a/7) - a*10/21");
  expectClose(valueAt({ model }, 'a', 100), Math.E, 1e-6);
});

test('an overview holds the same numbers as the full outcome', () => {
  const request = { run: { model: paperModel('osisiogu'), values: {} }, window: [10, 50] };
  const { times, measures, reproduction, totals, firings } = computeOutcome(request);
  expect(computeOverview(request)).toEqual({ times, measures, reproduction, totals, firings });
});
