import { dayOf } from '../../../model/calendar';
import { msg } from '../../../model/message';
import { isNumber } from '../layout/cells';
import { distinctIn, mostly } from '../layout/columns';
import { dateColumnPenalty, isHeading, namesDate } from '../layout/headings';
import type { Table } from '../layout/table';
import type { Choices } from '../question';
import { type Calendar, type CalendarFinder, inYears, weeksOrMonths } from './calendars';
import { dateOrderOf, EXCEL_EPOCH, isDate, isYearless, parseDate, parseInYear } from './dates';
import { startOfWeek, yearAndWeek } from './periods';
import { weekSystemOf } from './weekSystem';
import { areMonthsOfYears } from './yearless';

/** 202105, 2021-05 or 5/2021, where the 5 is a week or a month. */
function yearAndNumber(cell: string): [number, number] | null {
  const match = /^((?:19|20)\d\d)(?:[/_-](\d\d?)|(\d\d))$|^(\d\d?)[/-]((?:19|20)\d\d)$/.exec(cell);
  return match && [Number(match[1] ?? match[5]), Number(match[2] ?? match[3] ?? match[4])];
}
const isCode = (cell: string) => yearAndNumber(cell) !== null;
const yearsWith53 = (weeks: ([number, number] | null)[]) =>
  weeks.flatMap((week) => (week?.[1] === 53 ? [week[0]] : []));

function codedWeeks(table: Table, column: number, choices: Choices): Calendar {
  const split = (cell: string) => yearAndNumber(cell) ?? yearAndWeek(cell);
  const long = yearsWith53(distinctIn(table, column).map(split));
  const { weeks, notes } = weekSystemOf([table.columns[column]], long, choices.weeks);
  return {
    columns: [column],
    format: weeks,
    notes,
    read: (cell) => startOfWeek(...(split(cell) ?? [0, 0]), weeks),
  };
}

export const weekCodes: CalendarFinder = (table, candidates, choices) => {
  const column = candidates.find(
    (i) =>
      (isHeading('week', table.columns[i]) && mostly(table, i, isCode)) ||
      (choices.period === 'week' && mostly(table, i, (cell) => isCode(cell) && !isNumber(cell))),
  );
  return column === undefined ? undefined : codedWeeks(table, column, choices);
};

export const writtenDates: CalendarFinder = (table, candidates, choices) => {
  const [column] = candidates
    .filter((i) => mostly(table, i, (cell) => isDate(cell) || isYearless(cell)))
    .map((i) => [i, dateColumnPenalty(table.columns[i]) + (mostly(table, i, isDate) ? 0 : 3)])
    .sort((a, b) => a[1] - b[1])
    .map(([i]) => i);
  if (column === undefined) return undefined;
  const name = table.columns[column];
  const cells = distinctIn(table, column);
  const lacksYear = mostly(table, column, isYearless);
  if (lacksYear && (choices.year !== undefined || !areMonthsOfYears(cells))) {
    // Ages such as 5-9 look like a day and a month.
    if (
      candidates.length > 1 &&
      !namesDate(name) &&
      !isHeading('day', name) &&
      cells.some((cell) => /^\d+-\d+$/.test(cell))
    )
      return undefined;
    const order = dateOrderOf(name, cells, choices.dates, true) ?? 'day-first';
    return inYears(table, column, choices, 'dates', (cell, year) => parseInYear(cell, year, order));
  }
  const codes = cells.map(yearAndNumber);
  if (mostly(table, column, isCode) && codes.some((code) => code && code[1] > 12) && !isHeading('month', name))
    return monthOrWeekCodes(table, [column], choices);
  if (!isHeading('week', name) && !/sem[^e]/i.test(name) && cells.every((cell) => /^\d{4}S[12]$/.test(cell)))
    return {
      columns: [column],
      format: 'half-years',
      read: (cell) => dayOf(Number(cell.slice(0, 4)), 6 * Number(cell[5]) - 5, 1),
    };
  const order = dateOrderOf(name, cells, choices.dates);
  const system = mostly(table, column, (cell) => yearAndWeek(cell) !== null)
    ? weekSystemOf([name], yearsWith53(cells.map(yearAndWeek)), choices.weeks)
    : undefined;
  return {
    columns: [column],
    format: system?.weeks ?? order ?? 'dates',
    notes: lacksYear
      ? [
          {
            text: msg('time.monthAndYear', '{cell} is read as a month and a year.', { cell: cells[0] }),
            remedy: 'yearIfDay',
          },
        ]
      : system?.notes,
    // A stray Jan 05 among full dates is not January 2005.
    read: (cell) =>
      !lacksYear && /^\p{L}/u.test(cell) && isYearless(cell)
        ? Number.NaN
        : parseDate(cell, order ?? 'day-first', system?.weeks ?? choices.weeks),
  };
};

export const datesAsNumbers: CalendarFinder = (table, candidates) => {
  const column = candidates.find((i) => {
    const name = table.columns[i];
    const isDated = candidates.length === 1 || namesDate(name) || isHeading('day', name) || /^time$/i.test(name);
    return (
      (isDated && mostly(table, i, (cell) => /^(19|20)\d\d[01]\d[0-3]\d$/.test(cell))) ||
      (/dat(e|um)|fecha/i.test(name) && mostly(table, i, (cell) => /^[2-6]\d{4}(\.\d+)?$/.test(cell)))
    );
  });
  if (column === undefined) return undefined;
  const read = (cell: string) =>
    /^\d{8}$/.test(cell)
      ? dayOf(Number(cell.slice(0, 4)), Number(cell.slice(4, 6)), Number(cell.slice(6)))
      : /^\d{5}(\.\d+)?$/.test(cell)
        ? (table.epoch ?? EXCEL_EPOCH) + Math.floor(Number(cell))
        : Number.NaN;
  return { columns: [column], format: 'date-numbers', read };
};

/** Codes that could be months or weeks, told apart by the heading, a number over 12, or December meeting January. */
export const monthOrWeekCodes: CalendarFinder = (table, candidates, choices) => {
  const column = candidates.find((i) => {
    const name = table.columns[i];
    const isNamed =
      candidates.length === 1 || namesDate(name) || isHeading('month', name) || /^(t|time|column 1)$/i.test(name);
    return isNamed && mostly(table, i, isCode);
  });
  if (column === undefined) return undefined;
  const name = table.columns[column];
  const cells = distinctIn(table, column).filter(isCode);
  const codes = cells.map((cell) => yearAndNumber(cell) ?? [0, 0]);
  const has = new Set(codes.map(String));
  const passesDecember = codes.some(([year, number]) => number === 12 && has.has(`${year + 1},1`));
  const isOver12 = codes.some(([, number]) => number > 12);
  const evident = isHeading('month', name) || (passesDecember && !isOver12) ? 'month' : undefined;
  const period =
    choices.period ?? evident ?? (codes.filter(([, number]) => number > 12).length > 1 ? 'week' : undefined);
  if (period === undefined)
    throw weeksOrMonths(
      msg('time.monthOrWeek', 'In “{name}”, {cell} could be a month or a week.', { name, cell: cells[0] }),
    );
  if (period === 'week') return codedWeeks(table, column, choices);
  return { columns: [column], format: 'months', read: (cell) => dayOf(...(yearAndNumber(cell) ?? [0, 0]), 1) };
};
