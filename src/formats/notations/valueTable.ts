import { InputError } from '../../model/errors';
import { compartmentOf, isInitialName } from '../../model/expr';
import { parseTypedNumber } from '../../model/typedNumber';
import { spell } from './modelNames';

const MOST_ROWS = 1000;
const MOST_ROW = 500;
const NUMBER = String.raw`\d[\d.,]*(?:[eE][-+]?\d+)?`;
const VALUE = new RegExp(String.raw`(?:^|\s)(-?\.?${NUMBER}(?:/${NUMBER})?%?)(?=\s|$)`, 'g');
const RANGE = new RegExp(`${NUMBER} ?(?:[-±]|to) ?${NUMBER}`, 'g');

/** β_h, $\beta_{h}$ and the βh of a PDF are one name. */
const keyOf = (written: string): string =>
  spell(written.replace(/\\(var|mathrm|text)?|[${}]/g, '').replace(/\(0\)$/, '0')).replaceAll('_', '');

/** Each value that a row gives, leaving out its citations, intervals and units. */
function valuesIn(cells: string): number[] {
  if (/\d ?[-−+*] [a-z]\w* ?\)/i.test(cells)) return [Number.NaN];
  const plain = cells
    .replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+/g, '^$&')
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/\\cite\w*\{[^}]*\}|\[[^\]]*\]|\([^)]*\)/g, ' ')
    .replace(/\{,\}/g, '')
    .replace(/[${}]|\\\\/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?(?:×|x|\*|·|\\times|\\cdot) ?10(?:\^ ?([-+]?\d+)|(-\d+))/g, 'e$1$2')
    .replace(/(^| )10\^([-+]?\d+)/g, '$11e$2')
    .replace(/ ?\/ ?(?=\d)/g, '/')
    .replace(/(\d) ?\\?%/g, '$1%');
  // Arithmetic that is left over would change the number beside it.
  if (/\d ?(?:[×*^+·]|\\times|\/ ?[^a-z ])|\d\/ *$/i.test(plain.replace(/\d\/[\d.]|e\+/gi, ''))) return [Number.NaN];
  const ranges = plain.replace(/e-/gi, 'e');
  const isRange = new Set(
    ranges.match(RANGE)?.flatMap((range) => range.split(/ ?(?:[-±]|to) ?/).slice(range.includes('±') ? 1 : 0)),
  );
  return [...plain.matchAll(VALUE)]
    .map(([, written]) => written.replace(/[.,]$/, ''))
    .filter((written) => !isRange.has(written.replace(/e-/gi, 'e')))
    .map((written) => {
      try {
        return parseTypedNumber(written.replace('%', '')) / (written.endsWith('%') ? 100 : 1);
      } catch (error) {
        if (error instanceof InputError) return Number.NaN;
        throw error;
      }
    });
}

function cellsOf(row: string): string[] {
  const cells = row.split(/\t|&|\||=|;|, /.test(row) ? /[\t&|=;]|, / : /^[^\s,]+,/.test(row.trim()) ? /,/ : /\s+/);
  return cells.map((cell) => cell.trim()).filter(Boolean);
}

/** The values that a pasted table plainly gives for `wanted`. A name whose row is open to doubt is `unclear`. */
export function readValueTable(
  text: string,
  wanted: readonly string[],
): { values: Map<string, number>; unclear: string[] } {
  const byKey = new Map<string, string | null>();
  for (const name of wanted)
    for (const key of isInitialName(name) ? [keyOf(name), keyOf(compartmentOf(name))] : [keyOf(name)])
      byKey.set(key, byKey.has(key) ? null : name);
  const nameOf = (cell: string) => byKey.get(keyOf(cell)) ?? null;
  const rows = text
    .split(/[\r\n]+/, MOST_ROWS)
    .flatMap((row) => (/=.*=/.test(row.slice(0, MOST_ROW)) ? row.split(/[,;] +/) : row))
    .map((row) => cellsOf(row.slice(0, MOST_ROW)))
    .filter((cells) => cells.length > 0);
  const isAcross = rows.length === 2 && rows[0].length === rows[1].length && rows[0].filter(nameOf).length > 1;
  const found = new Map<string, Set<number>>();
  for (const cells of isAcross ? rows[0].map((cell, i) => [cell, rows[1][i]]) : rows) {
    const at = cells.slice(0, 2).findIndex(nameOf);
    const name = at < 0 ? null : nameOf(cells[at]);
    if (name !== null)
      found.set(name, new Set([...(found.get(name) ?? []), ...valuesIn(cells.slice(at + 1).join(' '))]));
  }
  const isPlain = (values: Set<number>) => values.size === 1 && !values.has(Number.NaN);
  return {
    values: new Map([...found].flatMap(([name, values]) => (isPlain(values) ? [[name, [...values][0]]] : []))),
    unclear: [...found].flatMap(([name, values]) => (isPlain(values) ? [] : name)),
  };
}
