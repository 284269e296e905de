import { msg } from '../../../model/message';
import { isTooSparse, MOST_CELLS } from '../limits';
import type { Choices } from '../question';
import { DataError } from '../remedy';
import { weekNumber, weeksOrMonths } from '../time/calendars';
import { isDate, isYearless } from '../time/dates';
import { fullYear, hasWeek53, monthNamed, WEEK_ALONE } from '../time/periods';
import { isMissing, isNumber, isTotal } from './cells';
import { isHeading } from './headings';
import { nameColumns, quoteSome } from './names';
import type { Row, Table } from './table';

export const NAMES_TIME = /date|week|year|time|day|month|^t$/i;

interface TimeHeadings {
  columns: number[];
  name: 'date' | 'week' | 'month' | 'year' | 'time';
  isCertain: boolean;
}

const isYear = (cell: string) => /^(19|20)\d\d$/.test(cell);
const namesPartOfYear = (cell: string) => (['week', 'month', 'quarter'] as const).some((kind) => isHeading(kind, cell));

/** The cells of a row that are a run of dates, weeks, months, years or consecutive numbers, with only names before them. */
export function timeAcross({ cells }: Row): TimeHeadings | null {
  const isMonth = (cell: string) => monthNamed(cell) > 0;
  const isDay = (cell: string) => isDate(cell) || (isYearless(cell) && !/^\d+-\d+$/.test(cell));
  const first = cells.findIndex((cell) => isNumber(cell) || isDay(cell) || WEEK_ALONE.test(cell) || isMonth(cell));
  const columns = cells.flatMap((cell, i) => (first >= 0 && i >= first && cell !== '' && !isTotal(cell) ? [i] : []));
  const all = (test: (cell: string) => boolean) => columns.every((i) => test(cells[i]));
  if (columns.length < 2) return null;
  if (all(isDay) && (first > 0 || columns.length > 2)) return { columns, name: 'date', isCertain: columns.length > 2 };
  if (all((cell) => WEEK_ALONE.test(cell))) return { columns, name: 'week', isCertain: true };
  if (all(isMonth)) return { columns, name: 'month', isCertain: true };
  if (all(isYear) && cells.slice(0, first).some(namesPartOfYear)) return { columns, name: 'year', isCertain: true };
  const numbers = columns.map((i) => Number(cells[i]));
  // DHIS2's periods, such as 202112 or 20211231.
  if (
    first > 0 &&
    columns.length > 2 &&
    all((cell) => /^20\d\d([0-5]\d|[01]\d[0-3]\d)$/.test(cell)) &&
    numbers.every(
      (value, k) => k === 0 || value === numbers[k - 1] + 1 || (value > numbers[k - 1] && value % 100 === 1),
    )
  )
    return { columns, name: 'time', isCertain: true };
  const counts = numbers.every(
    (value, k) => k === 0 || value === numbers[k - 1] + 1 || (value === 1 && numbers[k - 1] >= 52),
  );
  if (!counts || first === 0 || columns.length < 3) return null;
  const areWeeks = numbers.every((value) => value >= 1 && value <= 53) && !/day/i.test(cells.join());
  return {
    columns,
    name: numbers[0] > 1900 && numbers[0] < 2200 ? 'year' : areWeeks ? 'week' : 'time',
    isCertain: false,
  };
}

