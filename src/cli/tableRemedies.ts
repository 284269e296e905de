import type { Asked } from '../formats/table/question';
import type { Note, Remedy } from '../formats/table/remedy';
import { formatMessage } from '../model/message';

const REMEDIES: Record<Remedy, string> = {
  sheet: 'Choose a sheet with --sheet NAME.',
  time: 'To take the time from another column, use --time NAME.',
  year: 'Give it as in --year 2021.',
  yearIfDay: 'If the number is a day, give the year with --year.',
  mmwrWeeks: 'For MMWR weeks, from Sunday: --weeks mmwr.',
  column: 'To take the counts from another column, use --column NAME.',
  deaths: 'Change --deaths, or leave it out.',
  where: 'Change --where NAME=VALUE, or leave it out.',
  countRows: 'If each row is one case, use --count-rows.',
  countBy: 'Change --by.',
  cumulative: 'That is --cumulative.',
  notCumulative: 'Leave out --cumulative.',
  keepFirst: 'To count each once, use --duplicates first.',
  keepTotals: 'To add them all the same, use --totals keep-all.',
  falls: 'To read it otherwise, use --falls restart or --falls revision.',
};

export const formatNote = ({ text, remedy }: Note): string =>
  remedy ? `${formatMessage(text)} ${REMEDIES[remedy]}` : formatMessage(text);

export const formatQuestion = (asked: Asked): string => `${formatMessage(asked.text)} ${howToAnswer(asked)}`;

function howToAnswer({ choice, options }: Asked): string {
  const ids = options.map(({ id }) => id).join('|');
  if (choice === 'countRows') return `Answer with --count-rows [--by ${ids}], or name the counts with --column NAME.`;
  if (choice === 'year') return 'Answer with --year YYYY.';
  const other = choice === 'duplicates' ? ', or filter with --where NAME=VALUE' : '';
  return `Answer with --${choice} ${choice === 'column' ? 'NAME' : ids}${other}.`;
}
