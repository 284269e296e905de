import { bestConstant, bestPlan, compareStrategies } from '../../analysis/control/bestPlan';
import {
  type ControlRequest,
  type Plan,
  type Progress,
  runFollowing,
  type Schedule,
} from '../../analysis/control/plan';
import { solve } from '../../analysis/simulation/trajectory';
import { infectiousTitle } from '../../model/hosts';
import { type Message, msg, verbatim } from '../../model/message';
import { plainSymbol } from '../../model/symbols';

export interface PlanCurves {
  title: Message;
  /** The plan comes first. */
  curves: { label: Message; x: Float64Array; y: Float64Array }[];
}

export interface FoundPlan {
  plan: Plan;
  /** Null when its search did not converge. */
  constant: Plan | null;
  courses: PlanCurves;
}

const POINTS = 600;

function withCurves(request: ControlRequest, plan: Plan): FoundPlan {
  const { run } = request;
  const steady = bestConstant(request);
  const constant = steady.converged ? steady : null;
  const first = run.model.compartments[0].name;
  const curve = (label: Message, schedule: Schedule) => {
    const trajectory = solve(runFollowing(run, schedule));
    const x = Float64Array.from({ length: POINTS + 1 }, (_, k) => (k / POINTS) * trajectory.until);
    return { label, x, y: trajectory.sample([trajectory.model.measures.infectious ?? first], x)[0] };
  };
  const idle = { times: [0], controls: plan.schedule.controls.map((control) => ({ ...control, values: [] })) };
  const curves = [
    curve(msg('plan.best', 'Best plan'), plan.schedule),
    ...(constant ? [curve(msg('plan.bestConstant', 'Best constant effort'), constant.schedule)] : []),
    curve(msg('plan.noControl', 'No control'), idle),
  ];
  const title = run.model.measures.infectious === null ? verbatim(plainSymbol(first)) : infectiousTitle(run.model);
  return { plan, constant, courses: { title, curves } };
}

export const findPlan = (request: ControlRequest, progress: Progress): FoundPlan =>
  withCurves(request, bestPlan(request, progress));

/** `together` starts from the smaller strategies too, and so may beat the first plan. */
export function findStrategies(request: ControlRequest, progress: Progress) {
  const comparison = compareStrategies(request, progress);
  return { comparison, together: withCurves(request, comparison.strategies[comparison.strategies.length - 1]) };
}
