import { type Message, msg, sentences } from '../../../model/message';
import { type Choices, Question } from '../question';
import { DataError } from '../remedy';
import { monthNamed } from './periods';

const HALF_A_YEAR = 183;

/** Whether cells such as Jan-21 are months of a year: the number is no day, or stays while the months go by. */
export function areMonthsOfYears(distinct: string[]): boolean {
  const parts = distinct.flatMap((cell) => {
    const match = /^([\p{L}.]{3,})([ /-])(\d\d)$/u.exec(cell);
    return match ? [{ month: monthNamed(match[1]), mark: match[2], number: Number(match[3]) }] : [];
  });
  if (parts.length * 2 < distinct.length) return false;
  if (parts.some(({ number }) => number === 0 || number > 31)) return true;
  const months = parts.map(({ month, number }) => 12 * number + month);
  const regular = months.filter((month, i) => i > 0 && Math.abs(month - months[i - 1]) <= 3).length;
  return parts.length > 1 && regular > (parts.length - 1) / 2 && (parts[0].mark !== ' ' || parts.length > 12);
}

export function yearAskedOf(name: string, example: string, chosen: Choices['year']): number {
  if (chosen === undefined)
    throw new Question({
      text: sentences([
        msg('time.noYear', 'The times in “{name}”, such as {example}, have no year.', { name, example }),
        /^\D+\d\d$/.test(example) && msg('time.ifYear', '(If the number is the year, write it with four digits.)'),
        msg('time.whichYear', 'In which year is the first row?'),
      ]),
      choice: 'year',
      options: [],
    });
  if (!/^(1[5-9]|2[01])\d\d$/.test(chosen))
    throw new DataError(
      msg('time.yearDigits', 'The year “{year}” needs four digits.', { year: chosen.slice(0, 20) }),
      'year',
    );
  return Number(chosen);
}

/** The day of each cell, the first being in `first`. Times that run in order pass into the next year, or the last. */
export function daysFrom(
  first: number,
  distinct: string[],
  read: (cell: string, year: number) => number,
): { days: Map<string, number>; note: Message } {
  const cells = distinct.filter((cell) => !Number.isNaN(read(cell, 2020)));
  const steps = cells.slice(1).map((cell, i) => read(cell, 2020) - read(cells[i], 2020));
  const against = (sign: number) => steps.filter((step) => sign * step < 0);
  const direction = [1, -1].find((sign) => against(sign).length === 1 && Math.abs(against(sign)[0]) > HALF_A_YEAR) ?? 0;
  const turn = direction === 0 ? cells.length : steps.indexOf(against(direction)[0]) + 1;
  return {
    days: new Map(cells.map((cell, i) => [cell, read(cell, i < turn ? first : first + direction)])),
    note:
      direction === 0
        ? msg('time.oneYear', 'Every time is taken to be in {first, plain}.', { first })
        : msg('time.twoYears', 'The times start in {first, plain}, and are in {second, plain} from {cell}.', {
            first,
            second: first + direction,
            cell: cells[turn],
          }),
  };
}
