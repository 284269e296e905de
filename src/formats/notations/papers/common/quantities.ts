import type { TimeUnit } from '../../../../model/timeUnit';
import {
  closerOf,
  closes,
  endsValue,
  is,
  isName,
  isNumeric,
  opens,
  symbol,
  type Token,
  visible,
  wordsOf,
} from './tokens';

export type ValueFault =
  | { kind: 'range' | 'powerInUnit' | 'twoValues' | 'raisedCitation' | 'twoDivisors' | 'citation' | 'scaledColumn' }
  | { kind: 'goesOn'; words: string };

/** A right side or a cell, without its unit, interval and citation. */
export interface Quantity {
  tokens: Token[];
  /** The unit of time in it, if any. */
  period?: TimeUnit;
  /** Why it gives no single value. */
  fault?: ValueFault;
}

/** In tokens. Anything longer is a formula. */
const LONGEST = 200;
const PERIODS = new Map<string, TimeUnit>(
  Object.entries({
    hour: 'hours',
    day: 'days',
    daily: 'days',
    week: 'weeks',
    wk: 'weeks',
    month: 'months',
    year: 'years',
    yr: 'years',
    annum: 'years',
  } as const),
);
const PERIOD = new RegExp(`(?:^|[^a-z])(${[...PERIODS.keys()].join('|')})s?(?![a-z])`, 'i');
const UNIT = /^(?:(?:day|week|month|year|hour|yr|wk|hr|person|people|individual|human|cell)s?|per\w*|m[lL])$/;
const FACTORS = new Map(Object.entries({ thousand: '1e3', million: '1e6', millions: '1e6', billion: '1e9' }));

export const periodIn = (text: string): TimeUnit | undefined => PERIODS.get(PERIOD.exec(text)?.[1].toLowerCase() ?? '');

export const isUnit = (token: Token | undefined): boolean =>
  (token?.type === 'name' || token?.type === 'word') && UNIT.test(token.text);

/** 10−5 as a PDF copies a power of ten. Ten to five would be no range. */
function raiseExponents(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token, i) => {
    const [ten, digits] = [tokens[i - 1], tokens[i + 1]];
    if (!is(token, '-') || token.form || ten?.text !== '10' || !/^\d\d?$/.test(digits?.text ?? '')) return token;
    const isPower = is(tokens[i - 2], '*')
      ? !digits.spaced || isNumeric(tokens)
      : i === 1 && !token.spaced && Number(digits.text) < 10;
    return isPower ? [symbol('^', token.line), token] : token;
  });
}

/** 2.5‰, and in a table 2.5E−5 with its E set as a letter, each written with a power of ten. */
function spellScale(tokens: readonly Token[], inTable: boolean): Token[] {
  const [digits, mark, sign, power] = visible(tokens);
  if (digits?.type !== 'number' || !mark || /[,e]/i.test(digits.text)) return [...tokens];
  const scaled = (exponent: string, last: Token) => {
    const rest = tokens.slice(tokens.indexOf(last) + 1);
    // The brace that closed the exponent goes with it.
    return [{ ...digits, text: `${digits.text}e${exponent}` }, ...visible(rest.slice(0, 1)), ...rest.slice(1)];
  };
  if (mark.text === '‰') return scaled('-3', mark);
  const isExponent = inTable && /^e$/i.test(mark.text) && is(sign, '-', '+') && /^\d\d?$/.test(power?.text ?? '');
  return isExponent ? scaled(sign.text + power.text, power) : [...tokens];
}

/** As in 2.5 (10⁻⁵ day⁻¹), where an interval would have two numbers. */
function startsWithPower(tail: readonly Token[]): boolean {
  if (!opens(tail[0])) return false;
  const end = closerOf(tail, 0);
  const inside = tail.slice(1, end < 0 ? undefined : end);
  const [ten, raised, digits] = is(inside[0], '*') ? inside.slice(1) : inside;
  return (
    ten?.text === '10' && (is(raised, '^') || (is(raised, '-') && Number(digits?.text) < 10)) && inside.some(isUnit)
  );
}

/** Two numbers with a dash between, which as a difference would be negative. */
function isRange(tokens: readonly Token[], inTable: boolean): boolean {
  let depth = 0;
  const dash = tokens.findIndex((token, i) => {
    depth += Number(opens(token)) - Number(closes(token));
    return depth === 0 && is(token, '-', '~') && endsValue(tokens[i - 1]);
  });
  if (dash < 0 || !isNumeric(tokens)) return false;
  const isComplement = dash === 1 && tokens[0].text === '1' && (tokens.length > 3 || Number(tokens[2]?.text) < 1);
  return !isComplement && (inTable || tokens.length > 3 || !(Number(tokens[0].text) > Number(tokens[2]?.text)));
}

