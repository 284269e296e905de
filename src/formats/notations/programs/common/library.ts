import { type Expr, isCall } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import { FUNCTIONS, OPERATORS, type Op } from '../../../../model/operators';
import { compute, elementWise, folded, mapped } from './arithmetic';
import { choose, conditionOf } from './branches';
import { matched } from './calls';
import type { Builtin, Machine } from './machine';
import { named } from './naming';
import { flattened } from './runs';
import {
  type ArgumentValue,
  integer,
  type LexicalScope,
  list,
  MOST_ITEMS,
  recordOf,
  scalar,
  unwrapped,
  type Value,
} from './values';

const MOST_KNOTS = 100;

/** A function with these arguments, of which the first is needed. With any other, it is not understood. */
export const withParameters =
  (
    names: string,
    body: (machine: Machine, args: [Value, ...(Value | undefined)[]], scope: LexicalScope) => Value | undefined,
  ): Builtin =>
  (machine, args, scope) => {
    const { byName, rest } = matched(machine, names.split(' '), args);
    const [first, ...others] = names.split(' ').map((name) => byName.get(name));
    return first && rest.length === 0 ? body(machine, [first, ...others], scope) : undefined;
  };

export const entries = (names: string, builtin: Builtin): [string, Builtin][] =>
  names.split(' ').map((name) => [name, builtin]);

export const unary = (each: (machine: Machine, x: Value) => Value): Builtin =>
  withParameters('x', (machine, [x]) => elementWise(machine, [x], (item) => each(machine, item)));

export const binary = (op: Op): Builtin => withParameters('x y', (machine, [x, y]) => y && mapped(machine, op, x, y));

export const identity = withParameters('x', (_, [x]) => x);

export const truncated = (machine: Machine, x: Value): Value =>
  (machine.quantities.facts(machine.scalarOf(x).expr).value ?? -1) >= 0
    ? compute(machine, 'floor', x)
    : compute(
        machine,
        'if',
        compute(machine, '<', x, scalar(0)),
        compute(machine, 'ceil', x),
        compute(machine, 'floor', x),
      );

/** MATLAB rounds a half away from zero, and the others to even. */
const rounded: Builtin = unary((machine, x) => {
  const up = compute(machine, 'floor', compute(machine, '+', x, scalar(0.5)));
  const { value } = machine.quantities.facts(machine.scalarOf(x).expr);
  const isHalf = value !== undefined && Math.abs(value % 1) === 0.5;
  const goesDown = isHalf && (machine.is('matlab') ? value < 0 : Math.floor(value) % 2 === 0);
  return { ...(goesDown ? compute(machine, 'floor', x) : up), isInteger: !machine.dialect.floorsIntegers };
});

export const MATHS: [string, Builtin][] = [
  ...FUNCTIONS.filter((op) => OPERATORS[op].arity === 1).map((op): [string, Builtin] => [
    op,
    unary((machine, x) => compute(machine, op, x)),
  ]),
  ['round', rounded],
  [
    'log2',
    unary((machine, x) => compute(machine, '/', compute(machine, 'log', x), compute(machine, 'log', scalar(2)))),
  ],
  ['log1p', unary((machine, x) => compute(machine, 'log', compute(machine, '+', scalar(1), x)))],
  ['expm1', unary((machine, x) => compute(machine, '-', compute(machine, 'exp', x), scalar(1)))],
  [
    'sign',
    unary((machine, x) =>
      compute(machine, '-', compute(machine, '>', x, scalar(0)), compute(machine, '<', x, scalar(0))),
    ),
  ],
];

export const logistic = unary((machine, x) =>
  compute(
    machine,
    '/',
    scalar(1),
    compute(machine, '+', scalar(1), compute(machine, 'exp', compute(machine, 'negate', x))),
  ),
);

/** Every number in a value whose size is known. */
export function numbersIn(machine: Machine, value: Value): Value[] {
  // A value that is to be asked for may have been a vector, and then so is anything made from it.
  if (value.kind === 'scalar' && machine.quantities.facts(value.expr).isMissing)
    machine.giveUp(msg('script.unknownLength', 'This takes a vector whose length is not known.'));
  return machine.itemsOf(value).flatMap((item) => flattened(machine, item));
}

export const mean = withParameters('x', (machine, [x]) => {
  if (machine.is('matlab') && x.kind === 'list' && x.rows && x.rows > 1 && x.rows < x.items.length) return undefined;
  const items = numbersIn(machine, x);
  return mapped(machine, '/', folded(machine, '+', items), scalar(items.length));
});

export const where = withParameters(
  'test yes no',
  (machine, [test, yes, no]) =>
    yes &&
    no &&
    (machine.is('r') &&
    unwrapped(test).kind === 'scalar' &&
    [yes, no].some((side) => side.kind === 'list' && side.items.length > 1)
      ? undefined
      : elementWise(machine, [test, yes, no], (c, a, b) => choose(machine, conditionOf(machine, c), a, b))),
);

