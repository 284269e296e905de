import { isMissing } from './cells';
import type { Table } from './table';

const wordsOf = (heading: string) =>
  heading
    .replace(/([a-z])(?=[A-Z])/g, '$1 ')
    .replace(/[°º]/g, 'o')
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[^\p{L}\d#]+/gu, ' ')
    .trim()
    .toLowerCase();

const IDENTIFIER =
  /^((case|patient|record|person|sample|lab|serial|epi|epid|row|line|cas|caso) ?(id|no|nr|num|number|#|code)|id( (case|cas|caso|patient))?|uid|uuid|identifier|identifiant|s n|sn|no|#|serial|index|patient)$/;
const AGE =
  /^((patient|case) )?(age|edad|idade|alter)( (in|at|on|of|en|au|du|al|del) .*| ?(years?|yrs?|y|months?|days?|ans|anos|onset|diagnosis))?$/;
const MEASUREMENT =
  /^(lat|latitude|lon|long|lng|longitude|fips|zip|postcode|phone|(wt|weight|ht|height)( kg| cm)?|bmi|temp|temperature|ct( value| blood)?|sex|gender)$|. (id|code)$/;
const PERSONAL = /\b(sex|sexe|sexo|gender|outcome|onset|symptoms?|occupation|birth|dob|surname)\b/;
const COUNTS =
  /cases|casos|falle|count\b|deaths|deces|confirmed|suspected|total|incidence|number of|nombre|freq|^(n|value|cas|new)$/;

/** A column of numbers that say who or where, not how many. */
function describes({ columns }: Table, i: number): boolean {
  // Among “AK”, “CA” and “TX”, “ID” is Idaho.
  const isCode = (heading: string) => /^[A-Z]{2}$/.test(heading);
  if (isCode(columns[i]) && columns.filter(isCode).length > 1) return false;
  return [IDENTIFIER, AGE, MEASUREMENT].some((pattern) => pattern.test(wordsOf(columns[i])));
}

/** Numbers that go up by one from row to row while times repeat are the rows' own numbers, whatever their heading. */
function numbersRows({ columns, rows }: Table, i: number, timesRepeat: boolean): boolean {
  return (
    timesRepeat &&
    rows.length >= 4 &&
    /^(case|column \d+)$|\w{3}/.test(wordsOf(columns[i])) &&
    !COUNTS.test(wordsOf(columns[i])) &&
    rows.every(({ cells }, k) => k === 0 || Number(cells[i]) === Number(rows[k - 1].cells[i]) + 1)
  );
}

export interface ColumnSurvey {
  /** The columns of numbers that are ages, ids and the like. */
  attributes: number[];
  /** Those of them that are no counts even if the user says so. */
  neverCounts: number[];
  /** A column that names each case, if there is one. */
  identifier?: number;
  /** Each row seems to be one case. */
  isLineList: boolean;
}

export function surveyColumns(table: Table, numeric: number[], times: number[]): ColumnSurvey {
  const { columns, rows, wasWide } = table;
  if (wasWide) return { attributes: [], neverCounts: [], isLineList: false };
  const known = times.filter((time) => !Number.isNaN(time));
  const timesRepeat = new Set(known).size < known.length;
  const headings = columns.map(wordsOf);
  const isAgeOrId = (i: number) => AGE.test(headings[i]) || /\bid\b/.test(headings[i]);
  // One measurement through time, such as a temperature, is a series like any other.
  const isPlainSeries = columns.length === 2 && !timesRepeat && !numeric.some(isAgeOrId);
  const attributes = isPlainSeries
    ? []
    : numeric.filter((i) => describes(table, i) || numbersRows(table, i, timesRepeat));
  const identifier = columns
    .map((_, i) => i)
    .find((i) => {
      if (!IDENTIFIER.test(headings[i]) || !describes(table, i)) return false;
      const filled = rows.map(({ cells }) => cells[i] ?? '').filter((cell) => !isMissing(cell));
      return new Set(filled).size > filled.length / 2;
    });
  const rest = numeric.filter((i) => !attributes.includes(i));
  const personal = headings.filter((heading) => PERSONAL.test(heading) || AGE.test(heading)).length;
  const namesCases = identifier !== undefined && /case|patient|person|cas/.test(headings[identifier]);
  const isLineList =
    (rest.length === 0 && !headings.some((heading) => COUNTS.test(heading))) ||
    namesCases ||
    (!rest.some((i) => COUNTS.test(headings[i])) && identifier !== undefined && personal > 0) ||
    (!rest.some((i) => COUNTS.test(headings[i])) && personal > (numeric.some(isAgeOrId) ? 1 : 2));
  const neverCounts = isLineList ? attributes.filter((i) => timesRepeat || isAgeOrId(i)) : [];
  return { attributes, neverCounts, identifier, isLineList };
}

/** A case is dated by its onset where the list gives one, and never by a birth or a death if there is another date. */
export function caseDateAmong(columns: string[], dated: number[]): number | undefined {
  const rank = (i: number) =>
    /birth|dob|naissance|nacimiento/.test(wordsOf(columns[i]))
      ? 3
      : /death|died|deces|outcome|discharge|updat/.test(wordsOf(columns[i]))
        ? 2
        : Number(!/onset|sympt|sintoma|debut/.test(wordsOf(columns[i])));
  return [...dated].sort((a, b) => rank(a) - rank(b))[0];
}
