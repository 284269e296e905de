import { DAYS_A_YEAR } from '../model/calendar';
import { formatNumber } from '../model/numbers';

export const timeLabel = (unit: string | null): string => (unit ? `time (${unit})` : 'time');

export const atTime = (t: number, unit: string | null): string =>
  unit && /^(hour|day|week|month|year)s$/.test(unit)
    ? `${unit.slice(0, -1)} ${formatNumber(t)}`
    : `t = ${formatNumber(t)}`;

/** The average wait that a rate stands for. */
export function durationOf(rate: number, unit: string | null): string {
  if (rate <= 0) return 'never';
  const [length, units] =
    unit === 'days' && 1 / rate > 730 ? [1 / rate / DAYS_A_YEAR, 'years'] : [1 / rate, unit ?? 'time units'];
  const shown = formatNumber(length, 2);
  return `about ${shown} ${shown === '1' ? units.replace(/s$/, '') : units}`;
}

export const whenPeak = (time: number, until: number, unit: string | null): string =>
  time === 0 ? 'at the start' : time >= until * (1 - 1e-9) ? 'and still rising' : `at ${atTime(time, unit)}`;
