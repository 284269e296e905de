import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { extinctionOf } from '../../src/analysis/chance/extinction';
import { simulateRuns } from '../../src/analysis/chance/simulateRuns';
import { formatMessage } from '../../src/model/message';
import { parseModel } from '../../src/model/text/parseModel';
import type { Values } from '../../src/model/values';
import { answerTo } from '../cli/support';

const of = (text: string, values: Values = {}) => extinctionOf(parseModel(text.replaceAll('|', '\n')), values);
const fixture = (name: string) => readFileSync(new URL(`../fixtures/chance/${name}.model`, import.meta.url), 'utf8');
const near = (chances: Record<string, number>, digits = 12) =>
  Object.fromEntries(Object.entries(chances).map(([name, chance]) => [name, expect.closeTo(chance, digits)]));

const SIR = 'infected: I|b = 2|S(0) = 999|I(0) = 1|R(0) = 0|S -> I: b*S*I/(S + I + R)|I -> R: I';

test.each<[string, string, Record<string, number>]>([
  ['a host and a vector', fixture('host-and-vector'), { I_h: 7 / 16, I_v: 4 / 7 }],
  ['an exposed case may die first', fixture('seir'), { E: (0.01 + 0.2 * 0.315) / 0.21, I: 0.315 }],
  ['proportions', "infected: I|I(0) = 0.01|I' = 4*I*(1 - I) - I", { I: 0.25 }],
  ['no recovery', 'infected: I|S(0) = 99|I(0) = 1|S -> I: S*I/100', { I: 0 }],
  ['infected births', `${SIR}|-> I: 0.5*I`, { I: 0.4 }],
  // 1 + 2q³ = 3q
  [
    'cases in pairs',
    "infected: I|I(0) = 1|a = 2*I|z = I|I' = 2*a - z|reaction a: I -> 3*I|reaction z: I ->",
    { I: (Math.sqrt(3) - 1) / 2 },
  ],
  // q_I = 1/(1 + 6(1 − q_W)) and q_W = 2/(2 + 1 − q_I)
  [
    'shedding',
    'infected: I, W|S(0) = 99|I(0) = 1|W(0) = 0|S -> I: S*W/100|I -> : I|-> W: 6*I|W -> : 2*W',
    { I: 3 / 7, W: 7 / 9 },
  ],
  // q_r = 1/(1 + 2(1 − q_r) + 3(1 − q_h)), with q_h = 1/2
  [
    'spillover into people who spread it',
    'infected: I_h, I_r|S_h(0) = 100|I_h(0) = 0|S_r(0) = 99|I_r(0) = 1|S_h -> I_h: (2*I_h + 3*I_r)*S_h/100|I_h -> : I_h|S_r -> I_r: 2*I_r*S_r/100|I_r -> : I_r',
    { I_h: 0.5, I_r: (4.5 - Math.sqrt(4.5 ** 2 - 8)) / 4 },
  ],
])('%s', (_, text, expected) => expect(of(text).chances).toEqual(near(expected)));

test('it is exactly 1 up to the threshold, and right just above it', () => {
  for (const b of [0, 0.5, 1 - 1e-9, 1]) expect(of(SIR, { b }).chances).toEqual({ I: 1 });
  for (const excess of [1e-3, 1e-6, 1e-9])
    expect((1 - Number(of(SIR, { b: 1 + excess }).chances?.I)) / (excess / (1 + excess))).toBeCloseTo(1, 5);
});

test('with seasons, a case at t = 0 has the chance of Kendall’s birth and death process', () => {
  const seasonal = SIR.replace('b*S*I', 'b*(1 + 0.8*sin(t))*S*I');
  // 1 − 1/(1 + ∫ exp(−t/2 − 1.2(1 − cos t)) dt), by SciPy's quad.
  expect(of(seasonal, { b: 1.5 }).chances).toEqual(near({ I: 0.5067879199444534 }, 6));
  expect(of(seasonal, { b: 0.99 }).chances).toEqual({ I: 1 });
  // Transmission at 3 for one unit of time in two: the integral is a geometric series.
  const integral = ((1 - Math.exp(-2)) / 2 + Math.exp(-2) * (Math.E - 1)) / (1 - Math.exp(-1));
  expect(of(SIR.replace('b*S*I', 'if(mod(t, 2) < 1, 3, 0)*S*I')).chances).toEqual(
    near({ I: integral / (1 + integral) }, 6),
  );
});

test('people at their threshold stay at 1 beside rodents above theirs', () => {
  const text =
    'infected: I_h, I_r|S_h(0) = 100|I_h(0) = 0|S_r(0) = 99|I_r(0) = 1|S_h -> I_h: (I_h + I_r)*S_h/100|I_h -> : I_h|S_r -> I_r: 4*I_r*S_r/100|I_r -> : I_r';
  expect(of(text).chances).toEqual({ I_h: 1, I_r: expect.closeTo(0.25, 12) });
});

test.each([
  ['X(0) = 1|X -> : X', 'which compartments are infected'],
  [`${SIR}|-> I: 1`, 'no disease-free state'],
  [`${SIR}|at 5: b = 0`, 'events'],
  [SIR.replace('b*S*I', 'b*exp(-t)*S*I'), 'do not repeat'],
])('there is none for %s', (text, words) => {
  const { chances, problem } = of(text);
  expect(chances).toBeNull();
  expect(formatMessage(problem)).toContain(words);
});

test('seeded runs of a seasonal SEIR end early as often as it says', () => {
  const text =
    'infected: E, I|time: 60|S(0) = 999|E(0) = 0|I(0) = 1|S -> E: 3*(1 + 0.8*cos(t))*S*I/1000|E -> I: 2*E|I -> : I';
  const model = parseModel(text.replaceAll('|', '\n'));
  const count = 1000;
  const { infections } = simulateRuns({ model, values: {} }, { seed: 1, first: 0, count, times: [0] });
  const chance = Number(of(text).chances?.I);
  const small = Number(infections?.filter((size) => size < 50).length) / count;
  expect(Math.abs(small - chance)).toBeLessThan(3 * Math.sqrt((chance * (1 - chance)) / count));
});

test('two hosts in proportions get no chance of extinction, since their ratio decides it', async () => {
  const text = `infected: x, y\nx(0) = 0.01; y(0) = 0\nx' = 0.3*y*(1 - x) - 0.05*x\ny' = 0.15*x*(1 - y) - 0.1*y`;
  expect(await answerTo('analyze', text)).toMatchObject({
    extinction: null,
    extinctionProblem: expect.stringContaining('several hosts are in proportions'),
  });
});
