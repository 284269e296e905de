import { type Expr, isCall } from '../../../../model/expr';
import type { Message } from '../../../../model/message';
import { OPERATORS } from '../../../../model/operators';

/** How well a name fits: made up, taken from a vector as `p_2`, or the author's own. */
export const GENERATED_NAME = 0;
export const ELEMENT_NAME = 1;
export const AUTHORS_NAME = 2;

/** One number that the script has named. A variable that is set twice holds two of them in turn. */
export interface Quantity {
  id: string;
  name: string;
  nameRank: number;
  /** Where it was given a name. */
  lines: number[];
  /** Absent in a compartment and in a missing value. */
  expr?: Expr;
  varies: boolean;
  value?: number;
  /** It sets a size or a position, so it can have no slider. */
  isFixed?: boolean;
  isMissing?: boolean;
  whyMissing?: Message;
}

interface Facts {
  size: number;
  depth: number;
  /** It needs a value that the script does not give. */
  isMissing?: boolean;
  /** With time or the state. */
  varies: boolean;
  value?: number;
}

/** Expressions hold the ids of quantities, which get their final names only when the draft is written. */
export class Quantities {
  private readonly byId = new Map<string, Quantity>();
  private readonly known = new WeakMap<object, Facts>();
  readonly namesByLine = new Map<number, Set<string>>();

  get count(): number {
    return this.byId.size;
  }

  of(expr: Expr): Quantity | undefined {
    return typeof expr === 'string' ? this.byId.get(expr) : undefined;
  }

  /** Whether it was made after there were `count` of them. */
  isNewerThan({ id }: Quantity, count: number): boolean {
    return Number(id.slice(1)) >= count;
  }

  add(name: string, nameRank: number, line: number, more: Partial<Quantity>): Quantity {
    const { varies, value, isMissing } =
      more.expr === undefined ? { varies: false, value: undefined, isMissing: !more.varies } : this.facts(more.expr);
    const quantity = { id: `#${this.count}`, name, nameRank, lines: [line], varies, value, isMissing, ...more };
    this.byId.set(quantity.id, quantity);
    return quantity;
  }

  facts(expr: Expr): Facts {
    if (typeof expr === 'number') return { size: 1, depth: 0, varies: false, value: expr };
    if (!isCall(expr))
      return {
        size: 1,
        depth: 0,
        varies: this.of(expr)?.varies ?? true,
        value: this.of(expr)?.value,
        isMissing: this.of(expr)?.isMissing,
      };
    let facts = this.known.get(expr);
    if (!facts) {
      const parts = expr.args.map((arg) => this.facts(arg));
      const [a = 0, b = 0, c = 0] = parts.map(({ value }) => value);
      facts = {
        size: parts.reduce((total, { size }) => total + size, 1),
        depth: 1 + Math.max(...parts.map(({ depth }) => depth)),
        isMissing: parts.some(({ isMissing }) => isMissing),
        varies: parts.some(({ varies }) => varies),
        value: parts.every(({ value }) => value !== undefined) ? OPERATORS[expr.op].evaluate(a, b, c) : undefined,
      };
      this.known.set(expr, facts);
    }
    return facts;
  }

  /** Every quantity that the expressions need, other than through those that `goesThrough` refuses. */
  reachedFrom(exprs: readonly Expr[], goesThrough = (_: Quantity) => true): Set<Quantity> {
    const found = new Set<Quantity>();
    const waiting = [...exprs];
    for (let part = waiting.pop(); part !== undefined; part = waiting.pop()) {
      const quantity = this.of(part);
      if (isCall(part)) waiting.push(...part.args);
      else if (quantity && !found.has(quantity)) {
        found.add(quantity);
        if (quantity.expr !== undefined && goesThrough(quantity)) waiting.push(quantity.expr);
      }
    }
    return found;
  }

  fix(expr: Expr): void {
    for (const quantity of this.reachedFrom([expr], ({ isFixed }) => !isFixed)) quantity.isFixed = true;
  }

  /** Whether no slider could change it. */
  isConstant(expr: Expr): boolean {
    return isCall(expr)
      ? expr.args.every((arg) => this.isConstant(arg))
      : typeof expr === 'number' || !!this.of(expr)?.isFixed;
  }
}

/** The compartment that a name such as `dS`, `dSdt`, `dS.dt` or `S_dot` is the rate of. */
export const compartmentOfRate = (name: string): string | undefined =>
  (/^d[_.]?(.+?)[_.]?d[tT]$/.exec(name) ??
    /^(.+?)[_.]?(?:dot|prime)$/.exec(name) ??
    /^(?:d|dot)[_.]?([A-Z].*|[a-z]\d*)$/.exec(name))?.[1];

/** The compartment that a name such as `S0`, `S_init` or `initial_S` is the start of. */
export const compartmentOfStart = (name: string): string | undefined =>
  (/^(.+?)[_.]?(?:0|init|initial|ini|start)$/i.exec(name) ?? /^(?:initial|init|start)[_.]?(.+)$/i.exec(name))?.[1];
