import { bestPlan } from '../../src/analysis/control/bestPlan';
import { defaultCosts, runningCost } from '../../src/analysis/control/defaultCosts';
import { presetOf, presetScenario, runOf } from '../../src/scenario/scenario';
import { timeOf } from './timing';

/** One plan for Enagi 2019 with field-informed values, at the illustrative costs. */
export function timeBestPlan() {
  const scenario = presetScenario({ paper: 'enagi-2019' }, 'field');
  const run = runOf(scenario);
  const { ranges } = presetOf(scenario);
  const request = { run, ranges, cost: runningCost(run.model, defaultCosts(run, ranges), ranges) };
  return { converged: bestPlan(request).converged, planMs: timeOf(() => bestPlan(request), 3000) };
}
