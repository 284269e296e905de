import { call, type Expr, isCall } from '../../../../model/expr';
import { negated } from './functions';

/** factor × symbol + rest */
export interface Linear {
  factor: Expr;
  rest: Expr;
}

export function times(a: Expr, b: Expr): Expr {
  if (a === 0 || b === 0) return 0;
  if (a === 1 || b === 1) return a === 1 ? b : a;
  return a === -1 ? negated(b) : call('*', a, b);
}

export const over = (a: Expr, b: Expr): Expr => (a === 0 || b === 1 ? a : call('/', a, b));

export function plus(a: Expr, b: Expr): Expr {
  if (a === 0 || b === 0) return a === 0 ? b : a;
  return isCall(b, 'negate') ? call('-', a, b.args[0]) : call('+', a, b);
}

export function minus(a: Expr, b: Expr): Expr {
  if (b === 0) return a;
  if (a !== 0) return call('-', a, b);
  return isCall(b, 'negate') ? b.args[0] : negated(b);
}

/** Null if the expression is not linear in the symbol. */
export function splitLinear(expr: Expr, symbol: string): Linear | null {
  if (!isCall(expr)) return expr === symbol ? { factor: 1, rest: 0 } : { factor: 0, rest: expr };
  const parts = expr.args.map((arg) => splitLinear(arg, symbol));
  if (!parts.every((part) => part !== null)) return null;
  if (parts.every(({ factor }) => factor === 0)) return { factor: 0, rest: expr };
  const [a, b, c] = parts;
  const both = (make: (part: keyof Linear) => Expr) => ({ factor: make('factor'), rest: make('rest') });
  if (expr.op === '+') return both((part) => plus(a[part], b[part]));
  if (expr.op === '-') return both((part) => minus(a[part], b[part]));
  if (expr.op === 'negate') return both((part) => minus(0, a[part]));
  if (expr.op === '*' && a.factor === 0) return both((part) => times(a.rest, b[part]));
  if (expr.op === '*' && b.factor === 0) return both((part) => times(a[part], b.rest));
  if (expr.op === '/' && b.factor === 0) return both((part) => over(a[part], b.rest));
  if (expr.op === 'if' && a.factor === 0)
    return both((part) => (b[part] === c[part] ? b[part] : call('if', a.rest, b[part], c[part])));
  return null;
}
