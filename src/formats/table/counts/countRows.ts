import { dayOf, isoDate, yearOf } from '../../../model/calendar';
import { type Message, msg } from '../../../model/message';
import type { Ledger } from '../account';
import { isMissing } from '../layout/cells';
import type { Row } from '../layout/table';
import { MOST_ROWS } from '../limits';
import type { Period } from '../question';
import { DataError } from '../remedy';
import { periodNamedBy } from '../time/timeFormat';
import { formatTime, type Source } from './source';

/** Numbers the periods, and gives each one's first day. */
interface Bins {
  indexOf(time: number): number;
  start(index: number): number;
}

const every = (length: number, offset: number): Bins => ({
  indexOf: (time) => Math.floor((time - offset) / length),
  start: (index) => index * length + offset,
});
const MONTHS: Bins = {
  indexOf: (time) => 12 * yearOf(time) + Number(isoDate(time).slice(5, 7)) - 1,
  start: (index) => dayOf(Math.floor(index / 12), (index % 12) + 1, 1),
};
const A_MONDAY = dayOf(1970, 1, 5);

const UNIT_OF = { day: 'days', week: 'weeks', month: 'months' } as const;
const PERIOD_NAMES = {
  hours: msg('counts.hour', 'hour'),
  days: msg('counts.day', 'day'),
  weeks: msg('counts.week', 'week'),
  months: msg('counts.month', 'month'),
  years: msg('counts.year', 'year'),
};

/** Cases dated only by their week or month cannot be counted by day: the days between would be false zeros. */
function binsFor(times: number[], { axis, choices, reading }: Source): Bins & { period: Message } {
  const asked = choices.countRows as Period;
  if (axis.kind === 'number') {
    const unit = axis.unit ?? 'days';
    if (asked === 'day' || UNIT_OF[asked] === unit) return { ...every(1, 0), period: PERIOD_NAMES[unit] };
    const period = PERIOD_NAMES[UNIT_OF[asked]];
    if (asked === 'week' && unit === 'days')
      return { ...every(7, Math.floor(times.reduce((a, b) => Math.min(a, b)))), period };
    throw new DataError(
      msg('counts.plainNumbers', '{names, quote} holds plain numbers, which cannot be counted by {period}.', {
        names: reading.timeColumns,
        period,
      }),
      'countBy',
    );
  }
  const distinct = [...new Set(times)];
  const isNamed = (period: 'week' | 'month') =>
    axis.columns.length < 3 &&
    (periodNamedBy(axis.format) === period ||
      reading.timeColumns.some((heading) => heading.toLowerCase().includes(period)));
  const isMonthly =
    (distinct.length >= 3 || isNamed('month')) && distinct.every((t) => MONTHS.start(MONTHS.indexOf(t)) === t);
  const isWeekly = (distinct.length >= 6 || isNamed('week')) && distinct.every((t) => (t - distinct[0]) % 7 === 0);
  if (isMonthly || asked === 'month') return { ...MONTHS, period: PERIOD_NAMES.months };
  if (isWeekly) return { ...every(7, distinct[0] - (axis.marksEnd ? 6 : 0)), period: PERIOD_NAMES.weeks };
  return asked === 'week'
    ? { ...every(7, A_MONDAY), period: msg('counts.weekFromMonday', 'week from Monday') }
    : { ...every(1, 0), period: PERIOD_NAMES.days };
}

/** The times of the rows that count as cases. Every row goes into the ledger. */
export function caseTimes(
  { table, times, choices, reading }: Source,
  isWanted: (row: Row) => boolean,
  identifier: number | undefined,
  ledger: Ledger,
): number[] {
  const rows = table.rows.map((row, i) => ({ row, time: times[i] }));
  if (choices.duplicates === 'last') rows.reverse();
  const seen = new Set<string>();
  const repeats: Row[] = [];
  const cases: number[] = [];
  let untimed = 0;
  for (const { row, time } of rows) {
    const id = identifier === undefined ? '' : (row.cells[identifier] ?? '');
    if (!isWanted(row)) ledger.skip('filtered', row, 1);
    else if (Number.isNaN(time)) {
      ledger.skip('untimed', row, 1);
      untimed++;
    } else {
      const isRepeat = !isMissing(id) && seen.size === seen.add(id).size;
      if (isRepeat) repeats.push(row);
      if (isRepeat && choices.duplicates && choices.duplicates !== 'sum') ledger.skip('duplicate', row, 1);
      else {
        ledger.use(1);
        cases.push(time);
      }
    }
  }
  const names = reading.timeColumns;
  if (cases.length === 0)
    throw new DataError(
      msg('counts.noTimedRow', 'No row that was asked for has a time in {names, quote}.', { names }),
      'time',
    );
  if (untimed > 0)
    reading.warnings.push({
      text: msg(
        'counts.untimed',
        {
          one: 'Not counted, for want of a readable time in {names, quote}: {count} row.',
          other: 'Not counted, for want of a readable time in {names, quote}: {count} rows.',
        },
        { names, count: untimed },
      ),
      remedy: 'time',
    });
  if (identifier !== undefined && repeats.length > 0) {
    reading.offers.push('duplicates');
    if (!choices.duplicates)
      reading.warnings.push({
        text: msg(
          'counts.sameIdentifier',
          {
            one: 'Counted although an earlier row has the same {name, quote}: {count} row, first row {first, plain}.',
            other:
              'Counted although an earlier row has the same {name, quote}: {count} rows, first row {first, plain}.',
          },
          { name: table.columns[identifier], count: repeats.length, first: repeats[0].number },
        ),
        remedy: 'keepFirst',
      });
  }
  return cases;
}

/** Counts each list of times over the same periods. A period with no row had no cases, so it is a zero. */
export function tally(lists: number[][], source: Source): { times: number[]; counts: number[][] } {
  const all = lists.flat().sort((a, b) => a - b);
  const { indexOf, start, period } = binsFor(all, source);
  const [first, last] = [all[0], all[all.length - 1]];
  const length = indexOf(last) - indexOf(first) + 1;
  const say = (time: number) => formatTime(source.axis, time);
  if (length > MOST_ROWS)
    throw new DataError(
      msg(
        'counts.tooManyPeriods',
        'The times run from {first} to {last}, which is more than the limit of {limit} periods.',
        { first: say(first), last: say(last), limit: MOST_ROWS },
      ),
      'time',
    );
  const counts = lists.map((list) => {
    const row = new Array<number>(length).fill(0);
    for (const time of list) row[indexOf(time) - indexOf(first)]++;
    return row;
  });
  const { notes, warnings } = source.reading;
  notes.push({
    text: msg('counts.countedBy', 'Each row is one case, counted by {period}; with no row, the count is 0.', {
      period,
    }),
  });
  if (all.some((time) => start(indexOf(time)) !== time))
    notes.push({ text: msg('counts.partPeriods', 'The first and last counts may be of part periods.') });
  const leap = all.findIndex((time, i) => i > 0 && time - all[i - 1] > Math.max(300, (last - first) / 2));
  if (leap > 0)
    warnings.push({
      text: msg('counts.longGap', 'No case lies between {from} and {to}. Is a date mistyped?', {
        from: say(all[leap - 1]),
        to: say(all[leap]),
      }),
    });
  return { times: Array.from({ length }, (_, i) => start(indexOf(first) + i)), counts };
}
