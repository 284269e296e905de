import { compareStrategies } from '../analysis/control/bestPlan';
import { costEffectiveness, whyUnranked } from '../analysis/control/costEffectiveness';
import { defaultCosts, runningCost } from '../analysis/control/defaultCosts';
import type { Plan } from '../analysis/control/plan';
import { plannableControls } from '../analysis/control/plannable';
import { InputError } from '../model/errors';
import { presetOf, runOf, slidersFor } from '../scenario/scenario';
import { numberFlag, readArguments } from './arguments';
import { loadScenario, MODEL_FLAGS } from './loadScenario';

const FLAGS = { ...MODEL_FLAGS, until: { type: 'string' } } as const;

export async function optimizeCommand(args: string[], warn: (message: string) => void): Promise<string> {
  const { flags, operands } = readArguments(args, FLAGS, ['MODEL']);
  const scenario = await loadScenario(operands[0], flags, warn);
  const until = numberFlag('until', flags.until, 'above 0', (value) => value > 0) ?? scenario.until;
  const run = runOf({ ...scenario, until });
  const { model } = run;
  const isPaper = 'paper' in scenario.source;
  // A range that a slider only guesses would decide the answer in silence.
  const ranges = isPaper
    ? Object.fromEntries(slidersFor(scenario).map(({ name, range }) => [name, range]))
    : presetOf(scenario).ranges;
  if (model.controls.length === 0)
    throw new InputError('This model has no controls. Name them in a line such as “controls: u1, u2”.');
  if (model.minimize === null && !isPaper)
    throw new InputError('This model states no cost. Add a line such as “minimize: I + 100*u^2”.');
  const prices = model.minimize === null ? defaultCosts(run, ranges) : null;
  if (prices)
    warn('this paper states no costs. Those under illustrativeCosts are illustrative, and no estimate of real ones.');
  const cost = prices ? runningCost(model, prices, ranges) : (model.minimize ?? 0);
  const { baseline, strategies } = compareStrategies({ run, cost, ranges });
  const planned = plannableControls(model);
  for (const name of model.controls)
    if (!planned.includes(name)) warn(`no rate depends on ${name}, so it keeps its value and is not planned.`);
  for (const { controls, converged, convergence } of strategies)
    if (!converged) warn(`${controls.join(' + ')}: ${convergence}`);
  const unranked = whyUnranked(strategies);
  if (unranked) warn(unranked);
  const ranked = costEffectiveness(
    (unranked ? [] : strategies).flatMap(({ controls, spending, illness, averted, converged }) =>
      converged && averted !== null ? [{ controls, spending, illnessCost: illness, averted }] : [],
    ),
  );
  const rankOf = (plan: Plan) => {
    const {
      verdict = null,
      averageRatio = null,
      incrementalRatio = null,
    } = ranked.find(({ controls }) => controls === plan.controls) ?? {};
    return { verdict, averageRatio, incrementalRatio };
  };
  const best = strategies[strategies.length - 1];
  return JSON.stringify(
    {
      ...summaryOf(best),
      baselineCost: baseline.cost,
      baseline,
      illustrativeCosts: prices,
      times: best.converged ? best.schedule.times : null,
      controls: best.converged ? overTime(best) : null,
      strategies: strategies.map((plan) => ({ controls: plan.controls, ...summaryOf(plan), ...rankOf(plan) })),
    },
    null,
    2,
  );
}

/** One value for each time, which holds until the next. */
const overTime = ({ schedule }: Plan) =>
  Object.fromEntries(schedule.controls.map(({ name, values }) => [name, [...values, values[values.length - 1]]]));

/** Where an unconverged search stopped is kept apart, so that no program takes it for the optimum. */
function summaryOf({ cost, averted, spending, illness, infections, deaths, converged, convergence }: Plan) {
  const numbers = { cost, averted, spending, illness, infections, deaths };
  return converged
    ? { ...numbers, converged, convergence }
    : { cost: null, averted: null, converged, convergence, stoppedAt: numbers };
}
