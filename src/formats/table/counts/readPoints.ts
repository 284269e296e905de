import { msg } from '../../../model/message';
import type { Ledger } from '../account';
import { decimalMarkOf, isMissing, isTotal, toNumber } from '../layout/cells';
import type { Row } from '../layout/table';
import { DataError, type Note } from '../remedy';
import type { Source } from './source';

export interface Point {
  time: number;
  value: number | null;
  row: Row;
}

/** The wanted rows that have a time, oldest first. The others go into the ledger. */
export function readPoints(
  { table, axis, times, choices, reading }: Source,
  column: number,
  isWanted: (row: Row) => boolean,
  ledger: Ledger,
): Point[] {
  const { columns, rows, delimiter } = table;
  const decimal = decimalMarkOf(
    columns[column],
    rows.map(({ cells }) => cells[column] ?? ''),
    () => rows.slice(0, 2000).flatMap(({ cells }) => cells),
    delimiter,
    choices.decimal,
  );
  if (decimal === 'comma') reading.notes.push({ text: msg('counts.decimalComma', 'Numbers have a decimal comma.') });
  const points: Point[] = [];
  let sum = 0;
  for (const [i, row] of rows.entries()) {
    const cell = row.cells[column] ?? '';
    const value = isMissing(cell) ? null : toNumber(cell, decimal);
    if (!isWanted(row)) {
      ledger.skip('filtered', row, value);
      continue;
    }
    if (Number.isNaN(times[i])) {
      const written = axis.columns
        .map((k) => row.cells[k] ?? '')
        .join(' ')
        .trim();
      const isSummary = isTotal(written) || (written === '' && (value === sum || row.cells.some(isTotal)));
      const isUndated = (written !== '' && isMissing(written)) || row.cells.some(isTotal);
      if (Number.isFinite(value) && !isSummary && !isUndated) {
        const fault = { row: row.number, cell, names: reading.timeColumns, written };
        throw new DataError(
          written
            ? msg(
                'counts.unreadableTime',
                'Row {row, plain} has the value {cell} but its time in {names, quote}, {written, quote}, cannot be read.',
                fault,
              )
            : msg('counts.noTime', 'Row {row, plain} has the value {cell} but no time in {names, quote}.', fault),
          'time',
        );
      }
      ledger.skip(isSummary ? 'total' : 'untimed', row, value);
      continue;
    }
    if (row.cells.slice(columns.length).some(Boolean))
      throw new DataError(
        msg(
          'counts.moreCellsThanNames',
          'Row {row, plain} has more cells than the header has names, so its {heading, quote} cannot be trusted. A number with a comma in it may need quotation marks.',
          { row: row.number, heading: columns[column] },
        ),
      );
    if (value !== null && !Number.isFinite(value))
      throw new DataError(
        msg(
          'counts.notANumber',
          'Row {row, plain} has {cell, quote} in {heading, quote}, which is not a number. Leave the cell empty if the value is missing.',
          { row: row.number, cell, heading: columns[column] },
        ),
        'column',
      );
    sum += value ?? 0;
    points.push({ time: times[i], value, row });
  }
  if (axis.unit === 'weeks') carryOverNewYear(points, reading.notes);
  return points.sort((a, b) => a.time - b.time);
}

/** Weeks with no year that run 51, 52, 1, 2 are one season, not two ends of a year. */
function carryOverNewYear(points: Point[], notes: Note[]): void {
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
  notes.push({
    text: msg('counts.newYear', 'The weeks pass a new year, so week 1 is counted as {week, plain}.', {
      week: weeks + 1,
    }),
  });
}
