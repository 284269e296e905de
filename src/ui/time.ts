import { DAYS_A_YEAR } from '../model/calendar';
import { t } from '../model/message';
import { roundTo } from '../model/numbers';
import { isKnownUnit, type ShownUnit, unitName } from '../model/timeUnit';

export const timeLabel = (unit: ShownUnit | null): string =>
  unit ? t('time.axisIn', 'time ({units})', { units: unitName(unit, 2) }) : t('time.axis', 'time');

export const atTime = (time: number, unit: ShownUnit | null): string =>
  unit && isKnownUnit(unit)
    ? t('time.named', '{unit} {time}', { unit: unitName(unit, 1), time })
    : t('time.plain', 't = {time}', { time });

/** The average wait that a rate stands for. */
export function durationOf(rate: number, unit: ShownUnit | null): string {
  if (rate <= 0) return t('time.never', 'never');
  const isLong = unit === 'days' && 1 / rate > 730;
  const length = 1 / rate / (isLong ? DAYS_A_YEAR : 1);
  return t('time.about', 'about {length, 2} {units}', {
    length,
    units: unitName(isLong ? 'years' : unit, roundTo(length, 2)),
  });
}

export function whenPeak(time: number, until: number, unit: ShownUnit | null): string {
  if (time === 0) return t('time.atStart', 'at the start');
  return time >= until * (1 - 1e-9)
    ? t('time.rising', 'and still rising')
    : t('time.at', 'at {time}', { time: atTime(time, unit) });
}
