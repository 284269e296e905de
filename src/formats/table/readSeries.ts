import type { Series } from '../../analysis/fit/observations';
import { isoDate } from '../../model/calendar';
import { InputError, quote } from '../../model/errors';
import { formatNumber, listOf } from '../../model/numbers';
import { uncapitalise } from '../../model/symbols';
import { nearestName } from '../../model/text/suggest';
import { decimalMarkOf, isMissing, isNumber, isTotal, toNumber } from './cells';
import { type Clock, findClock, mostly, namesTime } from './clock';
import { isDate } from './dates';
import type { Grid } from './grid';
import { type Asked, type Choices, Question } from './question';
import { findTable, type Row, type Table } from './table';

const PREVIEW_ROWS = 6;
const MOST_CATEGORIES = 400;

/** How a file was read, as far as it could be: with `series` missing, `question` or `fault` says why. */
export interface Reading {
  sheets: string[];
  columns: string[];
  preview: Row[];
  /** The columns of numbers that could be the counts. */
  countable: string[];
  /** The columns that rows can be filtered by, with their values. */
  categories: { column: string; values: string[] }[];
  timeColumns: string[];
  column?: string;
  notes: string[];
  series?: Series;
  warning?: string;
  question?: Asked;
  fault?: string;
}

export function readSeries(grids: Grid[], choices: Choices): Reading {
  const reading: Reading = {
    sheets: grids.map(({ sheet }) => sheet),
    columns: [],
    preview: [],
    countable: [],
    categories: [],
    timeColumns: [],
    notes: [],
  };
  try {
    reading.series = read(grids, choices, reading);
  } catch (error) {
    if (error instanceof Question) reading.question = error.asked;
    else if (error instanceof InputError) reading.fault = error.message;
    else throw error;
  }
  return reading;
}

const loosely = (text: string) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .trim();
const same = (a: string, b: string) => loosely(a) === loosely(b) || (a !== '' && b !== '' && Number(a) === Number(b));
const some = (names: string[]) =>
  listOf([...names.slice(0, 12).map(quote), ...(names.length > 12 ? [`${names.length - 12} more`] : [])]);

function indexIn(names: string[], wanted: string, what: string): number {
  const index = names.includes(wanted) ? names.indexOf(wanted) : names.findIndex((name) => same(name, wanted));
  if (index >= 0) return index;
  const nearest = nearestName(wanted.slice(0, 100), names.slice(0, 1000));
  throw new InputError(
    `There is no ${what} ${quote(wanted)}. ${nearest ? `Did you mean ${quote(nearest)}?` : `There are ${some(names)}.`}`,
  );
}

/** Fills in `reading` as it goes, so that the page can show what was understood before any fault. */
function read(grids: Grid[], choices: Choices, reading: Reading): Series {
  const table = chooseTable(grids, choices, reading);
  const { columns } = table;
  Object.assign(reading, { columns, preview: table.rows.slice(0, PREVIEW_ROWS) });
  reading.notes.push(...table.notes);
  const clock = findClock(
    table,
    choices,
    choices.time === undefined ? undefined : indexIn(columns, choices.time, 'column'),
  );
  const others = columns.map((_, i) => i).filter((i) => !clock.columns.includes(i));
  const numeric = others.filter((i) => mostly(table, i, isNumber) && (!table.wasWide || i === columns.length - 1));
  reading.timeColumns = clock.columns.map((i) => columns[i]);
  reading.countable = numeric
    .filter((i) => !namesTime(columns[i]) && !(i === 0 && columns[i] === 'column 1' && numeric.length > 1))
    .map((i) => columns[i]);
  reading.categories = categoriesOf(
    table,
    others.filter((i) => !numeric.includes(i) && !mostly(table, i, isDate)),
  );
  reading.notes.push(`Time: ${uncapitalise(clock.description)}.`);

  const where = [...(choices.where ?? [])];
  let name = choices.column ?? (reading.countable.length === 1 ? reading.countable[0] : undefined);
  // Where each place is a row, naming the place picks it as it would pick a column.
  const place =
    table.wasWide &&
    name !== 'value' &&
    table.rows.flatMap(({ cells }) =>
      cells.slice(0, -2).flatMap((cell, i) => (same(cell, name ?? '') ? [columns[i]] : [])),
    )[0];
  if (place && name) {
    where.push([place, name]);
    name = 'value';
  }
  if (name === undefined && reading.countable.length === 0)
    throw new InputError('No column of numbers was found beside the times.');
  if (name === undefined)
    throw new Question({
      text: `Which column holds the counts: ${some(reading.countable).replace(/ and (?=[^,]*$)/, ' or ')}?`,
      choice: 'column',
      options: reading.countable.map((id) => ({ id, label: id })),
    });
  const column = indexIn(columns, name, 'column');
  reading.column = columns[column];

  const points = readPoints(table, clock, column, filterOf(table, where), choices, reading.notes);
  if (points.length === 0) throw new InputError('No row has both a time and the values asked for.');
  const merged = mergeDuplicates(points, table, clock, where, choices, reading);
  const values = merged.map(({ value }) => value);
  if (!choices.cumulative && /cumul|running total|to.?date/i.test(columns[column]))
    reading.warning = `${quote(columns[column])} looks like running totals. To get the new cases in each interval, take differences.`;
  const label = [
    ...(table.wasWide && where.length > 0 ? [] : [columns[column]]),
    ...where.map(([, value]) => value),
  ].join(', ');
  return {
    name: label,
    kind: clock.kind,
    unit: clock.unit,
    marksEnd: clock.marksEnd,
    times: merged.map(({ time }) => time),
    values: choices.cumulative ? rises(values) : values,
  };
}

