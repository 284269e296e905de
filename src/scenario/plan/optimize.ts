import { compareStrategies } from '../../analysis/control/bestPlan';
import { rankStrategies, whyUnranked } from '../../analysis/control/costEffectiveness';
import type { Plan } from '../../analysis/control/plan';
import { plannableControls } from '../../analysis/control/plannable';
import { InputError } from '../../model/errors';
import { formatMessage, msg } from '../../model/message';
import type { Scenario } from '../../model/scenario';
import type { OnNote } from '../options';
import { modelOf, paperOf } from '../scenario';
import { solvableRequest } from './request';

/** What `lassa-lab optimize` prints. Its keys are a contract. */
export function optimizeScenario(scenario: Scenario, onNote: OnNote) {
  const model = modelOf(scenario.source);
  const isPaper = paperOf(scenario.source) !== undefined;
  // Nobody sees a slider's guessed range or an illustrative price here, so they would decide the answer in silence.
  if (model.minimize === null && !isPaper && model.controls.length > 0)
    throw new InputError(
      msg('plan.noCost', 'This model states no cost. Add a line such as “minimize: I + 100*u^2”.'),
      'not-applicable',
    );
  const { request, costs } = solvableRequest(scenario, isPaper ? undefined : {});
  if (costs)
    onNote(
      msg(
        'plan.illustrative',
        'this paper states no costs. Those under illustrativeCosts are illustrative, and no estimate of real ones.',
      ),
    );
  const { baseline, strategies } = compareStrategies(request);
  const planned = plannableControls(model);
  for (const name of model.controls)
    if (!planned.includes(name))
      onNote(msg('plan.unplanned', 'no rate depends on {name}, so it keeps its value and is not planned.', { name }));
  for (const { controls, converged, convergence } of strategies)
    if (!converged)
      onNote(msg('plan.unconverged', '{strategy}: {convergence}', { strategy: controls.join(' + '), convergence }));
  const unranked = whyUnranked(strategies);
  if (unranked) onNote(unranked);
  const ranked = rankStrategies({ baseline, strategies });
  const rankOf = (plan: Plan) => {
    const {
      verdict = null,
      averageRatio = null,
      incrementalRatio = null,
    } = ranked.find(({ controls }) => controls === plan.controls) ?? {};
    return { verdict, averageRatio, incrementalRatio };
  };
  const best = strategies[strategies.length - 1];
  return {
    ...summaryOf(best),
    baselineCost: baseline.cost,
    baseline,
    illustrativeCosts: costs,
    times: best.converged ? best.schedule.times : null,
    controls: best.converged ? overTime(best) : null,
    strategies: strategies.map((plan) => ({ controls: plan.controls, ...summaryOf(plan), ...rankOf(plan) })),
  };
}

/** One value for each time, which holds until the next. */
const overTime = ({ schedule }: Plan) =>
  Object.fromEntries(schedule.controls.map(({ name, values }) => [name, [...values, values[values.length - 1]]]));

/** Where an unconverged search stopped is kept apart, so that no program takes it for the optimum. */
function summaryOf(plan: Plan) {
  const { cost, averted, spending, illness, infections, deaths, converged } = plan;
  const numbers = { cost, averted, spending, illness, infections, deaths };
  const convergence = formatMessage(plan.convergence);
  return converged
    ? { ...numbers, converged, convergence }
    : { cost: null, averted: null, converged, convergence, stoppedAt: numbers };
}
