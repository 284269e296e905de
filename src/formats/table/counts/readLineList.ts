import type { Series } from '../../../analysis/fit/observations';
import { msg } from '../../../model/message';
import type { Ledger } from '../account';
import { filterOf } from '../layout/categories';
import { isMissing } from '../layout/cells';
import { columnNamed } from '../layout/names';
import type { Row } from '../layout/table';
import { DataError, withRemedy } from '../remedy';
import { findTimeAxis } from '../time/timeAxis';
import { caseTimes, tally } from './countRows';
import type { Source } from './source';

/** Deaths are counted on the day of death: an outcome such as “died” would put them on the day of onset. */
function deathTimes(name: string, { table, choices, reading }: Source, isCounted: (row: Row) => boolean): number[] {
  const column = withRemedy('deaths', () => columnNamed(table.columns, name));
  const heading = table.columns[column];
  if (!reading.dateColumns.includes(heading))
    throw new DataError(
      msg(
        'counts.notDeathDates',
        'In a list of cases, deaths are counted from a column of dates of death, which {heading, quote} is not.',
        { heading },
      ),
      'deaths',
    );
  const axis = findTimeAxis(table, choices, column);
  const dated = table.rows
    .map((row) => ({ row, time: axis.read(row) }))
    .filter(({ row }) => isCounted(row) && !isMissing(row.cells[column] ?? ''));
  const times = dated.map(({ time }) => time).filter((time) => !Number.isNaN(time));
  reading.notes.push({
    text: msg(
      'counts.deathDates',
      {
        one: 'Every date in {heading, quote} is one death: {count} row.',
        other: 'Every date in {heading, quote} is one death: {count} rows.',
      },
      { heading, count: times.length },
    ),
  });
  if (times.length < dated.length)
    reading.warnings.push({
      text: msg(
        'counts.undatedDeaths',
        {
          one: 'Not counted as deaths, for want of a readable date in {heading, quote}: {count} row.',
          other: 'Not counted as deaths, for want of a readable date in {heading, quote}: {count} rows.',
        },
        { heading, count: dated.length - times.length },
      ),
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
