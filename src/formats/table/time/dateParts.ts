import { dayOf } from '../../../model/calendar';
import { msg } from '../../../model/message';
import { isNumber } from '../layout/cells';
import { mostly } from '../layout/columns';
import { DataError } from '../remedy';
import { type CalendarFinder, carriedYear, headed, inYears, weekNumber, yearBeside } from './calendars';
import { monthNamed, monthOf, startOfWeek, WEEK_ALONE } from './periods';
import { weekSystemOf } from './weekSystem';

/** As 51, 52, 1, 2 do. */
function passNewYear(weeks: number[]): boolean {
  const falls = weeks.flatMap((week, i) => (week < weeks[i - 1] ? [i] : []));
  return falls.length === 1 && weeks[falls[0] - 1] >= 52 && weeks[falls[0]] === 1 && weeks[weeks.length - 1] < weeks[0];
}

export const datePartColumns: CalendarFinder = (table, candidates, choices) => {
  const day = headed(table, 'day');
  const hasYear = headed(table, 'year') !== undefined || choices.year !== undefined;
  const holding = (test: (cell: string) => boolean) => candidates.find((i) => mostly(table, i, test));
  const week = headed(table, 'week', candidates) ?? holding((cell) => WEEK_ALONE.test(cell) && !/^s\d$/i.test(cell));
  const month = headed(table, 'month', candidates) ?? holding((cell) => monthNamed(cell) > 0);
  const carried = carriedYear();
  const monthYear = month === undefined ? undefined : yearBeside(table, month);
  if (monthYear !== undefined && month !== undefined && day !== undefined && mostly(table, day, isNumber))
    return {
      columns: [monthYear, month, day],
      format: 'dates',
      read: (y, m, d) => dayOf(carried(y), monthOf(m), Number(d)),
    };
  if (week !== undefined && hasYear) {
    const year = yearBeside(table, week);
    const weeksOf = new Map<number, Set<number>>();
    for (const { cells } of table.rows) {
      const inYear = year === undefined ? Number(choices.year) : carried(cells[year] ?? '');
      const number = Number(weekNumber(cells[week] ?? ''));
      if (number > 0) weeksOf.set(inYear, (weeksOf.get(inYear) ?? new Set<number>()).add(number));
    }
    const long = [...weeksOf].flatMap(([inYear, numbers]) => (numbers.has(53) ? [inYear] : []));
    const turned = year !== undefined && [...weeksOf].find(([, numbers]) => passNewYear([...numbers]));
    if (turned)
      throw new DataError(
        msg(
          'time.weeksRestart',
          'The weeks of {year, plain} in “{weeks}” run to the end of a year and start again, so “{years}” may be a season or a calendar year. Give each week the year that it is numbered in; if it has that already, sort the rows by time.',
          { year: turned[0], weeks: table.columns[week], years: table.columns[year] },
        ),
      );
    const headings = [...(year === undefined ? [] : [table.columns[year]]), table.columns[week]];
    const { weeks, notes } = weekSystemOf(headings, long, choices.weeks);
    const calendar = inYears(table, week, choices, weeks, (cell, y) => startOfWeek(y, Number(weekNumber(cell)), weeks));
    return { ...calendar, notes: [...notes, ...(calendar.notes ?? [])] };
  }
  const isOnlyTime = week === undefined && day === undefined;
  if (month !== undefined && (hasYear || (isOnlyTime && !mostly(table, month, isNumber))))
    return inYears(table, month, choices, 'months', (cell, y) => dayOf(y, monthOf(cell), 1));
  const quarter = headed(table, 'quarter', candidates);
  if (quarter === undefined || !hasYear) return undefined;
  return inYears(table, quarter, choices, 'quarters', (cell, y) =>
    dayOf(y, 3 * Number(cell.replace(/^[QT]/i, '')) - 2, 1),
  );
};
