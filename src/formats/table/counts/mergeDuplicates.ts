import { quote } from '../../../model/message';
import { counted, type Ledger } from '../account';
import { Question } from '../question';
import type { Point } from './readPoints';
import { type Source, timeInWords } from './source';
import { groupBy } from './strata';

/** One point to a time. Every point goes into the ledger. */
export function mergeDuplicates(all: Point[], source: Source, ledger: Ledger): Point[] {
  const { duplicates } = source.choices;
  const repeats: Point[] = [];
  const merged = [...groupBy(all, ({ time }) => time).values()].map((group) => {
    if (group.length > 1 && !duplicates) throw duplicateQuestion(group, source);
    const only = duplicates === 'sum' ? undefined : group[duplicates === 'last' ? group.length - 1 : 0];
    const seen = new Set<string>();
    let sum: number | null = null;
    for (const point of group) {
      const { row, value } = point;
      if (only && point !== only) ledger.skip('duplicate', row, value);
      else if (value === null) ledger.skip('blank', row, value);
      else {
        ledger.use(value);
        sum = (sum ?? 0) + value;
        if (!only && value !== 0 && seen.size === seen.add(row.cells.join('\n')).size) repeats.push(point);
      }
    }
    return { ...(only ?? group[0]), value: sum };
  });
  if (duplicates === 'sum' && merged.length < all.length)
    source.reading.notes.push('Rows with the same time are added up; a sum is missing only if all its parts are.');
  if (repeats.length > 0)
    source.reading.warnings.push({
      text: `Added although the same in every cell as an earlier row: ${counted(repeats.length, 'row')}, first row ${repeats[0].row.number}.`,
    });
  return merged;
}

function duplicateQuestion([first, second]: Point[], { table: { columns }, axis, reading }: Source): Question {
  const apart = reading.categories.find(
    ({ column }) => first.row.cells[columns.indexOf(column)] !== second.row.cells[columns.indexOf(column)],
  );
  const advice = apart
    ? `They differ in ${quote(apart.column)}: keep the rows where ${apart.column}=${first.row.cells[columns.indexOf(apart.column)]}, say, or choose`
    : 'Choose';
  const within = reading.timeColumns.map(quote).join(' and ');
  return new Question({
    text: `Duplicate ${axis.kind === 'date' ? 'date' : 'time'}: ${timeInWords(axis, first.time)} is in rows ${first.row.number} and ${second.row.number} of ${within}. ${advice} what to do with duplicates.`,
    choice: 'duplicates',
    options: [
      { id: 'sum', label: 'Add them up' },
      { id: 'first', label: 'Keep the first' },
      { id: 'last', label: 'Keep the last' },
    ],
  });
}
