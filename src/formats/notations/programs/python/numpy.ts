import { msg } from '../../../../model/message';
import { compute, folded, mapped, matrixProduct, transposed } from '../common/arithmetic';
import { itemAt, viewOf } from '../common/indexing';
import {
  binary,
  entries,
  identity,
  interpolated,
  linspace,
  MATHS,
  mean,
  numbersIn,
  steps,
  where,
  withParameters,
} from '../common/library';
import type { Builtin, Machine } from '../common/machine';
import { integer, list, scalar, textOf, type Value } from '../common/values';

/** Whether a `dtype` is one of whole numbers. */
function isIntegerType(machine: Machine, type: Value | undefined): boolean | undefined {
  if (!type || type.kind === 'nothing') return undefined;
  const name = type.kind === 'external' ? type.name : (textOf(type) ?? '');
  return /float|double|^[df]8?$/.test(name)
    ? false
    : /int/.test(name) || machine.giveUp(msg('python.arrayType', 'This type of array is not understood.'));
}

function arrayOf(machine: Machine, value: Value, wantsIntegers?: boolean, depth = 0): Value {
  if (value.kind === 'scalar') {
    if (wantsIntegers && !value.isInteger && !value.isTruth)
      machine.giveUp(msg('python.truncation', 'Cutting numbers to whole ones is not understood.'));
    return wantsIntegers === false ? scalar(value.expr) : value;
  }
  if (value.kind !== 'list' || depth > 3) return value;
  const holdsIntegers =
    wantsIntegers ??
    numbersIn(machine, value).every((item) => item.kind === 'scalar' && (item.isInteger || item.isTruth));
  return list(
    'array',
    machine.itemsOf(value).map((item) => arrayOf(machine, item, holdsIntegers, depth + 1)),
    { holdsIntegers },
  );
}

const sizesOf = (machine: Machine, shape: Value) => machine.itemsOf(shape).map((size) => machine.wholeOf(size));

function shaped(machine: Machine, sizes: readonly number[], item: (i: number) => Value, holdsIntegers = false): Value {
  const [rows, columns] = sizes;
  if (sizes.length === 1) return list('array', machine.filled(rows, item), { holdsIntegers });
  if (sizes.length !== 2)
    return machine.giveUp(msg('script.threeDimensions', 'An array of more than two dimensions is not understood.'));
  const all = machine.filled(rows * columns, item);
  return list(
    'array',
    machine.filled(rows, (i) => list('array', all.slice(i * columns, (i + 1) * columns), { holdsIntegers })),
  );
}

function shapeLike(machine: Machine, value: Value): number[] {
  const items = machine.itemsOf(value);
  return items[0]?.kind === 'list' ? [items.length, items[0].items.length] : [items.length];
}

const filledWith = (number: number): Builtin =>
  withParameters('shape dtype', (machine, [shape, type]) =>
    shaped(machine, sizesOf(machine, shape), () => scalar(number), isIntegerType(machine, type)),
  );

const filledLike = (number: number): Builtin =>
  withParameters('a dtype', (machine, [a, type]) => {
    const model = arrayOf(machine, a);
    if (model.kind === 'scalar') return scalar(number);
    return shaped(
      machine,
      shapeLike(machine, a),
      () => scalar(number),
      isIntegerType(machine, type) ?? (model.kind === 'list' && model.holdsIntegers),
    );
  });

const reduction = (op: '+' | '*' | 'min' | 'max'): Builtin =>
  withParameters('a axis', (machine, [a, axis]) => {
    if (!axis || axis.kind === 'nothing') return folded(machine, op, numbersIn(machine, a));
    const isAcross = machine.numberOf(axis) !== 0 && shapeLike(machine, a).length === 2;
    return folded(machine, op, machine.itemsOf(isAcross ? transposed(machine, a) : a));
  });

const reshape: Builtin = (machine, [whole, ...shape]) => {
  if (!whole || shape.some(({ name }) => name)) return undefined;
  const items = numbersIn(machine, whole.value);
  const given = shape.flatMap(({ value }) => sizesOf(machine, value));
  const rest = items.length / -given.reduce((a, b) => a * b, 1);
  const sizes = given.map((size) => (size === -1 ? rest : size));
  const fits = sizes.every(Number.isInteger) && sizes.reduce((a, b) => a * b, 1) === items.length;
  return fits
    ? viewOf(
        whole.value,
        shaped(machine, sizes, (i) => items[i]),
      )
    : undefined;
};

const flat = withParameters('a', (machine, [a]) => arrayOf(machine, list('array', numbersIn(machine, a))));
const joined = withParameters('arrays', (machine, [arrays]) => {
  const parts = machine.itemsOf(arrays).flatMap((part) => machine.itemsOf(part));
  return parts.some(({ kind }) => kind === 'list') ? undefined : arrayOf(machine, list('array', parts));
});

const range = withParameters('start stop step', (machine, [start, stop, step]) =>
  stop ? steps(machine, start, stop, step, false) : steps(machine, integer(0), start, step, false),
);

