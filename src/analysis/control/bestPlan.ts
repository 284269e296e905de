import { InputError } from '../../model/errors';
import { type Message, msg, sentences } from '../../model/message';
import { boxMinimum, type Minimum } from '../../solver/boxMinimum';
import { evenlySpaced } from '../../solver/search';
import { firstGrid, onGrid, refined } from './grid';
import type { Comparison, ControlRequest, Plan, Progress } from './plan';
import { type Efforts, Problem } from './problem';
import { withSwitchesMoved } from './switches';

const MOST_COMBINED = 4;
const MOST_STEPS = 250;
const FIRST_STEPS = 60;
const MOST_MOVES = 20;
const MOST_GRIDS = 14;
const MOST_CELLS = 1500;
/** What the gradient may still promise, as shares of the cost: the aim, and the most that counts as converged. */
const AIM = 1e-10;
const STATIONARY = 1e-7;
/** Two refinements running must change the cost and the infections averted by less than these shares. */
const COST_CHANGE = 1e-4;
const AVERTED_CHANGE = 1e-3;
const CONFIRMED = 1e-5;

type Found = Efforts & Minimum;
type Solved = { plan: Plan; efforts: Efforts };

const controlsOf = (problem: Problem, { controls }: ControlRequest) =>
  problem.ranges.map(({ name }) => name).filter((name) => controls?.includes(name) ?? true);

/** A cost near 0 may be the difference of large parts, and is then judged against the baseline's. */
const sizeOf = (problem: Problem, cost: number) =>
  Math.max(Math.abs(cost), cost > 0 ? 0 : 1e-3 * Math.abs(problem.baseline.cost));

function descend(problem: Problem, { times, point }: Efforts, used: string[], steps = MOST_STEPS): Found {
  const isDone = ({ promise, value }: Minimum) => !(promise > AIM * Math.abs(value));
  return { times, ...boxMinimum(problem.objective(times, used), point, isDone, steps) };
}

function settle(problem: Problem, start: Efforts, used: string[]): Found {
  let found = descend(problem, start, used);
  for (let moves = 0; moves < MOST_MOVES; moves++) {
    const moved = withSwitchesMoved(problem, found, found.value);
    if (!moved) break;
    found = descend(problem, moved, used);
  }
  return found;
}

function constantStarts({ ranges, idle }: Problem, used: string[]): Efforts[] {
  return [0.5, 0.02, 1].map((effort) => ({
    times: [0, idle.until],
    point: Float64Array.from(ranges, ({ name }) => (used.includes(name) ? effort : 0)),
  }));
}

/** With several waves it can pay to let one through, and no constant effort leads down to such a plan. */
function onAndOffStarts({ ranges, idle }: Problem, used: string[]): Efforts[] {
  return [2, 4, 8].flatMap((parts) =>
    [0, 1].map((offset) => ({
      times: evenlySpaced(0, idle.until, parts + 1),
      point: Float64Array.from(
        ranges.flatMap(({ name }) =>
          Array.from({ length: parts }, (_, k) => (used.includes(name) ? (k + offset) % 2 : 0)),
        ),
      ),
    })),
  );
}

/** To first order, the most that any change within the ranges could save. On a singular arc it is the fairer test. */
const mostFall = ({ point, gradient }: Minimum) =>
  gradient.reduce((sum, g, i) => sum + g * (g > 0 ? point[i] : point[i] - 1), 0);

const cheapest = (found: Found[]) => found.reduce((a, b) => (b.value < a.value ? b : a));

function conclude(
  problem: Problem,
  found: Found,
  used: string[],
  grid: { isSettled: boolean; note?: Message },
): Solved {
  if (!Number.isFinite(found.value))
    throw new InputError(
      msg('plan.failed', 'The model or its cost cannot be worked out with these controls in use. Check their ranges.'),
      'run-failed',
    );
  const { baseline } = problem;
  const outcome = problem.confirm(found);
  const size = sizeOf(problem, outcome.cost);
  const fault = [
    !(found.promise <= STATIONARY * size || mostFall(found) <= CONFIRMED * size) &&
      msg('plan.notStationary', 'the search stopped before the gradient vanished'),
    !grid.isSettled && msg('plan.gridUnsettled', 'the answer was still changing on the finest time grid'),
    !(Math.abs(outcome.cost - found.value) <= CONFIRMED * size) &&
      msg('plan.unconfirmed', 'an independent run gave another cost'),
  ].find(Boolean);
  const plan = {
    controls: used,
    ...outcome,
    averted:
      baseline.infections === null || outcome.infections === null ? null : baseline.infections - outcome.infections,
    baseline,
    schedule: problem.scheduleOf(found),
    converged: !fault,
    convergence: fault
      ? msg('plan.notConverged', 'Not converged: {fault}. A cheaper plan may exist.', { fault })
      : sentences([
          msg('plan.converged', 'No small change lowers the cost, and an independent run confirms it.'),
          grid.note,
          msg('plan.local', 'The optimum is local: a quite different plan could cost less.'),
        ]),
  };
  return { plan, efforts: found };
}

