import { expect, test } from 'vitest';
import { checkClaim } from '../../src/analysis/claims/checkClaim';
import { modelNumbers } from '../../src/analysis/periodic/modelNumbers';
import { periodicLeversByPopulation } from '../../src/analysis/reproduction/levers';
import { refinedGrid } from '../../src/analysis/sweeps/refinedGrid';
import { MAP_SIZE, reproductionMap } from '../../src/analysis/sweeps/sweeps';
import { propagate } from '../../src/analysis/uncertainty/uncertainty';
import { formatMessage } from '../../src/model/message';
import type { Run } from '../../src/model/scenario';
import { reseasoned } from '../../src/model/seasons';
import { parseModel } from '../../src/model/text/parseModel';
import { parseClaim } from '../../src/model/text/readClaim';
import { defaultValues } from '../../src/model/values';
import { findRoot } from '../../src/solver/root';

const runOf = (text: string): Run => {
  const model = parseModel(text);
  return { model, values: defaultValues(model) };
};
function ask(run: Run, body: string) {
  const finding = checkClaim({ ...run, until: run.model.until }, parseClaim(run.model, `claim "x": ${body}`));
  return { ...finding, why: formatMessage(finding.why) };
}

// SciPy's Floquet multipliers give R_eff = 1.6450353, an index of −0.124599 to u, and R_eff = 1 at u = 16.411388.
// The yearly average gives sqrt(3b/(6 + u)), which is 1 at u = 18.
const VECTOR = runOf(`infected: I_h, I_v
controls: u
time: 20
b = 8; u = 2
I_h(0) = 0.001; I_v(0) = 0
I_h' = b*(1 + cos(2*pi*t))*(1 - I_h)*I_v - 4*I_h
I_v' = 12*(1 - I_v)*I_h - (6 + u)*I_v`);

// The mean of S over the cycle is 1 − p(e^m − 1)/(m(e^m − 1 + p)), and R_eff is that times b/(g + m).
const PULSED = runOf(`infected: I
controls: p
time: 20
b = 30; g = 9; m = 1
p = 0.5 in [0, 1]
S(0) = 0.99; I(0) = 0.01; R(0) = 0
S' = m - b*S*I - m*S
I' = b*S*I - (g + m)*I
R' = g*I - m*R
every 1: S = (1 - p)*S, R = R + p*S`);
const MEAN_S = '(1 - p*(exp(m) - 1)/(m*(exp(m) - 1 + p)))';

test('a root takes few evaluations', () => {
  const tried: number[] = [];
  expect(findRoot((x) => tried.push(x) && 7 / (1 + x * x) - 1, 1, 10, 1e-9)).toBeCloseTo(Math.sqrt(6), 8);
  expect(tried.length).toBeLessThan(14);
});

test('thresholds and indices are those of the periodic number', () => {
  const [{ thresholds, sensitivity }] = periodicLeversByPopulation(VECTOR);
  expect(thresholds).toMatchObject([
    { kind: 'crosses', belowOne: 'above', values: { u: expect.closeTo(16.411388, 4) } },
  ]);
  expect(sensitivity).toEqual({ b: expect.closeTo(0.5, 4), u: expect.closeTo(-0.124599, 4) });
});

test('a control that acts only through a repeating event has its threshold', () => {
  const thresholdAt = (b: number) =>
    periodicLeversByPopulation({ ...PULSED, values: { ...PULSED.values, b } })[0].thresholds[0];
  expect(thresholdAt(20)).toMatchObject({ values: { p: expect.closeTo((Math.E - 1) / (2 * Math.E - 3), 5) } });
  expect(thresholdAt(30)).toMatchObject({ kind: 'levels-off', atMost: 1, lowest: expect.closeTo(3 / Math.E, 5) });
});

