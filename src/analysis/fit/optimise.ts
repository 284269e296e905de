import { InputError } from '../../model/errors';
import { solveInPlace, submatrix } from '../../solver/linear';
import { latinHypercube, seededRandom } from '../../solver/random';
import { fitNoise, type Noise } from './likelihood';
import { type FitRequest, Problem, REPORTING } from './problem';

export interface Attempt {
  point: number[];
  /** Infinite when the model could not be run from this start. */
  negativeLogLikelihood: number;
  fault?: string;
}

export interface Start {
  index: number;
  of: number;
  seed: number;
}

type Evaluated = Noise & { point: number[]; expected: number[] };

const MOST_ITERATIONS = 80;
const LONGEST_STEP = 0.2;

/** The first start is the sliders' own; the rest are a Latin hypercube, half of it drawn in towards the first. */
function startingPoint(problem: Problem, { index, of, seed }: Start): number[] {
  const current = problem.currentPoint();
  const scattered = latinHypercube(of, current.length, seededRandom(seed))[index];
  const point = current.map((x, i) =>
    index === 0 ? x : index % 2 === 0 || problem.wraps(i) ? scattered[i] : x + 0.3 * (scattered[i] - 0.5),
  );
  const reporting = problem.request.free.findIndex(({ name }) => name === REPORTING);
  if (reporting < 0) return problem.confine(point);
  // The reporting fraction that matches the totals is nearly the best one, and costs no further run.
  const total = (values: number[]) => values.reduce((a, b) => a + b, 0);
  const confined = problem.confine(point);
  const fraction = (problem.valuesAt(confined)[REPORTING] * total(problem.counts)) / total(problem.expected(confined));
  return fraction > 0
    ? confined.with(reporting, new Problem({ ...problem.request, reporting: fraction }).currentPoint()[reporting])
    : confined;
}

/** Fisher scoring with Levenberg–Marquardt damping, kept within the bounds. */
export function optimise(request: FitRequest, start: Start, onStep?: (negativeLogLikelihood: number) => void): Attempt {
  const problem = new Problem(request);
  const evaluate = (point: number[]): Evaluated => {
    const expected = problem.expected(point);
    return { point, expected, ...fitNoise(request.likelihood, problem.counts, expected) };
  };
  let best: Evaluated | null = null;
  try {
    best = evaluate(startingPoint(problem, start));
    for (let iteration = 0, damping = 0.01, gain = 1; iteration < MOST_ITERATIONS && gain > 1e-4; iteration++) {
      const from: Evaluated = best;
      const { matrix, score } = problem.information(from.point, from.expected, from.variance);
      const movable = from.point.flatMap((x, i) =>
        !problem.wraps(i) && ((x <= 0 && score[i] < 0) || (x >= 1 && score[i] > 0)) ? [] : [i],
      );
      for (let tries = 0; tries < 10 && best === from; tries++) {
        const step = dampedStep(
          submatrix(matrix, score.length, movable),
          movable.map((i) => score[i]),
          damping,
        );
        const trial: Evaluated | null = attempt(() =>
          evaluate(problem.confine(from.point.map((x, i) => x + (step[movable.indexOf(i)] ?? 0)))),
        );
        if (trial && trial.negativeLogLikelihood < from.negativeLogLikelihood) best = trial;
        damping = best === from ? damping * 6 : Math.max(damping / 5, 1e-9);
      }
      gain = from.negativeLogLikelihood - best.negativeLogLikelihood;
      onStep?.(best.negativeLogLikelihood);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!best) return { point: [], negativeLogLikelihood: Number.POSITIVE_INFINITY, fault: error.message };
  }
  return {
    point: best.point,
    negativeLogLikelihood: Number.isNaN(best.negativeLogLikelihood)
      ? Number.POSITIVE_INFINITY
      : best.negativeLogLikelihood,
  };
}

function attempt<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function dampedStep(matrix: Float64Array, score: number[], damping: number): Float64Array {
  const n = score.length;
  for (let i = 0; i < n; i++) matrix[i * n + i] += damping * (matrix[i * n + i] + 1);
  const step = Float64Array.from(score);
  if (!solveInPlace(matrix, step, n)) return step.fill(0);
  const shrink = Math.min(1, LONGEST_STEP / Math.max(...step.map(Math.abs)));
  return step.map((value) => value * shrink);
}
