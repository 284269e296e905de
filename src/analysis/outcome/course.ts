import { DAYS_A_YEAR } from '../../model/calendar';
import type { Run } from '../../model/scenario';
import { daysIn } from '../../model/timeUnit';
import { evenlySpaced } from '../../solver/search';
import { reproductionInTime } from '../reproduction/reproductionInTime';
import type { Totals } from '../simulation/totals';
import type { Trajectory } from '../simulation/trajectory';

/** How a curve ends. One that is `gone` has fallen too low to see beside its own peak. */
export type Ending = 'never' | 'gone' | 'falling' | 'lasting';

/** What the whole run shows, whichever part of it is in view. */
export interface Course {
  people: Ending;
  reservoir: Ending;
  /** The infectious people rise well above where they start. */
  rises: boolean;
  spillsAtEnd: boolean;
  /** The people's curve is `gone`, but some R(t) is above 1 near the end, so it may only be between waves. */
  canReturn: boolean;
  /** The highest R(t) of each population, and its value at the start. */
  highest: number[];
  atStart: number[];
}

const SAMPLES = 12;
const UNSEEN = 0.02;

export function courseOf(run: Run, trajectory: Trajectory, { peak }: Totals, period?: number): Course {
  const { until, model } = trajectory;
  // With seasons, a curve is compared with itself a year before, not with its last trough.
  const year = period ?? (run.seasonal?.length ? DAYS_A_YEAR / daysIn(run.unit) : null);
  const stretch = year ? Math.min(until / 2, year) : until / 20;
  const [whole, before, last] = [0, until - 2 * stretch, until - stretch].map((from, i) =>
    evenlySpaced(from, i === 0 ? until : from + stretch, SAMPLES + 1),
  );
  const { infectious, reservoir } = model.measures;
  const columns = trajectory.sample(
    [infectious ?? 0, reservoir ?? 0, model.spillover ?? 0],
    [...whole, ...before, ...last],
  );
  const topOf = (values: Float64Array, part: number) =>
    Math.max(...values.subarray(part * (SAMPLES + 1), (part + 1) * (SAMPLES + 1)));
  const endingOf = (values: Float64Array, top: number): Ending => {
    if (!(top > 0)) return 'never';
    const isFalling = topOf(values, 2) < topOf(values, 1) * (1 - 1e-3);
    return topOf(values, 2) <= UNSEEN * top && (isFalling || topOf(values, 2) < UNSEEN ** 2 * top)
      ? 'gone'
      : isFalling
        ? 'falling'
        : 'lasting';
  };
  const inTime = reproductionInTime(trajectory, whole);
  const people = endingOf(columns[0], peak?.value ?? 0);
  return {
    people,
    reservoir: endingOf(columns[1], Math.max(...columns[1])),
    rises: (peak?.value ?? 0) > 1.1 * columns[0][0],
    spillsAtEnd: model.spillover === null || topOf(columns[2], 2) > 0,
    canReturn:
      people === 'gone' && reproductionInTime(trajectory, last).some((values) => values.some((number) => number > 1)),
    highest: inTime.map((values) => Math.max(0, ...values.filter(Number.isFinite))),
    atStart: inTime.map(([first]) => first),
  };
}
