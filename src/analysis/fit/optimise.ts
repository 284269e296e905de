import { attempt, InputError } from '../../model/errors';
import type { Message } from '../../model/message';
import { solveInPlace, submatrix } from '../../solver/linear';
import { latinHypercube, seededRandom } from '../../solver/random';
import { type Evaluated, type FitRequest, Problem } from './problem';

export interface Attempt {
  point: number[];
  /** Infinite when the model could not be run from this start. */
  negativeLogLikelihood: number;
  fault?: Message;
}

export interface Start {
  index: number;
  of: number;
  seed: number;
}

const MOST_ITERATIONS = 80;
const LONGEST_STEP = 0.2;

/** The first start is the sliders' own; the rest are a Latin hypercube, half of it drawn in towards the first. */
function startingPoint(problem: Problem, { index, of, seed }: Start): number[] {
  const current = problem.currentPoint();
  const scattered = latinHypercube(of, current.length, seededRandom(seed))[index];
  const point = current.map((x, i) =>
    index === 0 ? x : index % 2 === 0 || problem.wraps(i) ? scattered[i] : x + 0.3 * (scattered[i] - 0.5),
  );
  const confined = problem.confine(point);
  // The reporting fraction that matches the totals is nearly the best one, and costs no further run.
  const curves = problem.curves(confined);
  const values = problem.valuesAt(confined);
  return problem.confine(
    confined.map((x, i) => {
      const s = problem.streams.findIndex(({ share }) => share === problem.free[i].name);
      if (s < 0) return x;
      const { counts, rows, share } = problem.streams[s];
      const fraction =
        (values[share] * counts.reduce((a, b) => a + b, 0)) / rows.reduce((sum, row) => sum + curves[s][row], 0);
      return fraction > 0 ? problem.coordinateOf(i, fraction) : x;
    }),
  );
}

export function optimise(request: FitRequest, start: Start, onStep?: (negativeLogLikelihood: number) => void): Attempt {
  const problem = new Problem(request);
  try {
    const { point, negativeLogLikelihood } = descend(problem, problem.evaluate(startingPoint(problem, start)), {
      onStep,
    });
    return { point, negativeLogLikelihood };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { point: [], negativeLogLikelihood: Number.POSITIVE_INFINITY, fault: error.description };
  }
}

/** A smooth function of the fitted values. It is NaN where it does not exist. */
export interface Quantity {
  at(point: readonly number[]): number;
  slope(point: readonly number[]): number[];
}

export interface Descent {
  /** The index of a parameter that stays where it is. */
  held?: number;
  /** A spring that draws a quantity towards a target. */
  pull?: { quantity: Quantity; target: number; stiffness: number };
  leastGain?: number;
  mostIterations?: number;
  damping?: number;
  onStep?: (negativeLogLikelihood: number) => void;
}

/** Fisher scoring with Levenberg–Marquardt damping, kept within the bounds. */
export function descend(problem: Problem, start: Evaluated, options: Descent = {}): Evaluated {
  const { held, pull, onStep, leastGain = 1e-4, mostIterations = MOST_ITERATIONS } = options;
  const cost = ({ point, negativeLogLikelihood }: Evaluated) =>
    negativeLogLikelihood + (pull ? (pull.stiffness * (pull.quantity.at(point) - pull.target) ** 2) / 2 : 0);
  let [best, damping] = [start, options.damping ?? 0.01];
  for (let iteration = 0, gain = 1; iteration < mostIterations && gain > leastGain; iteration++) {
    const from = best;
    const local = attempt(() => problem.information(from, held));
    if (!local) break;
    const { matrix, score } = local;
    const n = score.length;
    if (pull) {
      const slope = pull.quantity.slope(from.point);
      const stretch = pull.target - pull.quantity.at(from.point);
      slope.forEach((a, i) => {
        score[i] += pull.stiffness * stretch * a;
        for (let j = 0; j < n; j++) matrix[i * n + j] += pull.stiffness * a * slope[j];
      });
    }
    const isBlocked = (i: number, push: number) =>
      !problem.wraps(i) && ((from.point[i] <= 0 && push < 0) || (from.point[i] >= 1 && push > 0));
    const stepOf = (movable: number[]): number[] => {
      const solved = dampedStep(
        submatrix(matrix, n, movable),
        movable.map((i) => score[i]),
        damping,
      );
      // A step that leans on a bound is wrong for the other parameters too.
      const open = movable.filter((i, k) => !isBlocked(i, solved[k]));
      return open.length < movable.length ? stepOf(open) : score.map((_, i) => solved[movable.indexOf(i)] ?? 0);
    };
    const movable = score.flatMap((push, i) => (i === held || isBlocked(i, push) ? [] : [i]));
    for (let tries = 0; tries < 10 && best === from; tries++) {
      const step = stepOf(movable);
      if (step.reduce((sum, x, i) => sum + x * score[i], 0) < leastGain / 100 && tries > 0) break;
      const trial = attempt(() => problem.evaluate(problem.confine(from.point.map((x, i) => x + step[i]))));
      if (trial && cost(trial) < cost(from)) best = trial;
      damping = best === from ? Math.max(damping * 6, 1e-6) : Math.max(damping / 5, 1e-9);
    }
    gain = cost(from) - cost(best);
    onStep?.(best.negativeLogLikelihood);
  }
  return best;
}

function dampedStep(matrix: Float64Array, score: number[], damping: number): Float64Array {
  const n = score.length;
  for (let i = 0; i < n; i++) matrix[i * n + i] += damping * (matrix[i * n + i] + 1);
  const step = Float64Array.from(score);
  if (!solveInPlace(matrix, step, n)) return step.fill(0);
  const shrink = Math.min(1, LONGEST_STEP / Math.max(...step.map(Math.abs)));
  return step.map((value) => value * shrink);
}
