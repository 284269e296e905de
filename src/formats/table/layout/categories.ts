import { msg } from '../../../model/message';
import type { Choices } from '../question';
import type { Reading } from '../reading';
import { withRemedy } from '../remedy';
import { columnNamed, indexIn, isSameName } from './names';
import type { Row, Table } from './table';

const MOST_CATEGORIES = 400;

export function categoriesOf({ columns, rows }: Table, candidates: number[]): Reading['categories'] {
  return candidates.flatMap((i) => {
    const values = new Set<string>();
    for (const { cells } of rows) if (cells[i] && values.add(cells[i]).size > MOST_CATEGORIES) return [];
    return values.size > 1 && values.size < rows.length / 1.5
      ? [{ column: columns[i], values: [...values].sort() }]
      : [];
  });
}

/** Several values for one column mean any of them. */
export function filterOf({ columns, rows }: Table, where: NonNullable<Choices['where']>): (row: Row) => boolean {
  const wanted = new Map<number, string[]>();
  for (const [name, value] of where) {
    const column = withRemedy('where', () => columnNamed(columns, name));
    const values = [...new Set(rows.map(({ cells }) => cells[column] ?? ''))];
    const complaint = msg('table.noRow', 'There is no row whose {column} is {value, quote}.', {
      column: columns[column],
      value,
    });
    withRemedy('where', () => indexIn(values, value, complaint));
    wanted.set(column, [...(wanted.get(column) ?? []), ...values.filter((other) => isSameName(other, value))]);
  }
  const tests = [...wanted];
  return ({ cells }) => tests.every(([column, values]) => values.includes(cells[column] ?? ''));
}
