import { type Expr, isCall, namesIn } from './expr';
import type { Definition } from './model';

/** Answers questions about expressions through the definitions that they use. */
export class Dependencies {
  private readonly bodies = new Map<string, Expr>();
  private readonly totals = new Set<string>();
  private readonly reached = new Map<string, Set<string>>();

  /** Each definition must come after those that it uses. */
  constructor(
    definitions: readonly Definition[],
    private readonly compartments: ReadonlySet<string>,
  ) {
    for (const { name, expr } of definitions) {
      this.reached.set(name, this.of(expr));
      this.bodies.set(name, expr);
      if (this.isTotal(expr)) this.totals.add(name);
    }
  }

  /** Every name that the expression uses, directly or through definitions, apart from the definitions. */
  of(expr: Expr): Set<string> {
    const found = new Set<string>();
    for (const name of namesIn(expr)) for (const inner of this.reached.get(name) ?? [name]) found.add(inner);
    return found;
  }

  bodyOf(name: string): Expr | undefined {
    return this.bodies.get(name);
  }

  compartmentsIn(expr: Expr): string[] {
    return [...this.of(expr)].filter((name) => this.compartments.has(name));
  }

  isCompartment(expr: Expr): expr is string {
    return typeof expr === 'string' && this.compartments.has(expr);
  }

  /** A plain sum of compartments, such as N = S + I + R. */
  isTotal(expr: Expr): boolean {
    if (typeof expr === 'string') return this.totals.has(expr);
    return isCall(expr, '+') && expr.args.every((arg) => this.isCompartment(arg) || this.isTotal(arg));
  }
}

export const dependenciesOf = (model: {
  definitions: readonly Definition[];
  compartments: readonly { name: string }[];
}): Dependencies => new Dependencies(model.definitions, new Set(model.compartments.map(({ name }) => name)));
