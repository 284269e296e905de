import { dayOf, yearOf } from '../../../model/calendar';
import { msg } from '../../../model/message';
import { type Choices, Question } from '../question';
import { DataError } from '../remedy';
import { fullYear, monthNamed, parsePeriod, type Weeks } from './periods';

type Order = NonNullable<Choices['dates']>;

export const EXCEL_EPOCH = dayOf(1899, 12, 30);
const LONGEST_DATE = 70;
const IN_FIGURES = /^(\d{1,2})([./-]) ?(\d{1,2})\2 ?(\d{4}|\d{2})$/;
const DAY_AND_MONTH = /^(\d{1,2})([/-]|\.(?=\d+\.))(\d{1,2})\.?$/;
const WEEKDAY = /^((mon|tue|wed|thu|fri|sat|sun)[a-z]*|lundi|mardi|mercredi|jeudi|vendredi|samedi|dimanche)\.?,? /i;

const datePart = (cell: string) =>
  cell
    .replace(/,?[T ]\d{1,2}:\d{2}.*$/, '')
    .replace(WEEKDAY, '')
    .replace(/ de (?=\p{L}|\d{4})/gu, ' ');

/** The day that a cell stands for: the first day of a week, month or range. NaN if it is no date. */
export function parseDate(cell: string, order: Order, weeks: Weeks = 'iso'): number {
  if (cell.length > LONGEST_DATE || /^\d*$|^\D*$/.test(cell)) return Number.NaN;
  const day = parseOne(cell, order, weeks);
  const ends = Number.isNaN(day) && endsOf(cell);
  return ends ? startOfRange(ends, order, weeks) : day;
}

function parseOne(cell: string, order: Order, weeks: Weeks): number {
  const text = datePart(cell);
  let match = /^(\d{4})[./-](\d{1,2})[./-](\d{1,2})$/.exec(text) ?? /^(\d{4})[/-](\d{2})$/.exec(text);
  if (match) return dayOf(Number(match[1]), Number(match[2]), Number(match[3] ?? 1));
  match = IN_FIGURES.exec(text);
  if (match)
    return order === 'day-first'
      ? dayOf(fullYear(match[4]), Number(match[3]), Number(match[1]))
      : dayOf(fullYear(match[4]), Number(match[1]), Number(match[3]));
  const period = parsePeriod(text, weeks);
  if (!Number.isNaN(period)) return period;
  match = /^(\d\d?)[/-]((?:19|20)\d\d)$/.exec(text);
  if (match) return dayOf(Number(match[2]), Number(match[1]), 1);
  match = /^(\d{4})[ /-]([\p{L}.]{3,})(?:[ /-](\d\d?))?$/u.exec(text);
  if (match) return dayOf(Number(match[1]), monthNamed(match[2]), Number(match[3] ?? 1));
  match = /^(\d{1,2})(?:st|nd|rd|th|er|\.)?[ /-]?([\p{L}.]{3,}),?[ /-]?(\d{4}|\d{2})$/u.exec(text);
  if (match) return dayOf(fullYear(match[3]), monthNamed(match[2]), Number(match[1]));
  match = /^([\p{L}.]{3,}),?[ /-](?:(\d{1,2})(?:st|nd|rd|th)?,?[ /-])?(\d{4}|\d{2})$/u.exec(text);
  return match ? dayOf(fullYear(match[3]), monthNamed(match[1]), Number(match[2] ?? 1)) : Number.NaN;
}

const RANGES = [
  /^(.+?)(?: (?:-|to|au|à|al|bis) | ?(?:[–—]|--) ?)(.+)$/i,
  /^(\d{4}-\d\d-\d\d)[/_](\d{4}-\d\d-\d\d)$/,
  /^([^-]+)-([^-]+\d{4})$/,
];

function endsOf(cell: string): [string, string] | null {
  if (cell.length > LONGEST_DATE) return null;
  const text = cell.replace(/^(?:(?:week|semaine) (?:\d\d? (?=\d{4}-))?)?(?:du |from |del )?/i, '');
  for (const form of RANGES) {
    const match = form.exec(text);
    if (match) return [match[1], match[2]];
  }
  return null;
}

