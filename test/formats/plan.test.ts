import { expect, test } from 'vitest';
import { computeOutcome } from '../../src/analysis/outcome/outcome';
import { solve } from '../../src/analysis/simulation/trajectory';
import { exportModel } from '../../src/formats/exportModel';
import { readSavedFile, writeSavedFile } from '../../src/formats/savedFile';
import { freshWorkspace } from '../../src/formats/workspace';
import type { Scenario } from '../../src/model/scenario';
import { presetScenario, runOf } from '../../src/scenario/scenario';
import { worded } from '../support';

const STEPS = 256;
const times = Array.from({ length: STEPS + 1 }, (_, k) => k / 64);
const values = times.slice(1).map((_, k) => (k % 5) / 4);
const control = { name: 'u', min: 0, max: 1, values };
const scenario: Scenario = {
  ...presetScenario({ text: "x' = -u*x\nx(0) = 1\nu = 0.9 in [0, 1]\ncontrols: u" }),
  until: 4,
  plan: { times, controls: [control] },
  costs: { perCase: 3, controls: { u: 2 } },
};
const reopened = (changes: Partial<Scenario>) =>
  readSavedFile(writeSavedFile({ ...freshWorkspace(), scenario: { ...scenario, ...changes } })).scenario;

test('a plan overrules the slider, in the run and in the exported model', () => {
  const exact = Math.exp(-values.reduce((sum, value) => sum + value / 64, 0));
  for (const each of [scenario, presetScenario({ text: exportModel(scenario, 'model') })])
    expect(solve(runOf(each)).sample(['x'], Float64Array.of(4))[0][0]).toBeCloseTo(exact, 6);
});

test('a saved plan and its costs come back, and faulty ones are refused', () => {
  expect(reopened({})).toEqual(scenario);
  expect(() => reopened({ plan: { times: [0, 1], controls: [control] } })).toThrow(/one value/);
  expect(() => reopened({ plan: { times, controls: [{ ...control, name: 'w' }] } })).toThrow(/does not have/);
  expect(() => reopened({ costs: { controls: { u: -1 } } })).toThrow(/a cost, 0 or more/);
});

test('a run that follows a plan is told as it goes, not by its last step', () => {
  const plan = { times: [0, 50, 100], controls: [{ name: 'nu', min: 0, values: [5, 0] }] };
  const run = runOf({ ...presetScenario({ paper: 'enagi-2019' }), plan });
  expect(worded(computeOutcome({ run, window: null }).story.text)).toMatch(/^With the plan, the infectious/);
});
