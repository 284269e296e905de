import { msg } from '../message';
import type { Arranger } from './arranger';
import { NoFormula } from './budget';
import { type Factor, fraction, namesOf, over, type Rational, single, times, whole, ZERO } from './rational';

/** (p / a) ∂a/∂p of an arranged value. */
export function elasticity(arranger: Arranger, a: Rational, name: string): Rational {
  const known = new Map<Factor, Rational>();
  /** The terms of the value's elasticity, one for each factor. */
  const relative = ({ powers }: Rational): Rational[] =>
    [...powers]
      .filter(([factor]) => factor.names.has(name))
      .map(([factor, exponent]) => {
        const slope = known.get(factor) ?? slopeOfFactor(factor);
        known.set(factor, slope);
        return times(whole(exponent), slope, single(factor, -1));
      });
  /** p ∂/∂p of a sum. */
  const slopeOf = (...terms: Rational[]): Rational =>
    arranger.sum(terms.flatMap((each) => relative(each).map((part) => times(each, part))));
  const slopeOfFactor = (factor: Factor): Rational => {
    const self = single(factor);
    if (factor.kind === 'leaf') return self;
    if (factor.kind === 'bracket') return slopeOf(...factor.terms);
    if (factor.kind === 'call') {
      const [x, y] = factor.args;
      // The root of a product is itself a product of powers.
      if (factor.op === 'sqrt' && x.powers.size > 1) return times(fraction(1n, 2n), self, arranger.sum(relative(x)));
      if (factor.op === 'sqrt') return over(times(fraction(1n, 2n), slopeOf(x)), self);
      if (factor.op === 'exp') return times(self, slopeOf(x));
      if (factor.op === 'log') return arranger.sum(relative(x));
      if (factor.op === '^') {
        const byExponent = namesOf(y).includes(name) ? times(arranger.algebra.call('log', x), slopeOf(y)) : ZERO;
        return times(self, arranger.sum([...relative(x).map((part) => times(y, part)), byExponent]));
      }
    }
    throw new NoFormula(msg('algebra.noDerivative', 'It has no single derivative.'));
  };
  return arranger.sum(relative(a));
}
