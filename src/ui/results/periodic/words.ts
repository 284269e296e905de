import { nameOfPeriod } from '../../../analysis/outcome/averageNote';
import type { PulseTiming } from '../../../analysis/periodic/bestPulse';
import type { SettledYear } from '../../../analysis/periodic/settledYear';
import { formatMessage, msg, sentences, t } from '../../../model/message';
import { formatNumber, formatReproduction } from '../../../model/numbers';
import type { TimeUnit } from '../../../model/timeUnit';
import { unitName } from '../../../model/timeUnit';
import { atTime } from '../../time';

type Unit = TimeUnit | null | undefined;

/** Values closer than this share of their size are within the error of settling. */
const ALIKE = 2e-3;

/** A share within the error of settling is none. */
export function shareAverted(infections: number, without: number): number {
  const share = 1 - infections / without;
  return Math.abs(share) > ALIKE / 4 ? share : 0;
}

/** To a day in a year. */
const moment = (t: number, period: number, unit: Unit) =>
  atTime(Number(t.toFixed(Math.max(0, 2 - Math.floor(Math.log10(period))))), unit ?? null);

function extremes(values: ArrayLike<number>): [least: number, most: number] {
  let [least, most] = [0, 0];
  for (let k = 1; k < values.length; k++) {
    if (values[k] < values[least]) least = k;
    if (values[k] > values[most]) most = k;
  }
  return [least, most];
}

export function tellSettledYear(
  { ending, cycle, periods, period, years, infections }: SettledYear,
  unit: Unit,
): string {
  const year = nameOfPeriod(period, unit);
  if (ending === 'dies out')
    return t('settled.diesOut', 'The infection dies out, so there is no settled {year} to show.', { year });
  if (ending === 'never')
    return t('settled.never', 'No {year} repeats an earlier one in {periods} {years}. These are the last {shown}.', {
      year,
      periods,
      years: nameOfPeriod(period, unit, periods),
      shown: years.length,
    });
  const times = years.flatMap((each) => [...each.times]);
  const values = years.flatMap((each) => [...each.infectious]);
  const [least, most] = extremes(values);
  const [low, high] = [values[least], values[most]];
  const [lowAt, highAt] = [least, most].map((k) => moment(times[k], period, unit));
  const swing =
    high - low <= ALIKE * high
      ? msg('settled.flat', 'the infectious stay close to {high}', { high })
      : msg('settled.swings', 'the infectious peak at {high} near {highAt} and fall to {low} near {lowAt}', {
          high,
          highAt,
          low,
          lowAt,
        });
  return cycle === 1
    ? t('settled.same', 'In the long run every {year} is the same: {swing}, with {infections} infections a {year}.', {
        year,
        swing,
        infections,
      })
    : t(
        'settled.cycle',
        'In the long run the pattern repeats only every {cycle} {years}: {swing}, with {infections} infections a {year} on average.',
        { cycle, years: nameOfPeriod(period, unit, cycle), year, swing, infections },
      );
}

export function tellPulse({ period, measure, days, achieved, without, isSettled }: PulseTiming, unit: Unit): string {
  const year = nameOfPeriod(period, unit);
  const [best, worst] = extremes(achieved);
  const amountOf = (value: number) =>
    measure === 'Reff'
      ? msg('pulse.Reff', 'R_eff {value, R}', { value })
      : msg('pulse.infections', '{value} infections a {year}', { value, year });
  const startAt = (k: number) => {
    const value = achieved[k];
    const start = {
      time: moment(days[k], period, unit),
      amount: amountOf(value),
      share: Math.abs(1 - value / without),
    };
    if (measure === 'Reff' || shareAverted(value, without) === 0) return msg('pulse.start', '{time} ({amount})', start);
    return value < without
      ? msg('pulse.startFewer', '{time} ({amount}, {share, percent} fewer)', start)
      : msg('pulse.startMore', '{time} ({amount}, {share, percent} more)', start);
  };
  const effect = Math.max(...achieved.map((value) => Math.abs(value - without)));
  const spread = achieved[worst] - achieved[best];
  const baseline = (measure === 'Reff' ? formatReproduction : formatNumber)(without);
  const finding =
    effect <= ALIKE * without
      ? msg('pulse.noEffect', 'This pulse makes next to no difference, whenever it comes: {amount}.', {
          amount: amountOf(without),
        })
      : spread <= ALIKE * achieved[worst]
        ? msg('pulse.anyTime', 'The time of the pulse hardly matters: {amount}, against {baseline} with no pulse.', {
            amount: amountOf(achieved[best]),
            baseline,
          })
        : msg(
            'pulse.best',
            'Of {tried} starts tried, the best is {best} and the worst {worst}, against {baseline} with no pulse.',
            { tried: days.length, best: startAt(best), worst: startAt(worst), baseline },
          );
  return formatMessage(
    sentences([finding, !isSettled && msg('pulse.rough', 'Some runs never settle, so these figures are rough.')]),
  );
}

/** A label, with the unit of time after it where there is one. */
export const withUnit = (label: string, unit: Unit): string =>
  unit ? `${label} (${formatMessage(unitName(unit, 2))})` : label;
