import { call, type Expr, initialName } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import { printExpression } from '../../../../model/text/printExpression';
import { type Draft, NotationError } from '../../draft';
import type { Budget } from '../common/budget';
import {
  ARC_FUNCTIONS,
  applyBuiltin,
  applyOperator,
  type Builtin,
  COMMON_FUNCTIONS,
  round,
  sign,
  truncate,
  unary,
  unknownFunction,
} from '../common/functions';
import { calledName, isOperator, type Tree } from '../common/tree';
import { unsupported, unsupportedByName } from '../common/unsupported';
import { addNote, type Definitions, notTime, sourceTime } from '../common/values';
import { contains, isDerivative, keyOf, numberIn, stopIfUnknown, unnamed } from './terms';

/** Conditions and values in turn, and last the value otherwise, which is 0 if left out. */
const piecewise = (...args: Expr[]): Expr => {
  let expr = args.length % 2 === 1 ? args[args.length - 1] : 0;
  for (let i = args.length - (args.length % 2) - 2; i >= 0; i -= 2) expr = call('if', args[i], args[i + 1], expr);
  return expr;
};

const FUNCTIONS = new Map<string, Builtin>(
  Object.entries({
    ...COMMON_FUNCTIONS,
    ...ARC_FUNCTIONS,
    ...Object.fromEntries((['log', 'floor', 'ceil'] as const).map((op) => [op, unary(op)])),
    ln: unary('log'),
    'log[10]': unary('log10'),
    signum: sign,
    trunc: truncate,
    frac: (x: Expr) => call('-', x, truncate(x)),
    round,
    Heaviside: (x: Expr) => (typeof x === 'object' && x.op === '-' ? call('>=', ...x.args) : call('>=', x, 0)),
    piecewise,
    And: (...tests: Expr[]) => tests.reduce((a, b) => call('and', a, b)),
    Or: (...tests: Expr[]) => tests.reduce((a, b) => call('or', a, b)),
  }),
);

const REFUSED = unsupportedByName({
  fractional: 'fracdiff',
  integral: 'int Int',
  noise: 'rand Sample',
  table: 'Spline Interpolate',
});

/** Stands for a compartment's derivative until the equation is solved for it. */
export const RATE = 'rate of ';

/** The function and the variable of a first derivative. */
export function derivativeParts(node: Tree): { name: string; variable: Tree } {
  const { args, line } = node;
  if (calledName(node) === 'fracdiff') throw unsupported('fracdiff', 'fractional', line);
  args.forEach(stopIfUnknown);
  const isDiff = calledName(node) !== '';
  const [subject, variable] = (isDiff ? args.slice(1) : args).map(unnamed);
  if (isDiff && subject?.kind === 'call' && subject.args.length > 2 && !isDerivative(subject))
    throw unsupported('diff', 'partial', line);
  const isFirst =
    args.length === (isDiff ? 3 : 2) &&
    subject.kind === 'call' &&
    subject.args.length === 2 &&
    !isOperator(variable, '$');
  const name =
    isFirst && (!isDiff || keyOf(subject.args[1]) === keyOf(variable))
      ? keyOf(subject.args[isDiff ? 0 : 1])
      : undefined;
  if (name === undefined)
    throw new NotationError(
      msg(
        'maple.badDerivative',
        'Only the first derivative of a function with no value is understood, as in diff(S(t), t).',
      ),
      line,
    );
  return { name: notTime(name), variable };
}

/** Turns evaluated Maple into model text. Each name that had a value becomes a parameter or a definition. */
export class Formulas {
  start = 0;
  /** Functions of time that an equation such as N(t) = S(t) + R(t) defines. */
  readonly defined = new Set<string>();
  private readonly meanings = new Map<string, string[]>();

  constructor(
    private readonly draft: Draft,
    private readonly budget: Budget,
    private readonly values: Definitions,
    private readonly time: string,
    private readonly freeNames: ReadonlySet<string>,
  ) {}

