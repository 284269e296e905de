import { targetOf } from './givens';
import {
  closes,
  endsValue,
  is,
  isName,
  isRelation,
  OPERATIONS,
  opens,
  startsValue,
  symbol,
  type Token,
} from './tokens';

const isSoft = (token: Token) => token.type === 'break' && (token.text === 'row' || token.text === 'line');

/** (3), (2.1), (4a) or (A.2) at an end of the row. */
function withoutNumber(row: Token[]): Token[] {
  const isNumber = (part: Token[]) =>
    /^\((?:[A-Z]\.?)?[1-9]\d?(?:\.\d+){0,2}[a-z]?\)$/.test(part.map(({ text }) => text).join('')) &&
    !(part.length > 3 && isName(part[1]) && !/^[A-Z]\d*$/.test(part[1].text));
  for (let length = 3; length <= 6 && length <= row.length; length++) {
    const [before, bracket] = [row.at(-length - 1), row[row.length - length]];
    const apart =
      bracket.spaced ||
      isName(before) ||
      is(before, ',', '.', ';', '…') ||
      (closes(before) && row[0].type === 'derivative');
    const isOperand = is(before, '=', ...OPERATIONS) || before?.type === 'function';
    if (isNumber(row.slice(-length)) && (!before || (apart && !isOperand))) {
      const kept = row.slice(0, -length);
      while (is(kept.at(-1), '…') || (is(kept.at(-1), '.') && is(kept.at(-2), '.'))) kept.pop();
      return kept;
    }
    if (isNumber(row.slice(0, length)) && row[length]?.type === 'derivative') return row.slice(length);
  }
  return row;
}

/** One row may hold several numbered equations. */
function withoutNumbers(row: readonly Token[]): Token[] {
  const parts: Token[][] = [[]];
  const equals = row.findIndex(isRelation);
  for (const [i, token] of row.entries()) {
    if ((token.type === 'derivative' || token.type === 'word') && is(row[i - 1], ')') && equals >= 0 && i > equals)
      parts.push([]);
    parts[parts.length - 1].push(token);
  }
  return parts.flatMap(withoutNumber);
}

/** A full stop with a factor hard on each side, as in β.S.I, multiplies. */
const withProducts = (row: readonly Token[]): Token[] =>
  row.map((token, i) => {
    const [before, next] = [row[i - 1], row[i + 1]];
    const isBetween =
      is(token, '.') &&
      endsValue(before) &&
      (isName(next) || is(next, '(', '{') || (next?.type === 'number' && before.type !== 'number'));
    return isBetween &&
      (!next.spaced || (token.spaced && !token.form && row[i + 2]?.type !== 'word' && !isRelation(row[i + 2])))
      ? { ...token, text: '*' }
      : token;
  });

/** 20,000 and 0,5 are one number, except between the brackets of a list. */
export function joinNumbers(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  let depth = 0;
  for (const token of tokens) {
    if (is(token, '(', '[')) depth++;
    else if (is(token, ')', ']')) depth = Math.max(0, depth - 1);
    else if (token.type === 'break' || is(token, '=')) depth = 0;
    const afterComma =
      depth === 0 &&
      is(joined.at(-1), ',') &&
      !joined.at(-1)?.spaced &&
      (!(token.spaced || token.thin) || /^0\d\d$/.test(token.text));
    const whole = joined.at(afterComma ? -2 : -1);
    const follows = token.type === 'number' && whole?.type === 'number' && /^[\d,]{1,20}$/.test(whole.text);
    if (follows && afterComma && /^\d{3}\.|^[^.]+$/.test(token.text))
      joined.splice(-2, 2, { ...whole, text: `${whole.text},${token.text}` });
    else if (follows && !afterComma && /^\d{3}$/.test(token.text))
      joined.splice(-1, 1, { ...whole, text: whole.text + token.text });
    else if (
      token.type === 'number' &&
      !token.spaced &&
      token.form &&
      /^\d{1,3}$/.test(token.text) &&
      /^0\.(?:\d{3}){1,5}$/.test(joined.at(-1)?.text ?? '')
    )
      joined.push({ ...token, text: joined.pop()?.text + token.text });
    else joined.push(token);
  }
  return joined;
}

