import { expect, test } from 'vitest';
import { formatMessage } from '../../src/model/message';
import { whyNot } from '../../src/scenario/applicability';
import { solvableRequest } from '../../src/scenario/plan/request';
import { presetScenario } from '../../src/scenario/scenario';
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
