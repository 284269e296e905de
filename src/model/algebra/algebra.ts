import { msg } from '../message';
import { OPERATORS, type Op } from '../operators';
import { type Budget, NoFormula } from './budget';
import { factorise } from './factorise';
import { gcd, keyOf, leading, multiply, multiplyAdd, type Polynomial, term, variablesOf } from './polynomial';
import {
  commonPart,
  type Factor,
  type FactorBody,
  fraction,
  identityOf,
  isZero,
  lengthOf,
  mapFactors,
  namesOf,
  ONE,
  over,
  partsOf,
  type Rational,
  sampleOf,
  single,
  times,
  ZERO,
} from './rational';

/** A factor's variable is a character beyond ASCII and before the surrogates. */
const FIRST_VARIABLE = 256;
const MOST_FACTORS = 50_000;

export const variableOf = ({ id }: Factor): string => String.fromCharCode(FIRST_VARIABLE + id);

/** Exact rational functions in factored form. A function such as exp(x) is one more variable. */
export class Algebra {
  private readonly factors: Factor[] = [];
  private readonly byKey = new Map<string, Factor>();
  private readonly exactly = new Map<Factor, Rational>();

  /** `sample` gives typical values. They choose between ways of writing, such as 1 − p or p − 1. */
  constructor(
    readonly budget: Budget,
    private readonly sample: (name: string) => number,
  ) {}

  leaf(leaf: string | number): Rational {
    const isName = typeof leaf === 'string';
    return this.intern(`leaf ${leaf}`, { kind: 'leaf', leaf }, isName ? this.sample(leaf) : leaf, isName ? [leaf] : []);
  }

  call(op: Op, ...args: Rational[]): Rational {
    const [a, b, c] = args.map(sampleOf);
    const key = `${op} ${args.map(identityOf).join(' ')}`;
    return this.intern(key, { kind: 'call', op, args }, OPERATORS[op].evaluate(a, b, c), args.flatMap(namesOf));
  }

  bracket(terms: Rational[]): Rational {
    const value = terms.reduce((total, each) => total + sampleOf(each), 0);
    const key = `bracket ${terms.map(identityOf).sort().join(' ')}`;
    return this.intern(key, { kind: 'bracket', terms }, value, terms.flatMap(namesOf));
  }

  /** The factored sum, which is 0 exactly when the terms cancel. */
  add(...all: Rational[]): Rational {
    const present = all.filter((each) => !isZero(each)).map((each) => this.exact(each));
    if (present.length < 2) return present[0] ?? ZERO;
    const common = commonPart(present);
    const terms = present.map((each) => over(each, common));
    const bottom = terms.reduce((lcm, each) => (lcm / gcd(lcm, each.bottom)) * each.bottom, 1n);
    const total = terms.reduce(
      (sum, each) => multiplyAdd(sum, this.expand(each), term((each.top * bottom) / each.bottom), this.budget),
      term(0n),
    );
    if (total.size === 0) return ZERO;
    const known = present.flatMap(({ powers }) =>
      [...powers.keys()].flatMap((factor) => (factor.kind === 'polynomial' ? [factor.polynomial] : [])),
    );
    const { content, factors } = factorise(total, known, this.budget);
    const scale = fraction(content, bottom);
    const origin = factors.length === 1 ? { terms, scale } : null;
    return times(common, scale, ...factors.map((factor) => this.irreducible(factor, origin)));
  }

  /** With its brackets worked out. */
  exact(a: Rational): Rational {
    return mapFactors(a, (factor) => {
      if (factor.kind !== 'bracket') return single(factor);
      const exact = this.exactly.get(factor) ?? this.add(...factor.terms);
      this.exactly.set(factor, exact);
      return exact;
    });
  }

  termsOf(polynomial: Polynomial): Rational[] {
    this.budget.spend(10 * polynomial.size);
    return [...polynomial]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([monomial, n]) => times(fraction(n), ...[...monomial].map((variable) => single(this.factorOf(variable)))));
  }

  private factorOf(variable: string): Factor {
    return this.factors[variable.charCodeAt(0) - FIRST_VARIABLE];
  }

  private expand({ powers }: Rational): Polynomial {
    let product = term(1n);
    for (const [factor, exponent] of powers) {
      const polynomial = factor.kind === 'polynomial' ? factor.polynomial : term(1n, variableOf(factor));
      for (let i = 0; i < exponent; i++) product = multiply(product, polynomial, this.budget);
    }
    return product;
  }

  private irreducible(polynomial: Polynomial, origin: { terms: Rational[]; scale: Rational } | null): Rational {
    if (polynomial.size === 1) return leading(polynomial)[0] ? single(this.factorOf(leading(polynomial)[0])) : ONE;
    const key = `polynomial ${keyOf(polynomial)}`;
    const known = this.byKey.get(key);
    if (known) return single(known);
    const value = this.termsOf(polynomial).reduce((total, each) => total + sampleOf(each), 0);
    const names = variablesOf(polynomial).flatMap((variable) => [...this.factorOf(variable).names]);
    return this.intern(key, { kind: 'polynomial', polynomial, origin }, value, names);
  }

  private intern(key: string, body: FactorBody, value: number, names: string[]): Rational {
    this.budget.spend(10 + names.length);
    let factor = this.byKey.get(key);
    if (!factor) {
      if (this.factors.length >= MOST_FACTORS)
        throw new NoFormula(msg('algebra.manyParts', 'The formula has too many parts.'));
      const length = body.kind === 'leaf' ? 1 : partsOf(body).reduce((total, part) => total + lengthOf(part), 0);
      factor = { ...body, id: this.factors.length, value, names: new Set(names), length };
      this.factors.push(factor);
      this.byKey.set(key, factor);
    }
    return single(factor);
  }
}
