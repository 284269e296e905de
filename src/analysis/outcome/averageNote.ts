import { DAYS_A_YEAR } from '../../model/calendar';
import { byRole } from '../../model/hosts';
import { type Message, msg } from '../../model/message';
import { formatReproduction } from '../../model/numbers';
import { daysIn, type TimeUnit, unitName } from '../../model/timeUnit';
import type { PeriodicNumbers } from '../periodic/periodicNumbers';

const MOST_POPULATIONS = 3;

export const nameOfPeriod = (period: number, unit: TimeUnit | null | undefined, count = 1): Message =>
  Math.abs((period * daysIn(unit)) / DAYS_A_YEAR - 1) < 0.02
    ? unitName('years', count)
    : msg('period.name', { one: 'period', other: 'periods' }, { count });

/** The note on the average says this in fewer words. */
export const isAboutAverage = ({ code }: Message): boolean => code === 'periodic.averageOmitsEvents';

/** What the periodic numbers cover, and what average rates would give instead. */
export function averageNote(periodic: PeriodicNumbers, unit: TimeUnit | null | undefined): Message | null {
  const { populations, average } = periodic;
  const groups: { name?: string; Reff: number | null; mean: number | null }[] =
    populations.length > 1 && populations.length <= MOST_POPULATIONS
      ? populations
          .map(({ name, role, Reff }, i) => ({ name, role, Reff, mean: average.populations[i].Reff }))
          .sort(byRole)
      : [{ Reff: periodic.Reff, mean: average.Reff }];
  const known = groups.flatMap(({ name, Reff, mean }) => (Reff === null || mean === null ? [] : { name, Reff, mean }));
  const period = nameOfPeriod(periodic.period, unit);
  if (known.length < groups.length)
    return groups.some(({ Reff }) => Reff !== null)
      ? msg('average.unknown', 'R_eff is for the whole {period}.', { period })
      : null;
  const rates = periodic.notes.some(isAboutAverage)
    ? msg('average.ratesWithoutEvents', 'average rates without the events')
    : msg('average.rates', 'average rates');
  const differing = known.filter(({ Reff, mean }) => formatReproduction(Reff) !== formatReproduction(mean));
  if (differing.length === 0)
    return msg('average.same', 'R_eff is for the whole {period}, and {rates} give the same.', { period, rates });
  const misled = known.filter(({ Reff, mean }) => (Reff - 1) * (mean - 1) < -1e-12);
  const means = (misled.length > 0 ? misled : differing).map(({ name, mean }) =>
    name === undefined ? mean : msg('average.in', '{mean, R} in {name, lower}', { mean, name }),
  );
  return misled.length > 0
    ? msg(
        'average.misleads',
        'R_eff is for the whole {period}. {rates, upper} would mislead: they give {means, R}, on the other side of 1.',
        { period, rates, means },
      )
    : msg('average.differs', 'R_eff is for the whole {period}; {rates} would give {means, R}.', {
        period,
        rates,
        means,
      });
}
