import { ModelError, type Place } from '../errors';
import { LIMITS } from '../limits';
import { msg } from '../message';
import { NAME_BY_GREEK } from '../symbols';

export interface Token extends Place {
  type: 'name' | 'number' | 'symbol' | 'label';
  /** In plain spelling: β₁ is `beta_1`, and × is `*`. */
  text: string;
}

const SPELLINGS = new Map(
  Object.entries({
    '-': '− – — ‐ ‑',
    '*': '× · ⋅ ∗ ∙ •',
    '/': '÷ ∕ ⁄',
    '^': '**',
    "'": '′ ’',
    '->': '→ ⟶ -->',
    '<=': '≤',
    '>=': '≥',
    '!=': '≠',
    and: '&&',
    or: '||',
  }).flatMap(([plain, others]) => others.split(' ').map((other): [string, string] => [other, plain])),
);

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻';
const PATTERNS = {
  space: /[\s\u200b-\u200f\u2061-\u2064]+/uy,
  label: /"((?:[^"\\]|\\.)*)"|[“„]([^”“]*)[”“]/uy,
  number: /(?:\d+\.?\d*|\.\d+)(?:[eE][-+−–]?\d+)?/uy,
  power: new RegExp(`[${SUPERSCRIPTS}]+`, 'uy'),
  name: /(?=[\p{L}_])(?:_\{[\p{L}\d]+\}|[\p{L}\d_₀-₉])+/uy,
  fullStop: /[;.]\s*(?:#|$)/uy,
  symbol: /-->|->|\*\*|<=|>=|==|!=|&&|\|\||[-+*/^()[\]{},;:=<>'?−–—‐‑×·⋅∗∙•÷∕⁄′’→⟶≤≥≠]/uy,
};

/** Text with its control characters and line breaks made into spaces. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');

/** On one line, with nothing in it that could end the quotation. */
export const quoteLabel = (label: string): string => `"${printable(label).replace(/["\\]/g, '\\$&')}"`;

function plainName(written: string): string {
  const subscripted = written.replace(/_?([₀-₉ₐ-ₜᵢ-ᵥ]+)/gu, '_$1').replace(/[{}]/g, '');
  return Array.from(subscripted.normalize('NFKC'), (letter) => NAME_BY_GREEK.get(letter) ?? letter).join('');
}

export function tokeniseLine(source: string, line: number): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  };
  while (at < source.length && source[at] !== '#') {
    const start = at;
    const place = (): Place => ({ line, column: start + 1, length: Math.max(1, at - start) });
    const add = (type: Token['type'], text: string) => tokens.push({ type, text, ...place() });
    if (take(PATTERNS.space)) continue;
    const label = take(PATTERNS.label);
    if (label) add('label', printable(label[2] ?? label[1].replace(/\\(.)/gu, '$1')));
    else if (take(PATTERNS.number)) add('number', source.slice(start, at).replace(/[−–]/, '-'));
    else if (take(PATTERNS.power)) {
      const exponent = source.slice(start, at).normalize('NFKC');
      if (!/^−?\d+$/.test(exponent))
        throw new ModelError(msg('text.exponent', 'This exponent is not a number.'), place());
      add('symbol', '^');
      if (exponent.startsWith('−')) add('symbol', '-');
      add('number', exponent.replace('−', ''));
    } else if (take(PATTERNS.name)) {
      const name = plainName(source.slice(start, at));
      if (!/^\w+$/.test(name))
        throw new ModelError(
          msg('text.letters', 'A name uses Latin or Greek letters, digits and _, which {name, quote} does not.', {
            name,
          }),
          place(),
        );
      if (name.length > LIMITS.nameLength)
        throw new ModelError(
          msg('text.longName', 'A name has at most {most, plain} characters.', { most: LIMITS.nameLength }),
          place(),
        );
      add(['and', 'or', 'not'].includes(name) ? 'symbol' : 'name', name);
    } else if (take(PATTERNS.fullStop)) break;
    else if (take(PATTERNS.symbol)) add('symbol', SPELLINGS.get(source.slice(start, at)) ?? source.slice(start, at));
    else {
      const character = String.fromCodePoint(source.codePointAt(at) ?? 0);
      throw new ModelError(
        '"“'.includes(character)
          ? msg('text.openLabel', 'This label has no closing quotation mark.')
          : msg('text.character', '{character, quote} has no meaning in a model.', { character }),
        place(),
      );
    }
  }
  return tokens;
}

export const isSymbol = (token: Token | undefined, ...texts: string[]): boolean =>
  token?.type === 'symbol' && texts.includes(token.text);
export const opens = (token: Token | undefined): boolean => isSymbol(token, '(', '[', '{');
export const closes = (token: Token | undefined): boolean => isSymbol(token, ')', ']', '}');
export const endsValue = (token: Token | undefined): boolean =>
  token?.type === 'name' || token?.type === 'number' || closes(token);

/** From the first token to the last one on the same line. */
export function placeOf(tokens: readonly Token[]): Place {
  const { line, column } = tokens[0];
  const last = tokens.findLast((token) => token.line === line) as Token;
  return { line, column, length: last.column + last.length - column };
}

/** Splits at the commas, or semicolons, that are outside all brackets. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(opens(token)) - Number(closes(token));
    if (depth === 0 && isSymbol(token, ',', ';')) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}
