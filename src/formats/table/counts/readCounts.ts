import type { Series } from '../../../analysis/fit/observations';
import { quote } from '../../../model/message';
import { Ledger } from '../account';
import type { ColumnSurvey } from '../layout/lineList';
import { some } from '../layout/names';
import { PERIODS, Question } from '../question';
import { Fault, REMEDIES } from '../remedy';
import { locate, readColumn } from './readColumn';
import type { Source } from './source';

function countsColumn({ choices, reading }: Source): string {
  const { countable, isLineList } = reading;
  if (choices.column !== undefined) return choices.column;
  if (isLineList)
    throw new Question({
      text: `${countable.length > 0 ? 'This looks like a line list' : 'No column of counts was found beside the times, so this may be a line list'}, with one row for each case. Count its rows?`,
      choice: 'countRows',
      options: PERIODS.map((id) => ({ id, label: `Count by ${id}` })),
    });
  if (countable.length === 1) return countable[0];
  if (countable.length === 0) throw new Fault('No column of numbers was found beside the times.', REMEDIES.countRows);
  throw new Question({
    text: `Which column holds the counts: ${some(countable).replace(/ and (?=[^,]*$)/, ' or ')}?`,
    choice: 'column',
    options: countable.map((id) => ({ id, label: id })),
  });
}

/** The column of counts, and that of deaths beside it. */
export function readCounts(source: Source, { attributes, neverCounts }: ColumnSurvey, ledger: Ledger): Series {
  const { table, axis, choices, reading } = source;
  const cases = locate(countsColumn(source), source, REMEDIES.column);
  const heading = table.columns[cases.column];
  reading.column = heading;
  const deaths = choices.deaths !== undefined && locate(choices.deaths, source, REMEDIES.deaths);
  if (attributes.includes(cases.column)) {
    const text = `${quote(heading)} seems to say who or where, not how many.`;
    if (neverCounts.includes(cases.column)) throw new Fault(text, REMEDIES.countRows);
    reading.warnings.push({ text, remedy: REMEDIES.countRows });
  } else if (reading.isLineList)
    reading.warnings.push({
      text: `This looks like a line list, so ${quote(heading)} may not be a count.`,
      remedy: REMEDIES.countRows,
    });
  const series: Series = {
    ...readColumn(cases, source, ledger),
    kind: axis.kind,
    unit: axis.unit,
    marksEnd: axis.marksEnd,
  };
  if (choices.cumulative && namesPeriods(source, series.times)) series.namesPeriods = true;
  if (!deaths) return series;
  if (JSON.stringify(deaths) === JSON.stringify(cases))
    throw new Fault(`${quote(heading)} cannot be both the cases and the deaths.`, REMEDIES.deaths);
  const ownLedger = new Ledger();
  const { name, times, values, since } = readColumn(deaths, source, ownLedger);
  reading.deathsAccount = ownLedger.close(table.rows, table.wasWide ? 'cell' : 'row');
  const places = new Map(times.map((time, i) => [time, i]));
  const aligned = (list: (number | null)[]) => series.times.map((time) => list[places.get(time) ?? -1] ?? null);
  return { ...series, deaths: { name, values: aligned(values), ...(since && { since: aligned(since) }) } };
}

const namesPeriods = ({ axis }: Source, times: number[]) =>
  axis.kind === 'date' &&
  !axis.marksEnd &&
  /week|month|quarter|period|semaine|mois|semana/i.test(axis.description) &&
  axis.columns.length < 3 &&
  times.every((time, i) => i === 0 || time - times[i - 1] >= 7);
