import { InputError } from '../../model/errors';
import { claimName } from '../../model/rewrite';
import { isMissing, isNumber, isTotal } from './cells';
import { fullYear, isDate, WEEK_ALONE } from './dates';
import type { Grid } from './grid';

export interface Row {
  /** Its place in the file, from 1. */
  number: number;
  cells: string[];
}

/** One row to an observation, under named columns. */
export interface Table {
  columns: string[];
  rows: Row[];
  delimiter: string;
  /** True when time ran across the columns of the file. */
  wasWide: boolean;
  notes: string[];
}

const HEADER_SEARCH = 60;
const NAMES_TIME = /date|week|year|time|day|month|^t$/i;

const widthOf = ({ cells }: Row) => cells.findLastIndex(Boolean) + 1;
const isValue = (cell: string) => isNumber(cell) || isDate(cell);

/** Finds the header under any title rows, and turns a table with time across its columns into one with time down its rows. */
export function findTable({ rows: cells, delimiter }: Grid): Table {
  const rows = cells
    .map((row, i) => ({ number: i + 1, cells: row }))
    .filter(
      (row) =>
        row.cells.some(Boolean) &&
        !/^(#( |#|$)|\/\/)/.test(row.cells[0] || '.') &&
        !row.cells.every((cell) => /^[-=:+]{2,}$|^$/.test(cell)),
    );
  const top = rows.slice(0, HEADER_SEARCH);
  const widths = top
    .filter((row) => row.cells.some(isValue))
    .map(widthOf)
    .sort((a, b) => a - b);
  const usualWidth = widths[widths.length >> 1];
  if (usualWidth === undefined) throw new InputError('No numbers or dates were found near the top of the file.');
  const isFull = (row: Row) => widthOf(row) >= usualWidth;
  const isData = (row: Row | undefined) => !row || (row.cells.some(isValue) && !timeAcross(row)?.isCertain);
  const skipped = (count: number) =>
    count > 0 ? [`${count} row${count > 1 ? 's' : ''} above the header left out.`] : [];

  for (const [i, row] of top.entries()) {
    const across = timeAcross(row);
    if (across && isFull(row) && i + 1 < rows.length)
      return {
        ...melt(row, across, rows[i - 1], rows.slice(i + 1)),
        delimiter,
        notes: [...skipped(i), 'Time runs across the columns, so each cell was read as one observation.'],
      };
    const isWords = (candidate: Row | undefined) =>
      candidate !== undefined &&
      isFull(candidate) &&
      candidate.cells.filter(isValue).length * 2 < widthOf(candidate) &&
      !candidate.cells.some(isDate) &&
      !isNumber(candidate.cells[0]);
    const isHeader =
      isWords(row) &&
      (!row.cells.some(isNumber) || row.cells.some((cell) => NAMES_TIME.test(cell))) &&
      i + 1 < rows.length &&
      isData(rows[i + 1]) &&
      (isData(rows[i + 2]) || !isFull(rows[i + 2]) || rows[i + 2].cells.some(isMissing));
    if (!isHeader) continue;
    // A row of units may lie between the names and the numbers.
    const at =
      isWords(rows[i - 1]) &&
      !row.cells.some((cell) => NAMES_TIME.test(cell) && !/^[([]/.test(cell)) &&
      rows[i - 1].cells.some((cell) => NAMES_TIME.test(cell))
        ? i - 1
        : i;
    return {
      columns: nameColumns(rows[at].cells),
      rows: rows.slice(i + 1),
      delimiter,
      wasWide: false,
      notes: skipped(at),
    };
  }
  const first = rows.findIndex((row) => isFull(row) && row.cells.some(isValue));
  return {
    columns: nameColumns(rows[first].cells.map(() => '')),
    rows: rows.slice(first),
    delimiter,
    wasWide: false,
    notes: [...skipped(first), 'No header was found, so the columns are numbered.'],
  };
}

function nameColumns(cells: string[]): string[] {
  const taken = new Set<string>();
  return cells.map((cell, i) => claimName(cell || `column ${i + 1}`, taken));
}

interface Across {
  columns: number[];
  name: 'date' | 'week' | 'year' | 'time';
  isCertain: boolean;
}

/** The cells of a row that are a run of dates, weeks or consecutive numbers, with only names before them. */
function timeAcross({ cells }: Row): Across | null {
  const first = cells.findIndex((cell) => isValue(cell) || WEEK_ALONE.test(cell));
  const columns = cells.flatMap((cell, i) => (first >= 0 && i >= first && cell !== '' && !isTotal(cell) ? [i] : []));
  if (columns.length < 2) return null;
  if (columns.every((i) => isDate(cells[i])) && (first > 0 || columns.length > 2))
    return { columns, name: 'date', isCertain: columns.length > 2 };
  if (columns.every((i) => WEEK_ALONE.test(cells[i]))) return { columns, name: 'week', isCertain: true };
  const numbers = columns.map((i) => Number(cells[i]));
  const counts = numbers.every(
    (value, k) => k === 0 || value === numbers[k - 1] + 1 || (value === 1 && numbers[k - 1] >= 52),
  );
  if (!counts || first === 0 || columns.length < 3) return null;
  return {
    columns,
    name:
      numbers[0] > 1900
        ? 'year'
        : numbers.every((value) => value >= 1 && value <= 53) && !/day/i.test(cells.join())
          ? 'week'
          : 'time',
    isCertain: false,
  };
}

function melt(
  header: Row,
  { columns, name }: Across,
  above: Row | undefined,
  body: Row[],
): Pick<Table, 'columns' | 'rows' | 'wasWide'> {
  const labels = header.cells.slice(0, columns[0]);
  // A row of years over the weeks, each written once where its weeks begin.
  let year = '';
  const years =
    name === 'week' && fullYear(above?.cells[columns[0]] ?? '') > 0
      ? columns.map((i) => {
          year = above?.cells[i] || year;
          return [year];
        })
      : null;
  const rows = body
    .filter(({ cells }) => columns.some((i) => cells[i]) || cells.length > columns[columns.length - 1])
    .filter(({ cells }) => !(cells[0]?.includes(':') && columns.every((i) => !cells[i])));
  return {
    columns: nameColumns([
      ...labels.map((label, i) =>
        labels.length === 1 && NAMES_TIME.test(label) && !/year/i.test(label) ? 'row' : label || (i === 0 ? 'row' : ''),
      ),
      ...(years ? ['year'] : []),
      name,
      'value',
    ]),
    rows: rows.flatMap(({ number, cells }) =>
      columns.map((i, k) => ({
        number,
        cells: [...labels.map((_, j) => cells[j] ?? ''), ...(years?.[k] ?? []), header.cells[i], cells[i] ?? ''],
      })),
    ),
    wasWide: true,
  };
}
