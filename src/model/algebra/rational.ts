import { msg } from '../message';
import type { Op } from '../operators';
import { NoFormula } from './budget';
import { gcd, type Polynomial } from './polynomial';

export type FactorBody =
  | { kind: 'leaf'; leaf: string | number }
  | { kind: 'call'; op: Op; args: Rational[] }
  /** A sum multiplied out, which makes equal sums one factor. `origin` is the terms that it first came from. */
  | { kind: 'polynomial'; polynomial: Polynomial; origin: { terms: Rational[]; scale: Rational } | null }
  /** A sum kept as it is to be written. */
  | { kind: 'bracket'; terms: Rational[] };

/** Made once by an `Algebra`, so equal factors are one object. */
export type Factor = FactorBody & {
  id: number;
  /** At the algebra's sample values. */
  value: number;
  names: ReadonlySet<string>;
  /** How many names it takes to write. */
  length: number;
};

/** An exact fraction times whole powers of factors. */
export interface Rational {
  top: bigint;
  bottom: bigint;
  powers: ReadonlyMap<Factor, number>;
}

export function fraction(top: bigint, bottom = 1n, powers: Rational['powers'] = new Map()): Rational {
  if (bottom === 0n) throw new NoFormula(msg('algebra.byZero', 'The formula would divide by zero.'));
  const common = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
  return { top: top / common, bottom: bottom / common, powers: top === 0n ? new Map() : powers };
}

export const ZERO = fraction(0n);
export const ONE = fraction(1n);
export const whole = (n: number): Rational => fraction(BigInt(n));
export const single = (factor: Factor, exponent = 1): Rational => fraction(1n, 1n, new Map([[factor, exponent]]));
export const isZero = ({ top }: Rational): boolean => top === 0n;
export const isNumber = ({ powers }: Rational): boolean => powers.size === 0;
export const coefficientOf = ({ top, bottom }: Rational): Rational => fraction(top, bottom);
export const negated = (a: Rational): Rational => ({ ...a, top: -a.top });

export function times(...all: Rational[]): Rational {
  const powers = new Map<Factor, number>();
  let [top, bottom] = [1n, 1n];
  for (const each of all) {
    top *= each.top;
    bottom *= each.bottom;
    for (const [factor, exponent] of each.powers) {
      const total = (powers.get(factor) ?? 0) + exponent;
      if (total === 0) powers.delete(factor);
      else powers.set(factor, total);
    }
  }
  if (top > LARGEST || -top > LARGEST || bottom > LARGEST)
    throw new NoFormula(msg('algebra.longNumbers', 'The numbers in the formula are too long.'));
  return fraction(top, bottom, powers);
}

const LARGEST = 10n ** 400n;

export function power({ top, bottom, powers }: Rational, exponent: number): Rational {
  if (exponent === 0) return ONE;
  const [a, b] = [top, bottom].map((n) => n ** BigInt(Math.abs(exponent)));
  const raised = new Map([...powers].map(([factor, each]) => [factor, each * exponent]));
  return times(exponent > 0 ? fraction(a, b, raised) : fraction(b, a, raised));
}

export const over = (a: Rational, b: Rational): Rational => times(a, power(b, -1));

/** The factors that all share, over their common divisor: dividing by it leaves no fractions of factors. */
export function commonPart(terms: readonly Rational[]): Rational {
  const powers = new Map<Factor, number>();
  for (const factor of new Set(terms.flatMap((each) => [...each.powers.keys()]))) {
    const least = Math.min(...terms.map((each) => each.powers.get(factor) ?? 0));
    if (least !== 0) powers.set(factor, least);
  }
  return fraction(1n, 1n, powers);
}

export const mapFactors = (a: Rational, replace: (factor: Factor) => Rational): Rational =>
  times(coefficientOf(a), ...[...a.powers].map(([factor, exponent]) => power(replace(factor), exponent)));

export const sampleOf = ({ top, bottom, powers }: Rational): number =>
  [...powers].reduce((total, [{ value }, exponent]) => total * value ** exponent, Number(top) / Number(bottom));

export const lengthOf = ({ powers }: Rational): number =>
  [...powers.keys()].reduce((total, { length }) => total + length, 0);

export const namesOf = ({ powers }: Rational): string[] => [...powers.keys()].flatMap(({ names }) => [...names]);

export const identityOf = ({ top, bottom, powers }: Rational): string =>
  `${top}/${bottom}*${[...powers].map(([{ id }, exponent]) => `${id}^${exponent}`).sort()}`;

export const partsOf = (factor: FactorBody): Rational[] =>
  factor.kind === 'call' ? factor.args : factor.kind === 'bracket' ? factor.terms : [];