/** The start may leave its month and year to the end, as in 4–10 Jan 2021; the end its month, as in Jan 4–10, 2021. */
function startOfRange([from, to]: [string, string], order: Order, weeks: Weeks): number {
  const month = /^\p{L}+\.? /u.exec(from)?.[0] ?? '';
  const end = parseOne(/^\d\d?,? \d{4}$/.test(to) ? month + to : to, order, weeks);
  if (Number.isNaN(end)) return end;
  const year = yearOf(end);
  const endMonth = new Date(end * 86_400_000).getUTCMonth();
  const starts = /^\d\d?(er|\.)?$/.test(from)
    ? [0, 1].map((back) =>
        dayOf(endMonth < back ? year - 1 : year, ((endMonth + 12 - back) % 12) + 1, Number.parseInt(from, 10)),
      )
    : isYearless(from) || monthNamed(from) > 0
      ? [year, year - 1].map((inYear) => parseInYear(from, inYear, order))
      : [parseOne(from, order, weeks)];
  return starts.find((start) => start <= end) ?? Number.NaN;
}

/** A day and month, or the name of a month, in the given year. */
export function parseInYear(cell: string, year: number, order: Order): number {
  if (cell.length > LONGEST_DATE) return Number.NaN;
  const text = datePart(cell);
  const figures = DAY_AND_MONTH.exec(text);
  return parseOne(figures ? `${figures[1]}/${figures[3]}/${year}` : `${text} ${year}`, order, 'iso');
}

/** Jan 05, 5 January or 05/01. */
export const isYearless = (cell: string): boolean =>
  /^\D{0,22}\d\d?(\D{3,14}|[./-]\d\d?\.?)$|^\D{3,22}\d\d?(st|nd|rd|th)?$/.test(cell) &&
  Number.isNaN(parsePeriod(`${cell} 2020`, 'iso')) &&
  (['day-first', 'month-first'] as const).some((order) => !Number.isNaN(parseInYear(cell, 2020, order)));

export const isDate = (cell: string): boolean =>
  !(Number.isNaN(parseDate(cell, 'day-first')) && Number.isNaN(parseDate(cell, 'month-first')));

/** Whether dates in figures put the day or the month first. Null when the column has none such. */
export function dateOrderOf(
  name: string,
  cells: string[],
  chosen: Choices['dates'],
  yearless = false,
): Choices['dates'] | null {
  const figures = [...new Set(cells)]
    .flatMap((cell) => endsOf(cell) ?? [cell])
    .flatMap((cell) => {
      const match = (yearless ? DAY_AND_MONTH : IN_FIGURES).exec(datePart(cell));
      return match ? [{ cell, first: Number(match[1]), second: Number(match[3]) }] : [];
    });
  if (figures.length === 0) return null;
  if (chosen) return chosen;
  const [dayFirst, monthFirst] = [figures.find(({ first }) => first > 12), figures.find(({ second }) => second > 12)];
  if (dayFirst && monthFirst)
    throw new DataError(
      msg(
        'time.mixedOrder',
        'The dates in “{name}” disagree: {dayFirst} has the day first, but {monthFirst} the month.',
        { name, dayFirst: dayFirst.cell, monthFirst: monthFirst.cell },
      ),
    );
  if (monthFirst) return 'month-first';
  const doubtful = figures.find(({ first, second }) => first !== second);
  if (dayFirst || !doubtful) return 'day-first';
  const { cell, first, second } = doubtful;
  throw new Question({
    text: msg(
      'time.whichOrder',
      'The dates in “{name}” are ambiguous throughout: {cell} could have the day or the month first.',
      { name, cell },
    ),
    choice: 'dates',
    options: [
      { id: 'day-first', label: msg('time.dayFirst', 'Day first: day {first} of month {second}', { first, second }) },
      {
        id: 'month-first',
        label: msg('time.monthFirst', 'Month first: day {second} of month {first}', { first, second }),
      },
    ],
  });
}
