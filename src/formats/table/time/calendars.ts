import { type Message, msg, sentences } from '../../../model/message';
import { distinctIn } from '../layout/columns';
import { type Heading, isHeading } from '../layout/headings';
import type { Table } from '../layout/table';
import { type Choices, Question } from '../question';
import type { Note } from '../remedy';
import { fullYear, WEEK_ALONE } from './periods';
import type { TimeFormat } from './timeFormat';
import { daysFrom, yearAskedOf } from './yearless';

/** One way in which columns give dates. */
export interface Calendar {
  columns: number[];
  format: TimeFormat;
  notes?: Note[];
  read(...cells: string[]): number;
}

export type CalendarFinder = (table: Table, candidates: number[], choices: Choices) => Calendar | undefined;

export const weekNumber = (cell: string): string => WEEK_ALONE.exec(cell)?.[1] ?? cell;

export const headed = ({ columns }: Table, kind: Heading, among = [...columns.keys()]) =>
  among.find((i) => isHeading(kind, columns[i]));

export const weeksOrMonths = (doubt: Message): Question =>
  new Question({
    text: sentences([doubt, msg('time.whichPeriod', 'Which are they?')]),
    choice: 'period',
    options: [
      { id: 'month', label: msg('time.months', 'Months') },
      { id: 'week', label: msg('time.weeks', 'Weeks') },
    ],
  });

/** A year that is written once holds for the rows below. */
export function carriedYear(): (cell: string) => number {
  let last = '';
  return (cell) => {
    last = cell || last;
    return fullYear(last);
  };
}

const systemOf = (name: string) => /mmwr|iso|epi/i.exec(name)?.[0].toLowerCase();

/** Of several columns of years, ISO_YEAR goes with ISO_WEEK, and a plain year with a month. */
export function yearBeside({ columns }: Table, column: number): number | undefined {
  const years = [...columns.keys()].filter((i) => isHeading('year', columns[i]));
  return years.find((i) => systemOf(columns[i]) === systemOf(columns[column])) ?? years[0];
}

/** With the year from a column of years, or else from the user. */
export function inYears(
  table: Table,
  column: number,
  choices: Choices,
  format: TimeFormat,
  read: (cell: string, year: number) => number,
): Calendar {
  const year = yearBeside(table, column);
  const carried = carriedYear();
  if (year !== undefined) return { columns: [year, column], format, read: (y, cell) => read(cell, carried(y)) };
  const cells = distinctIn(table, column);
  const { days, note } = daysFrom(yearAskedOf(table.columns[column], cells[0], choices.year), cells, read);
  return { columns: [column], format, notes: [{ text: note }], read: (cell) => days.get(cell) ?? Number.NaN };
}
