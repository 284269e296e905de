import { compartmentOf, isInitialName } from './expr';

const NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );
const SMALL = 'αβγδεζηθικλμνξοπρστυφχψω';
const CAPITAL = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ';

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const uncapitalise = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

export const GREEK_BY_NAME = new Map(
  NAMES.flatMap((name, i): [string, string][] => [
    [name, SMALL[i]],
    [capitalise(name), CAPITAL[i]],
  ]),
);
export const NAME_BY_GREEK = new Map([...GREEK_BY_NAME].map(([name, letter]) => [letter, name]));

export interface SymbolParts {
  /** As written: `beta`, not β. */
  base: string;
  subscript: string;
  suffix: '' | '(0)';
}

/** `beta_H` and `mu1` are a letter with a subscript; `force` is just a word. */
export function symbolParts(written: string): SymbolParts {
  const suffix = isInitialName(written) ? '(0)' : '';
  const name = suffix ? compartmentOf(written) : written;
  const match = /^([A-Za-z]+)(?:_([A-Za-z0-9_]+)|([0-9][A-Za-z0-9]*))$/.exec(name);
  const isLetter = match !== null && (match[1].length === 1 || GREEK_BY_NAME.has(match[1]));
  return isLetter
    ? { base: match[1], subscript: (match[2] ?? match[3]).replaceAll('_', ','), suffix }
    : { base: name, subscript: '', suffix };
}

export const letterFor = (base: string): string => GREEK_BY_NAME.get(base) ?? base;

/** For running text, where there are no real subscripts: β₁, μ_H. */
export function plainSymbol(name: string): string {
  const { base, subscript, suffix } = symbolParts(name);
  const lowered = /^\d*$/.test(subscript)
    ? subscript.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])
    : `_${subscript}`;
  return letterFor(base) + lowered + suffix;
}
