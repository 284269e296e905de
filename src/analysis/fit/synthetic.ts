import { dayOfWeek, isoDate } from '../../model/calendar';
import { MEASURES } from '../../model/model';
import type { Run } from '../../model/scenario';
import { poissonDraw, seededRandom } from '../../solver/random';
import { place, predict, type Series } from './observations';

/** Weekly Poisson counts of a run's reported new infections. The dates are arbitrary. */
export function syntheticSeries(run: Run, reporting: number, weeks: number, seed: number): Series {
  const times = Array.from({ length: weeks }, (_, week) => dayOfWeek(2001, 1) + 7 * week);
  const empty: Series = { name: 'synthetic cases', kind: 'date', unit: null, marksEnd: false, times, values: [] };
  const random = seededRandom(seed);
  return {
    ...empty,
    values: Array.from(predict(run, MEASURES.incidence, place(empty, run)), (mean) =>
      poissonDraw(reporting * mean, random),
    ),
  };
}

export const seriesRows = ({ kind, times, values }: Series): (string | number)[][] =>
  times.map((t, i) => [kind === 'date' ? isoDate(t) : t, values[i] ?? '']);
