import { msg } from '../../../model/message';
import { type Choices, Question } from '../question';

const LONGEST_CELL = 500;

/** Without invisible characters, and without the ="…" or ' that keep a spreadsheet from reading a cell as a number. */
export function clean(cell: string): string {
  if (cell.length <= LONGEST_CELL && /^[\w./-]*$/.test(cell)) return cell;
  const spaced = cell
    .replace(/\p{Cf}|\cZ/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  return (spaced.length > LONGEST_CELL ? `${spaced.slice(0, LONGEST_CELL)}…` : spaced)
    .normalize('NFKC')
    .replace(/^="(.*)"$|^"(.*)"$|^'(?=\d)/, '$1$2')
    .trim();
}

export const isMissing = (cell: string): boolean =>
  /^(|n\.?\/?a\.?|nan|null|none|n\.?d\.?|missing|unknown|not reported|#n\/a|\\n|<na>|[-–—.?…]+)$/i.test(cell);

export const isTotal = (cell: string): boolean =>
  /^(grand |sub-? ?|overall |national )?(totals?|sum|summe|gesamt|cumulative|average|mean)\b|\btotals?:?$|^all( \w+)?$/i.test(
    cell,
  );

const bare = (cell: string) => cell.replace(/^[−–]/, '-').replace(/(\d)[ '’](?=\d{3}(\D|$))/g, '$1');
const FORMS = {
  point: /^[+-]?(\d+(\.\d*)?|\.\d+|[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d+)?)(e[+-]?\d+)?$/i,
  comma: /^[+-]?(\d+(,\d*)?|,\d+|[1-9]\d{0,2}(\.\d{3})+(,\d+)?)(e[+-]?\d+)?$/i,
};

export const isNumber = (cell: string): boolean => FORMS.point.test(bare(cell)) || FORMS.comma.test(bare(cell));

/** NaN if the cell is not a number under that decimal mark. */
export function toNumber(cell: string, decimal: 'point' | 'comma'): number {
  const text = bare(cell);
  if (!FORMS[decimal].test(text)) return Number.NaN;
  return Number(decimal === 'point' ? text.replaceAll(',', '') : text.replaceAll('.', '').replace(',', '.')) + 0;
}

/** The decimal mark of a column, from the cells that fit only one. 1.234 fits both, and is asked about if nothing settles it. */
export function decimalMarkOf(
  name: string,
  cells: string[],
  others: () => string[],
  delimiter: string,
  chosen: Choices['decimal'],
): 'point' | 'comma' {
  if (chosen) return chosen;
  const marked = (list: string[]) => list.filter((cell) => /[.,]/.test(cell)).map(bare);
  const evidence = (list: string[]) => {
    const telling = marked(list).find((cell) => FORMS.point.test(cell) !== FORMS.comma.test(cell));
    return telling === undefined ? undefined : FORMS.point.test(telling) ? 'point' : 'comma';
  };
  const doubtful = marked(cells).find(isNumber);
  if (doubtful === undefined) return 'point';
  const own = evidence(cells);
  if (own) return own;
  const hasWhole = (form: RegExp) => cells.some((cell) => form.test(cell));
  const grouping = doubtful.includes('.') ? 'comma' : 'point';
  if (delimiter === '') {
    // A workbook's own numbers are never in doubt, so this is text that somebody typed.
    if (hasWhole(grouping === 'comma' ? /^[1-9]\d\d+$/ : /^\d+$/)) return grouping;
  } else if (delimiter === ',') {
    // 1.250 between 980 and 870 is asked about, even where the separator speaks for a decimal point.
    if (grouping === 'point' || !hasWhole(/^[1-9]\d\d$/) || hasWhole(/^\d{4,}$/) || evidence(others()) === 'point')
      return 'point';
  } else {
    const known = evidence(others());
    if (known) return known;
    // Among whole counts, a mark before three digits groups thousands, when the file's separator points the same way.
    if (hasWhole(/^[1-9]\d{0,2}$/) && grouping === (delimiter === ';' ? 'comma' : 'point')) return grouping;
  }
  const [point, comma] = [toNumber(doubtful, 'point'), toNumber(doubtful, 'comma')];
  throw new Question({
    text: msg(
      'table.whichDecimal',
      'In “{name}”, {doubtful} could be {point, plain} or {comma, plain}. Which is the decimal mark?',
      { name, doubtful, point, comma },
    ),
    choice: 'decimal',
    options: [
      { id: 'point', label: msg('table.point', 'A point: it is {point, plain}', { point }) },
      { id: 'comma', label: msg('table.comma', 'A comma: it is {comma, plain}', { comma }) },
    ],
  });
}
