import { OPERATORS, type Op } from './operators';

/** A number, a name (`t` is time, `S(0)` an initial value) or an operation. Plain data, so it can go to a worker. */
export type Expr = number | string | Call;

export interface Call {
  op: Op;
  args: Expr[];
}

export const call = (op: Op, ...args: Expr[]): Call => ({ op, args });

export const isCall = (expr: Expr, ...ops: Op[]): expr is Call =>
  typeof expr === 'object' && (ops.length === 0 || ops.includes(expr.op));

/** Halves a long list, so that its depth stays small. */
export function sum(terms: readonly Expr[]): Expr {
  if (terms.length > 64) return call('+', sum(terms.slice(0, terms.length >> 1)), sum(terms.slice(terms.length >> 1)));
  return terms.length === 0 ? 0 : terms.reduce((total, term) => call('+', total, term));
}

export const product = (factors: readonly Expr[]): Expr =>
  factors.length === 0 ? 1 : factors.reduce((total, factor) => call('*', total, factor));

/** gains − losses, written as a paper would. */
export function balance(gains: readonly Expr[], losses: readonly Expr[]): Expr {
  if (losses.length > 64) return call('-', sum(gains), sum(losses));
  if (gains.length === 0 && losses.length > 0) return balance([call('negate', losses[0])], losses.slice(1));
  return losses.reduce((total, loss) => call('-', total, loss), sum(gains));
}

export function namesIn(expr: Expr, found = new Set<string>()): Set<string> {
  if (typeof expr === 'string') found.add(expr);
  else if (isCall(expr)) for (const arg of expr.args) namesIn(arg, found);
  return found;
}

export function evaluate(expr: Expr, valueOfName: (name: string) => number): number {
  if (typeof expr === 'number') return expr;
  if (typeof expr === 'string') return valueOfName(expr);
  const [a, b, c] = expr.args.map((arg) => evaluate(arg, valueOfName));
  return OPERATORS[expr.op].evaluate(a, b, c);
}

export function substitute(expr: Expr, replace: (name: string) => Expr): Expr {
  if (typeof expr === 'string') return replace(expr);
  return isCall(expr) ? { op: expr.op, args: expr.args.map((arg) => substitute(arg, replace)) } : expr;
}

export const initialName = (compartment: string): string => `${compartment}(0)`;
export const isInitialName = (name: string): boolean => name.endsWith('(0)');
export const compartmentOf = (initial: string): string => initial.slice(0, -3);
