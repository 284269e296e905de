/** Dates are whole days since 1 January 1970, with no time zone. */
const MS_A_DAY = 86_400_000;

export const DAYS_A_YEAR = 365.25;

/** NaN for a day that the month does not have. */
export function dayOf(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / MS_A_DAY : Number.NaN;
}

/** The Monday that starts an ISO 8601 week. */
export function dayOfWeek(year: number, week: number): number {
  const fourth = dayOf(year, 1, 4);
  return Number.isInteger(week) && week >= 1 && week <= 53
    ? fourth - ((((fourth + 3) % 7) + 7) % 7) + 7 * (week - 1)
    : Number.NaN;
}

export const isoDate = (day: number): string => new Date(Math.floor(day) * MS_A_DAY).toISOString().slice(0, 10);

export const yearOf = (day: number): number => new Date(day * MS_A_DAY).getUTCFullYear();
