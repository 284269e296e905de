import { DAYS_A_YEAR } from '../../model/calendar';
import { byRole } from '../../model/hosts';
import { formatReproduction, listOf } from '../../model/numbers';
import { capitalise, uncapitalise } from '../../model/symbols';
import { daysIn, type TimeUnit } from '../../model/timeUnit';
import type { PeriodicNumbers } from '../periodic/periodicNumbers';

const MOST_POPULATIONS = 3;

export const nameOfPeriod = (period: number, unit: TimeUnit | null | undefined): string =>
  Math.abs((period * daysIn(unit)) / DAYS_A_YEAR - 1) < 0.02 ? 'year' : 'period';

/** What the periodic numbers cover, and what average rates would give instead. */
export function averageNote(periodic: PeriodicNumbers, unit: TimeUnit | null | undefined, hasPulses: boolean): string {
  const { populations, average } = periodic;
  const groups =
    populations.length > 1 && populations.length <= MOST_POPULATIONS
      ? populations
          .map(({ name, role, Reff }, i) => ({
            role,
            among: ` in ${uncapitalise(name)}`,
            Reff,
            mean: average.populations[i].Reff,
          }))
          .sort(byRole)
      : [{ among: '', Reff: periodic.Reff, mean: average.Reff }];
  const known = groups.flatMap(({ among, Reff, mean }) =>
    Reff === null || mean === null ? [] : { among, Reff, mean },
  );
  const covers = `R_eff is for the whole ${nameOfPeriod(periodic.period, unit)}`;
  const rates = hasPulses ? 'average rates without the events' : 'average rates';
  const differing = known.filter(({ Reff, mean }) => formatReproduction(Reff) !== formatReproduction(mean));
  if (known.length < groups.length) return groups.some(({ Reff }) => Reff !== null) ? `${covers}.` : '';
  if (differing.length === 0) return `${covers}, and ${rates} give the same.`;
  const misled = known.filter(({ Reff, mean }) => (Reff - 1) * (mean - 1) < -1e-12);
  const means = (some: typeof known) => listOf(some.map(({ among, mean }) => `${formatReproduction(mean)}${among}`));
  return misled.length > 0
    ? `${covers}. ${capitalise(rates)} would mislead: they give ${means(misled)}, on the other side of 1.`
    : `${covers}; ${rates} would give ${means(differing)}.`;
}