/** Where the number ends and its unit, interval or citation begins. */
function endOfNumber(tokens: readonly Token[], inTable: boolean): number {
  let depth = 0;
  for (let at = 0; at < tokens.length; at++) {
    const [token, next] = [tokens[at], tokens[at + 1]];
    if (at > 0 && depth === 0 && endsValue(tokens[at - 1])) {
      const isInverse =
        /^[dyh]$/.test(token.text) &&
        /^\^\{?-1/.test(
          tokens
            .slice(at + 1, at + 5)
            .map(({ text }) => text)
            .join(''),
        );
      if (
        token.type === 'word' ||
        isUnit(token) ||
        isInverse ||
        is(token, '±', '†') ||
        (is(token, '/') && isUnit(next))
      )
        return at;
      if (
        is(token, '*', '^') &&
        (!next || (inTable && !tokens.slice(at).some(({ type }) => type === 'number' || type === 'name')))
      )
        return at;
      // A lone dash stands for an empty cell, or leads to a remark.
      if (
        (inTable || (!next && !token.form)) &&
        is(token, '-') &&
        next?.type !== 'number' &&
        !is(next, '(', '{') &&
        !isName(next)
      )
        return at;
      if (is(token, '(', '[', '{')) {
        const end = closerOf(tokens, at);
        const inside = tokens.slice(at + 1, end < 0 ? undefined : end);
        const isRemark =
          end < 0 || inside.some((part) => is(part, ',', '±', '%') || part.type === 'word' || isUnit(part));
        const isAside =
          isNumeric(inside) &&
          !is(token, '{') &&
          (is(token, '[') || (inside.length === 1 && (token.spaced || inTable)));
        if (isRemark || isAside || isRange(inside, true)) return at;
      }
    }
    if (isName(token) || token.type === 'word') break;
    depth += Number(opens(token)) - Number(closes(token));
  }
  return tokens.length;
}

/** In a formula only a citation or a unit at the very end is taken off. */
function endOfFormula(tokens: readonly Token[]): number {
  const isCitation = is(tokens.at(-1), ']') && is(tokens.at(-3), '[') && /^\d+$/.test(tokens.at(-2)?.text ?? '');
  return isCitation && endsValue(tokens.at(-4)) ? tokens.length - 3 : tokens.length;
}

export function readQuantity(written: readonly Token[], after: readonly Token[], inTable = false): Quantity {
  if (written.length > LONGEST) return { tokens: [...written] };
  const all = raiseExponents(spellScale(is(written[0], '~', '≈') ? written.slice(1) : written, inTable));
  const end = Math.min(endOfNumber(all, inTable), endOfFormula(all));
  const tokens = all.slice(0, end);
  const tail = visible([...all.slice(end), ...after]);
  const clauseEnd = tail.findIndex((token) => is(token, ',', ';', '.', '=') || token.text === 'and');
  const unit = tail.slice(0, clauseEnd < 0 ? 6 : Math.min(6, clauseEnd));
  const period = periodIn(unit.map(({ text }) => text).join(' '));
  const faulty = (fault: ValueFault) => ({ tokens, fault });
  const inner = is(tokens[0], '(', '[') && closerOf(tokens, 0) === tokens.length - 1 ? tokens.slice(1, -1) : tokens;
  const isInterval = inner !== tokens && isNumeric(inner) && inner.some((token) => is(token, ','));
  if (isInterval || isRange(inner, inTable) || (tail[0]?.text === 'to' && tail[1]?.type === 'number'))
    return faulty({ kind: 'range' });
  if (isNumeric(tokens) && startsWithPower(tail)) return faulty({ kind: 'powerInUnit' });
  if (inTable && tail[0]?.text === 'or' && tail[1]?.type === 'number') return faulty({ kind: 'twoValues' });
  const [base, mark, ...raised] = visible(tokens);
  if (
    base?.type === 'number' &&
    base.text !== '10' &&
    is(mark, '^') &&
    isNumeric(raised) &&
    !is(raised[0], '-') &&
    (inTable || base.text.includes('.'))
  )
    return faulty({ kind: 'raisedCitation' });
  if (inTable && tokens.length === 3 && is(mark, '/') && [base, raised[0]].every((part) => part?.text.startsWith('0.')))
    return faulty({ kind: 'twoValues' });
  // A lifespan is often set as 1/70×365, meaning 1/(70×365).
  if (/^1\/[\d.]+\*(?:365(?:\.25)?|360|52|12)$/.test(tokens.map(({ text }) => text).join('')))
    return faulty({ kind: 'twoDivisors' });
  if (is(tokens[0], '[') && inner.length === 1) return faulty({ kind: 'citation' });
  if (
    isNumeric(tokens) &&
    /^(?:times|plus|minus|divided|lakhs?|crores?)\b|\bper \d/.test(unit.map(({ text }) => text).join(' '))
  )
    return faulty({ kind: 'goesOn', words: wordsOf(unit) });
  const factor = FACTORS.get(tail[0]?.text) ?? (/^per ?cent/.test(wordsOf(unit)) ? '0.01' : undefined);
  if (!factor) return { tokens, period };
  const { line } = tail[0];
  return { tokens: [...tokens, symbol('*', line), { type: 'number', text: factor, line, form: 'tex' }], period };
}
