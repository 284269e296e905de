import { call, type Expr } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import { isOp, type Op } from '../../../../model/operators';
import { NotationError } from '../../draft';

/** A function of the source, in model text. One that declares no parameters takes any number of arguments. */
export type Builtin = (...args: Expr[]) => Expr;

export const unary =
  (op: Op): Builtin =>
  (x) =>
    call(op, x);

const folded =
  (op: Op): Builtin =>
  (...args) =>
    args.reduce((left, right) => call(op, left, right));

/** Spelled alike in all three languages. */
export const COMMON_FUNCTIONS: Record<string, Builtin> = {
  ...Object.fromEntries(
    (['exp', 'log10', 'sqrt', 'abs', 'sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh'] as const).map((op) => [
      op,
      unary(op),
    ]),
  ),
  min: folded('min'),
  max: folded('max'),
};

export const ARC_FUNCTIONS: Record<string, Builtin> = Object.fromEntries(
  (['asin', 'acos', 'atan', 'asinh', 'acosh', 'atanh'] as const).map((op) => [`arc${op.slice(1)}`, unary(op)]),
);

export const sign: Builtin = (x) => call('-', call('>', x, 0), call('<', x, 0));
export const truncate: Builtin = (x) => call('if', call('<', x, 0), call('ceil', x), call('floor', x));
export const round: Builtin = (x) => truncate(call('+', x, call('if', call('<', x, 0), -0.5, 0.5)));

/** The sign goes on the first factor, so that -a*b is printed without brackets. */
export function negated(x: Expr): Expr {
  if (typeof x === 'number') return 0 - x;
  return typeof x === 'object' && (x.op === '*' || x.op === '/')
    ? call(x.op, negated(x.args[0]), x.args[1])
    : call('negate', x);
}

export function applyBuiltin(builtin: Builtin, name: string, args: Expr[], line: number): Expr {
  if (args.length === 0 || (builtin.length > 0 && args.length !== builtin.length))
    throw new NotationError(
      msg(
        'equations.argumentCount',
        {
          one: '{name} is not understood with {count, plain} argument.',
          other: '{name} is not understood with {count, plain} arguments.',
        },
        { name, count: args.length },
      ),
      line,
    );
  return builtin(...args);
}

const SPELLINGS = new Map(Object.entries({ '**': '^', '=': '==', '<>': '!=', '&': 'and', '|': 'or' }));

export function applyOperator(text: string, args: Expr[], line: number): Expr {
  if (args.length === 1 && text === '+') return args[0];
  if (args.length === 1 && text === '-') return negated(args[0]);
  const op = SPELLINGS.get(text) ?? text;
  if (!isOp(op))
    throw new NotationError(
      msg('equations.unknownOperator', '{text, quote} is not understood in a rate.', { text }),
      line,
    );
  return call(op, ...args);
}

export const unknownFunction = (name: string, line: number): NotationError =>
  new NotationError(
    msg(
      'equations.unknownFunction',
      '{name, quote} is used as a function, but is none that is known. If it multiplies, write a *.',
      { name },
    ),
    line,
  );
