import { expect, test } from 'vitest';
import { place } from '../../src/analysis/fit/observations';
import { periodOf } from '../../src/analysis/periodic/period';
import { solve } from '../../src/analysis/simulation/trajectory';
import { dispatch } from '../../src/cli/commands';
import { findHints } from '../../src/model/hints';
import { parseModel, parseWithPlaces } from '../../src/model/text/parseModel';
import { printModel } from '../../src/model/text/printModel';
import { presetScenario, shownUnitOf } from '../../src/scenario/scenario';
import { timeLabel } from '../../src/ui/time';
import { scratchFile } from '../cli/support';
import { expectClose, SIR } from '../support';

const timed = (span) => SIR.replace('365 days', span);

test.each([
  ['10 yrs', 'years', 1],
  ['10yr', 'years', 1],
  ['10 ans', 'years', 1],
  ['10 Années', 'years', 1],
  ['24 mois', 'months', 12],
  ['104 wks', 'weeks', 365.25 / 7],
  ['730 jours', 'days', 365.25],
  ['730 d', 'days', 365.25],
  ['48 hrs', 'hours', 8766],
  ['90 min', 'minutes', 525_960],
])('a span of %s is in %s, so that a year is %d', (span, unit, year) => {
  const model = parseModel(timed(span));
  expect(model.unit).toBe(unit);
  expectClose(periodOf({ model, values: {}, seasonal: ['beta'], unit: model.unit }), year, 1e-9);
});

test('a stated period is converted between spellings', () =>
  expect(parseModel(`${timed('3 yrs')}\nperiod: 6 mois`).period).toEqual({ op: '*', args: [6, 1 / 12] }));

test.each(['fortnights', 'generations', 'm'])('“%s” is asked about, and never taken for days', async (word) => {
  const parsed = parseWithPlaces(timed(`30 ${word}`));
  const { model } = parsed;
  const run = { model, values: {}, unit: model.unit };
  const asked = `“${word}” is not a known unit of time`;
  expect(model.unit).toBeNull();
  expect(findHints(parsed)[0].place.line).toBe(2);
  expect(printModel(model)).toContain(`time: 30 ${word}`);
  expect(timeLabel(shownUnitOf(presetScenario({ text: model.text })))).toBe(`time (${word})`);
  expect(solve(run).until).toBe(30);
  expect(() => solve({ ...run, seasonal: ['beta'] })).toThrow(asked);
  const dated = { name: 'cases', kind: 'date', unit: null, marksEnd: false, times: [0, 7], values: [1, 2] };
  expect(() => place(dated, run)).toThrow(asked);

  const notes = [];
  await dispatch(['run', scratchFile('sir.model', model.text)], (note) => notes.push(note));
  expect(notes.join()).toContain(asked);
});

test('seasons with no unit of time say what a year is taken for', async () => {
  const notes = [];
  await dispatch(['run', scratchFile('sir.model', timed('365')), '--seasonal', 'beta'], (note) => notes.push(note));
  expect(notes).toEqual(['No unit of time is stated, so a year is taken as 365.25.']);
});
