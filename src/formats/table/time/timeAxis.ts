import { InputError } from '../../../model/errors';
import { quote } from '../../../model/message';
import { decimalMarkOf, isNumber, toNumber } from '../layout/cells';
import { cellsOf, mostly } from '../layout/columns';
import { isHeading, namesElapsed, namesEnd } from '../layout/headings';
import { quoteName, some } from '../layout/names';
import type { Row, Table } from '../layout/table';
import type { Choices } from '../question';
import { type Calendar, weekNumber } from './calendars';
import { datesAsNumbers, monthOrWeekCodes, weekCodes, writtenDates } from './dateColumn';
import { datePartColumns } from './dateParts';
import { isDate } from './dates';

/** How a table tells the time. */
export interface TimeAxis {
  kind: 'date' | 'number';
  columns: number[];
  description: string;
  /** What was assumed, and which other columns could be the time. */
  notes: string[];
  /** For plain numbers whose heading says what they count. */
  unit: string | null;
  /** True when a date is the last day of its reporting interval. */
  marksEnd: boolean;
  /** NaN for a row with no time. Rows must be read in order: a year that is written once holds for the rows below. */
  read(row: Row): number;
}

export function findTimeAxis(table: Table, choices: Choices, chosen: number | undefined): TimeAxis {
  const { columns } = table;
  const calendar = findCalendar(table, chosen === undefined ? [...columns.keys()] : [chosen], choices);
  const axis: TimeAxis = calendar
    ? {
        kind: 'date',
        columns: calendar.columns,
        description: `${calendar.how} in ${calendar.columns.map((i) => quoteName(columns[i])).join(' and ')}`,
        notes: calendar.notes ?? [],
        unit: null,
        marksEnd: namesEnd(columns[calendar.columns[0]]),
        read: ({ cells }) => calendar.read(...calendar.columns.map((i) => cells[i] ?? '')),
      }
    : numericAxis(table, choices, chosen);
  const rivals = columns.filter(
    (name, i) =>
      !axis.columns.includes(i) &&
      (isHeading('week', name) || isHeading('day', name) || /^(t|time)$/i.test(name) || mostly(table, i, isDate)),
  );
  const used = some(axis.columns.map((i) => columns[i]));
  const rivalNote = `The time is taken from ${used}, not ${some(rivals)}. To change that: --time NAME (Time, on the page).`;
  return {
    ...axis,
    notes: [...(rivals.length > 0 && chosen === undefined ? [rivalNote] : []), ...axis.notes],
  };
}

function findCalendar(table: Table, candidates: number[], choices: Choices): Calendar | undefined {
  for (const find of [weekCodes, writtenDates, datesAsNumbers, monthOrWeekCodes, datePartColumns]) {
    const calendar = find(table, candidates, choices);
    if (calendar) return calendar;
  }
  return undefined;
}

function numericAxis(table: Table, choices: Choices, chosen: number | undefined): TimeAxis {
  const { columns, rows } = table;
  const counted =
    chosen ??
    [
      namesElapsed,
      ...(['day', 'week', 'month', 'year'] as const).map((kind) => (name: string) => isHeading(kind, name)),
    ]
      .map((isNamed) => columns.findIndex(isNamed))
      .find((i) => i >= 0) ??
    (columns.length > 1 && runsInOrder(cellsOf(table, 0)) ? 0 : undefined);
  const plain = { kind: 'number' as const, notes: [], marksEnd: false };
  if (counted === undefined && columns.length === 1)
    return {
      ...plain,
      columns: [],
      description: 'The rows, counted from 0',
      unit: null,
      read: ({ number }) => number - rows[0].number,
    };
  if (counted === undefined || !mostly(table, counted, (cell) => isNumber(weekNumber(cell))))
    throw new InputError(
      `No column of times was found${counted === undefined ? '' : ` (${quoteName(columns[counted])} holds ${quote(cellsOf(table, counted).find(Boolean) ?? '')})`}. Times can be dates, a year and a week, or numbers under a heading such as “t” or “day”.`,
    );
  const name = columns[counted];
  const decimal = decimalMarkOf(
    name,
    cellsOf(table, counted),
    () => rows.slice(0, 300).flatMap(({ cells }) => cells),
    table.delimiter,
    choices.decimal ??
      (table.delimiter === ',' && !cellsOf(table, counted).some((cell) => cell.includes(',')) ? 'point' : undefined),
  );
  const unit =
    (['week', 'month', 'day', 'year'] as const).find((kind) => isHeading(kind, name)) ??
    /hour|day|week|month|year/i.exec(name)?.[0].toLowerCase();
  return {
    ...plain,
    columns: [counted],
    description: `Numbers in ${quoteName(name)}`,
    unit: unit ? `${unit}s` : null,
    read: ({ cells }) => toNumber(weekNumber(cells[counted] ?? ''), decimal),
  };
}

function runsInOrder(cells: string[]): boolean {
  const numbers = cells.filter(isNumber).map((cell) => toNumber(cell, 'point') || toNumber(cell, 'comma'));
  return (
    numbers.length > 1 &&
    [1, -1].some((sign) => numbers.every((value, i) => i === 0 || sign * (value - numbers[i - 1]) > 0))
  );
}
