import { describe, expect, it } from 'vitest';
import { exportModel } from '../../../../src/formats/exportModel';
import { readPython } from '../../../../src/formats/notations/programs/python/readPython';
import { readR } from '../../../../src/formats/notations/programs/r/readR';
import { parseModel } from '../../../../src/model/text/parseModel';
import { EXPORT_CASES } from '../../exportCases';
import { expectToSurviveMutations, readWith, stateAt } from '../support';

describe.each([
  ['python', readPython],
  ['r', readR],
])('an exported %s script', (format, reader) => {
  it.each(EXPORT_CASES)('reads back to the same trajectories: $name', ({ scenario }) => {
    const original = exportModel(scenario, 'model');
    const { until, events } = parseModel(original);
    const read = readWith(reader, exportModel(scenario, format));
    expect([read.missing, read.doubts, read.notes]).toEqual([[], [], []]);
    expect([read.until, read.events.length]).toEqual([until, events.length]);
    for (const time of [0.37 * until, until]) {
      const [expected, found] = [original, read.text].map((text) => Object.values(stateAt(text, time)));
      expect(found).toHaveLength(expected.length);
      for (const [i, value] of expected.entries())
        expect(Math.abs(found[i] - value)).toBeLessThanOrEqual(1e-6 * Math.abs(value) + 1e-12);
    }
  });

  it('survives damage', () => {
    const { scenario } = EXPORT_CASES.find(({ name }) => name === 'events on conditions');
    expectToSurviveMutations(reader, exportModel(scenario, format), 60);
  });
});
