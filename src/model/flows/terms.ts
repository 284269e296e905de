import { seededRandom } from '../../solver/random';
import type { Dependencies } from '../dependencies';
import { ModelError } from '../errors';
import { call, type Expr, evaluate, isCall, product } from '../expr';
import { LIMITS } from '../limits';
import { msg } from '../message';

export interface Factor {
  expr: Expr;
  /** 1 above the line, −1 below it. */
  power: 1 | -1;
}

/** A signed product: the unit in which equations are matched. */
export interface Term {
  coefficient: number;
  factors: Factor[];
}

export function termToExpr({ coefficient, factors }: Term): Expr {
  const size = Math.abs(coefficient);
  const above = product([
    ...(size === 1 ? [] : [size]),
    ...factors.filter(({ power }) => power > 0).map(({ expr }) => expr),
  ]);
  const below = factors.filter(({ power }) => power < 0).map(({ expr }) => expr);
  return below.length === 0 ? above : call('/', above, product(below));
}

const single = (expr: Expr): Term[] => [{ coefficient: 1, factors: [{ expr, power: 1 }] }];
const negated = (terms: Term[]): Term[] => terms.map((term) => ({ ...term, coefficient: -term.coefficient }));

/** Splits expressions into terms, and tells when two terms are the same however they are written. */
export class TermReader {
  private readonly random = seededRandom(1);
  private readonly probes = new Map<string, number>();
  private readonly factorKeys = new Map<Expr, string>();
  private budget = 25 * LIMITS.terms;

  constructor(
    readonly dependencies: Dependencies,
    private readonly atStart: (name: string) => number,
  ) {}

  /** Multiplies out the brackets, and with `inline` the definitions. Totals such as N and shares such as 1 − p stay whole. */
  expand(expr: Expr, inline: boolean, sign = 1): Term[] {
    this.spend(1);
    if (typeof expr === 'number') return expr === 0 ? [] : [{ coefficient: expr, factors: [] }];
    if (typeof expr === 'string') {
      const body = inline && !this.dependencies.isTotal(expr) ? this.dependencies.bodyOf(expr) : undefined;
      return body === undefined ? single(expr) : this.expand(body, inline, sign);
    }
    const [a, b] = expr.args;
    switch (expr.op) {
      case '+':
        return this.counted([...this.expand(a, inline, sign), ...this.expand(b, inline, sign)]);
      case '-':
        return this.counted([...this.expand(a, inline, sign), ...negated(this.expand(b, inline, -sign))]);
      case 'negate':
        return negated(this.expand(a, inline, -sign));
      case '*':
        return this.multiply(expr.args, inline, sign);
      case '/': {
        const below = this.expand(b, inline);
        const [{ coefficient, factors }] = below.length === 1 ? below : single(b);
        const inverse: Term = {
          coefficient: 1 / coefficient,
          factors: factors.map((factor) => ({ ...factor, power: factor.power > 0 ? -1 : 1 })),
        };
        return this.operand(a, inline, sign).map((term) => this.times(term, inverse));
      }
      default:
        return single(expr);
    }
  }

  /** Equal for factors that have the same value at an arbitrary point. */
  factorKey({ expr, power }: Factor): string {
    let key = this.factorKeys.get(expr);
    if (key === undefined) {
      const value = evaluate(expr, this.probe);
      const isKnownByValue =
        typeof expr === 'string' ||
        (Number.isFinite(value) && value !== 0 && !isCall(expr, 'if', 'min', 'max') && !Number.isInteger(value));
      key = isKnownByValue ? value.toPrecision(11) : JSON.stringify(expr);
      this.factorKeys.set(expr, key);
    }
    return `${power}:${key}`;
  }

  /** Equal for terms that differ at most in sign. */
  key(term: Term): string {
    return `${Math.abs(term.coefficient).toPrecision(11)} ${term.factors
      .map((factor) => this.factorKey(factor))
      .sort()
      .join(' ')}`;
  }

  valueAtStart(expr: Expr): number {
    return evaluate(expr, this.atStart);
  }

  readonly probe = (name: string): number => {
    let value = this.probes.get(name);
    if (value === undefined) {
      const body = this.dependencies.bodyOf(name);
      value = body === undefined ? 0.1 + 0.3 * this.random() : evaluate(body, this.probe);
      this.probes.set(name, value);
    }
    return value;
  };

  varies(expr: Expr): boolean {
    return this.dependencies.compartmentsIn(expr).length > 0;
  }

  private multiply([a, b]: Expr[], inline: boolean, sign: number): Term[] {
    // Births of mu*(S + I + R) are one flow, not three that happen to mirror the deaths.
    const isBirths = this.dependencies.isTotal(b) && !this.varies(a);
    const left = this.operand(a, inline, sign);
    const right = isBirths
      ? single(b)
      : this.operand(b, inline, left.every((term) => term.coefficient < 0) ? -sign : sign);
    this.spend(left.length * right.length);
    return left.flatMap((first) => right.map((second) => this.times(first, second)));
  }

  private times(a: Term, b: Term): Term {
    this.spend((a.factors.length + b.factors.length) / 4);
    return { coefficient: a.coefficient * b.coefficient, factors: [...a.factors, ...b.factors] };
  }

  private operand(expr: Expr, inline: boolean, sign: number): Term[] {
    const body = (typeof expr === 'string' && this.dependencies.bodyOf(expr)) || expr;
    return this.isShare(body, sign) ? single(expr) : this.expand(expr, inline, sign);
  }

  /** 1 − p is a share. So is 1 − exp(−βI), but 1 − R₀S in a loss is a gain in disguise. */
  private isShare(expr: Expr, sign: number): boolean {
    let first = expr;
    while (isCall(first, '-')) first = first.args[0];
    if (first === expr || first !== 1 || !(this.valueAtStart(expr) >= 0)) return false;
    const taken = (expr as { args: Expr[] }).args[1];
    return sign > 0 || !this.varies(expr) || !isCall(taken, '*');
  }

  private counted(terms: Term[]): Term[] {
    if (terms.length > LIMITS.terms) this.spend(Number.POSITIVE_INFINITY);
    this.spend(terms.length / 50);
    return terms;
  }

  private spend(count: number): void {
    this.budget -= count;
    if (this.budget < 0 || count > LIMITS.terms)
      throw new ModelError(
        msg(
          'text.terms',
          'Multiplied out, the equations have too many terms (the limit is {most, plain}). Write the model as flows instead.',
          { most: LIMITS.terms },
        ),
        { line: 1, column: 1, length: 1 },
      );
  }
}
