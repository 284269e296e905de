import type { Series } from '../../../analysis/fit/observations';
import { quote } from '../../../model/message';
import { counted, type Ledger } from '../account';
import { filterOf } from '../layout/categories';
import { isMissing } from '../layout/cells';
import { indexIn } from '../layout/names';
import type { Row } from '../layout/table';
import { Fault, mendedBy, REMEDIES } from '../remedy';
import { findTimeAxis } from '../time/timeAxis';
import { caseTimes, tally } from './countRows';
import type { Source } from './source';

/** Deaths are counted on the day of death: an outcome such as “died” would put them on the day of onset. */
function deathTimes(name: string, { table, choices, reading }: Source, isCounted: (row: Row) => boolean): number[] {
  const column = mendedBy(REMEDIES.deaths, () => indexIn(table.columns, name, 'column'));
  if (!reading.dateColumns.includes(table.columns[column]))
    throw new Fault(
      `In a list of cases, deaths are counted from a column of dates of death, which ${quote(table.columns[column])} is not.`,
      REMEDIES.deaths,
    );
  const axis = findTimeAxis(table, choices, column);
  const dated = table.rows
    .map((row) => ({ row, time: axis.read(row) }))
    .filter(({ row }) => isCounted(row) && !isMissing(row.cells[column] ?? ''));
  const times = dated.map(({ time }) => time).filter((time) => !Number.isNaN(time));
  reading.notes.push(`Every date in ${quote(table.columns[column])} is one death: ${counted(times.length, 'row')}.`);
  if (times.length < dated.length)
    reading.warnings.push({
      text: `Not counted as deaths, for want of a readable date in ${quote(table.columns[column])}: ${counted(dated.length - times.length, 'row')}.`,
    });
  return times;
}

/** Only counts leave here: nothing about any one person is in the series. */
export function readLineList(source: Source, identifier: number | undefined, ledger: Ledger): Series {
  const { table, axis, choices } = source;
  const where = choices.where ?? [];
  const isWanted = filterOf(table, where);
  const lists = [caseTimes(source, isWanted, identifier, ledger)];
  if (choices.deaths !== undefined)
    lists.push(deathTimes(choices.deaths, source, (row) => isWanted(row) && ledger.reasonFor(row) !== 'duplicate'));
  const { times, counts } = tally(lists, source);
  return {
    name: ['cases', ...where.map(([, value]) => value)].join(', '),
    kind: axis.kind,
    unit: axis.unit,
    marksEnd: false,
    times,
    values: counts[0],
    ...(counts[1] && { deaths: { name: 'deaths', values: counts[1] } }),
  };
}
