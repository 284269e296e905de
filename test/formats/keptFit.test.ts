import { expect, test } from 'vitest';
import { broughtCounts } from '../../src/formats/keptFit';
import { readLink, writeLink } from '../../src/formats/link';
import { readSavedFile, writeSavedFile } from '../../src/formats/savedFile';
import { freshWorkspace } from '../../src/formats/workspace';
import { formatMessage } from '../../src/model/message';
import { parseModel } from '../../src/model/text/parseModel';
import { defaultValues } from '../../src/model/values';
import { PAPERS } from '../../src/papers';
import { withCounts } from '../../src/ui/share/withCounts';
import { differences, withRunningValues } from '../../src/ui/views/model/valuesInText';

const fresh = freshWorkspace();
const estimate = { name: 'beta', label: 'β', value: 0.3, low: 0.2, high: Number.POSITIVE_INFINITY, atBound: false };
const result = {
  id: 'a',
  scenario: fresh.scenario,
  setup: { observed: 'new infections', likelihood: 'poisson', reporting: 1, free: [] },
  summary: {
    estimates: [estimate],
    aic: 12,
    devianceExplained: Number.NaN,
    spread: null,
    observations: 3,
    starts: { tried: 8, agreeing: 8 },
    warnings: [],
  },
};
const workspace = { ...fresh, fit: { result } };
const series = {
  name: 'cases',
  kind: 'number',
  unit: null,
  marksEnd: false,
  times: [0, 1, 2],
  values: [987654, null, 3],
};
const curves = { id: 'a', expected: [1, 2, 3], residuals: [0.123456, null, 0] };
const counts = { series, isSynthetic: false, made: ['a'], curves };

test('a fit opens again although some of its numbers are not finite', () => {
  const { summary } = readLink(writeLink(workspace)).fit.result;
  expect(summary).toEqual({ ...result.summary, estimates: [{ ...estimate, high: Number.NaN }] });
});

test('counts that were asked for arrive, and are in nothing that is written next', () => {
  const { shared } = withCounts(workspace, counts);
  for (const opened of [readLink(writeLink(shared)), readSavedFile(writeSavedFile(shared))]) {
    expect(broughtCounts.get(opened.fit)).toEqual(counts);
    expect(writeSavedFile(opened)).not.toMatch(/987654|0\.123456/);
  }
});

test('counts that are too many, out of order or out of step are refused', () => {
  const times = Array.from({ length: 20_001 }, (_, i) => i);
  const { shared, refusal } = withCounts(workspace, { ...counts, series: { ...series, times, values: times } });
  expect(shared).toBe(workspace);
  expect(formatMessage(refusal)).toMatch(/20,000 rows/);
  for (const damage of [{ times: [0, 2, 1] }, { values: [1] }, { kind: 'date', times: [0, 1, 1e12] }])
    expect(() =>
      readLink(writeLink({ ...workspace, counts: { ...counts, series: { ...series, ...damage } } })),
    ).toThrow(/times must rise/);
});

test('counts that fill a link are refused as too many, and damaged ones for what is wrong with them', () => {
  const refusalOf = (changes) =>
    formatMessage(withCounts(workspace, { ...counts, curves: null, series: { ...series, ...changes } }).refusal);
  const long = Array.from({ length: 20_000 }, (_, i) => i + 1 / 3);
  expect(refusalOf({ times: long, values: long, since: long })).toBe(
    'The counts are left out. A link or file holds up to 20,000 rows and 1 MB. Send your own file with it.',
  );
  expect(refusalOf({ kind: '5 MB' })).toMatch(/^The counts are left out. Its entry “counts.series.kind” is not valid/);
});

test('running values are written into a text, and all else stays', () => {
  const text = (beta, gamma, start) =>
    `β = ${beta} "Rate" # note\ngamma = ${gamma}; N = 100\nS(0) = N - I(0)\nI(0) = ${start}\nS -> I: β S I/N\nI -> : gamma I`;
  const model = parseModel(text('0.3 in [0, 1]', '1/10', 'N/100'));
  expect(withRunningValues(model, { beta: 2.5, gamma: 1e-7, N: 100, 'I(0)': 4 })).toBe(
    text('2.5 in [0, 2.5]', '1e-7', '4'),
  );
});

test.each(PAPERS.map((paper) => [paper.id, paper]))('each preset of %s can be written into its text', (_, paper) => {
  const model = parseModel(paper.modelText);
  for (const preset of paper.presets) {
    const values = { ...defaultValues(model), ...preset.values };
    expect(differences(parseModel(withRunningValues(model, values)), values)).toEqual([]);
  }
});