export const lengthOf = (machine: Machine, value: Value): number =>
  value.kind === 'span' ? value.count : machine.itemsOf(value).length;

export function evenlySpaced(machine: Machine, first: number, step: number, count: number, areIntegers = false): Value {
  if (!Number.isFinite(first + step + count))
    return machine.giveUp(msg('script.endlessSequence', 'This sequence has no end.'));
  if (count > MOST_ITEMS) return { kind: 'span', first, step, count };
  const make = areIntegers ? integer : scalar;
  return list(
    'array',
    machine.filled(count, (i) => make(Number((first + i * step).toPrecision(15)))),
    { holdsIntegers: areIntegers && machine.is('python') },
  );
}

/** Times whose end is not known still have a known start. */
export function orOpenEnded(machine: Machine, first: Value, make: () => Value): Value {
  const made = machine.attempt(make);
  return made.kind === 'opaque' && first.kind === 'scalar' && made.origin === 'outside' && !machine.is('python')
    ? list('array', [first, made], { openFrom: 1 })
    : made;
}

/** From one number to another, with the end if a step lands on it. */
export function steps(machine: Machine, from: Value, to: Value, by: Value = integer(1), hasEnd = true): Value {
  return orOpenEnded(machine, from, () => {
    const [first, last, step] = [from, to, by].map((value) => machine.numberOf(value));
    const count = hasEnd ? Math.floor((last - first) / step + 1e-10) + 1 : Math.ceil((last - first) / step);
    // A short run of whole numbers counts groups, and a slider cannot add one.
    if (Math.abs(step) === 1 && (machine.isInRates || count <= 20))
      for (const end of [from, to]) machine.quantities.fix(machine.scalarOf(end).expr);
    const areIntegers = machine.is('python')
      ? [from, to, by].every((end) => end.kind === 'scalar' && end.isInteger)
      : Number.isInteger(first) && Number.isInteger(step);
    return evenlySpaced(machine, first, step, Math.max(0, count), areIntegers);
  });
}

export function linspace(machine: Machine, from: Value, to: Value, points: Value, hasEnd = true): Value {
  return orOpenEnded(machine, from, () => {
    const [first, last, count] = [from, to, points].map((value) => machine.numberOf(value));
    return evenlySpaced(
      machine,
      first,
      (last - first) / Math.max(1, Math.floor(count) - Number(hasEnd)),
      Math.floor(count),
    );
  });
}

/** Straight lines or steps through the points, level beyond them. */
export function interpolated(machine: Machine, x: Value, xs: Value, ys: Value, isStepwise = false): Value {
  const [knots, heights] = [xs, ys].map((values) => machine.itemsOf(values).map((item) => machine.scalarOf(item).expr));
  const places = machine.itemsOf(xs).map((item) => machine.numberOf(item));
  if (
    knots.length !== heights.length ||
    knots.length < 2 ||
    knots.length > MOST_KNOTS ||
    places.some((place, i) => place <= places[i - 1])
  )
    machine.giveUp(
      msg('script.interpolation', 'Interpolation is read for 2 to {most, plain} points in rising order.', {
        most: MOST_KNOTS,
      }),
    );
  const at = machine.scalarOf(x).expr;
  const op = (name: Op, ...args: Expr[]) => machine.apply(name, ...args);
  let rest = heights[heights.length - 1];
  for (let i = knots.length - 2; i >= 0; i--) {
    const rise = op(
      '/',
      op('*', op('-', heights[i + 1], heights[i]), op('-', at, knots[i])),
      op('-', knots[i + 1], knots[i]),
    );
    rest = op('if', op('<', at, knots[i + 1]), isStepwise ? heights[i] : op('+', heights[i], rise), rest);
  }
  return scalar(isStepwise ? rest : op('if', op('<', at, knots[0]), heights[0], rest));
}

/** A record whose numbers are named after their keys. */
export const keyed = (machine: Machine, args: readonly ArgumentValue[], form: 'record' | 'sequence' = 'record') =>
  recordOf(
    args.map(({ name, value, line }) => ({
      name,
      value: name && /^\D/.test(name) ? named(machine, value, name, { line }) : value,
    })),
    form,
  );

/** Model text has the gamma function only at whole numbers. */
export const gamma = withParameters('x', (machine, [x]) => {
  const { expr } = machine.scalarOf(x);
  if (!Number.isInteger(machine.quantities.facts(expr).value)) return undefined;
  return compute(
    machine,
    'factorial',
    isCall(expr, '+') && expr.args[1] === 1 ? scalar(expr.args[0]) : compute(machine, '-', x, scalar(1)),
  );
});
