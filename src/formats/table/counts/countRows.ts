import { dayOf, isoDate, yearOf } from '../../../model/calendar';
import { quote } from '../../../model/message';
import { formatNumber } from '../../../model/numbers';
import { counted, type Ledger } from '../account';
import { isMissing } from '../layout/cells';
import type { Row } from '../layout/table';
import { MOST_ROWS } from '../limits';
import type { Period } from '../question';
import { Fault, REMEDIES } from '../remedy';
import { type Source, timeInWords } from './source';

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

/** Cases dated only by their week or month cannot be counted by day: the days between would be false zeros. */
function binsFor(times: number[], { axis, choices, reading }: Source): Bins & { period: string } {
  const asked = choices.countRows as Period;
  const name = reading.timeColumns.map(quote).join(' and ');
  if (axis.kind === 'number') {
    const period = axis.unit?.slice(0, -1) ?? 'day';
    if (asked === 'day' || asked === period) return { ...every(1, 0), period };
    if (asked === 'week' && period === 'day')
      return { ...every(7, Math.floor(times.reduce((a, b) => Math.min(a, b)))), period: asked };
    throw new Fault(`${name} holds plain numbers, which cannot be counted by ${asked}.`, REMEDIES.by);
  }
  const distinct = [...new Set(times)];
  const isNamed = (word: RegExp) => axis.columns.length < 3 && word.test(axis.description);
  const isMonthly =
    (distinct.length >= 3 || isNamed(/month/i)) && distinct.every((t) => MONTHS.start(MONTHS.indexOf(t)) === t);
  const isWeekly = (distinct.length >= 6 || isNamed(/week/i)) && distinct.every((t) => (t - distinct[0]) % 7 === 0);
  if (isMonthly || asked === 'month') return { ...MONTHS, period: 'month' };
  if (isWeekly) return { ...every(7, distinct[0] - (axis.marksEnd ? 6 : 0)), period: 'week' };
  return asked === 'week' ? { ...every(7, A_MONDAY), period: 'week from Monday' } : { ...every(1, 0), period: 'day' };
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
  const name = reading.timeColumns.map(quote).join(' and ');
  if (cases.length === 0) throw new Fault(`No row that was asked for has a time in ${name}.`, REMEDIES.time);
  if (untimed > 0)
    reading.warnings.push({
      text: `Not counted, for want of a readable time in ${name}: ${counted(untimed, 'row')}.`,
      remedy: REMEDIES.time,
    });
  if (identifier !== undefined && repeats.length > 0) {
    reading.offers.push('duplicates');
    if (!choices.duplicates)
      reading.warnings.push({
        text: `Counted although an earlier row has the same ${quote(table.columns[identifier])}: ${counted(repeats.length, 'row')}, first row ${repeats[0].number}.`,
        remedy: REMEDIES.first,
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
  const say = (time: number) => timeInWords(source.axis, time);
  if (length > MOST_ROWS)
    throw new Fault(
      `The times run from ${say(first)} to ${say(last)}, which is more than the limit of ${formatNumber(MOST_ROWS)} periods.`,
      REMEDIES.time,
    );
  const counts = lists.map((list) => {
    const row = new Array<number>(length).fill(0);
    for (const time of list) row[indexOf(time) - indexOf(first)]++;
    return row;
  });
  const { notes, warnings } = source.reading;
  notes.push(`Each row is one case, counted by ${period}; with no row, the count is 0.`);
  if (all.some((time) => start(indexOf(time)) !== time))
    notes.push('The first and last counts may be of part periods.');
  const leap = all.findIndex((time, i) => i > 0 && time - all[i - 1] > Math.max(300, (last - first) / 2));
  if (leap > 0)
    warnings.push({ text: `No case lies between ${say(all[leap - 1])} and ${say(all[leap])}. Is a date mistyped?` });
  return { times: Array.from({ length }, (_, i) => start(indexOf(first) + i)), counts };
}
