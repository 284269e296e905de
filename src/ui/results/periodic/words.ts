import { nameOfPeriod } from '../../../analysis/outcome/averageNote';
import type { PulseTiming } from '../../../analysis/periodic/bestPulse';
import type { SettledYear } from '../../../analysis/periodic/settledYear';
import { formatNumber, formatPercent, formatReproduction } from '../../../model/numbers';
import type { TimeUnit } from '../../../model/timeUnit';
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
  if (ending === 'dies out') return `The infection dies out, so there is no settled ${year} to show.`;
  if (ending === 'never')
    return `No ${year} repeats an earlier one in ${formatNumber(periods)} ${year}s. These are the last ${years.length}.`;
  const times = years.flatMap((each) => [...each.times]);
  const values = years.flatMap((each) => [...each.infectious]);
  const [least, most] = extremes(values);
  const at = (k: number) => `${formatNumber(values[k])} near ${moment(times[k], period, unit)}`;
  const swing =
    values[most] - values[least] <= ALIKE * values[most]
      ? `stay close to ${formatNumber(values[most])}`
      : `peak at ${at(most)} and fall to ${at(least)}`;
  const repeat = cycle === 1 ? `every ${year} is the same` : `the pattern repeats only every ${cycle} ${year}s`;
  return `In the long run ${repeat}: the infectious ${swing}, with ${formatNumber(infections)} infections a ${year}${cycle > 1 ? ' on average' : ''}.`;
}

export function tellPulse({ period, measure, days, achieved, without, isSettled }: PulseTiming, unit: Unit): string {
  const year = nameOfPeriod(period, unit);
  const [best, worst] = extremes(achieved);
  const show = measure === 'Reff' ? formatReproduction : formatNumber;
  const amount = (value: number) =>
    measure === 'Reff' ? `R_eff ${show(value)}` : `${show(value)} infections a ${year}`;
  const effect = Math.max(...achieved.map((value) => Math.abs(value - without)));
  const spread = achieved[worst] - achieved[best];
  const change = (value: number) =>
    measure === 'Reff' || shareAverted(value, without) === 0
      ? ''
      : `, ${formatPercent(Math.abs(1 - value / without))} ${value < without ? 'fewer' : 'more'}`;
  const on = (k: number) => `${moment(days[k], period, unit)} (${amount(achieved[k])}${change(achieved[k])})`;
  const finding =
    effect <= ALIKE * without
      ? `This pulse makes next to no difference, whenever it comes: ${amount(without)}.`
      : spread <= ALIKE * achieved[worst]
        ? `The time of the pulse hardly matters: ${amount(achieved[best])}, against ${show(without)} with no pulse.`
        : `Of ${days.length} starts tried, the best is ${on(best)} and the worst ${on(worst)}, against ${show(without)} with no pulse.`;
  return `${finding}${isSettled ? '' : ` Some runs never settle, so these figures are rough.`}`;
}
