import type { Series } from '../../../analysis/fit/observations';
import { msg } from '../../../model/message';
import type { Ledger } from '../account';
import { filterOf } from '../layout/categories';
import { columnNamed, isSameName } from '../layout/names';
import { DataError, type Remedy, withRemedy } from '../remedy';
import { dropTotals } from '../subtotals/dropTotals';
import { carryTotalsForward } from './carryForward';
import { mergeDuplicates } from './mergeDuplicates';
import { readPoints } from './readPoints';
import { looksCumulative, takeDifferences } from './runningTotals';
import type { Source } from './source';

/** Where each place is a row, naming the place picks it as it would pick a column. */
export function locate(name: string, { table, choices }: Source, remedy: Remedy) {
  const { columns, rows, wasWide } = table;
  const labelsOf = (cells: string[]) => cells.slice(0, -2).findIndex((cell) => isSameName(cell, name));
  const row = wasWide && name !== 'value' ? rows.find(({ cells }) => labelsOf(cells) >= 0) : undefined;
  const where = choices.where ?? [];
  if (!row) return { column: withRemedy(remedy, () => columnNamed(columns, name)), where };
  const place = columns[labelsOf(row.cells)];
  const others = where.filter(([other]) => !isSameName(other, place));
  return { column: columns.length - 1, where: [...others, [place, name]] as typeof where };
}

export function readColumn(
  { column, where }: ReturnType<typeof locate>,
  source: Source,
  ledger: Ledger,
): Pick<Series, 'name' | 'times' | 'values' | 'since'> {
  const { table, choices, reading } = source;
  const heading = table.columns[column];
  const points = readPoints(source, column, filterOf(table, where), ledger);
  if (points.length === 0)
    throw new DataError(
      msg('counts.noUsableRow', 'No row that was asked for has both a time and a value in {heading, quote}.', {
        heading,
      }),
      where.length > 0 ? 'where' : 'time',
    );
  const parts = dropTotals(points, source, ledger);
  const merged = mergeDuplicates(parts, source, ledger);
  const name = [...(table.wasWide && where.length > 0 ? [] : [heading]), ...where.map(([, value]) => value)].join(', ');
  const times = merged.map(({ time }) => time);
  if (choices.cumulative) {
    const isSum = choices.duplicates === 'sum' && merged.length < parts.length;
    return {
      name,
      times,
      ...takeDifferences(isSum ? carryTotalsForward(merged, parts, source) : merged, name, source),
    };
  }
  const warning = looksCumulative(merged, name, source);
  if (warning) reading.warnings.push(warning);
  return { name, times, values: merged.map(({ value }) => value) };
}
