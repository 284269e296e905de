import { expect, test } from 'vitest';
import { computeOutcome } from '../../src/analysis/outcome/outcome';
import { structureOf } from '../../src/analysis/outcome/structure';
import { solve } from '../../src/analysis/simulation/trajectory';
import { parseModel } from '../../src/model/text/parseModel';
import { expectClose, inline, paperModel, SIR, worded } from '../support';

const model = inline("k = 1; x(0) = k - 1; x' = k");
const change = (value, from, until = null) => ({ parameter: 'k', value, from, until });
const totalBy = (until, ...interventions) =>
  solve({ model, values: {}, until, interventions }).sample(['x'], [until])[0][0];

test.each([
  ['times are ordered as numbers', 200, [change(4, 100), change(3, 20), change(2, 9)], 9 + 22 + 240 + 400],
  ['a one-day pulse is not stepped over', 10_000, [change(1001, 5000, 5001)], 11_000],
  [
    'the later start wins, and the earlier one resumes',
    100,
    [change(5, 20, 30), change(2, 10, 50)],
    10 + 20 + 50 + 40 + 50,
  ],
  ['of two that start together, the one listed later wins', 10, [change(2, 5), change(3, 5)], 20],
  ['one after the end does nothing', 50, [change(9, 60, 70)], 50],
  ['one from the start leaves the initial values alone', 10, [change(3, 0)], 30],
])('%s', (_, until, interventions, expected) => expectClose(totalBy(until, ...interventions), expected, 1e-12));

test('the solver stops exactly at each change, whatever the span', () => {
  for (const until of [50, 77.7, 5000])
    expect(solve({ model, values: {}, until, interventions: [change(2, 12.34, 45.6)] }).solution.stepTimes).toEqual(
      expect.arrayContaining([12.34, 45.6]),
    );
});

test('R(t) jumps at a change, and the sentence is about the values at the end', () => {
  const { inTime, story } = computeOutcome({
    run: {
      model: parseModel(SIR),
      values: {},
      interventions: [{ parameter: 'tau', value: 0.5, from: 10, until: null }],
    },
    window: null,
  });
  const at = inTime.times.indexOf(10);
  expectClose(inTime.curves[0][at] / inTime.curves[0][at - 1], 0.15 / 0.6, 1e-9);
  expect(worded(story.text)).toMatch(/timed changes.*dies out/);
});

test.each([
  ['enagi-2019', /^Mass action/, /^For life/, 'Rodents to rodents'],
  ['osisiogu', /^Mass action/, /^None/, 'Rodents to rodents'],
  ['eli-2022', /^Standard/, /^None/, 'Rodents to rodents, at birth'],
])('the structure of %s is read from its equations', (paper, incidence, immunity, amongRodents) => {
  expect(worded(structureOf(paperModel(paper)))).toEqual({
    routes: ['People to people', 'Rodents to people', amongRodents],
    incidence: expect.stringMatching(incidence),
    immunity: expect.stringMatching(immunity),
  });
});
