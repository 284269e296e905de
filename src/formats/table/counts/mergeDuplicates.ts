import { msg, sentences } from '../../../model/message';
import type { Ledger } from '../account';
import { Question } from '../question';
import type { Point } from './readPoints';
import { formatTime, type Source } from './source';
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
    source.reading.notes.push({
      text: msg('counts.added', 'Rows with the same time are added up; a sum is missing only if all its parts are.'),
    });
  if (repeats.length > 0)
    source.reading.warnings.push({
      text: msg(
        'counts.identicalRows',
        {
          one: 'Added although the same in every cell as an earlier row: {count} row, first row {first, plain}.',
          other: 'Added although the same in every cell as an earlier row: {count} rows, first row {first, plain}.',
        },
        { count: repeats.length, first: repeats[0].row.number },
      ),
    });
  return merged;
}

function duplicateQuestion([first, second]: Point[], { table: { columns }, axis, reading }: Source): Question {
  const apart = reading.categories.find(
    ({ column }) => first.row.cells[columns.indexOf(column)] !== second.row.cells[columns.indexOf(column)],
  );
  const where = {
    time: formatTime(axis, first.time),
    first: first.row.number,
    second: second.row.number,
    names: reading.timeColumns,
  };
  return new Question({
    text: sentences([
      axis.kind === 'date'
        ? msg(
            'counts.duplicateDate',
            'Duplicate date: {time} is in rows {first, plain} and {second, plain} of {names, quote}.',
            where,
          )
        : msg(
            'counts.duplicateTime',
            'Duplicate time: {time} is in rows {first, plain} and {second, plain} of {names, quote}.',
            where,
          ),
      apart
        ? msg(
            'counts.filterOrChoose',
            'They differ in {column, quote}: keep the rows where {column}={value}, say, or choose what to do with duplicates.',
            { column: apart.column, value: first.row.cells[columns.indexOf(apart.column)] ?? '' },
          )
        : msg('counts.choose', 'Choose what to do with duplicates.'),
    ]),
    choice: 'duplicates',
    options: [
      { id: 'sum', label: msg('counts.addUp', 'Add them up') },
      { id: 'first', label: msg('counts.keepFirst', 'Keep the first') },
      { id: 'last', label: msg('counts.keepLast', 'Keep the last') },
    ],
  });
}