/** By their names in NumPy. Those that `math` has mean the same there. */
export const NUMPY = new Map<string, Builtin>([
  ...MATHS,
  ...MATHS.filter(([name]) => /^a(sin|cos|tan)/.test(name)).map(([name, builtin]): [string, Builtin] => [
    `arc${name.slice(1)}`,
    builtin,
  ]),
  ...entries(
    'fabs absolute',
    withParameters('x', (machine, [x]) => mapped(machine, 'abs', x)),
  ),
  ...entries('power pow float_power', binary('^')),
  ...entries('mod remainder', binary('mod')),
  ...entries('maximum fmax', binary('max')),
  ...entries('minimum fmin', binary('min')),
  ['multiply', binary('*')],
  ['divide', binary('/')],
  ['add', binary('+')],
  ['subtract', binary('-')],
  ['logical_and', binary('and')],
  ['logical_or', binary('or')],
  ['square', withParameters('x', (machine, [x]) => mapped(machine, '^', x, integer(2)))],
  ['where', where],
  [
    'clip',
    withParameters('a a_min a_max', (machine, [a, low, high]) => {
      const raised = low && low.kind !== 'nothing' ? mapped(machine, 'max', a, low) : a;
      return high && high.kind !== 'nothing' ? mapped(machine, 'min', raised, high) : raised;
    }),
  ],
  [
    'heaviside',
    withParameters(
      'x1 x2',
      (machine, [x, atZero]) =>
        atZero &&
        compute(machine, 'if', compute(machine, '==', x, scalar(0)), atZero, compute(machine, '>', x, scalar(0))),
    ),
  ],
  ...entries(
    'array copy astype',
    withParameters('object dtype', (machine, [value, type]) => arrayOf(machine, value, isIntegerType(machine, type))),
  ),
  [
    'asarray',
    withParameters('a dtype', (machine, [a, type]) =>
      a.kind === 'list' && a.form === 'array' && !a.holdsIntegers && !isIntegerType(machine, type)
        ? a
        : viewOf(a, arrayOf(machine, a, isIntegerType(machine, type))),
    ),
  ],
  ...entries(
    'float64 double',
    withParameters('x', (machine, [x]) => arrayOf(machine, x, false)),
  ),
  ['vectorize', identity],
  ...entries('zeros empty', filledWith(0)),
  ['ones', filledWith(1)],
  ...entries('zeros_like empty_like', filledLike(0)),
  ['ones_like', filledLike(1)],
  [
    'full',
    withParameters('shape fill_value', (machine, [shape, item]) =>
      item?.kind === 'scalar' ? shaped(machine, sizesOf(machine, shape), () => item, item.isInteger) : undefined,
    ),
  ],
  ...entries(
    'eye identity',
    withParameters('N', (machine, [size]) => {
      const n = machine.wholeOf(size);
      return shaped(machine, [n, n], (i) => scalar(Number(i % (n + 1) === 0)));
    }),
  ),
  [
    'diag',
    withParameters('v', (machine, [v]) => {
      const items = machine.itemsOf(v);
      const n = items.length;
      if (items[0]?.kind === 'list')
        return list(
          'array',
          items.map((row, i) => itemAt(machine, row, [integer(i)])),
        );
      return shaped(machine, [n, n], (i) => (i % (n + 1) === 0 ? items[i / (n + 1)] : scalar(0)));
    }),
  ],
  ...entries('sum fsum', reduction('+')),
  ['prod', reduction('*')],
  ...entries('max amax', reduction('max')),
  ...entries('min amin', reduction('min')),
  ['mean', mean],
  ...entries(
    'dot matmul',
    withParameters('a b', (machine, [a, b]) => b && matrixProduct(machine, a, b)),
  ),
  [
    'outer',
    withParameters(
      'a b',
      (machine, [a, b]) =>
        b &&
        list(
          'array',
          machine.itemsOf(a).map((item) => mapped(machine, '*', item, b)),
        ),
    ),
  ],
  ['transpose', withParameters('a', (machine, [a]) => viewOf(a, transposed(machine, a)))],
  ['reshape', reshape],
  ['flatten', flat],
  [
    'ravel',
    (machine, args, scope) => {
      const value = flat(machine, args, scope);
      return value && viewOf(args[0].value, value);
    },
  ],
  ...entries('concatenate hstack', joined),
  [
    'append',
    withParameters(
      'arr values',
      (machine, [a, b]) => b && arrayOf(machine, list('array', [...numbersIn(machine, a), ...numbersIn(machine, b)])),
    ),
  ],
  ...entries(
    'vstack stack',
    withParameters('arrays', (machine, [arrays]) =>
      machine.itemsOf(arrays).some((row) => shapeLike(machine, row).length > 1) ? undefined : arrayOf(machine, arrays),
    ),
  ),
  [
    'split',
    withParameters('ary sections', (machine, [whole, sections]) => {
      const [items, count] = [machine.itemsOf(whole), machine.wholeOf(sections)];
      const size = items.length / count;
      return Number.isInteger(size)
        ? list(
            'sequence',
            machine.filled(count, (i) => viewOf(whole, list('array', items.slice(i * size, (i + 1) * size)))),
          )
        : undefined;
    }),
  ],
  [
    'arange',
    (machine, args, scope) =>
      range(
        machine,
        args.filter(({ name }) => name !== 'dtype'),
        scope,
      ),
  ],
  [
    'linspace',
    withParameters('start stop num endpoint dtype', (machine, [start, stop, count = scalar(50), hasEnd, type]) =>
      stop && !isIntegerType(machine, type)
        ? arrayOf(machine, linspace(machine, start, stop, count, !hasEnd || machine.numberOf(hasEnd) !== 0), false)
        : undefined,
    ),
  ],
  ['interp', withParameters('x xp fp', (machine, [x, xs, ys]) => xs && ys && interpolated(machine, x, xs, ys))],
]);
