import { msg } from '../../../../model/message';
import { folded, matrix, matrixProduct, shapeOf, transposed } from '../common/arithmetic';
import { entries, lengthOf, withParameters } from '../common/library';
import type { Builtin, Machine } from '../common/machine';
import { list, scalar, type Value } from '../common/values';
import { changed } from './vectors';

function sums(machine: Machine, value: Value): Value {
  const [rows, columns] = shapeOf(machine, value);
  const items = machine.itemsOf(value);
  return list(
    'array',
    machine.filled(columns, (j) => folded(machine, '+', items.slice(j * rows, (j + 1) * rows))),
  );
}

const bound =
  (isByRow: boolean): Builtin =>
  (machine, args) => {
    const parts = args.map(({ value }) =>
      value.kind === 'list' && value.rows
        ? machine.giveUp(msg('r.bindsMatrices', 'Binding matrices is not understood.'))
        : machine.itemsOf(value),
    );
    if (
      parts.length === 0 ||
      parts.some(({ length }) => length !== parts[0].length) ||
      args.some(({ value }) => value.kind === 'list' && value.form !== 'array')
    )
      return undefined;
    const columns = matrix(machine, parts[0].length, parts.length, (i, j) => parts[j][i]);
    return isByRow ? transposed(machine, columns) : columns;
  };

export const MATRICES: [string, Builtin][] = [
  [
    'array',
    withParameters('data dim', (machine, [data, dim]) => {
      const [rows, columns, more] = machine.itemsOf(dim).map((size) => machine.wholeOf(size));
      if (more !== undefined || data.kind !== 'scalar') return undefined;
      return columns === undefined
        ? list(
            'array',
            machine.filled(rows, () => data),
          )
        : matrix(machine, rows, columns, () => data);
    }),
  ],
  [
    'as.matrix',
    withParameters('x', (machine, [x]) =>
      x.kind === 'list' && x.form === 'array'
        ? changed(machine, x, { rows: shapeOf(machine, x)[0], names: undefined })
        : undefined,
    ),
  ],
  ...entries(
    'colnames<- rownames<- dimnames<-',
    withParameters('x value', (_, [x]) => (x.kind === 'list' && x.form === 'array' ? x : undefined)),
  ),
  ...['nrow', 'ncol'].map((name, axis): [string, Builtin] => [
    name,
    withParameters('x', (machine, [x]) =>
      x.kind === 'list' && x.rows ? scalar(shapeOf(machine, x)[axis]) : undefined,
    ),
  ]),
  [
    'matrix',
    (machine, args, scope) =>
      withParameters('data nrow ncol byrow dimnames', (_, [data, height, width, byRow]) => {
        const items = data.kind === 'opaque' && !data.origin ? [data] : machine.itemsOf(data);
        const rows = height ? machine.wholeOf(height) : Math.ceil(items.length / (width ? machine.wholeOf(width) : 1));
        const columns = width ? machine.wholeOf(width) : Math.ceil(items.length / rows);
        const isByRow = byRow && machine.numberOf(byRow) !== 0;
        return items.length === 0
          ? undefined
          : matrix(machine, rows, columns, (i, j) => items[(isByRow ? i * columns + j : i + j * rows) % items.length]);
      })(
        machine,
        args.every(({ name }) => name && name !== 'data')
          ? [{ value: machine.opaque(msg('r.unsetItem', 'An item of this matrix is never set.')) }, ...args]
          : args,
        scope,
      ),
  ],
  [
    'diag',
    withParameters('x', (machine, [x]) => {
      if (x.kind === 'list' && x.rows) return undefined;
      const items =
        lengthOf(machine, x) === 1 ? machine.filled(machine.wholeOf(x), () => scalar(1)) : machine.itemsOf(x);
      return matrix(machine, items.length, items.length, (i, j) => (i === j ? items[i] : scalar(0)));
    }),
  ],
  [
    't',
    withParameters('x', (machine, [x]) =>
      x.kind === 'list' && x.form !== 'array' ? undefined : transposed(machine, x),
    ),
  ],
  ['rbind', bound(true)],
  ['cbind', bound(false)],
  ['colSums', withParameters('x', (machine, [x]) => sums(machine, x))],
  ['rowSums', withParameters('x', (machine, [x]) => sums(machine, transposed(machine, x)))],
  [
    'outer',
    withParameters(
      'X Y',
      (machine, [x, y]) =>
        y &&
        matrixProduct(machine, changed(machine, x, { rows: lengthOf(machine, x) }), changed(machine, y, { rows: 1 })),
    ),
  ],
];