/** Turns a table with time across its columns into one with a row for each cell. */
export function wideToLong(
  header: Row,
  across: TimeHeadings,
  above: Row | undefined,
  body: Row[],
  period: Choices['period'],
  isWorkbook: boolean,
): Pick<Table, 'columns' | 'rows' | 'notes'> {
  const { columns } = across;
  const labels = header.cells.slice(0, columns[0]);
  const hasYearsAbove = /week|month/.test(across.name) && fullYear(above?.cells[columns[0]] ?? '') > 0;
  let { name } = across;
  if (name === 'week' && !across.isCertain && !/week/i.test(labels.join())) {
    const isTwelve = columns.length === 12 && header.cells[columns[0]] === '1';
    if (isTwelve && !period && (hasYearsAbove || labels.some((label) => isHeading('year', label))))
      throw weeksOrMonths(msg('table.twelveColumns', 'The columns 1 to 12 could be months or weeks.'));
    name = period ?? name;
  }
  // A row of years over the weeks, each written once where its weeks begin.
  let year = '';
  const years = columns.map((i) => {
    year = above?.cells[i] || year;
    return hasYearsAbove ? [year] : [];
  });
  const hasValues = ({ cells }: Row) => cells.some((cell, i) => i >= columns[0] && cell !== '');
  const kept = body.filter(
    (row) =>
      hasValues(row) || ((isWorkbook || row.cells.length > columns[columns.length - 1]) && !row.cells[0].includes(':')),
  );
  const places = kept.length * columns.length * (labels.length + 2);
  if (
    places > MOST_CELLS ||
    isTooSparse(
      kept.length * columns.length,
      kept.reduce((sum, { cells }) => sum + cells.length, 0),
    )
  )
    throw new DataError(
      msg('table.tooWide', 'The table has too many rows and columns of times. Keep only the rows that you need.'),
    );
  const overflowing = kept.find(
    ({ cells }) => cells.length > header.cells.length && cells.slice(header.cells.length).some(isNumber),
  );
  if (overflowing)
    throw new DataError(
      msg(
        'table.moreCellsThanTimes',
        'Row {row, plain} has more cells than the header has times. A number with a comma in it may need quotation marks.',
        { row: overflowing.number },
      ),
    );
  const isPart = (label: string) => (name === 'year' ? namesPartOfYear(label) : isHeading('year', label));
  const isYearColumn = (i: number) =>
    !labels[i] &&
    /week|month/.test(name) &&
    !hasYearsAbove &&
    kept.every(({ cells }) => isYear(cells[i]) || isTotal(cells[i]));
  const names = nameColumns([
    ...labels.map((label, i) => {
      if (isYearColumn(i)) return 'year';
      return labels.length === 1 && NAMES_TIME.test(label) && !isPart(label) ? 'row' : label || (i === 0 ? 'row' : '');
    }),
    ...(hasYearsAbove ? ['year'] : []),
    name,
    'value',
  ]);
  const rows = kept.flatMap(({ number, cells }) =>
    columns.map((i, k) => ({
      number,
      cells: [...labels.map((_, j) => cells[j] ?? ''), ...years[k], header.cells[i], cells[i] ?? ''],
    })),
  );
  const real = withoutSpareWeeks(names, rows);
  const totals = header.cells.slice(columns[0]).filter(isTotal);
  return {
    columns: names,
    rows: real,
    notes: [
      msg('table.wide', 'Time runs across the columns, so each cell was read as one observation.'),
      ...(real.length < rows.length
        ? [msg('table.spareWeek', 'Week 53 is left out where it is empty and the year had none.')]
        : []),
      ...(totals.length > 0
        ? [msg('table.totalsColumn', 'Left out as a column of totals: {names}.', { names: quoteSome(totals) })]
        : []),
    ],
  };
}

/** A grid has a place for week 53 in every year, whether the year had one or not. */
function withoutSpareWeeks(names: string[], rows: Row[]): Row[] {
  const [year, week] = (['year', 'week'] as const).map((kind) => names.findIndex((name) => isHeading(kind, name)));
  if (year < 0 || week < 0) return rows;
  const system = /mmwr|cdc/i.test(names[week]) ? 'mmwr' : 'iso';
  return rows.filter(({ cells }) => {
    const [value, inYear] = [cells[cells.length - 1], fullYear(cells[year])];
    if (weekNumber(cells[week]) !== '53' || hasWeek53(inYear, system)) return true;
    return !isMissing(value) && (value !== '0' || hasWeek53(inYear, 'mmwr'));
  });
}
