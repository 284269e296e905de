import { isMissing, isTotal } from './cells';
import type { Table } from './table';

const SAMPLE = 300;

export const cellsOf = ({ rows }: Table, column: number): string[] => rows.map(({ cells }) => cells[column] ?? '');

/** A column's different cells, in the order in which they first appear. */
export const distinctIn = (table: Table, column: number): string[] =>
  [...new Set(cellsOf(table, column))].filter((cell) => !isMissing(cell) && !isTotal(cell));

/** True if most of a column's filled cells pass, which leaves room for a totals row or a footnote. */
export function mostly({ rows }: Table, column: number, test: (cell: string) => boolean): boolean {
  const take = (stride: number) => {
    const filled: string[] = [];
    for (let i = 0; i < rows.length && filled.length < SAMPLE; i += stride) {
      const cell = rows[i].cells[column];
      if (cell && !isMissing(cell) && !isTotal(cell)) filled.push(cell);
    }
    return filled;
  };
  const spread = take(Math.ceil(rows.length / SAMPLE));
  const sample = spread.length > SAMPLE / 4 || rows.length <= SAMPLE ? spread : take(1);
  return sample.length > 0 && sample.filter(test).length >= 0.5 * sample.length;
}
