import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const fixture = (name) => readFileSync(`test/fixtures/notations/${name}`, 'utf8');

export const ANSWERS = JSON.parse(fixture('systems/answers.json'));

/** What the shared cases give for their SIR model at time 50. */
export const SIR = { S: 0.1345178, I: 0.1971295, R: 0.6683527 };

export function expectState(found, wanted, tolerance = 1e-5) {
  expect(Object.keys(found).sort()).toEqual(Object.keys(wanted).sort());
  for (const name of Object.keys(wanted))
    expect(Math.abs(found[name] - wanted[name]), name).toBeLessThanOrEqual(tolerance * Math.abs(wanted[name]));
}
