import { type Costs, completeCosts, runningCost } from '../../analysis/control/defaultCosts';
import type { ControlRequest } from '../../analysis/control/plan';
import type { Range } from '../../model/model';
import type { Scenario } from '../../model/scenario';
import { requireApplies } from '../applicability';
import { runOf, slidersFor } from '../scenario';

export const sliderRanges = (scenario: Scenario): Record<string, Range> =>
  Object.fromEntries(slidersFor(scenario).map(({ name, range }) => [name, range]));

/** The problem of control that a scenario poses, apart from any plan that it follows. `costs` is null where its text states the cost. */
export function controlRequest(
  scenario: Scenario,
  ranges = sliderRanges(scenario),
): { costs: Costs | null; request: ControlRequest } {
  const run = runOf({ ...scenario, plan: undefined });
  if (run.model.minimize !== null) return { costs: null, request: { run, ranges, cost: run.model.minimize } };
  const costs = completeCosts(run, scenario.costs, ranges);
  return { costs, request: { run, ranges, cost: runningCost(run.model, costs, ranges) } };
}

/** The same, if it can be solved. */
export function solvableRequest(scenario: Scenario, ranges?: Record<string, Range>): ReturnType<typeof controlRequest> {
  requireApplies('plan', scenario);
  return controlRequest(scenario, ranges);
}
