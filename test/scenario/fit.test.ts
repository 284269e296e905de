import { expect, test } from 'vitest';
import { dispatch } from '../../src/cli/commands';
import { formatMessage } from '../../src/model/message';
import { candidatesFor } from '../../src/scenario/fit/candidates';
import { defaultSetup } from '../../src/scenario/fit/defaults';
import { fitScenario } from '../../src/scenario/fit/fit';
import { presetScenario } from '../../src/scenario/scenario';
import { scratchFile } from '../cli/support';

const DECAY = 'time: 70 days\nnew infections: k*S\nk = 0.05 in [0.001, 1]\nS(0) = 1000\nR(0) = 0\nS -> R: k*S';
const values = [3, 4, 6, 9, 13, 20, 31, 45];
const times = values.map((_, i) => i + 1);
const series = { name: 'ward cases', kind: 'number', unit: 'weeks', marksEnd: false, times, values };
const fit = (options, counts = series, onNote = () => {}) =>
  fitScenario(presetScenario({ text: DECAY }), counts, { starts: 1, ...options }, onNote);

test('a fit is what the command prints, and only the command’s notes name flags', async () => {
  const [notes, printedNotes] = [[], []];
  const result = fit({}, series, (note) => notes.push(formatMessage(note)));
  const file = scratchFile('c.csv', `week,ward cases\n${values.map((count, i) => `${i + 1},${count}`).join('\n')}`);
  const args = ['fit', scratchFile('m.model', DECAY), file, '--starts', '1'];
  expect(await dispatch(args, (note) => printedNotes.push(note))).toBe(JSON.stringify(result, null, 2));
  expect(result.warnings[0]).toBe(
    '“ward cases” never falls, so it may be cumulative, but it was fitted as the new counts of each interval. If so, read it as running totals (--cumulative).',
  );
  expect(result.choices[0]).toEqual({
    about: 'start',
    text: 'The first row, week 1, is matched to t = 7 to 14 days, so the model starts before the counts.',
    undo: { flag: '--origin NUMBER', control: 'Time of t = 0' },
  });
  expect(printedNotes).toEqual(expect.arrayContaining(result.warnings));
  expect(notes).toHaveLength(result.choices.length + result.warnings.length);
  expect(notes.join()).not.toContain('--');
});

test.each([
  [{ fit: [{ name: 'kk' }] }, 'unknown-name', 'fit: the model has no kk; did you mean k?'],
  [{ observe: 'prevalence' }, 'unknown-name', 'The choices are new infections'],
  [{ likelihood: 'normal' }, 'unknown-name', 'likelihood must be one of'],
  [{ fit: [{ name: 'k', bounds: [-1, 1] }] }, 'invalid-value', 'fit k: This cannot be negative'],
  [{ fit: [{ name: 'k', bounds: [0, Number.NaN] }] }, 'invalid-value', 'the bounds must be two numbers'],
  [{ reporting: 0 }, 'invalid-value', 'reporting must be above 0 and at most 1, not 0.'],
  [{ deathReporting: 1 }, 'invalid-value', 'needs counts with a column of deaths'],
  [{ starts: 0 }, 'invalid-value', 'starts must be a whole number from 1 to 100'],
  [{ origin: Number.NaN }, 'invalid-value', 'origin must be a number'],
  [{ from: 50 }, 'invalid-data', 'No row lies in the range'],
  [{ to: 3 }, 'invalid-data', '3 values are too few to fit 2 parameters.'],
  [{ to: 1, reporting: 1 }, 'invalid-data', '1 value is too few to fit 1 parameter.'],
])('%j is refused as %s', (options, code, words) =>
  expect(() => fit(options)).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) })),
);

test('a rival is offered only where the counts mean the same in it', () => {
  const open = presetScenario({ paper: 'enagi-2019' }, 'field');
  const obstacleOf = (paper, changes = {}) =>
    candidatesFor(open, null, { ...defaultSetup(open, series), ...changes }, series).find(
      ({ scenario }) => scenario.source.paper === paper,
    ).obstacle;
  expect(obstacleOf('osisiogu')).toBeNull();
  expect(obstacleOf('schreiner-2020').code).toBe('rival.noPeople');
  expect(obstacleOf('osisiogu', { observed: 'I' }).code).toBe('rival.ownName');
});
