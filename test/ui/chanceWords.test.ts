import { expect, test } from 'vitest';
import { parseModel } from '../../src/model/text/parseModel';
import { prepareEnsemble } from '../../src/scenario/chance/ensemble';
import { ongoingNote, sentenceOf, whyNoRuns } from '../../src/ui/results/chance/words';

const PEOPLE = { name: 'People', species: 'people', role: 'target' };
const RODENTS = { name: 'Rodents', species: 'rodents', role: 'reservoir' };
const SPLIT = { width: 10, bins: [6, 4], low: 0, high: 19, large: { from: 10, count: 4 } };

const sentence = (other, cases, sizes = SPLIT, hasInflow = false) =>
  sentenceOf({ hosts: [PEOPLE, other] }, { start: { cases, hasOtherSources: false }, hasInflow }, sizes, 10, 'day 5')
    .main;

test.each([
  [RODENTS, [1, 0], 'One case starts a large outbreak 40 times in 100.'],
  [RODENTS, [1, 20], 'From one case and 20 infected rodents, a large outbreak follows 40 times in 100.'],
  [RODENTS, [0, 1], 'From 1 infected rodent, a large outbreak follows 40 times in 100.'],
  [
    { name: 'Mastomys', species: 'unknown', role: 'other' },
    [2, 3],
    'From 2 cases and 3 infected among the mastomys, a large outbreak follows 40 times in 100.',
  ],
])('the start is worded by species, not by how a name is spelled: %#', (other, cases, words) =>
  expect(sentence(other, cases)).toBe(words),
);

test.each([
  [{ width: 1, bins: [10] }, 'no run has a new infection by day 5.'],
  [{ width: 1, bins: [0, 10], low: 1, high: 1 }, 'at least 9 runs in 10 have 1 infection by day 5.'],
  [{ ...SPLIT, large: null }, 'at least 9 runs in 10 have 0 to 19 infections by day 5.'],
])('runs with no split are worded with and without an inflow: %#', (sizes, end) => {
  expect(sentence(RODENTS, [1, 0], sizes)).toBe(`From one case, ${end}`);
  expect(sentence(RODENTS, [0, 0], sizes, true)).toBe(`From no cases, with infection arriving from outside, ${end}`);
});

test('one unfinished run is singular', () =>
  expect(ongoingNote(1, 10)).toBe('Infection is still present at the end of 1 run.'));

test('a refusal is a whole sentence', () => {
  const run = { model: parseModel('g = -1\nI(0) = 5\nI -> : g*I'), values: {} };
  expect(whyNoRuns(prepareEnsemble(run, { seed: 1 }))).toMatch(
    /^This model cannot be run with chance: the rate of I →/,
  );
});
