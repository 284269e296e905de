import { DAYS_A_YEAR } from './calendar';
import { type Message, msg, verbatim } from './message';

/** Each with its length in days, and the ways in which it is written in English, French, Spanish and Portuguese. */
const UNITS = {
  seconds: { days: 1 / 86_400, spelled: /^(s|secs?|seconde?s?|segundos?)$/ },
  minutes: { days: 1 / 1440, spelled: /^(mins?|minut[eo]s?)$/ },
  hours: { days: 1 / 24, spelled: /^(h|hrs?|hours?|heures?|horas?)$/ },
  days: { days: 1, spelled: /^(d|days?|j|jours?|dias?)$/ },
  weeks: { days: 7, spelled: /^(w|wks?|weeks?|sem|semaines?|semanas?)$/ },
  months: { days: DAYS_A_YEAR / 12, spelled: /^(mos?|mths?|months?|mois|mes(es)?)$/ },
  years: { days: DAYS_A_YEAR, spelled: /^(y|yrs?|years?|ans?|annees?|annum|anos?)$/ },
};

export type TimeUnit = keyof typeof UNITS;
export const TIME_UNITS = Object.keys(UNITS) as TimeUnit[];

/** The text's own word for a unit that is not known. It can be shown, but has no length. */
export type UnknownUnit = string & { readonly isUnknownUnit: true };
export type ShownUnit = TimeUnit | UnknownUnit;

export const isKnownUnit = (unit: ShownUnit): unit is TimeUnit => Object.hasOwn(UNITS, unit);

/** Null for a word that is no known unit, or could be two, as `m` could. */
export function parseTimeUnit(word: string): TimeUnit | null {
  const plain = word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return TIME_UNITS.find((unit) => UNITS[unit].spelled.test(plain)) ?? null;
}

/** Where no unit is stated it is a day, which whatever relies on that must say. */
export const daysIn = (unit: TimeUnit | null | undefined): number => (unit ? UNITS[unit].days : 1);

export const secondsIn = (unit: TimeUnit): number => Math.round(86_400 * daysIn(unit));

/** “day” for a count of 1, and otherwise “days”. */
export function unitName(unit: ShownUnit | null | undefined, count: number): Message {
  const values = { count };
  if (!unit) return msg('unit.none', { one: 'unit of time', other: 'time units' }, values);
  if (!isKnownUnit(unit)) return verbatim(unit);
  return {
    seconds: msg('unit.seconds', { one: 'second', other: 'seconds' }, values),
    minutes: msg('unit.minutes', { one: 'minute', other: 'minutes' }, values),
    hours: msg('unit.hours', { one: 'hour', other: 'hours' }, values),
    days: msg('unit.days', { one: 'day', other: 'days' }, values),
    weeks: msg('unit.weeks', { one: 'week', other: 'weeks' }, values),
    months: msg('unit.months', { one: 'month', other: 'months' }, values),
    years: msg('unit.years', { one: 'year', other: 'years' }, values),
  }[unit];
}

export const NO_UNIT_FOR_SEASONS = msg('unit.unstated', 'No unit of time is stated, so a year is taken as 365.25.');

export const askAboutUnit = (word: string): Message =>
  msg(
    'unit.unknown',
    '{word, quote} is not a known unit of time, and seasons and dates need one. Which is meant? Write {units, or} on the “time:” line.',
    { word, units: TIME_UNITS },
  );
