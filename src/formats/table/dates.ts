import { dayOf, dayOfWeek } from '../../model/calendar';
import { InputError, quote } from '../../model/errors';
import { type Choices, Question } from './question';

const MONTHS = [
  'jan',
  'fe[bv]',
  'm(ar|rz)',
  'a[pvb]r',
  'ma[yi]',
  'ju(n|in)',
  'ju(l|il)',
  'a(ug|ou|go)',
  'se[pt]',
  'o[ck]t',
  'nov',
  'de[cz]',
].map((start) => new RegExp(`^${start}[a-z]*\\.?$`));

/** From a number, or a name in English or French. NaN otherwise. */
export const monthOf = (text: string): number =>
  /^\d+$/.test(text)
    ? Number(text)
    : MONTHS.findIndex((month) => month.test(text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, ''))) + 1 ||
      Number.NaN;

/** Two-digit years run from 1970 to 2069. */
export const fullYear = (text: string): number =>
  /^\d{4}(\.0+)?$/.test(text)
    ? Number(text)
    : /^\d{2}(\.0+)?$/.test(text)
      ? Number(text) + (Number(text) < 70 ? 2000 : 1900)
      : Number.NaN;

const WEEK = '(?:epi[ -]?)?(?:w|wk|week|ew|se|kw|s)[ ._-]?(\\d{1,2})';
const YEAR_THEN_WEEK = new RegExp(`^(\\d{4}|\\d{2})[ ,_/-]*${WEEK}(?:-([1-7]))?$`, 'i');
const WEEK_THEN_YEAR = new RegExp(`^${WEEK}(?: of |[ ,_/-]+)(\\d{4}|\\d{2})$`, 'i');
export const WEEK_ALONE = new RegExp(`^${WEEK}$`, 'i');
const IN_FIGURES = /^(\d{1,2})([./-]) ?(\d{1,2})\2 ?(\d{4}|\d{2})$/;

const datePart = (cell: string) =>
  cell.replace(/,?[T ]\d{1,2}:\d{2}.*$/, '').replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i, '');

/** The day that a cell stands for: the first day of a week or month. NaN if it is no date. */
export function parseDate(cell: string, order: NonNullable<Choices['dates']>): number {
  const text = datePart(cell);
  let match = /^(\d{4})[./-](\d{1,2})[./-](\d{1,2})$/.exec(text) ?? /^(\d{4})[/-](\d{2})$/.exec(text);
  if (match) return dayOf(Number(match[1]), Number(match[2]), Number(match[3] ?? 1));
  match = IN_FIGURES.exec(text);
  if (match)
    return order === 'day-first'
      ? dayOf(fullYear(match[4]), Number(match[3]), Number(match[1]))
      : dayOf(fullYear(match[4]), Number(match[1]), Number(match[3]));
  match = YEAR_THEN_WEEK.exec(text);
  if (match) return dayOfWeek(fullYear(match[1]), Number(match[2])) + Number(match[3] ?? 1) - 1;
  match = WEEK_THEN_YEAR.exec(text);
  if (match) return dayOfWeek(fullYear(match[2]), Number(match[1]));
  match = /^(\d{1,2})(?:st|nd|rd|th|er|\.)?[ /-]?([\p{L}.]{3,}),?[ /-]?(\d{4}|\d{2})$/u.exec(text);
  if (match) return dayOf(fullYear(match[3]), monthOf(match[2]), Number(match[1]));
  match = /^([\p{L}.]{3,})[ /-](?:(\d{1,2})(?:st|nd|rd|th)?,?[ /-])?(\d{4}|\d{2})$/u.exec(text);
  return match ? dayOf(fullYear(match[3]), monthOf(match[1]), Number(match[2] ?? 1)) : Number.NaN;
}

export const isDate = (cell: string): boolean =>
  cell.length <= 60 && !(Number.isNaN(parseDate(cell, 'day-first')) && Number.isNaN(parseDate(cell, 'month-first')));

/** Whether dates in figures put the day or the month first. Null when the column has none such. */
export function dateOrderOf(name: string, cells: string[], chosen: Choices['dates']): Choices['dates'] | null {
  const figures = cells.flatMap((cell) => {
    const match = IN_FIGURES.exec(datePart(cell));
    return match ? [{ cell, first: Number(match[1]), second: Number(match[3]) }] : [];
  });
  if (figures.length === 0) return null;
  if (chosen) return chosen;
  const [dayFirst, monthFirst] = [figures.find(({ first }) => first > 12), figures.find(({ second }) => second > 12)];
  if (dayFirst && monthFirst)
    throw new InputError(
      `The dates in ${quote(name)} disagree: ${dayFirst.cell} has the day first, but ${monthFirst.cell} the month.`,
    );
  if (monthFirst) return 'month-first';
  const doubtful = figures.find(({ first, second }) => first !== second);
  if (dayFirst || !doubtful) return 'day-first';
  throw new Question({
    text: `The dates in ${quote(name)} are ambiguous throughout: ${doubtful.cell} could have the day or the month first.`,
    choice: 'dates',
    options: [
      { id: 'day-first', label: `Day first: day ${doubtful.first} of month ${doubtful.second}` },
      { id: 'month-first', label: `Month first: day ${doubtful.second} of month ${doubtful.first}` },
    ],
  });
}
