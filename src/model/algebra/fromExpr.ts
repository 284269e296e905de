import type { Expr } from '../expr';
import { msg } from '../message';
import { OPERATORS, type Op } from '../operators';
import type { Algebra } from './algebra';
import { NoFormula } from './budget';
import {
  fraction,
  isNumber,
  isZero,
  mapFactors,
  negated,
  ONE,
  over,
  power,
  type Rational,
  sampleOf,
  single,
  times,
  whole,
  ZERO,
} from './rational';

const HIGHEST_POWER = 64;
const MOST_DIGITS = 12;
const LARGEST_DIVISOR = 1e6;

/** A short decimal is exact, and so is the rounding of a simple fraction such as 1/365. π stays a symbol. */
export function fromNumber(algebra: Algebra, value: number): Rational {
  if (!Number.isFinite(value)) throw new NoFormula(msg('algebra.byZero', 'The formula would divide by zero.'));
  if (value < 0) return negated(fromNumber(algebra, -value));
  const [mantissa, exponent] = value.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  if (digits.length <= MOST_DIGITS)
    return times(fraction(BigInt(digits)), power(whole(10), Number(exponent) - digits.length + 1));
  for (let [rest, before, divisor] = [value, 0, 1]; divisor <= LARGEST_DIVISOR; ) {
    const top = Math.round(value * divisor);
    if (Math.abs(top / divisor - value) <= 4e-16 * value) return fraction(BigInt(top), BigInt(divisor));
    rest = 1 / (rest % 1);
    [before, divisor] = [divisor, Math.floor(rest) * divisor + before];
  }
  return algebra.leaf(value);
}

export function applyOperator(algebra: Algebra, op: Op, args: Rational[]): Rational {
  const [a, b] = args;
  algebra.budget.spend(5 + a.powers.size);
  if (op === '+') return algebra.add(a, b);
  if (op === '-') return algebra.add(a, negated(b));
  if (op === '*') return times(a, b);
  if (op === '/') return over(a, b);
  if (op === 'negate') return negated(a);
  if (op === '^' && isNumber(b) && b.bottom === 1n && Math.abs(sampleOf(b)) <= HIGHEST_POWER)
    return power(a, sampleOf(b));
  if (op === '^' && isZero(a) && sampleOf(b) > 0) return ZERO;
  if (op === '^' && isNumber(a) && sampleOf(a) === 1) return ONE;
  if (op === '^' && sampleOf(a) === Math.E && [...a.powers.keys()].every(({ names }) => names.size === 0))
    return applyOperator(algebra, 'exp', [b]);
  if (args.every(isNumber)) {
    const [x, y, z] = args.map(sampleOf);
    const value = OPERATORS[op].evaluate(x, y, z);
    if (Number.isInteger(value) || op === 'min' || op === 'max') return fromNumber(algebra, value);
  }
  return algebra.call(op, ...args);
}

export function fromExpr(algebra: Algebra, expr: Expr, lookUp: (name: string) => Rational): Rational {
  if (typeof expr === 'number') return fromNumber(algebra, expr);
  if (typeof expr === 'string') return lookUp(expr);
  const args = expr.args.map((arg) => fromExpr(algebra, arg, lookUp));
  return applyOperator(algebra, expr.op, args);
}

export function replaceName(algebra: Algebra, a: Rational, name: string, value: Rational): Rational {
  const replace = (part: Rational) => replaceName(algebra, part, name, value);
  return mapFactors(a, (factor) => {
    if (!factor.names.has(name)) return single(factor);
    if (factor.kind === 'leaf') return value;
    if (factor.kind === 'call') return applyOperator(algebra, factor.op, factor.args.map(replace));
    return algebra.add(...(factor.kind === 'bracket' ? factor.terms : algebra.termsOf(factor.polynomial)).map(replace));
  });
}