  lower(node: Tree): Expr {
    const { kind, text, args, line } = node;
    return this.budget.within(line, () => {
      if (kind === 'number') return Number(text);
      stopIfUnknown(node);
      if (kind === 'named') return this.named(node);
      if (kind === 'call') return this.call(node);
      if (kind === 'operator' && !['mod', '->'].includes(text))
        return applyOperator(
          text,
          args.map((arg) => this.lower(arg)),
          line,
        );
      const key = keyOf(node);
      if (key === undefined)
        throw new NotationError(
          msg(
            'maple.notAFormula',
            'Something here is not a number or a formula. In Maple, [ ] and {braces} make lists.',
            { braces: '{ }' },
          ),
          line,
        );
      if (key === 'infinity') throw new NotationError(msg('notation.notFinite', 'A number here is not finite.'), line);
      if (key === 'gamma')
        addNote(
          this.draft,
          line,
          msg('maple.gamma', "gamma has no value, and is taken for a parameter. To Maple it can be Euler's constant."),
        );
      if (key === this.time) return sourceTime(this.start);
      return key === 'Pi' ? Math.PI : notTime(key);
    });
  }

  /** A name that was given different values in turn gets a number for each but the first. */
  private named({ text, args, line }: Tree): Expr {
    const expr = this.budget.checked(this.lower(args[0]), line);
    const printed = printExpression(expr);
    if (printed.includes(RATE) || /[%(]/.test(text) || expr === text) return expr;
    const base = notTime(text);
    const isTaken = this.freeNames.has(text) || this.values.compartments.has(base);
    const meanings = this.meanings.get(base) ?? (isTaken ? [''] : []);
    const isNew = !meanings.includes(printed);
    if (isNew) this.meanings.set(base, [...meanings, printed]);
    const place = isNew ? meanings.length : meanings.indexOf(printed);
    const name = place === 0 ? base : `${base} ${place + 1}`;
    if (isNew) this.values.define({ name, line, write: () => expr });
    if (isNew && place > 0)
      addNote(
        this.draft,
        line,
        msg('maple.severalMeanings', '{name} has more than one meaning in these equations, so each has its own name.', {
          name: text,
        }),
      );
    return name;
  }

  private call(node: Tree): Expr {
    const { line } = node;
    const [head, ...args] = node.args;
    if (isDerivative(node)) {
      const { name, variable } = derivativeParts(node);
      if (keyOf(variable) !== this.time)
        throw new NotationError(
          msg('maple.derivativeTime', 'A derivative is understood only at the time {time}.', { time: this.time }),
          line,
        );
      return RATE + name;
    }
    const key = keyOf(head);
    if (key === undefined)
      throw new NotationError(
        msg(
          'maple.valueCalled',
          'A value is followed by brackets here, which Maple takes for a function. If it multiplies, write a *.',
        ),
        line,
      );
    const name = notTime(key);
    const [builtin, refused] = [FUNCTIONS.get(key), REFUSED.get(key)];
    const isNow = args.length === 1 && keyOf(unnamed(args[0])) === this.time;
    if (this.values.compartments.has(name) || this.defined.has(name)) {
      if (isNow) return name;
      if (args.length === 1 && numberIn(args[0], this.budget) === this.start && !this.defined.has(name))
        return initialName(name);
      if (
        args.length === 1 &&
        isOperator(args[0], '-') &&
        contains(args[0].args[0], (part) => keyOf(part) === this.time)
      )
        throw unsupported(`${key}(${this.time} - …)`, 'delay', line);
      throw new NotationError(
        msg('maple.otherTime', '{name} is understood only as {name}({time}). If it multiplies, write a *.', {
          name: key,
          time: this.time,
        }),
        line,
      );
    }
    if (refused) throw unsupported(key, refused, line);
    if (builtin)
      return applyBuiltin(
        builtin,
        key,
        args.map((arg) => this.lower(arg)),
        line,
      );
    if (isNow)
      throw new NotationError(
        msg('maple.noEquation', '{call, quote} has no equation and no formula.', { call: `${key}(${this.time})` }),
        line,
      );
    throw unknownFunction(key, line);
  }
}
