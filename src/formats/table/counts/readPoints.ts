import { quote } from '../../../model/message';
import type { Ledger } from '../account';
import { decimalMarkOf, isMissing, isTotal, toNumber } from '../layout/cells';
import type { Row } from '../layout/table';
import { Fault, REMEDIES } from '../remedy';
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
  if (decimal === 'comma') reading.notes.push('Numbers have a decimal comma.');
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
        const where = axis.columns.map((k) => quote(columns[k])).join(' and ');
        throw new Fault(
          `Row ${row.number} has the value ${cell} but ${written ? `its time in ${where}, ${quote(written)}, cannot be read` : `no time in ${where}`}.`,
          REMEDIES.time,
        );
      }
      ledger.skip(isSummary ? 'total' : 'untimed', row, value);
      continue;
    }
    if (row.cells.slice(columns.length).some(Boolean))
      throw new Fault(
        `Row ${row.number} has more cells than the header has names, so its ${quote(columns[column])} cannot be trusted.`,
        { flag: NEEDS_QUOTES, control: NEEDS_QUOTES },
      );
    if (value !== null && !Number.isFinite(value))
      throw new Fault(
        `Row ${row.number} has ${quote(cell)} in ${quote(columns[column])}, which is not a number. Leave the cell empty if the value is missing.`,
        REMEDIES.column,
      );
    sum += value ?? 0;
    points.push({ time: times[i], value, row });
  }
  if (axis.unit === 'weeks') carryOverNewYear(points, reading.notes);
  return points.sort((a, b) => a.time - b.time);
}

const NEEDS_QUOTES = 'A number with a comma in it may need quotation marks.';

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
