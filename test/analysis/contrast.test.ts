import { expect, test } from 'vitest';
import { contrast } from '../../src/analysis/outcome/contrast';
import { follow } from '../../src/store/compare';
import { describeAverted } from '../../src/ui/results/Averted';
import { worded } from '../support';

const column = (letter, infections, deaths, more = {}) => ({
  letter,
  totals: { infections, deaths, spilled: null },
  Reff: 2,
  size: 1000,
  ...more,
});

test.each([
  [
    [column('A', 100, 10), column('B', 1000, 100)],
    true,
    'B gives 10 times the deaths of A (100 against 10), mainly because it has 10 times the infections.',
  ],
  [
    [column('A', 100, 30), column('B', 120, 6)],
    true,
    'A gives 5 times the deaths of B (30 against 6), mainly because it has 30 deaths to 100 infections, against 5.',
  ],
  [
    [column('A', 100, null), column('B', 900, 1, { size: 10_000 })],
    true,
    'B gives 9 times the infections of A (900 against 100), in a population 10 times as large.',
  ],
  [
    [
      column('A', 100, 10),
      column('B', 0, 0, { totals: { infections: 1234, deaths: 123.4, spilled: 617 }, reservoir: 'Rodents' }),
    ],
    true,
    'B gives 12 times the deaths of A (123 against 10), mainly because it has 12 times the infections, 50% of them from rodents.',
  ],
  [
    [column('A', 100, 10, { Reff: 1 }), column('B', 1, 1, { Reff: 0.5 }), column('C', null, null)],
    true,
    'The overall R_eff is above 1 in C, and below 1 in B, and at 1 in A; the counts cannot be compared, as not every model has them.',
  ],
  [[column('A', 100, 10), column('B', 0, 0)], true, 'A gives 10 deaths, and B gives none.'],
  [
    [column('A', 100, 10), column('B', 101, 10.1)],
    true,
    'These give much the same number of deaths. The overall R_eff is above 1 in A and B.',
  ],
  [
    [column('A', 100, 10), column('B', 1, 1, { Reff: 0.5 })],
    false,
    'The overall R_eff is above 1 in A, and below 1 in B; the counts cannot be compared, as they cover different spans of time.',
  ],
])('the finding %#', (columns, isOneSpan, sentence) => expect(worded(contrast(columns, isOneSpan))).toBe(sentence));

test.each([
  ['treatment', 0.0625, 0.125, 0.125, 0.0625],
  ['treatment', 0.0625, 0.125, 0.13, 0.065],
  ['treatment', 0.0625, 0.125, 0, 0],
  ['rodent control', 0.001, 0, 0.01, 0.011],
  ['condom use', 0.8, 0.2, 1, 1],
])('linked %s at %d follows the lead from %d to %d', (role, own, lead, to, expected) =>
  expect(follow(role, own, lead, to)).toBeCloseTo(expected, 12),
);

test.each([
  [0, '(100%)'],
  [3, '(99.7%)'],
  [0.2, '(99.98%)'],
  [1e-30, '(over 99.99%)'],
])('with %d of 1000 left, the share averted is %s', (left, share) =>
  expect(describeAverted('deaths', 1000, left)).toContain(share),
);
