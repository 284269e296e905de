import { type Message, msg } from '../../../model/message';
import { quoteName } from '../layout/names';
import type { Weeks } from './periods';

/** How a table's times are written. */
export type TimeFormat =
  | 'dates'
  | 'day-first'
  | 'month-first'
  | 'date-numbers'
  | Weeks
  | 'months'
  | 'quarters'
  | 'half-years'
  | 'numbers'
  | 'row-order';

const PERIODS_NAMED: Partial<Record<TimeFormat, 'week' | 'month' | 'quarter'>> = {
  iso: 'week',
  mmwr: 'week',
  months: 'month',
  quarters: 'quarter',
};

/** The period that each time stands for, where the format itself says so. */
export const periodNamedBy = (format: TimeFormat) => PERIODS_NAMED[format];

export function describeTimeFormat(format: TimeFormat, headings: string[]): Message {
  const names = headings.map(quoteName);
  switch (format) {
    case 'dates':
      return msg('time.dates', 'Time: dates in {names}.', { names });
    case 'day-first':
      return msg('time.dayFirstDates', 'Time: dates, day first, in {names}.', { names });
    case 'month-first':
      return msg('time.monthFirstDates', 'Time: dates, month first, in {names}.', { names });
    case 'date-numbers':
      return msg('time.dateNumbers', 'Time: dates written as numbers in {names}.', { names });
    case 'iso':
      return msg('time.isoWeeks', 'Time: years and ISO weeks, each dated by its Monday, in {names}.', { names });
    case 'mmwr':
      return msg('time.mmwrWeeks', 'Time: years and MMWR weeks, each dated by its Sunday, in {names}.', { names });
    case 'months':
      return msg('time.yearsAndMonths', 'Time: years and months in {names}.', { names });
    case 'quarters':
      return msg('time.yearsAndQuarters', 'Time: years and quarters in {names}.', { names });
    case 'half-years':
      return msg('time.halfYears', 'Time: half-years in {names}.', { names });
    case 'numbers':
      return msg('time.numbers', 'Time: numbers in {names}.', { names });
    case 'row-order':
      return msg('time.rowOrder', 'Time: the rows, counted from 0.');
  }
}
