import { Dependencies, dependenciesOf } from '../../model/dependencies';
import { balance, type Expr, evaluate } from '../../model/expr';
import { Expander } from '../../model/flows/expander';
import type { Monomial } from '../../model/flows/monomials';
import { compartmentNames, type Model } from '../../model/model';
import { printExpression } from '../../model/text/printExpression';
import { startValues, type Values } from '../../model/values';
import { seededRandom } from '../../solver/random';

/** A reaction while it is being worked out. */
export interface Draft {
  name: string;
  rate: Expr;
  changes: ReadonlyMap<string, number>;
  isInfection?: boolean;
  isDeath?: boolean;
}

export type Point = (name: string) => number;

export const moving = (from: string | null, to: string | null, rate: Expr): Draft => ({
  name: `${from ?? ''} → ${to ?? ''}`.trim(),
  rate,
  changes: new Map([...(from ? [[from, -1] as const] : []), ...(to ? [[to, 1] as const] : [])]),
});

export const changing = (draft: Draft, name: string, by: number): Draft => ({
  ...draft,
  changes: new Map(draft.changes).set(name, (draft.changes.get(name) ?? 0) + by),
});

export function exprOf(monomials: readonly Monomial[]): Expr {
  const withSign = (sign: number) =>
    monomials.filter(({ coefficient }) => sign * coefficient > 0).map((monomial) => monomial.toExpr());
  return balance(withSign(1), withSign(-1));
}

export const shortFormula = (expr: Expr): string => printExpression(expr).replace(/^(.{60}).+/, '$1…');

const SAMPLES = 12;

/** The model at some values: its rates multiplied out, and made-up states at which to try them. */
export class ExpandedModel {
  readonly atStart: Point;
  readonly expander: Expander;
  readonly dependencies: Dependencies;
  /** Across the span, with every compartment occupied, and from far emptier than the start to far fuller. */
  readonly samples: Point[];
  private readonly knownTerms = new Map<Expr, Monomial[]>();

  constructor(
    readonly model: Model,
    values: Values,
  ) {
    this.atStart = startValues(model, values);
    const all = dependenciesOf(model);
    this.dependencies = all;
    const names = compartmentNames(model);
    // A season stays one factor: multiplied out, its parts have either sign.
    const isSeason = (expr: Expr) => all.of(expr).has('t') && all.compartmentsIn(expr).length === 0;
    const opened = model.definitions.filter(({ expr }) => !isSeason(expr));
    this.expander = new Expander(new Dependencies(opened, new Set(names)), this.atStart, model.until);
    const random = seededRandom(1);
    const size = Math.max(...names.map((name) => Math.abs(this.atStart(name)))) || 1;
    this.samples = Array.from({ length: SAMPLES }, (_, k) => {
      const state = new Map(names.map((name) => [name, size * 10 ** (k - 4) * (0.02 + random() ** 2)]));
      state.set('t', (model.until * (k + random())) / SAMPLES);
      return this.point((name) => state.get(name));
    });
  }

  /** The start, but for the compartments or the time to which `given` gives a value. */
  point(given: (name: string) => number | undefined): Point {
    const known = new Map<string, number>();
    const lookUp = (name: string): number => {
      const body = this.dependencies.bodyOf(name);
      if (body === undefined) return given(name) ?? this.atStart(name);
      if (!known.has(name)) known.set(name, evaluate(body, lookUp));
      return known.get(name) as number;
    };
    return lookUp;
  }

  termsOf(expr: Expr): Monomial[] {
    if (!this.knownTerms.has(expr)) this.knownTerms.set(expr, this.expander.net(expr));
    return this.knownTerms.get(expr) as Monomial[];
  }

  canBeNegative(expr: Expr): boolean {
    return this.samples.some((point) => this.isNegative(expr, point));
  }

  /** By more than the rounding of its terms. */
  isNegative(expr: Expr, point: Point): boolean {
    const value = evaluate(expr, point);
    return value < 0 && this.termsOf(expr).every((term) => -value > 1e-10 * Math.abs(evaluate(term.toExpr(), point)));
  }
}

export const agree = (terms: readonly number[], total: number): boolean =>
  !(
    Math.abs(terms.reduce((rest, term) => rest - term, total)) >
    1e-9 * terms.reduce((size, term) => size + Math.abs(term), Math.abs(total))
  );