/** The first row has nothing to rise from, and nor has one after a gap. */
const rises = (totals: Series['values']) =>
  totals.map((total, i) =>
    total === null || i === 0 || totals[i - 1] === null ? null : total - (totals[i - 1] as number),
  );

/** Weeks with no year that run 51, 52, 1, 2 are one season, not two ends of a year. */
function carryOverNewYear(points: Point[], notes: string[]): void {
  const falls = points.flatMap(({ time }, i) => (i > 0 && time <= points[i - 1].time ? [i] : []));
  const [turn] = falls;
  if (
    falls.length !== 1 ||
    points[turn - 1].time < 48 ||
    points[turn - 1].time > 53 ||
    points[turn].time > 5 ||
    points[points.length - 1].time >= points[0].time
  )
    return;
  const weeks = Math.max(52, points[turn - 1].time);
  for (const point of points.slice(turn)) point.time += weeks;
  notes.push(`The weeks pass a new year, so week 1 is counted as ${weeks + 1}.`);
}

/** Sheets of notes are passed over; of several with data, the first is read unless another is chosen. */
function chooseTable(grids: Grid[], choices: Choices, reading: Reading): Table {
  const hasNumbers = ({ rows }: Grid) => rows.slice(0, 100).filter((row) => row.some(isNumber)).length > 1;
  const grid =
    choices.sheet === undefined
      ? (grids.find(hasNumbers) ?? grids[0])
      : grids[indexIn(reading.sheets, choices.sheet, 'sheet')];
  if (grids.length > 1) reading.notes.push(`Sheet ${quote(grid.sheet)}, of ${grids.length}.`);
  return findTable(grid);
}

function categoriesOf({ columns, rows }: Table, candidates: number[]): Reading['categories'] {
  return candidates.flatMap((i) => {
    const values = new Set<string>();
    for (const { cells } of rows) if (cells[i] && values.add(cells[i]).size > MOST_CATEGORIES) return [];
    return values.size > 1 && values.size < rows.length / 1.5
      ? [{ column: columns[i], values: [...values].sort() }]
      : [];
  });
}

/** Several values for one column mean any of them. */
function filterOf({ columns, rows }: Table, where: NonNullable<Choices['where']>): (row: Row) => boolean {
  const wanted = new Map<number, string[]>();
  for (const [name, value] of where) {
    const column = indexIn(columns, name, 'column');
    const values = [...new Set(rows.map(({ cells }) => cells[column] ?? ''))];
    indexIn(values, value, `row whose ${columns[column]} is`);
    wanted.set(column, [...(wanted.get(column) ?? []), ...values.filter((other) => same(other, value))]);
  }
  const tests = [...wanted];
  return ({ cells }) => tests.every(([column, values]) => values.includes(cells[column] ?? ''));
}

interface Point {
  time: number;
  value: number | null;
  row: Row;
}

