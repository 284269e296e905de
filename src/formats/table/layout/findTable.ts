import { type Message, msg } from '../../../model/message';
import { rowsNumbered } from '../account';
import { isTooSparse } from '../limits';
import type { Choices } from '../question';
import type { Grid } from '../readGrids';
import { DataError } from '../remedy';
import { isDate, isYearless } from '../time/dates';
import { isMissing, isNumber } from './cells';
import { namesDate, namesTime } from './headings';
import { abridged, nameColumns } from './names';
import type { Row, SetAsideReason, Table } from './table';
import { NAMES_TIME, timeAcross, wideToLong } from './wideToLong';

interface Found extends Pick<Table, 'columns' | 'rows' | 'notes'> {
  header?: Row;
  wasWide?: boolean;
}

const HEADER_SEARCH = 60;

const widthOf = ({ cells }: Row) => cells.findLastIndex(Boolean) + 1;
const isValue = (cell: string) => isNumber(cell) || isDate(cell);
const holdsValue = ({ cells }: Row) => cells.some((cell) => isValue(cell) || isYearless(cell));

function whyNotData(cells: string[], isNearTop: boolean, isFirst: boolean): SetAsideReason | undefined {
  // A # alone in its cell heads a column of row numbers.
  if (/^(#( |#|$)|\/\/)/.test(cells[0] || '.') && !(cells[0] === '#' && cells[1])) return 'comment';
  if (cells.every((cell) => /^[-=:+]{2,}$|^$/.test(cell))) return 'ruledLine';
  if (isNearTop && !isFirst && cells.every((cell) => /^#[a-z]\w*( ?\+ ?\w+)*$|^$/i.test(cell))) return 'hxlTags';
  return undefined;
}

/** Finds the header under any title rows, and turns a table with time across its columns into one with time down its rows. */
export function findTable({ rows: cells, lines, delimiter, epoch }: Grid, { period }: Choices = {}): Table {
  const setAside: Table['setAside'] = [];
  const rows: Row[] = [];
  for (const [i, row] of cells.entries()) {
    const isFirst =
      rows.length === 0 || (rows.length < HEADER_SEARCH && widthOf(rows[rows.length - 1]) * 2 <= row.length);
    const reason = whyNotData(row, rows.length < HEADER_SEARCH, isFirst);
    if (reason) setAside.push({ number: lines[i], reason });
    else rows.push({ number: lines[i], cells: row });
  }
  const { header, wasWide = false, ...found } = findHeader(rows, delimiter, period);
  if (
    !wasWide &&
    isTooSparse(
      found.columns.length * rows.length,
      rows.reduce((sum, row) => sum + row.cells.length, 0),
    )
  )
    throw new DataError(
      msg('table.shortRows', 'Most rows are far shorter than the header. Remove the columns that hold nothing.'),
    );
  const start = found.rows[0]?.number ?? Infinity;
  const reshaped = wasWide ? new Set(found.rows.map(({ number }) => number)) : undefined;
  for (const { number } of rows) {
    if (reshaped ? reshaped.has(number) : number >= start) continue;
    const place = Math.sign(number - (header?.number ?? start));
    setAside.push({ number, reason: (['aboveHeader', 'header', wasWide ? 'noCounts' : 'units'] as const)[place + 1] });
  }
  setAside.sort((a, b) => a.number - b.number);
  return {
    ...found,
    notes: [...notesOn(setAside), ...found.notes],
    setAside,
    wasWide,
    delimiter,
    epoch,
  };
}

const SET_ASIDE_AS = {
  comment: msg('table.comment', 'a comment'),
  ruledLine: msg('table.ruledLine', 'a ruled line'),
  hxlTags: msg('table.hxlTags', 'HXL tags'),
  aboveHeader: msg('table.aboveHeader', 'above the header'),
  noCounts: msg('table.noCounts', 'no counts'),
  units: msg('table.units', 'units'),
};

function notesOn(setAside: Table['setAside']): Message[] {
  return [...new Set(setAside.map(({ reason }) => reason))]
    .filter((reason) => reason !== 'header')
    .map((reason) => {
      const numbers = setAside.filter((row) => row.reason === reason).map(({ number }) => number);
      return msg('table.leftOut', 'Left out ({reason}): {rows}.', {
        reason: SET_ASIDE_AS[reason],
        rows: rowsNumbered(abridged(numbers, 5)),
      });
    });
}

function findHeader(rows: Row[], delimiter: string, period: Choices['period']): Found {
  const top = rows.slice(0, HEADER_SEARCH);
  const widths = top
    .filter(holdsValue)
    .map(widthOf)
    .sort((a, b) => a - b);
  const usualWidth = widths[widths.length >> 1];
  if (usualWidth === undefined)
    throw new DataError(msg('table.noValues', 'No numbers or dates were found near the top of the file.'));
  if (lacksRowNamesHeading(top, delimiter))
    return {
      header: rows[0],
      columns: nameColumns(['', ...rows[0].cells]),
      rows: rows.slice(1),
      notes: [
        msg(
          'table.rowNames',
          'The header is one name short, as R writes it, so the first column is taken for the names of the rows.',
        ),
      ],
    };
  const isFull = (row: Row) => widthOf(row) >= usualWidth;
  const isData = (row: Row | undefined) => !row || (holdsValue(row) && !timeAcross(row)?.isCertain);
  const isWords = (row: Row | undefined) =>
    row !== undefined &&
    isFull(row) &&
    row.cells.filter(isValue).length * 2 < widthOf(row) &&
    !row.cells.some(isDate) &&
    !isNumber(row.cells[0]);
  const isTimeName = (cell: string) => NAMES_TIME.test(cell) || namesTime(cell);
  // A workbook's rows stop at their last cell, so any of them may be longer than the header.
  const widest = delimiter === '' ? rows.reduce((most, { cells }) => Math.max(most, cells.length), 0) : 0;
  const padded = (cells: string[]) => Array.from({ length: Math.max(widest, cells.length) }, (_, i) => cells[i] ?? '');

  for (const [i, row] of top.entries()) {
    if (i + 1 >= rows.length) break;
    const across = timeAcross(row);
    if (across && isFull(row)) {
      const header = { ...row, cells: padded(row.cells) };
      return {
        ...wideToLong(header, across, rows[i - 1], rows.slice(i + 1), period, delimiter === ''),
        header,
        wasWide: true,
      };
    }
    const isHeader =
      isWords(row) &&
      (!row.cells.some(isNumber) || row.cells.some(isTimeName)) &&
      isData(rows[i + 1]) &&
      (isData(rows[i + 2]) || !isFull(rows[i + 2]) || rows[i + 2].cells.some(isMissing));
    if (!isHeader) continue;
    // A row of units may lie between the names and the numbers.
    const hasUnits =
      isWords(rows[i - 1]) &&
      !row.cells.some((cell) => isTimeName(cell) && !/^[([]/.test(cell)) &&
      rows[i - 1].cells.some(isTimeName);
    const header = hasUnits ? rows[i - 1] : row;
    return { header, columns: nameColumns(padded(header.cells)), rows: rows.slice(i + 1), notes: [] };
  }
  const first = rows.findIndex((row) => isFull(row) && holdsValue(row));
  // Short rows of data may come before the first full one.
  const start = rows.findLastIndex((row, i) => i < first && !isValue(row.cells[0])) + 1;
  return {
    columns: nameColumns(padded(rows[first].cells).map(() => '')),
    rows: rows.slice(start),
    notes: [msg('table.noHeader', 'No header was found, so the columns are numbered.')],
  };
}

/** R's write.table names every column but the first, which holds a different name for each row. */
function lacksRowNamesHeading([header, ...body]: Row[], delimiter: string): boolean {
  if (delimiter === '' || body.length === 0 || header.cells.some(isValue) || !header.cells.every(Boolean)) return false;
  if (!body.every(({ cells }) => cells.length === header.cells.length + 1) || !body.some(({ cells }) => cells.at(-1)))
    return false;
  const names = body.map(({ cells }) => cells[0]);
  if (new Set(names).size < names.length) return false;
  const headsTime = NAMES_TIME.test(header.cells[0]) || namesTime(header.cells[0]) || namesDate(header.cells[0]);
  if (headsTime && isDate(body[0].cells[1]) && !isDate(names[0])) return true;
  // With commas, the extra cell may as well be half of a number.
  if (delimiter === ',') return false;
  return headsTime ? names.every((name, i) => name === String(i + 1)) : header.cells.length > 1 || isDate(names[0]);
}