const isBullet = (row: readonly Token[]) =>
  is(row[0], '-', '*', '•') && !row[0].form && !!row[1]?.spaced && row.some(isRelation);

/** The mathematics that a row starts with, and the token that ends it. */
function headOf(row: readonly Token[]): { length: number; end?: Token } {
  let depth = 0;
  const length = row.findIndex((token) => {
    depth += Number(opens(token)) - Number(closes(token));
    return (
      token.type === 'word' ||
      token.type === 'derivative' ||
      isRelation(token) ||
      (depth <= 0 && is(token, ',', ';', '.', ':'))
    );
  });
  return length < 0 ? { length: row.length } : { length, end: row[length] };
}

/** Whether a row that starts with an operator is more of the formula above, and not an item of a list. */
function isMoreTerms(row: readonly Token[], depth: number): boolean {
  if (!is(row[0], '+', '-', '*', '/') && !(depth > 0 && closes(row[0]))) return false;
  const { length, end } = headOf(row);
  if (end?.type === 'derivative') return length > 1;
  if (isRelation(end)) return !targetOf(row.slice(1, length));
  const isRule = !row[0].form && row.every((token) => is(token, '-', '*', '^'));
  return !isRule && ((end?.type !== 'word' && !is(end, ':')) || !!row[0].form || length > 2 || isConnective(end));
}

const isConnective = (token: Token | undefined) => /^(?:where|with|and|subject)$/.test(token?.text ?? '');

/** Whether a row could be a denominator, or more factors. */
function isMoreFactors(row: readonly Token[]): boolean {
  const { length, end } = headOf(row);
  const isListItem = row[0].type === 'number' && is(row[1], '.', ')') && row.length > 2;
  return (
    startsValue(row[0]) &&
    length > 0 &&
    !isListItem &&
    !isRelation(end) &&
    !is(end, ':') &&
    (end?.type !== 'word' || isConnective(end))
  );
}

/** Joins the rows of each formula, and drops equation numbers. */
export function joinRows(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  let [row, breaks]: Token[][] = [[], []];
  /** Whether what is joined so far ends within the right side of an equation. */
  let inFormula = false;
  let depth = 0;
  const place = (next: Token[]) => {
    const [last, first] = [joined.at(-1), next[0]];
    const startsAnother = first.type === 'derivative' || (is(last, '=') && is(headOf(next).end, '='));
    const isUnfinished = is(last, '=', '(', '[', ...OPERATIONS) && !startsAnother;
    const runsOn = is(first, '=', '≈') || (inFormula && (isUnfinished || (!is(last, '.') && isMoreTerms(next, depth))));
    const isStacked =
      inFormula &&
      breaks.length <= 2 &&
      breaks.every(({ text }) => text === 'row') &&
      endsValue(last) &&
      isMoreFactors(next);
    if (runsOn && is(last, ',') && !isRelation(first)) joined.pop();
    // A sign that ends one row is often repeated on the next.
    if (runsOn && is(last, '+', '-', '*', '=') && last?.text === first.text) joined.pop();
    if (!runsOn && isStacked) joined.push(symbol('⏎', first.line));
    else if (!runsOn) {
      joined.push({ type: 'break', text: 'line', line: first.line });
      [inFormula, depth] = [false, 0];
    }
    for (const token of !runsOn && isBullet(next) ? next.slice(1) : next) {
      joined.push(token);
      depth += Number(opens(token)) - Number(closes(token));
      if (is(token, '=', '≈')) inFormula = true;
      else if (token.type === 'word' && depth <= 0) inFormula = false;
    }
  };
  const endRow = () => {
    const next = withProducts(withoutNumbers(row));
    row = [];
    if (next.length === 0) return;
    place(next);
    breaks = [];
  };
  for (const token of tokens) {
    if (token.type !== 'break') row.push(token);
    else {
      endRow();
      if (isSoft(token)) breaks.push(token);
      else {
        joined.push(token);
        inFormula = false;
      }
    }
  }
  endRow();
  return joinNumbers(joined);
}
