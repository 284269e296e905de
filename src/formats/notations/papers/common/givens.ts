import { initialName } from '../../../../model/expr';
import type { Doubt } from '../../draft';
import type { Clause } from './clauses';
import { type Quantity, readQuantity } from './quantities';
import {
  closerOf,
  fullName,
  grouped,
  is,
  isName,
  isNumeric,
  opens,
  splitAt,
  symbol,
  type Token,
  visible,
} from './tokens';

export interface Target {
  /** `S(0)` for a start. */
  name: string;
  /** A function's arguments. */
  parameters?: string[];
  /** Written as 1/γ. */
  isInverse?: boolean;
}

/** Something that the paper says a name equals. */
export interface Given extends Target, Quantity {
  line: number;
  lastLine?: number;
  /** Absent for a table's cell. */
  clause?: Clause;
  /** Which of a table's columns, or of the paper's lists of values, it stands in. */
  alternative?: { doubt: Doubt; index: number };
}

export function targetOf(side: readonly Token[]): Target | undefined {
  if (side.length > 40) return undefined;
  const tokens = visible(side);
  const shape = tokens.map((token) => (isName(token) ? 'x' : token.text)).join('');
  const names = tokens.filter((token) => isName(token)).map(fullName);
  const [name] = names;
  if (shape === 'x') return { name };
  if (shape === 'x(0)' || (shape === 'x(x)' && /^t_?0$/.test(names[1]))) return { name: initialName(name) };
  if (shape === '1/x' || shape === 'x^-1') return { name, isInverse: true };
  return /^x\(x(?:,x)*\)$/.test(shape) ? { name, parameters: names.slice(1) } : undefined;
}

export function give(target: Target, quantity: Quantity, line: number, clause?: Clause): Given {
  const one: Token = { type: 'number', text: '1', line };
  const tokens = target.isInverse ? [one, symbol('/', line), ...grouped(quantity.tokens, line)] : quantity.tokens;
  return { ...target, ...quantity, tokens, line, lastLine: clause?.lastLine, clause };
}

function itemsOf(side: readonly Token[]): Token[][] {
  return opens(side[0]) && closerOf(side, 0) === side.length - 1 ? splitAt(side.slice(1, -1), ',', ';') : [];
}

export const isSumOfNames = (side: readonly Token[]): boolean => {
  const terms = splitAt(side, '+');
  return terms.length > 1 && terms.every((term) => targetOf(term));
};

/** The 0.2 and 0.3 of "β = 0.1, 0.2 and 0.3". */
function furtherValues(after: readonly Token[]): Token[][] {
  const values: Token[][] = [];
  const isJoint = (token: Token | undefined) => is(token, ',') || token?.text === 'and' || token?.text === 'or';
  for (let at = 0; isJoint(after[at]); ) {
    while (isJoint(after[at])) at++;
    const start = at;
    while (after[at]?.type === 'number' || is(after[at], '/', '*', '^', '{', '}', '-')) at++;
    if (!isNumeric(after.slice(start, at)) || isName(after[at]) || is(after[at], '<', '<=')) break;
    values.push(after.slice(start, at));
  }
  return values;
}

const splitCommas = (side: Token[]): Token[][] =>
  side.length === 1 ? side[0].text.split(',').map((text) => [{ ...side[0], text }]) : [side];

export function givensOf(clause: Clause): Given[] {
  const { sides, after, line } = clause;
  const last = sides[sides.length - 1];
  if (sides.length > 100 || sides[0].some(({ type }) => type === 'derivative')) return [];
  // In "k = 1, …, n" k is an index.
  if (
    is(after[0], ',', '…') &&
    after.slice(0, 7).some((token) => is(token, '…')) &&
    /^[01]\b/.test(last[0]?.text ?? '')
  )
    return [];
  // "β, γ = 0.3, 0.1" is a tuple without its brackets.
  const listed = is(clause.before.at(-1), ',') ? [...splitAt(clause.before.slice(0, -1), ','), sides[0]] : [];
  const isListed = listed.length > 1 && listed.every((item) => targetOf(item));
  const inList = isListed ? [...splitCommas(last), ...furtherValues(after).flatMap(splitCommas)] : [];
  const [names, values] = isListed && inList.length > 1 ? [listed, inList] : [itemsOf(sides[0]), itemsOf(last)];
  if (isListed && values === inList && names.length !== values.length) return [];
  if (names.length > 1 && names.length === values.length)
    return names.flatMap((item, i) => {
      const target = targetOf(item);
      return target ? give(target, readQuantity(values[i], []), line, clause) : [];
    });
  const targets = sides.map(targetOf);
  const total = sides.find(isSumOfNames);
  // In "S + I + R = N = 1000" N has both readings, and in "γ = 1/D = 0.2" the number says it all.
  const quantities = sides.map((side) => readQuantity(side, side === last ? after : []));
  const number = quantities.find(({ tokens }, i) => i > 0 && isNumeric(tokens));
  const formula = quantities.find((_, i) => i > 0 && !targets[i]) ?? quantities[sides.length - 1];
  const further = number ? furtherValues(after).map((tokens) => ({ tokens })) : [];
  return targets.flatMap((target, i) => {
    if (!target || (i > 0 && !targets[0] && sides[0] !== total && !number)) return [];
    if (i === sides.length - 1 && !total) return [];
    const readings = [
      ...(total ? [{ tokens: total }] : []),
      ...(number ? [number, ...further] : total ? [] : [formula]),
    ];
    return readings.map((quantity) => give(target, quantity, line, clause));
  });
}
