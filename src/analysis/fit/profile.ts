import { attempt } from '../../model/errors';
import { seasonAspect } from '../../model/seasons';
import { invert } from '../../solver/linear';
import { type Calibration, calibrate } from './calibration';
import { descend, type Quantity } from './optimise';
import { type Evaluated, isShare, type Problem } from './problem';

export interface End {
  /** The parameter's coordinate, or the quantity's value. */
  at: number;
  isUndetermined: boolean;
}

interface Visit {
  /** How far from the best fit it was asked to go, and how far it went. */
  asked: number;
  reached: number;
  /** The root of the fall in log-likelihood, scaled to be 1 at the interval's end. It is nearly linear in the distance. */
  height: number;
  fit: Evaluated;
}

const MOST_VISITS = 16;
const CLOSE_ENOUGH = 0.01;
const REFIT = { leastGain: 5e-3, mostIterations: 15, damping: 1e-5 };
/** A reproduction number is followed to this many e-folds from its estimate. */
const FURTHEST_QUANTITY = 12;

export const isAtBound = (x: number): boolean => x < 1e-4 || x > 1 - 1e-4;

/** Profile likelihood: one thing is moved from the best fit, and all else fitted again, until the data reject it. */
export class Profiler {
  readonly calibration: Calibration;
  readonly covariance: Float64Array;
  readonly slopes: Float64Array[][];
  /** Every fit met that the data do not reject. */
  readonly accepted: Evaluated[] = [];
  /** The last of them in each parameter's profile. */
  readonly extremes: Evaluated[] = [];

  constructor(
    readonly problem: Problem,
    readonly best: Evaluated,
  ) {
    const n = best.point.length;
    const fewest = Math.min(...problem.streams.map(({ counts }) => counts.length));
    this.calibration = calibrate(problem.request.likelihood, fewest, n);
    const { matrix, slopes } = problem.information(best);
    this.slopes = slopes;
    // The bounds are a little information, which keeps the error finite for a parameter that the data cannot see.
    const padded = matrix.map((entry, i) => (i % (n + 1) === 0 ? entry * (1 + 1e-10) + 1 : entry));
    this.covariance = invert(padded, n, 0) ?? matrix.map((_, i) => Number(i % (n + 1) === 0));
  }

  errorAlong(slope: readonly number[]): number {
    const n = slope.length;
    return Math.sqrt(
      Math.abs(this.covariance.reduce((sum, c, k) => sum + c * slope[k % n] * slope[Math.floor(k / n)], 0)),
    );
  }

  parameterEnd(index: number, direction: 1 | -1): End {
    const { problem, best, covariance } = this;
    const n = best.point.length;
    const x = best.point[index];
    const room = problem.wraps(index) ? 0.5 : direction > 0 ? 1 - x : x;
    const variance = Math.abs(covariance[index * n + index]);
    const { reached, isUndetermined } = this.walk(Math.sqrt(variance), room, (asked, from) => {
      const moved = (shift: (i: number) => number) =>
        attempt(() =>
          problem.evaluate(
            problem.confine(from.fit.point.map((y, i) => (i === index ? x + direction * asked : y + shift(i)))),
          ),
        );
      // The others follow as they would near the best fit, unless staying put is better.
      const guesses = [
        moved((i) => (direction * (asked - from.asked) * covariance[i * n + index]) / variance),
        n > 1 ? moved(() => 0) : null,
      ].filter((guess) => guess !== null);
      const [start] = guesses.sort((a, b) => a.negativeLogLikelihood - b.negativeLogLikelihood);
      return start ? { reached: asked, fit: n > 1 ? descend(problem, start, { ...REFIT, held: index }) : start } : null;
    });
    this.extremes.push(...this.accepted.slice(-1));
    return { at: x + direction * reached, isUndetermined };
  }

  /** Wherever a spring on the quantity comes to rest is a point of its profile. */
  quantityEnd(quantity: Quantity, direction: 1 | -1): End {
    const centre = quantity.at(this.best.point);
    const error = Math.min(this.errorAlong(quantity.slope(this.best.point)), 0.2);
    const stiffness = 20 / error ** 2;
    const { reached, isUndetermined } = this.walk(error, FURTHEST_QUANTITY, (asked, from) => {
      const pull = { quantity, stiffness, target: centre + direction * asked };
      const fit = descend(this.problem, from.fit, { ...REFIT, pull });
      return { reached: direction * (quantity.at(fit.point) - centre), fit };
    });
    return { at: centre + direction * reached, isUndetermined };
  }

  private walk(
    error: number,
    room: number,
    visit: (asked: number, from: Visit) => Pick<Visit, 'reached' | 'fit'> | null,
  ): { reached: number; isUndetermined: boolean } {
    const { best, calibration } = this;
    let inside: Visit = { asked: 0, reached: 0, height: 0, fit: best };
    let outside: Visit | null = null;
    let asked = Math.min(calibration.errors * error, 0.1, room);
    for (let visits = 0; visits < MOST_VISITS && inside.asked < room; visits++) {
      const found = visit(asked, inside);
      const fall = (found?.fit.negativeLogLikelihood ?? Number.POSITIVE_INFINITY) - best.negativeLogLikelihood;
      const height = Math.sqrt(Math.max(0, fall) / calibration.drop);
      const now: Visit = { asked, height, ...(found ?? { reached: asked, fit: inside.fit }) };
      if (height < 1 + CLOSE_ENOUGH) this.accepted.push(now.fit);
      if (Math.abs(height - 1) < CLOSE_ENOUGH)
        return { reached: Math.min(room, now.reached / height), isUndetermined: this.leansOnBound(now.fit) };
      const before = inside;
      if (height < 1) inside = now;
      else outside = now;
      // A rejection may only mean that the refit began too far away, so one that is now close by is tried again.
      if (outside && outside.height > 1.2 && outside !== now && outside.asked - asked < 0.12 * asked) outside = null;
      if (outside) {
        const share = (1 - inside.height) / (outside.height - inside.height);
        asked = inside.asked + (outside.asked - inside.asked) * Math.min(0.98, Math.max(height > 1 ? 0.1 : 0.3, share));
      } else {
        if (now.reached - before.reached < 1e-3 * (now.asked - before.asked)) break;
        const rate = (height - before.height) / (now.asked - before.asked);
        asked = Math.min(room, asked + Math.min(1.5 * asked, rate > 0 ? (1 - height) / rate : asked));
      }
    }
    if (!outside) return { reached: inside.reached, isUndetermined: true };
    const share = (1 - inside.height) / (outside.height - inside.height);
    return {
      reached: inside.reached + share * (outside.reached - inside.reached),
      isUndetermined: !Number.isFinite(outside.height) || this.leansOnBound(inside.fit),
    };
  }

  /** Whether the way was barred by some parameter's bound. A value of 0, or a share of 1, is a limit of nature instead. */
  private leansOnBound({ point }: Evaluated): boolean {
    const values = this.problem.valuesAt(point);
    return this.problem.free.some(({ name }, i) => {
      const isNatural = values[name] === 0 || (values[name] > 0.99 && (isShare(name) || seasonAspect(name) === 'size'));
      return isAtBound(point[i]) && !isAtBound(this.best.point[i]) && !this.problem.wraps(i) && !isNatural;
    });
  }
}

export const undeterminedOf = (low: End, high: End): ('low' | 'high')[] => [
  ...(low.isUndetermined ? ['low' as const] : []),
  ...(high.isUndetermined ? ['high' as const] : []),
];