function polish(problem: Problem, start: Efforts, used: string[], progress?: Progress): Solved {
  const infectionsIn = (efforts: Efforts) =>
    problem.follow(efforts).totals([problem.idle.model.measures.incidence ?? 0])[0];
  const atBaseline = problem.baseline.infections ?? 0;
  let found = settle(problem, start, used);
  let calm = 0;
  let infections = Number.NaN;
  let widest = problem.idle.until / 30;
  for (let grids = 1; Number.isFinite(found.promise); grids++) {
    if (grids === 1) infections = infectionsIn(found);
    if (calm === 2 || grids === MOST_GRIDS || found.times.length > MOST_CELLS) break;
    progress?.(1 - 0.7 ** grids);
    const [costBefore, infectionsBefore] = [found.value, infections];
    found = settle(problem, refined(problem, found, used, widest), used);
    infections = infectionsIn(found);
    const isCalm =
      Math.abs(found.value - costBefore) <= COST_CHANGE * sizeOf(problem, found.value) &&
      Math.abs(infections - infectionsBefore) <= AVERTED_CHANGE * Math.abs(atBaseline - infections) + 1e-7 * atBaseline;
    if (!isCalm) widest = Math.max(widest / 2, problem.idle.until / 300);
    calm = isCalm ? calm + 1 : 0;
  }
  const note = msg(
    'plan.refined',
    'The last two refinements of the time grid, to {steps, plain} steps, each changed the cost by under 0.01% and the infections averted by under 0.1%.',
    { steps: found.times.length - 1 },
  );
  return conclude(problem, found, used, { isSettled: calm === 2, note });
}

/** `parts` are the optima of strategies that this one contains, none of which may beat it. */
function optimise(problem: Problem, used: string[], parts: Solved[], progress?: Progress): Solved {
  const grid = firstGrid(problem);
  const constants = constantStarts(problem, used);
  const steady = cheapest(constants.map((start) => descend(problem, start, used, FIRST_STEPS)));
  const starts = [steady, ...constants, ...onAndOffStarts(problem, used), ...parts.map(({ efforts }) => efforts)];
  const first = cheapest(starts.map((start) => descend(problem, onGrid(start, grid), used, FIRST_STEPS)));
  let best = polish(problem, first, used, progress);
  for (const part of parts) {
    if (part.plan.cost >= best.plan.cost) continue;
    const isTie = () => best.plan.cost - part.plan.cost <= CONFIRMED * sizeOf(problem, part.plan.cost);
    if (!isTie()) best = polish(problem, part.efforts, used);
    if (part.plan.cost >= best.plan.cost) continue;
    const { converged, convergence } = best.plan.converged ? part.plan : best.plan;
    best = { ...part, plan: { ...part.plan, controls: used, converged, convergence } };
  }
  progress?.(1);
  return best;
}

/** The controls over time that make the cost least. Throws InputError. */
export function bestPlan(request: ControlRequest, progress?: Progress): Plan {
  const problem = new Problem(request);
  return optimise(problem, controlsOf(problem, request), [], progress).plan;
}

/** The best that can be done with each control held at one value throughout. */
export function bestConstant(request: ControlRequest): Plan {
  const problem = new Problem(request);
  const used = controlsOf(problem, request);
  const found = cheapest(constantStarts(problem, used).map((start) => descend(problem, start, used)));
  return conclude(problem, found, used, { isSettled: true }).plan;
}

function combinations(names: string[]): string[][] {
  if (names.length > MOST_COMBINED) return [...names.map((name) => [name]), names];
  const sets: string[][] = [[]];
  for (const name of names) sets.push(...sets.map((set) => [...set, name]));
  return sets.slice(1).sort((a, b) => a.length - b.length);
}

/** The best plan for each combination of up to four controls; beyond that, for each alone and all together. */
export function compareStrategies(request: ControlRequest, progress?: Progress): Comparison {
  const problem = new Problem(request);
  const sets = combinations(controlsOf(problem, request));
  const solved: Solved[] = [];
  sets.forEach((used, i) => {
    const within = solved.filter(({ plan }) => plan.controls.every((name) => used.includes(name)));
    const parts = within.sort((a, b) => a.plan.cost - b.plan.cost).slice(0, 2);
    solved.push(optimise(problem, used, parts, (done) => progress?.((i + done) / sets.length)));
  });
  return { baseline: problem.baseline, strategies: solved.map(({ plan }) => plan) };
}
