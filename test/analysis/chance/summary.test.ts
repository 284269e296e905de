import { expect, test } from 'vitest';
import { bandOf, sizesOf } from '../../../src/analysis/chance/summary';
import { startOf } from '../../../src/analysis/chance/summaryOfStart';
import { outbreakProbability } from '../../../src/analysis/chance/summaryOfTheory';
import { parseModel } from '../../../src/model/text/parseModel';
import { defaultValues } from '../../../src/model/values';
import { inHundred } from '../../../src/ui/results/chance/words';
import { CLOSED_SIR } from '../../support';

const runsOf = (count, sizeOf) =>
  Array.from({ length: count }, (_, i) => ({ size: sizeOf(i), curve: Float64Array.of(sizeOf(i)), isOngoing: false }));

test('the band leaves out 5% at each end', () => {
  const { low, median, high } = bandOf(runsOf(100, (i) => 100 - i));
  expect([low[0], median[0], high[0]]).toEqual([6, 50, 95]);
});

test('two groups are divided at the edge of a bar, and the count is that of the bars beyond', () => {
  const { large, bins, width } = sizesOf(runsOf(1000, (i) => (i < 380 ? 700 + (i % 150) : i % 9)));
  expect(large.count).toBe(380);
  expect(bins.slice(large.from / width).reduce((a, b) => a + b)).toBe(380);
});

test.each([
  ['one heap', (i) => 700 + (i % 150)],
  ['an even spread', (i) => i],
  ['a long tail', (i) => Math.floor(1000 / (i + 1)) ** 2],
  ['no infections', () => 0],
])('%s has no split', (_, sizeOf) => expect(sizesOf(runsOf(1000, sizeOf)).large).toBeNull());

test('a rare outcome is not rounded to never', () =>
  expect([0, 0.004, 0.996].map(inHundred)).toEqual([
    '0 times in 100',
    'less than once in 100',
    'more than 99 times in 100',
  ]));

test.each([
  ['S(0) = 985; E(0) = 5; I(0) = 10', { 'S(0)': 999, 'E(0)': 0, 'I(0)': 1 }],
  ['I0 = 10; S(0) = 1000 - E(0) - I0; E(0) = 5; I(0) = I0', { 'E(0)': 0, I0: 1 }],
  ['I0 = 5; S(0) = 985; E(0) = 5; I(0) = 2*I0', null],
])('one case keeps the population, and overrides no formula: %s', (start, oneCase) => {
  const model = parseModel(`infected: E, I\n${start}; R(0) = 0\nS -> E: S*I/1000\nE -> I: E/5\nI -> R: I/4`);
  const state = model.compartments.map(({ name }) => ({ S: 985, E: 5, I: 10, R: 0 })[name]);
  expect(startOf(model, defaultValues(model), state, [1, 1, 1, 1])).toEqual({
    cases: [15],
    hasOtherSources: false,
    oneCase,
  });
});

test('the branching process is left out where the run starts far from the disease-free state', () => {
  const chanceWith = (rate) =>
    outbreakProbability(
      { model: parseModel(`${CLOSED_SIR}\nS -> R: ${rate}*S\nR -> S: 0.01*R`), values: {} },
      [9990, 10, 0],
    );
  expect(chanceWith(0)).toBeCloseTo(1 - 3 ** -10, 9);
  expect(chanceWith(0.05)).toBeNull();
});
