import type { Series } from '../../../analysis/fit/observations';
import { msg, verbatim } from '../../../model/message';
import { Ledger } from '../account';
import type { ColumnSurvey } from '../layout/lineList';
import { quoteSome } from '../layout/names';
import { PERIODS, Question } from '../question';
import { DataError } from '../remedy';
import { periodNamedBy } from '../time/timeFormat';
import { locate, readColumn } from './readColumn';
import type { Source } from './source';

const COUNT_BY = {
  day: msg('counts.byDay', 'Count by day'),
  week: msg('counts.byWeek', 'Count by week'),
  month: msg('counts.byMonth', 'Count by month'),
};

function countsColumn({ choices, reading }: Source): string {
  const { countable, isLineList } = reading;
  if (choices.column !== undefined) return choices.column;
  if (isLineList)
    throw new Question({
      text:
        countable.length > 0
          ? msg('counts.lineList', 'This looks like a line list, with one row for each case. Count its rows?')
          : msg(
              'counts.maybeLineList',
              'No column of counts was found beside the times, so this may be a line list, with one row for each case. Count its rows?',
            ),
      choice: 'countRows',
      options: PERIODS.map((id) => ({ id, label: COUNT_BY[id] })),
    });
  if (countable.length === 1) return countable[0];
  if (countable.length === 0)
    throw new DataError(msg('counts.noNumbers', 'No column of numbers was found beside the times.'), 'countRows');
  throw new Question({
    text: msg('counts.whichColumn', 'Which column holds the counts: {names, or}?', { names: quoteSome(countable) }),
    choice: 'column',
    options: countable.map((id) => ({ id, label: verbatim(id) })),
  });
}

/** The column of counts, and that of deaths beside it. */
export function readCounts(source: Source, { attributes, neverCounts }: ColumnSurvey, ledger: Ledger): Series {
  const { table, axis, choices, reading } = source;
  const cases = locate(countsColumn(source), source, 'column');
  const heading = table.columns[cases.column];
  reading.column = heading;
  const deaths = choices.deaths !== undefined && locate(choices.deaths, source, 'deaths');
  if (attributes.includes(cases.column)) {
    const text = msg('counts.attribute', '{heading, quote} seems to say who or where, not how many.', { heading });
    if (neverCounts.includes(cases.column)) throw new DataError(text, 'countRows');
    reading.warnings.push({ text, remedy: 'countRows' });
  } else if (reading.isLineList)
    reading.warnings.push({
      text: msg('counts.maybeNoCount', 'This looks like a line list, so {heading, quote} may not be a count.', {
        heading,
      }),
      remedy: 'countRows',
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
    throw new DataError(
      msg('counts.casesAndDeaths', '{heading, quote} cannot be both the cases and the deaths.', { heading }),
      'deaths',
    );
  const ownLedger = new Ledger();
  const { name, times, values, since } = readColumn(deaths, source, ownLedger);
  reading.deathsAccount = ownLedger.close(table.rows, table.wasWide ? 'cell' : 'row');
  const places = new Map(times.map((time, i) => [time, i]));
  const aligned = (list: (number | null)[]) => series.times.map((time) => list[places.get(time) ?? -1] ?? null);
  return { ...series, deaths: { name, values: aligned(values), ...(since && { since: aligned(since) }) } };
}

const namesPeriods = ({ axis, reading }: Source, times: number[]) =>
  axis.kind === 'date' &&
  !axis.marksEnd &&
  (periodNamedBy(axis.format) !== undefined ||
    reading.timeColumns.some((heading) => /week|month|quarter|period|semaine|mois|semana/i.test(heading))) &&
  axis.columns.length < 3 &&
  times.every((time, i) => i === 0 || time - times[i - 1] >= 7);
