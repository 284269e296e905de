import { expect, test } from 'vitest';
import { formatMessage } from '../../src/model/message';
import { whyNot, whyNotAtValues } from '../../src/scenario/applicability';
import { prepareEnsemble } from '../../src/scenario/chance/ensemble';
import { runWithChance } from '../../src/scenario/chance/runWithChance';
import { solvableRequest } from '../../src/scenario/plan/request';
import { presetScenario, runOf } from '../../src/scenario/scenario';
import { SIR } from '../support';

const scenarioOf = (text, seasonal = []) => ({ ...presetScenario({ text }), seasonal });

test.each([
  ['reproduction', SIR.replace('infected: I', ''), 'which compartments are infected'],
  ['seasons', SIR.replace('days', 'moons'), '“moons” is not a known unit'],
  ['claims', SIR, 'no claims'],
  ['figures', SIR, 'built-in paper'],
  ['plan', SIR.replace('controls: tau', ''), 'no controls'],
  ['plan', SIR.replace('controls: tau', 'controls: u\nu = 0'), 'No rate depends on this model’s controls'],
  ['plan', SIR.replace('infected: I', ''), 'how to count infections'],
  ['plan', `${SIR}\nat 20: I = I/2`, 'event 1'],
])('%s applies to a paper, and not to a model that says so: %#', (analysis, text, reason) => {
  expect(whyNot(analysis, presetScenario({ paper: 'enagi-2019' }))).toBeNull();
  expect(formatMessage(whyNot(analysis, scenarioOf(text)))).toContain(reason);
});

test('a plan is refused for the same reason, with a code', () => {
  expect(() => solvableRequest(scenarioOf(SIR, ['tau']))).toThrow(
    expect.objectContaining({
      code: 'not-applicable',
      message: 'The control tau cannot be both seasonal and planned.',
    }),
  );
});

test('chance applies at some values and not at others, for the page and the command alike', () => {
  const scenario = scenarioOf("h = 0\nX(0) = 50\nX' = -h - X");
  const draining = { ...scenario, values: { ...scenario.values, h: 2 } };
  expect(whyNotAtValues('chance', runOf(scenario))).toBeNull();
  const obstacle = whyNotAtValues('chance', runOf(draining));
  expect(formatMessage(obstacle)).toContain('cannot be run with chance: h goes on leaving X');
  expect(prepareEnsemble(runOf(draining), { seed: 1 })).toEqual({ obstacle });
  expect(() => runWithChance(draining, { runs: 1 }, () => {})).toThrow(
    expect.objectContaining({ code: 'not-applicable', description: obstacle }),
  );
});

test('chance applies to a model in proportions once it has a size', () => {
  const run = runOf(scenarioOf("infected: I\nI(0) = 0.01\nI' = 4*I*(1 - I) - I"));
  expect(whyNotAtValues('chance', run).code).toBe('chance.needsSize');
  expect(whyNotAtValues('chance', run, 1000)).toBeNull();
});

test('extinction does not apply to a model with events', () => {
  expect(whyNotAtValues('extinction', runOf(scenarioOf(SIR)))).toBeNull();
  expect(whyNotAtValues('extinction', runOf(scenarioOf(`${SIR}\nat 20: I = I/2`))).code).toBe('extinction.events');
});
