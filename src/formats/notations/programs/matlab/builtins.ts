import { msg } from '../../../../model/message';
import { compute, elementWise, folded, mapped, matrix, shapeOf, transposed } from '../common/arithmetic';
import { callValue, invalidateVariables } from '../common/externals';
import { keyOf } from '../common/indexing';
import {
  binary,
  entries,
  gamma,
  identity,
  interpolated,
  keyed,
  lengthOf,
  linspace,
  MATHS,
  mean,
  numbersIn,
  steps,
  truncated,
  unary,
  withParameters,
} from '../common/library';
import type { Builtin, Machine } from '../common/machine';
import { fieldOf, list, NOTHING, scalar, textOf, truth, unwrapped, type Value } from '../common/values';

/** [a, b] and [a; b]. Something not understood is taken for one item, after which no position is known. */
const joined =
  (isDown: boolean): Builtin =>
  (machine, args) => {
    const values = args
      .map(({ value }) => machine.resolved(value))
      .filter((value) => value.kind !== 'list' || value.items.length > 0);
    if (values.length === 1) return values[0];
    if (values.some((value) => value.kind === 'text' || (value.kind === 'list' && value.form !== 'array')))
      return undefined;
    const isOpen = (value: Value) => value.kind === 'opaque' || (value.kind === 'list' && value.openFrom !== undefined);
    if (values.some(isOpen)) {
      if (
        values.some(
          (value) =>
            value.kind === 'span' || (value.kind === 'list' && (value.rows ?? 1) !== (isDown ? value.items.length : 1)),
        )
      )
        return machine.giveUp(msg('matlab.matrix', 'This matrix is not understood.'), values.find(isOpen));
      const items = values.flatMap((value) => (value.kind === 'list' ? value.items : [value]));
      machine.filled(items.length, () => 0);
      return list('array', items, { rows: isDown ? items.length : 1, openFrom: items.findIndex(isOpen) });
    }
    const parts = isDown ? values.map((value) => transposed(machine, value)) : values;
    const [rows = 0, ...others] = parts.map((part) => shapeOf(machine, part)[0]);
    if (others.some((count) => count !== rows))
      machine.giveUp(msg('matlab.matrixSizes', 'The parts of this matrix have different sizes.'));
    const items = parts.flatMap((part) => machine.itemsOf(part));
    const across = matrix(machine, rows, rows && items.length / rows, (i, j) => items[i + j * rows]);
    return isDown ? transposed(machine, across) : across;
  };

function sizesOf(machine: Machine, values: readonly Value[]): [number, number] {
  const [rows = 1, columns = rows, more] = values
    .flatMap((value) => machine.itemsOf(value))
    .map((size) => machine.wholeOf(size));
  return more === undefined
    ? [rows, columns]
    : machine.giveUp(msg('script.threeDimensions', 'An array of more than two dimensions is not understood.'));
}

const filledWith =
  (at: (i: number, j: number) => number): Builtin =>
  (machine, args) =>
    matrix(
      machine,
      ...sizesOf(
        machine,
        args.map(({ value }) => value),
      ),
      (i, j) => scalar(at(i, j)),
    );

/** Down the columns, or along a row. */
function reduced(machine: Machine, op: '+' | '*' | 'min' | 'max', value: Value, axis?: Value): Value {
  const items = numbersIn(machine, value);
  const [rows, columns] = shapeOf(machine, value);
  if (textOf(axis) === 'all' || (!axis && rows <= 1)) return folded(machine, op, items);
  if (axis && machine.wholeOf(axis) === 2)
    return transposed(machine, reduced(machine, op, transposed(machine, value), scalar(1)));
  return unwrapped(matrix(machine, 1, columns, (_, j) => folded(machine, op, items.slice(j * rows, (j + 1) * rows))));
}

const extreme = (op: 'min' | 'max') =>
  withParameters('a b', (machine, [a, b]) => (b ? mapped(machine, op, a, b) : reduced(machine, op, a)));

const clear: Builtin = (machine, args, scope) => {
  const names = args.map(({ value }) => textOf(value) ?? '');
  const isAll = names.every((name) => ['all', '-all', 'variables'].includes(name));
  for (const [name, cell] of scope.cells)
    if (isAll || (names.includes(name) && !names.includes('-except'))) {
      const isGlobal = machine.globals.cells.get(name) === cell;
      if (isGlobal) scope.cells.delete(name);
      else if (cell.value?.kind !== 'closure' || !cell.value.node.name) machine.journal.write(cell, undefined);
    }
  return NOTHING;
};

