import { seededRandom } from '../../solver/random';
import type { Dependencies } from '../dependencies';
import { type Expr, evaluate, isCall, namesIn } from '../expr';
import { type Atom, groupBy, Monomial, negated, Polynomial } from './monomials';

/** Past this much work, brackets are left whole. */
const BUDGET = 200_000;
const LARGEST_PRODUCT = 5_000;
/** A parameter that is switched off still says what its term is for. */
const ALMOST_ZERO = 1e-9;
const TIME_SAMPLES = 16;

/** Collects like monomials of like sign, so that births of μN and deaths of μS do not cancel unseen. */
const collected = (monomials: readonly Monomial[]): Monomial[] =>
  [...groupBy(monomials, ({ key, coefficient }) => `${coefficient > 0} ${key}`).values()].map((same) =>
    same.length === 1
      ? same[0]
      : new Monomial(
          same.reduce((total, { coefficient }) => total + coefficient, 0),
          same[0].powers,
        ),
  );

/** Multiplies expressions right out, so that how they were bracketed or named in definitions makes no difference. */
export class Expander {
  private readonly atoms = new Map<string, Atom>();
  private readonly definitions = new Map<string, Monomial[]>();
  private readonly probes = new Map<string, number>();
  private readonly random = seededRandom(1);
  private readonly atProbe = this.lookUp((name) => this.probe(name));
  private work = 0;

  constructor(
    private readonly dependencies: Dependencies,
    private readonly atStart: (name: string) => number,
    private readonly until: number,
  ) {}

  /** Gains and losses that would cancel are both kept. */
  gross(expr: Expr): Monomial[] {
    if (typeof expr === 'number') return expr === 0 ? [] : [new Monomial(expr)];
    if (typeof expr === 'string') {
      const body = this.dependencies.bodyOf(expr);
      if (body === undefined) return [this.whole(expr)];
      if (!this.definitions.has(expr)) this.definitions.set(expr, this.gross(body));
      return this.definitions.get(expr) as Monomial[];
    }
    const [a, b] = expr.args;
    if (namesIn(expr).size === 0 && Number.isFinite(evaluate(expr, this.atStart)))
      return this.gross(evaluate(expr, this.atStart));
    if (expr.op === '+' || expr.op === '-') return collected(this.summands(expr, 1, []));
    if (expr.op === 'negate') return negated(this.gross(a));
    if (expr.op === '*') return this.multiply(a, b);
    if (expr.op === '^' && b === 2) return this.multiply(a, a);
    if (expr.op !== '/') return [this.whole(expr)];
    const divisor = this.divisor(b);
    return this.gross(a).map((monomial) => monomial.over(divisor));
  }

  net(expr: Expr): Monomial[] {
    return new Polynomial(this.gross(expr)).monomials;
  }

  /** The expression as a single factor. */
  whole(expr: Expr): Monomial {
    const value = evaluate(expr, this.atProbe);
    // Two expressions with one value at an arbitrary point are the same, unless they have corners or jumps.
    const isKnownByValue = Number.isFinite(value) && !Number.isInteger(value) && this.isSmooth(expr);
    const key = isKnownByValue ? value.toPrecision(11) : JSON.stringify(expr);
    if (!this.atoms.has(key)) this.atoms.set(key, this.atomFor(expr));
    return new Monomial(1, [[this.atoms.get(key) as Atom, 1]]);
  }

  /** An arbitrary value for a name, the same each time. */
  probe(name: string): number {
    if (!this.probes.has(name)) this.probes.set(name, 0.1 + 0.3 * this.random());
    return this.probes.get(name) as number;
  }

  /** Gives the value of any name, from those of the names that are not definitions. */
  lookUp(plainValue: (name: string) => number): (name: string) => number {
    const known = new Map<string, number>();
    const valueOfName = (name: string): number => {
      const body = this.dependencies.bodyOf(name);
      if (body === undefined) return plainValue(name);
      if (!known.has(name)) known.set(name, evaluate(body, valueOfName));
      return known.get(name) as number;
    };
    return valueOfName;
  }

  private summands(expr: Expr, sign: number, found: Monomial[]): Monomial[] {
    if (isCall(expr, '+', '-')) {
      this.summands(expr.args[0], sign, found);
      return this.summands(expr.args[1], expr.op === '-' ? -sign : sign, found);
    }
    for (const monomial of this.gross(expr)) found.push(sign > 0 ? monomial : monomial.scaled(-1));
    return found;
  }

  private multiply(a: Expr, b: Expr): Monomial[] {
    let [left, right] = [this.gross(a), this.gross(b)];
    if (left.length * right.length > LARGEST_PRODUCT || this.work > BUDGET) {
      if (left.length > 1) left = [this.whole(a)];
      if (right.length > 1) right = [this.whole(b)];
    }
    this.work += left.length * right.length;
    return collected(left.flatMap((first) => right.map((second) => first.times(second))));
  }

  private divisor(expr: Expr): Monomial {
    if (isCall(expr, '*')) return this.divisor(expr.args[0]).times(this.divisor(expr.args[1]));
    if (isCall(expr, '/')) return this.divisor(expr.args[0]).over(this.divisor(expr.args[1]));
    const monomials = this.net(expr);
    return monomials.length === 1 ? monomials[0] : this.whole(expr);
  }

  private isSmooth(expr: Expr, seen = new Set<string>()): boolean {
    if (isCall(expr))
      return (
        isCall(expr, '+', '-', '*', '/', '^', 'negate', 'exp', 'log', 'sqrt', 'sin', 'cos', 'tanh') &&
        expr.args.every((arg) => this.isSmooth(arg, seen))
      );
    if (typeof expr === 'number' || seen.has(expr)) return true;
    return this.isSmooth(this.dependencies.bodyOf(expr) ?? 0, seen.add(expr));
  }

  private atomFor(expr: Expr): Atom {
    const compartments = this.dependencies.compartmentsIn(expr);
    const without = (gone: string) => this.lookUp((name) => (name === gone ? 0 : this.probe(name)));
    const isOff = evaluate(expr, this.atProbe) === 0;
    return {
      id: this.atoms.size,
      expr,
      compartments,
      needs: compartments.filter((name) => isOff || evaluate(expr, without(name)) === 0),
      value: compartments.length > 0 ? 1 : this.typicalValue(expr),
    };
  }

  /** Of a constant that varies in time, the greatest. */
  private typicalValue(expr: Expr): number {
    const samples = this.dependencies.of(expr).has('t') ? TIME_SAMPLES : 0;
    const values = Array.from({ length: samples + 1 }, (_, k) =>
      evaluate(
        expr,
        this.lookUp((name) => (name === 't' ? (k * this.until) / samples : this.atStart(name) || ALMOST_ZERO)),
      ),
    ).filter(Number.isFinite);
    return (values.length > 0 && Math.max(...values)) || ALMOST_ZERO;
  }
}