function readPoints(
  table: Table,
  clock: Clock,
  column: number,
  isWanted: (row: Row) => boolean,
  choices: Choices,
  notes: string[],
): Point[] {
  const { columns, rows, delimiter } = table;
  const decimal = decimalMarkOf(
    columns[column],
    rows.map(({ cells }) => cells[column] ?? ''),
    () => rows.slice(0, 2000).flatMap(({ cells }) => cells),
    delimiter,
    choices.decimal,
  );
  if (decimal === 'comma') notes.push('Numbers have a decimal comma.');
  const points: Point[] = [];
  const skipped: number[] = [];
  let sum = 0;
  for (const row of rows) {
    const time = clock.read(row);
    if (!isWanted(row)) continue;
    const cell = row.cells[column] ?? '';
    const value = isMissing(cell) ? null : toNumber(cell, decimal);
    if (Number.isNaN(time)) {
      const written = clock.columns
        .map((i) => row.cells[i] ?? '')
        .join(' ')
        .trim();
      const isSummary = row.cells.some(isTotal) || (written === '' && value === sum);
      if (Number.isFinite(value) && !isSummary)
        throw new InputError(
          `Row ${row.number} has the value ${cell} but ${written ? `its time, ${quote(written)}, cannot be read` : 'no time'}.`,
        );
      skipped.push(row.number);
      continue;
    }
    if (row.cells.slice(columns.length).some(Boolean))
      throw new InputError(
        `Row ${row.number} has more cells than the header has names. A number with a comma in it may need quotation marks.`,
      );
    if (value !== null && !Number.isFinite(value))
      throw new InputError(
        `Row ${row.number} has ${quote(cell)} in ${quote(columns[column])}, which is not a number. Leave the cell empty if the value is missing.`,
      );
    sum += value ?? 0;
    points.push({ time, value, row });
  }
  if (skipped.length > 0)
    notes.push(
      `Left out as totals or remarks: row${skipped.length > 1 ? 's' : ''} ${[...new Set(skipped)].slice(0, 5).join(', ')}${skipped.length > 5 ? ' and more' : ''}.`,
    );
  if (clock.unit === 'weeks') carryOverNewYear(points, notes);
  return points.sort((a, b) => a.time - b.time);
}

function mergeDuplicates(
  all: Point[],
  { columns }: Table,
  clock: Clock,
  where: NonNullable<Choices['where']>,
  { duplicates }: Choices,
  reading: Reading,
): Point[] {
  const labels = columns
    .map((_, i) => i)
    .filter((i) => !clock.columns.includes(i) && !where.some(([name]) => same(columns[i], name)));
  const groups = new Map<number, Point[]>();
  for (const point of all) if (!groups.get(point.time)?.push(point)) groups.set(point.time, [point]);
  let dropped = 0;
  const merged = [...groups.values()].map((group) => {
    // A row for all the places together must not be added to the places themselves.
    const parts =
      group.length === 1 ? group : group.filter(({ row }) => !labels.some((i) => isTotal(row.cells[i] ?? '')));
    const points = parts.length > 0 ? parts : group;
    dropped += group.length - points.length;
    if (points.length === 1 || duplicates === 'first') return points[0];
    if (duplicates === 'last') return points[points.length - 1];
    if (duplicates !== 'sum') throw duplicateQuestion(points, columns, clock, reading);
    return {
      ...points[0],
      value: points.every(({ value }) => value === null)
        ? null
        : points.reduce((total, { value }) => total + (value ?? 0), 0),
    };
  });
  if (dropped > 0) reading.notes.push(`${formatNumber(dropped)} totals left out beside the rows they sum.`);
  if (duplicates === 'sum' && merged.length < all.length)
    reading.notes.push('Rows with the same time are added up; a sum is missing only if all its parts are.');
  return merged;
}

function duplicateQuestion(
  [first, second]: Point[],
  columns: string[],
  clock: Clock,
  { categories }: Reading,
): Question {
  const apart = categories.find(
    ({ column }) => first.row.cells[columns.indexOf(column)] !== second.row.cells[columns.indexOf(column)],
  );
  const advice = apart
    ? `They differ in ${quote(apart.column)}: keep the rows where ${apart.column}=${first.row.cells[columns.indexOf(apart.column)]}, say, or choose`
    : 'Choose';
  return new Question({
    text: `Duplicate ${clock.kind === 'date' ? `date: ${isoDate(first.time)}` : `time: ${first.time}`} is in rows ${first.row.number} and ${second.row.number}. ${advice} what to do with duplicates.`,
    choice: 'duplicates',
    options: [
      { id: 'sum', label: 'Add them up' },
      { id: 'first', label: 'Keep the first' },
      { id: 'last', label: 'Keep the last' },
    ],
  });
}