export const BUILTINS: [string, Builtin][] = [
  ...MATHS,
  ['horzcat', joined(false)],
  ['vertcat', joined(true)],
  [
    'colon',
    withParameters(
      'from second third',
      (machine, [from, second, third]) =>
        second && (third ? steps(machine, from, third, second) : steps(machine, from, second)),
    ),
  ],
  [
    'linspace',
    withParameters(
      'from to count',
      (machine, [from, to, count = scalar(100)]) => to && linspace(machine, from, to, count),
    ),
  ],
  ['zeros', filledWith(() => 0)],
  ['ones', filledWith(() => 1)],
  ['eye', filledWith((i, j) => Number(i === j))],
  ['fix', unary(truncated)],
  ['gamma', gamma],
  ['mod', binary('mod')],
  ['power', binary('^')],
  ['times', binary('*')],
  ['and', binary('and')],
  ['or', binary('or')],
  [
    'rem',
    withParameters(
      'a b',
      (machine, [a, b]) =>
        b &&
        elementWise(machine, [a, b], (x, y) =>
          compute(machine, '-', x, compute(machine, '*', y, truncated(machine, compute(machine, '/', x, y)))),
        ),
    ),
  ],
  [
    'heaviside',
    unary((machine, x) =>
      compute(machine, 'if', compute(machine, '==', x, scalar(0)), scalar(0.5), compute(machine, '>', x, scalar(0))),
    ),
  ],
  ['double', identity],
  ['sum', withParameters('a axis', (machine, [a, axis]) => reduced(machine, '+', a, axis))],
  ['prod', withParameters('a axis', (machine, [a, axis]) => reduced(machine, '*', a, axis))],
  ['min', extreme('min')],
  ['max', extreme('max')],
  ['mean', mean],
  [
    'dot',
    withParameters('a b', (machine, [a, b]) =>
      b && shapeOf(machine, a).includes(1)
        ? folded(
            machine,
            '+',
            machine.itemsOf(mapped(machine, '*', ...[a, b].map((side) => list('array', machine.itemsOf(side))))),
          )
        : undefined,
    ),
  ],
  ['transpose', withParameters('a', (machine, [a]) => transposed(machine, a))],
  ['numel', withParameters('a', (machine, [a]) => scalar(lengthOf(machine, a)))],
  ['length', withParameters('a', (machine, [a]) => scalar(Math.max(...shapeOf(machine, a))))],
  [
    'size',
    withParameters('a axis', (machine, [a, axis]) =>
      axis
        ? scalar(shapeOf(machine, a)[machine.wholeOf(axis) - 1] ?? 1)
        : list('array', shapeOf(machine, a).map(scalar)),
    ),
  ],
  [
    'isempty',
    withParameters('a', (machine, [a]) => truth(a.kind === 'text' ? a.text === '' : lengthOf(machine, a) === 0)),
  ],
  [
    'isfield',
    withParameters('a name', (_, [a, name]) =>
      a.kind === 'list' && name?.kind === 'text' ? truth(!!fieldOf(a, name.text)) : undefined,
    ),
  ],
  [
    'strcmp',
    withParameters('a b', (_, [a, b]) =>
      a.kind === 'text' && b?.kind === 'text' ? truth(a.text === b.text) : undefined,
    ),
  ],
  [
    'reshape',
    (machine, [whole, ...shape]) => {
      const items = machine.itemsOf(whole?.value);
      const given = shape.flatMap(({ value }) =>
        lengthOf(machine, value) === 0 ? [0] : machine.itemsOf(value).map((size) => machine.wholeOf(size)),
      );
      const [rows, columns] = given.map((size, axis) => size || items.length / given[1 - axis]);
      return given.length === 2 && Number.isInteger(rows) && rows * columns === items.length
        ? list('array', items, { rows })
        : undefined;
    },
  ],
  [
    'repmat',
    (machine, [whole, ...shape]) => {
      const items = machine.itemsOf(whole?.value);
      const [[rows, columns], [down, across]] = [
        shapeOf(machine, whole.value),
        sizesOf(
          machine,
          shape.map(({ value }) => value),
        ),
      ];
      return matrix(machine, rows * down, columns * across, (i, j) => items[(i % rows) + (j % columns) * rows]);
    },
  ],
  [
    'diag',
    withParameters('v', (machine, [v]) => {
      const items = machine.itemsOf(v);
      return shapeOf(machine, v).includes(1)
        ? matrix(machine, items.length, items.length, (i, j) => (i === j ? items[i] : scalar(0)))
        : undefined;
    }),
  ],
  [
    'interp1',
    withParameters('xs ys x method', (machine, [xs, ys, x, method]) =>
      ys && x && ['linear', 'previous'].includes(method ? (textOf(method) ?? '') : 'linear')
        ? interpolated(machine, x, xs, ys, textOf(method) === 'previous')
        : undefined,
    ),
  ],
  [
    'struct',
    (machine, args) =>
      args.length % 2 === 0 && args.every(({ value }) => value.kind !== 'list' || value.form !== 'sequence')
        ? keyed(
            machine,
            args.flatMap((arg, i) => (i % 2 ? { ...arg, name: keyOf(machine, args[i - 1].value) } : [])),
          )
        : undefined,
  ],
  [
    'deal',
    (_, args) =>
      args.length > 1
        ? list(
            'sequence',
            args.map(({ value }) => value),
          )
        : undefined,
  ],
  ['num2cell', withParameters('a', (machine, [a]) => list('sequence', machine.itemsOf(a)))],
  [
    'feval',
    (machine, [f, ...args], scope) =>
      f && f.value.kind !== 'text' ? callValue(machine, f.value, args, scope) : undefined,
  ],
  ...entries('clear clearvars', clear),
  ...['eval', 'evalin', 'assignin', 'run', 'source'].map((name): [string, Builtin] => [
    name,
    (machine, _, scope) => invalidateVariables(machine, scope, name),
  ]),
];
