import { dayOf } from '../../../model/calendar';
import type { Choices } from '../question';

export type Weeks = NonNullable<Choices['weeks']>;

const MONTHS = [
  'january janvier januar enero janeiro',
  'february fevrier februar febrero fevereiro',
  'march mars marz maerz mrz marzo marco',
  'april avril abril',
  'may mai mayo maio',
  'june juin juni junio junho',
  'july juillet juli julio julho',
  'august aout agosto',
  'september septembre septiembre setiembre setembro',
  'october octobre oktober octubre outubro',
  'november novembre noviembre novembro',
  'december decembre dezember diciembre dezembro',
];
const MONTH_OF_START = new Map(
  MONTHS.flatMap((names, i) =>
    names.split(' ').flatMap((name) => [...name.slice(2)].map((_, k) => [name.slice(0, k + 3), i + 1] as const)),
  ).filter(([start]) => start !== 'jui'),
);

export const unaccented = (text: string): string => text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');

/** From a name, whole or cut short, in English, French, German, Spanish or Portuguese. NaN otherwise. */
export const monthNamed = (text: string): number =>
  MONTH_OF_START.get(unaccented(text).replace(/\.$/, '')) ?? Number.NaN;

export const monthOf = (text: string): number => (/^\d+(\.0+)?$/.test(text) ? Number(text) : monthNamed(text));

/** Two-digit years run from 1970 to 2069. */
export const fullYear = (text: string): number =>
  /^\d{4}(\.0+)?$/.test(text)
    ? Number(text)
    : /^\d{2}(\.0+)?$/.test(text)
      ? Number(text) + (Number(text) < 70 ? 2000 : 1900)
      : Number.NaN;

const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

/** Whatever day weeks start on (0 is Sunday), week 1 is the one that holds 4 January. */
function weekFrom(weekday: number, year: number, week: number): number {
  const fourth = dayOf(year, 1, 4);
  return Number.isInteger(week) && week >= 1 && week <= 53
    ? fourth - ((((fourth + 4 - weekday) % 7) + 7) % 7) + 7 * (week - 1)
    : Number.NaN;
}

export const startOfWeek = (year: number, week: number, weeks: Weeks): number =>
  weekFrom(weeks === 'mmwr' ? 0 : 1, year, week);

export const hasWeek53 = (year: number, weeks: Weeks): boolean =>
  startOfWeek(year, 53, weeks) < startOfWeek(year + 1, 1, weeks);

const WEEK = '(?:(?:epi|mmwr|iso)[ _-]?)?(?:w|wk|week|ew|se|kw|s|sem|semaine|semana)[ ._-]{0,2}(\\d{1,2})';
const YEAR_THEN_WEEK = new RegExp(`^(\\d{4}|\\d{2})[ ,_/-]*${WEEK}$`, 'i');
const WEEK_THEN_YEAR = new RegExp(`^${WEEK}(?: of | de |[ ,_/-]+)(\\d{4}|\\d{2})$`, 'i');
export const WEEK_ALONE = new RegExp(`^${WEEK}$`, 'i');

/** 2021-W05, or Semaine 5 2021. */
export function yearAndWeek(text: string): [year: number, week: number] | null {
  const yearFirst = YEAR_THEN_WEEK.exec(text);
  if (yearFirst) return [fullYear(yearFirst[1]), Number(yearFirst[2])];
  const weekFirst = WEEK_THEN_YEAR.exec(text);
  return weekFirst && [fullYear(weekFirst[2]), Number(weekFirst[1])];
}

const inMonths = (length: number, year: string, count: string) =>
  dayOf(Number(year), length * (Number(count) - 1) + 1, 1);

/** The periods of DHIS2 and of statistics offices that say what they are. */
const CODES: [RegExp, (first: string, second: string, third: string) => number][] = [
  [/^(\d{4})[ _/-]?[QT]([1-4])$/i, (year, quarter) => inMonths(3, year, quarter)],
  [/^[QT]([1-4])[ _/-](\d{4})$/i, (quarter, year) => inMonths(3, year, quarter)],
  [/^(\d{4})[ _-]?M(\d\d?)$/i, (year, month) => inMonths(1, year, month)],
  [/^(\d{4})0([1-6])B$/, (year, pair) => inMonths(2, year, pair)],
  [/^(\d{4})(April|July|Oct)$/, (year, month) => dayOf(Number(year), monthNamed(month), 1)],
  [/^(\d{4})BiW(\d\d?)$/, (year, pair) => weekFrom(1, Number(year), 2 * Number(pair) - 1)],
  [/^(\d{4})-?W(\d\d?)-([1-7])$/i, (year, week, day) => weekFrom(1, Number(year), Number(week)) + Number(day) - 1],
  [
    /^(\d{4})(sun|mon|tue|wed|thu|fri|sat)W(\d\d?)$/i,
    (year, weekday, week) => weekFrom(WEEKDAYS.indexOf(weekday.toLowerCase()), Number(year), Number(week)),
  ],
];

/** The first day of a week, quarter or other coded period. NaN if the text is none. */
export function parsePeriod(text: string, weeks: Weeks): number {
  const week = yearAndWeek(text);
  if (week) return startOfWeek(...week, weeks);
  for (const [form, read] of CODES) {
    const match = form.exec(text);
    if (match) return read(match[1], match[2], match[3]);
  }
  return Number.NaN;
}
