import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readWith, stateAt } from '../support';

export const fixture = (name: string) =>
  readFileSync(new URL(`../../../fixtures/notations/${name}`, import.meta.url), 'utf8');

/** The compartments, in order, at the end of the script's own span. */
export function expectToEndAt(reader, source, expected, answers = {}) {
  const { text, until } = readWith(reader, source, answers);
  const found = Object.values(stateAt(text, until));
  expect(found).toHaveLength(expected.length);
  for (const [i, value] of expected.entries()) expect(found[i] / value).toBeCloseTo(1, 5);
}

export const PEOPLE_AND_RODENTS = [18913.475, 87.3990691, 836.689103, 652.742823, 117.826821];
