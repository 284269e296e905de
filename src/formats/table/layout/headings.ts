import { unaccented } from '../time/periods';

const KIND =
  '(epi|epid|epidemic|epidemiologi(c|cal|que|ca|co)|iso|mmwr|cdc|current|report|reporting|reported|calendar|kalender|melde|notification|onset|num|numero|no|de){0,3}';
const heading = (words: string) => new RegExp(`^${KIND}(${words})${KIND}(number|nr|id|name)?$`);

const HEADINGS = {
  year: heading('year|yr|annee|an|jahr|ano|anio'),
  week: heading(`(year|annee)?${KIND}(weeks?|wk|semaines?|woche|semana)(of(the)?year)?|ew|kw|woy`),
  month: heading('(year|annee)?(months?|mois|monat|mes)(of(the)?year)?'),
  quarter: heading('quarter|qtr|trimestre'),
  day: /^(days?|jour|tag|dia|dayofmonth)$/,
  period: /^(pe|(time)?period[eo]?(id|code|name)?)$/,
};
export type Heading = keyof typeof HEADINGS;

export const isHeading = (kind: Heading, name: string): boolean =>
  name.length <= 60 && HEADINGS[kind].test(unaccented(name).replace(/[^\p{L}\d]/gu, ''));

export const namesTime = (name: string): boolean =>
  (['year', 'week', 'month', 'quarter', 'day'] as const).some((kind) => isHeading(kind, name));

const inWords = (name: string) =>
  name
    .replace(/([a-z])(?=[A-Z])/g, '$1 ')
    .replace(/[_.-]+/g, ' ')
    .trim();

export const namesDate = (name: string): boolean => /dat(e|um)|fecha|^data$/i.test(name) || isHeading('period', name);

export const namesElapsed = (name: string): boolean =>
  /^(t|time\b.*|period|days? .*|weeks? .*)$/i.test(name.replace(/[_.-]+/g, ' ').trim()) && !isHeading('week', name);

export const namesEnd = (name: string): boolean => /\b(end|enddate|ending|ended|max|to|fin)\b/i.test(inWords(name));

/** Of several columns of dates, the start of the interval is best, and a birth or when the table was made is worst. */
export const dateColumnPenalty = (name: string): number =>
  /updat|publi|extract|download|\bas of\b|birth|\bdob\b|naissance/i.test(inWords(name)) ? 2 : Number(namesEnd(name));
