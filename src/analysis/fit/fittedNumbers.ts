import { attempt } from '../../model/errors';
import type { Immunity } from '../../model/reading/diseaseFree';
import { withoutControls } from '../../model/values';
import { modelNumbers } from '../periodic/modelNumbers';
import { periodOf } from '../periodic/period';
import { type Numbers, populationsOf } from '../reproduction/numbers';
import type { Quantity } from './optimise';
import { isShare } from './problem';
import { type Profiler, undeterminedOf } from './profile';
import type { FittedNumbers, Interval } from './result';

const DIFFERENCE = 1e-3;
/** Below this, a slope of a number's logarithm is the error of computing it. */
const LEAST_SLOPE = 2e-3;

/** R₀ and R_eff at the best fit, each with its own profile interval. */
export function fittedNumbers(profiler: Profiler, onEnd: () => void): FittedNumbers {
  const { problem, best } = profiler;
  const { model } = problem.request.run;
  const known = new Map<string, Numbers | null>();
  const numbersAt = (point: readonly number[], immunity: Immunity) => {
    const run = problem.runAt(point);
    const values = immunity === 'removed' ? withoutControls(model, run.values) : run.values;
    const key = immunity + JSON.stringify(values);
    if (!known.has(key))
      known.set(
        key,
        attempt(() => modelNumbers({ ...run, values }, values, immunity)),
      );
    return known.get(key);
  };
  const logOf = (population: number, immunity: Immunity, moves: (i: number) => boolean): Quantity => {
    const at = (point: readonly number[]) =>
      Math.log(
        numbersAt(
          point.map((x, i) => (moves(i) ? x : best.point[i])),
          immunity,
        )?.each[population] ?? Number.NaN,
      );
    const slope = (point: readonly number[]) =>
      point.map((x, i) => {
        const step = x > 0.5 ? -DIFFERENCE : DIFFERENCE;
        const rise = (at(point.with(i, x + step)) - at(point)) / step;
        return Number.isFinite(rise) ? rise : 0;
      });
    return { at, slope };
  };

  const profiled: { value: number; slope: number[]; interval: Interval }[] = [];
  function intervalOf(population: number, immunity: Immunity): Interval | null {
    const value = numbersAt(best.point, immunity)?.each[population] ?? null;
    if (value === null) return null;
    const whole = logOf(population, immunity, (i) => !isShare(problem.free[i].name));
    const slope = whole.slope(best.point);
    const moves = (i: number) => Math.abs(slope[i]) > LEAST_SLOPE;
    if (value === 0) {
      // Nothing has a slope on a log scale here, so the fits already accepted give the range.
      const met = profiler.accepted.map(({ point }) => numbersAt(point, immunity)?.each[population] ?? 0);
      const high = Math.max(0, ...met);
      return { value, low: 0, high, undetermined: [], isAssumed: high === 0 };
    }
    if (!slope.some((_, i) => moves(i))) return { value, low: value, high: value, undetermined: [], isAssumed: true };
    const twin = profiled.find(
      (other) =>
        Math.abs(other.value / value - 1) < 1e-6 && other.slope.every((a, i) => Math.abs(a - slope[i]) < LEAST_SLOPE),
    );
    if (twin) return twin.interval;
    const quantity = logOf(population, immunity, moves);
    const [low, high] = ([-1, 1] as const).map((direction) => {
      const end = profiler.quantityEnd(quantity, direction);
      onEnd();
      return end;
    });
    // Where the likelihood is rough the spring can stick, and a parameter's own profile has gone further.
    const met = profiler.extremes.map(({ point }) => quantity.at(point)).filter(Number.isFinite);
    const interval = {
      value,
      low: Math.exp(Math.min(low.at, ...met)),
      high: Math.exp(Math.max(high.at, ...met)),
      undetermined: undeterminedOf(low, high),
    };
    profiled.push({ value, slope, interval });
    return interval;
  }

  const why = numbersAt(best.point, 'kept')?.problem ?? numbersAt(best.point, 'removed')?.problem;
  return {
    periodic: periodOf(problem.runAt(best.point)) !== null,
    populations: (model.infected.length > 0 ? populationsOf(model) : []).map(({ name }, i) => ({
      name,
      R0: intervalOf(i, 'removed'),
      Reff: intervalOf(i, 'kept'),
    })),
    problem: why ?? null,
  };
}
