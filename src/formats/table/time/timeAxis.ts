import { msg, sentences } from '../../../model/message';
import { decimalMarkOf, isNumber, toNumber } from '../layout/cells';
import { cellsOf, mostly } from '../layout/columns';
import { isHeading, namesElapsed, namesEnd } from '../layout/headings';
import { quoteSome } from '../layout/names';
import type { Row, Table } from '../layout/table';
import type { Choices } from '../question';
import { DataError, type Note } from '../remedy';
import { type Calendar, weekNumber } from './calendars';
import { datesAsNumbers, monthOrWeekCodes, weekCodes, writtenDates } from './dateColumn';
import { datePartColumns } from './dateParts';
import { isDate } from './dates';
import type { TimeFormat } from './timeFormat';

/** How a table tells the time. */
export interface TimeAxis {
  kind: 'date' | 'number';
  columns: number[];
  format: TimeFormat;
  /** What was assumed, and which other columns could be the time. */
  notes: Note[];
  /** For plain numbers whose heading says what they count. */
  unit: 'hours' | 'days' | 'weeks' | 'months' | 'years' | null;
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
        format: calendar.format,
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
  if (rivals.length === 0 || chosen !== undefined) return axis;
  const text = msg('time.otherColumns', 'The time is taken from {used}, not {rivals}.', {
    used: quoteSome(axis.columns.map((i) => columns[i])),
    rivals: quoteSome(rivals),
  });
  return { ...axis, notes: [{ text, remedy: 'time' }, ...axis.notes] };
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
      format: 'row-order',
      unit: null,
      read: ({ number }) => number - rows[0].number,
    };
  if (counted === undefined || !mostly(table, counted, (cell) => isNumber(weekNumber(cell))))
    throw noTimes(table, counted);
  const name = columns[counted];
  const decimal = decimalMarkOf(
    name,
    cellsOf(table, counted),
    () => rows.slice(0, 300).flatMap(({ cells }) => cells),
    table.delimiter,
    choices.decimal ??
      (table.delimiter === ',' && !cellsOf(table, counted).some((cell) => cell.includes(',')) ? 'point' : undefined),
  );

  return {
    ...plain,
    columns: [counted],
    format: 'numbers',
    unit: unitNamedBy(name),
    read: ({ cells }) => toNumber(weekNumber(cells[counted] ?? ''), decimal),
  };
}

const noTimes = (table: Table, column: number | undefined) =>
  new DataError(
    sentences([
      column === undefined
        ? msg('time.noColumn', 'No column of times was found.')
        : msg('time.notTimes', 'No column of times was found (“{name}” holds {cell, quote}).', {
            name: table.columns[column],
            cell: cellsOf(table, column).find(Boolean) ?? '',
          }),
      msg('time.forms', 'Times can be dates, a year and a week, or numbers under a heading such as “t” or “day”.'),
    ]),
  );

const UNITS = new Map<string | undefined, TimeAxis['unit']>([
  ['hour', 'hours'],
  ['day', 'days'],
  ['week', 'weeks'],
  ['month', 'months'],
  ['year', 'years'],
]);

function unitNamedBy(heading: string): TimeAxis['unit'] {
  const word =
    (['week', 'month', 'day', 'year'] as const).find((kind) => isHeading(kind, heading)) ??
    /hour|day|week|month|year/i.exec(heading)?.[0].toLowerCase();
  return UNITS.get(word) ?? null;
}

function runsInOrder(cells: string[]): boolean {
  const numbers = cells.filter(isNumber).map((cell) => toNumber(cell, 'point') || toNumber(cell, 'comma'));
  return (
    numbers.length > 1 &&
    [1, -1].some((sign) => numbers.every((value, i) => i === 0 || sign * (value - numbers[i - 1]) > 0))
  );
}