test('a refined grid has every point on the right side of 1, from a share of the evaluations', () => {
  const exact = (i: number, j: number) => (0.13 * i) / (1 + 0.1 * j);
  let count = 0;
  const grid = refinedGrid(61, (i, j) => ++count && exact(i, j));
  const points = Array.from(grid, (found, k) => ({ k, found, truth: exact(k % 61, Math.floor(k / 61)) }));
  expect(points.filter(({ found, truth }) => found < 1 !== truth < 1)).toEqual([]);
  expect(count).toBeLessThan(700);
});

test('the map and the draws cross 1 where the periodic number does', () => {
  const across = { name: 'u', range: { min: 14, max: 20, log: false } };
  const up = { name: 'b', range: { min: 8, max: 16, log: false } };
  const grid = reproductionMap({ ...VECTOR, across, up, population: null });
  expect(grid.slice(0, MAP_SIZE).findIndex((number) => number < 1)).toBe(25);
  const { outputs, isPeriodic } = propagate({
    run: VECTOR,
    ranges: [{ name: 'u', min: 16.5, max: 17.9 }],
    draws: 12,
    seed: 1,
  });
  expect(isPeriodic).toBe(true);
  expect(Math.max(...outputs[0].values)).toBeLessThan(1);
});

test.each(
  [
    [VECTOR, 'Reff = 1.645', 'holds', 'periodic one'],
    [VECTOR, 'R0 = 1.902', 'holds', 'periodic one'],
    [VECTOR, 'Reff = 1.732', 'fails', 'only for the yearly average'],
    [VECTOR, 'Reff = 3*b/(6 + u)', 'fails', 'only for the yearly average'],
    [VECTOR, 'sensitivity of Reff to u = -0.1246', 'holds', 'periodic one'],
    [VECTOR, 'sensitivity of Reff to b = 1/2', 'holds', 'periodic one'],
    [VECTOR, 'Reff falls as u rises', 'holds', 'periodic one'],
    [VECTOR, 'dies out if Reff < 1', 'holds', 'periodic one'],
    [VECTOR, 'dies out if Reff < 1.3', 'fails', 'never dies away'],
    [PULSED, `Reff = b/(g + m)*${MEAN_S}`, 'holds', 'periodic one'],
    [PULSED, 'Reff = b*S/(g + m)', 'holds', 'periodic one'],
    [PULSED, 'R0 = b/(g + m)', 'holds', 'periodic one'],
    [PULSED, 'dies out if Reff < 1', 'holds', 'periodic one'],
  ].map(([run, ...rest]) => [...rest, run] as [string, string, string, Run]),
)('%s %s', (body, verdict, words, run) => {
  expect(ask(run, body)).toMatchObject({ verdict, why: expect.stringContaining(words) });
});

test('values at which two pulses no longer repeat together get no number, not the one without them', () => {
  const run = runOf(`${PULSED.model.text}\nT = 2\nevery T: I = I/2, R = R + I/2`);
  expect(modelNumbers(run).overall).toBeGreaterThan(0);
  expect(modelNumbers(run, { ...run.values, T: Math.PI }).overall).toBeNull();
});

test('a claim that is simply wrong is not put down to the average', () => {
  expect(ask(VECTOR, 'Reff = 1.50').why).not.toContain('average');
});

test('the seasonal switch makes the number periodic', () => {
  const plain = runOf(`infected: E, I
b = 0.03; s = 0.02; g = 0.02
S(0) = 0.99; E(0) = 0; I(0) = 0.01
S' = g*I - b*S*I; E' = b*S*I - s*E; I' = s*E - g*I`);
  const run = { ...plain, ...reseasoned({ values: plain.values, seasonal: [] }, ['b']) };
  expect(modelNumbers(plain)).toMatchObject({ overall: expect.closeTo(1.5, 9) });
  expect(modelNumbers(run).overall).toBeLessThan(1.499);
  expect(ask(plain, 'Reff = b/g').verdict).toBe('holds');
  expect(ask(run, 'Reff = b/g')).toMatchObject({
    verdict: 'fails',
    why: expect.stringContaining('only for the yearly average'),
  });
});
