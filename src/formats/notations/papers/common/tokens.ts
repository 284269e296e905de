import { GREEK_BY_NAME, NAME_BY_GREEK } from '../../../../model/symbols';

/**
 * Prose and mathematics alike. `{` and `}` group without being seen, `⟦ a & b ; c ⟧` is a piecewise rate, and `⏎` is a
 * line end inside a formula. A break is a `row` (which may go on below), a `line` (only if an operator says so), or a
 * SectionKind, which holds from there on.
 */
export interface Token {
  type: 'name' | 'number' | 'symbol' | 'function' | 'derivative' | 'word' | 'break';
  /** Greek is in Greek letters. A name may still be a run of several, as βSI is. */
  text: string;
  line: number;
  /** After a space, or in LaTeX's mathematics after a wide one. */
  spaced?: boolean;
  /** After one of LaTeX's narrow spaces. */
  thin?: boolean;
  /** `tex` has true subscripts and is a product of its letters; `whole` is one name; otherwise it was copied flat. */
  form?: 'tex' | 'whole';
  /** A name's superscript, which may be a power or a label. */
  superscript?: string;
}

export type SectionKind = 'body' | 'analysis' | 'proof';

export interface Table {
  rows: Token[][][];
  caption: string;
  line: number;
}

export interface Paper {
  tokens: Token[];
  tables: Table[];
}

export const RELATIONS = ['=', '≈', '<', '<=', '>', '>=', '!=', '∈', '~'];
export const OPERATIONS = ['+', '-', '*', '/', '^'];

export const is = (token: Token | undefined, ...texts: string[]): boolean =>
  token?.type === 'symbol' && texts.includes(token.text);
export const opens = (token: Token | undefined): boolean => is(token, '(', '[', '{', '⟦');
export const closes = (token: Token | undefined): boolean => is(token, ')', ']', '}', '⟧');
export const isRelation = (token: Token | undefined): boolean => is(token, ...RELATIONS);
export const isName = (token: Token | undefined, text?: string): boolean =>
  token?.type === 'name' && (text === undefined || token.text === text);
const isAtom = (token: Token | undefined) => isName(token) || token?.type === 'number' || token?.type === 'derivative';
export const endsValue = (token: Token | undefined): boolean => isAtom(token) || closes(token) || is(token, '%');
export const startsValue = (token: Token | undefined): boolean =>
  isAtom(token) || opens(token) || token?.type === 'function';
export const isNumeric = (tokens: readonly Token[]): boolean =>
  tokens.some(({ type }) => type === 'number') &&
  tokens.every(({ type }) => type === 'number' || type === 'symbol' || type === 'function');

export const symbol = (text: string, line: number): Token => ({ type: 'symbol', text, line });
export const grouped = (tokens: readonly Token[], line: number): Token[] => [
  symbol('{', line),
  ...tokens,
  symbol('}', line),
];
export const visible = (tokens: readonly Token[]): Token[] => tokens.filter((token) => !is(token, '{', '}'));
export const fullName = ({ text, superscript }: Token): string => (superscript ? `${text}^${superscript}` : text);

/** Splits at the symbols that are outside all brackets. */
export function splitAt(tokens: readonly Token[], ...symbols: string[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(opens(token)) - Number(closes(token));
    if (depth === 0 && is(token, ...symbols)) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

/** The index of the bracket that closes the one at `from`, or -1. */
export function closerOf(tokens: readonly Token[], from: number): number {
  for (let at = from, depth = 0; at < tokens.length; at++) {
    depth += Number(opens(tokens[at])) - Number(closes(tokens[at]));
    if (depth === 0) return at;
  }
  return -1;
}

/** As a reader would write it on one line. */
export function printTokens(tokens: readonly Token[], most = 100): string {
  const text = tokens
    .slice(0, 2 * most)
    .map((token) => (is(token, '{') ? '(' : is(token, '}') ? ')' : is(token, '*') ? '×' : fullName(token)))
    .join(' ')
    .replace(/\( ([^ ()]+) \)(?= ?[/^)]|$)|([/^]) \( ([^ ()]+) \)/g, '$1$2$3')
    .replace(/ ?([/^]) ?|([([]) | ([)\],])/g, '$1$2$3');
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

export const wordsOf = (tokens: readonly Token[]): string =>
  visible(tokens)
    .map((token) => (token.spaced ? ' ' : '') + token.text)
    .join('')
    .trim();

/** `beta_h` is β_h, and `muS` is μS. */
export const withGreekLetters = (run: string): string =>
  run.replace(/[A-Z]?[a-z]+/g, (word) => GREEK_BY_NAME.get(word) ?? word);

const VARIANTS = new Map(Object.entries({ ϵ: 'varepsilon', ϕ: 'varphi', ϑ: 'vartheta', ϱ: 'varrho', ς: 'varsigma' }));

/** β_h and βh are `beta_h`. */
export const spelledOut = (name: string): string =>
  name.replace(/(\p{Script=Greek})(\p{L}?)/gu, (_, letter: string, next: string) => {
    const spell = (one: string) => NAME_BY_GREEK.get(one) ?? VARIANTS.get(one) ?? one;
    return spell(letter) + (next && `_${spell(next)}`);
  });

const ANALYSIS =
  /stabil|equilibri|steady.state|reproducti|positiv|bounded|invarian|bifurcat|adjoint|optimal|existence|lyapunov|threshold/i;

/** What a section is about, by its heading. */
export const sectionKindOf = (heading: string): SectionKind =>
  ANALYSIS.test(heading) && !/numeric|simulat|formulat/i.test(heading) ? 'analysis' : 'body';
