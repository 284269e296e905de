import { msg } from '../../../../model/message';
import { COMPARISONS, isOp, type Op } from '../../../../model/operators';
import type { Machine } from './machine';
import { type List, list, type Scalar, scalar, truth, unwrapped, type Value, withItems } from './values';

const CONDITIONS: readonly Op[] = [...COMPARISONS, 'and', 'or', 'not'];
const KEEP_INTEGERS: readonly Op[] = ['+', '-', '*', 'negate', 'mod', 'abs', 'min', 'max'];

export function compute(machine: Machine, op: Op, ...operands: Value[]): Scalar {
  const args = operands.map((operand) => machine.scalarOf(operand));
  const expr = machine.apply(op, ...args.map((arg) => arg.expr));
  const areIntegers = args.every(({ isInteger }) => isInteger);
  if (op === '/' && areIntegers && machine.dialect.floorsIntegers) {
    if (!Number.isInteger(machine.quantities.facts(expr).value))
      machine.note(msg('python.floorDivision', 'This is Python 2, which rounds down when it divides whole numbers.'));
    return { kind: 'scalar', expr: machine.apply('floor', expr), isInteger: true };
  }
  const isWholePower = op === '^' && (machine.quantities.facts(args[1].expr).value ?? -1) >= 0;
  const isInteger = areIntegers && (KEEP_INTEGERS.includes(op) || isWholePower);
  return { kind: 'scalar', expr, isInteger, isTruth: CONDITIONS.includes(op) };
}

/** Rows and columns. A MATLAB vector is a row, and one of R is a column, unless it says otherwise. */
export function shapeOf(machine: Machine, value: Value): [number, number] {
  const count = value.kind === 'span' ? value.count : machine.itemsOf(value).length;
  const rows = (value.kind === 'list' ? value.rows : undefined) ?? (machine.is('matlab') ? Math.min(1, count) : count);
  return [rows, rows && count / rows];
}

export const matrix = (machine: Machine, rows: number, columns: number, at: (i: number, j: number) => Value): List =>
  list(
    'array',
    machine.filled(rows * columns, (k) => at(k % rows, Math.floor(k / rows))),
    { rows },
  );

const depthOf = (value: Value, limit = 4): number =>
  value.kind === 'list' && value.items.length > 0 && limit > 0 ? 1 + depthOf(value.items[0], limit - 1) : 0;

/** Applies `each` item by item, by the language's own rule for operands of different sizes. */
export function elementWise(machine: Machine, given: Value[], each: (...items: Value[]) => Value): Value {
  const operands = given.map((value) => (value.kind === 'span' ? list('array', machine.itemsOf(value)) : value));
  const lists = operands.filter((value) => value.kind === 'list');
  if (lists.length === 0) return each(...operands);
  const longest = lists.reduce((a, b) => (b.items.length > a.items.length ? b : a));
  const count = longest.items.length;
  for (const value of operands) {
    if (value.kind === 'list' && value.form === 'record')
      machine.giveUp(msg('script.recordMaths', 'Maths on a record is not understood.'));
    if (value.kind === 'list') machine.itemsOf(value);
    // What comes from outside may itself be a vector.
    else if (value.kind !== 'scalar' && value.kind !== 'text' && count > 1)
      machine.giveUp(msg('script.unknownMaths', 'This maths is not understood.'), value);
  }
  const one = (items: Value[]) => machine.attempt(() => elementWise(machine, items, each));
  const mismatch = () => machine.giveUp(msg('script.vectorLengths', 'The vectors here have different lengths.'));
  if (machine.is('matlab')) {
    const shapes = operands.map((value) => (value.kind === 'list' ? shapeOf(machine, value) : [1, 1]));
    const [rows, columns] = [0, 1].map((axis) => shapes.find((shape) => shape[axis] !== 1)?.[axis] ?? 1);
    if (shapes.some(([r, c]) => (r !== 1 && r !== rows) || (c !== 1 && c !== columns))) mismatch();
    return matrix(machine, rows, columns, (i, j) =>
      one(
        operands.map((value, k) =>
          value.kind === 'list' ? value.items[(i % shapes[k][0]) + (j % shapes[k][1]) * shapes[k][0]] : value,
        ),
      ),
    );
  }
  const deepest = Math.max(...lists.map((value) => depthOf(value)));
  if (deepest > 3) machine.giveUp(msg('script.manyDimensions', 'An array of so many dimensions is not understood.'));
  const outer: Value[] = lists.filter((value) => depthOf(value) === deepest);
  const lengths = outer.map((value) => machine.itemsOf(value).length);
  const length = Math.max(...lengths);
  if (lists.some(({ items }) => items.length === 0) && length > 0) mismatch();
  if (lengths.some((own) => (machine.is('r') ? length % own > 0 : own !== 1 && own !== length))) mismatch();
  const items = machine.filled(length, (i) =>
    one(operands.map((v) => (v.kind === 'list' && outer.includes(v) ? v.items[i % v.items.length] : v))),
  );
  const full = lists.filter((value) => value.items.length === length);
  const holdsIntegers = machine.is('python') && items.every((item) => item.kind === 'scalar' && item.isInteger);
  return list('array', items, {
    names: full.find(({ names }) => names)?.names,
    rows: full.find(({ rows }) => rows)?.rows,
    holdsIntegers,
  });
}

export const mapped = (machine: Machine, op: Op, ...operands: Value[]): Value =>
  elementWise(machine, operands, (...items) => compute(machine, op, ...items));

export function folded(machine: Machine, op: Op, items: readonly Value[]): Value {
  if (items.length === 0)
    return op === '+' || op === '*'
      ? scalar(Number(op === '*'))
      : machine.giveUp(msg('script.empty', 'This is empty.'));
  if (items.length <= 64) return items.reduce((total, item) => mapped(machine, op, total, item));
  const halves = [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
  return mapped(machine, op, ...halves.map((half) => folded(machine, op, half)));
}

export function transposed(machine: Machine, value: Value): Value {
  if (value.kind === 'scalar' || value.kind === 'span') return value;
  if (value.kind === 'opaque') return value;
  const items = machine.itemsOf(value);
  if (machine.is('python')) {
    if (depthOf(value) < 2) return value;
    return list(
      'array',
      machine.itemsOf(items[0]).map((_, j) =>
        list(
          'array',
          machine.filled(
            items.length,
            (i) =>
              machine.itemsOf(items[i])[j] ??
              machine.giveUp(msg('script.rowLengths', 'The rows have different lengths.')),
          ),
        ),
      ),
    );
  }
  const [rows, columns] = shapeOf(machine, value);
  return matrix(machine, columns, rows, (i, j) => items[j + i * rows]);
}

function dot(machine: Machine, a: readonly Value[], b: readonly Value[]): Value {
  if (a.length !== b.length)
    machine.giveUp(msg('script.productSizes', 'The sizes in this matrix product do not match.'));
  return folded(
    machine,
    '+',
    machine.filled(a.length, (i) => mapped(machine, '*', a[i], b[i])),
  );
}

export function matrixProduct(machine: Machine, a: Value, b: Value): Value {
  if (machine.is('matlab') && [a, b].every((value) => unwrapped(value).kind !== 'list'))
    return mapped(machine, '*', a, b);
  if (!machine.is('r') && [a, b].some((value) => unwrapped(value).kind === 'scalar')) return mapped(machine, '*', a, b);
  const [left, right] = [machine.itemsOf(a), machine.itemsOf(b)];
  if (machine.is('python'))
    return depthOf(a) < 2
      ? dot(machine, left, right)
      : list(
          'array',
          left.map((row) => dot(machine, machine.itemsOf(row), right)),
        );
  let [[rows, inner], [across, columns]] = [shapeOf(machine, a), shapeOf(machine, b)];
  const isPlain = (value: Value) => machine.is('r') && !(value.kind === 'list' && value.rows);
  if (isPlain(a) && rows === across) [rows, inner] = [1, rows];
  else if (isPlain(b) && inner === 1) [across, columns] = [1, across];
  return matrix(machine, rows, columns, (i, j) =>
    dot(
      machine,
      machine.filled(inner, (k) => left[i + k * rows]),
      right.slice(j * across, (j + 1) * across),
    ),
  );
}

function equality(machine: Machine, op: string, a: Value, b: Value): Value {
  const words = [a, b].filter(({ kind }) => kind === 'text' || kind === 'nothing');
  if (words.length === 0) return compute(machine, op === '==' ? '==' : '!=', a, b);
  const opaque = [a, b].find((value) => machine.resolved(value).kind === 'opaque');
  if (opaque || (!machine.is('python') && a.kind !== b.kind))
    machine.giveUp(msg('script.comparison', 'This comparison is not understood.'), opaque);
  const isSame = a.kind === 'text' && b.kind === 'text' ? a.text === b.text : a.kind === b.kind;
  return truth(isSame === (op === '=='));
}

/** Python's + and * join and repeat its lists. */
function joined(machine: Machine, op: string, a: Value, b: Value): Value | undefined {
  const isSequence = (value: Value): value is List => value.kind === 'list' && value.form === 'sequence';
  if (op === '+' && a.kind === 'text' && b.kind === 'text')
    return { kind: 'text', text: (a.text + b.text).slice(0, 200) };
  if (op === '+' && isSequence(a) && isSequence(b))
    return withItems(
      a,
      machine.filled(a.items.length + b.items.length, (i) => a.items[i] ?? b.items[i - a.items.length]),
    );
  const [repeated, times] = isSequence(a) ? [a, b] : [b, a];
  if (op !== '*' || !isSequence(repeated) || times.kind !== 'scalar' || !times.isInteger) return undefined;
  const { items } = repeated;
  return withItems(
    repeated,
    machine.filled(items.length * machine.wholeOf(times), (i) => items[i % items.length]),
  );
}

export function operate(machine: Machine, op: string, args: Value[]): Value {
  const [a, b] = args;
  const sequence = machine.is('python') && b && joined(machine, op, a, b);
  if (sequence) return sequence;
  if (op === 'transpose') return transposed(machine, a);
  if (op === '@') return matrixProduct(machine, a, b);
  if (op === 'is') return equality(machine, '==', a, b);
  if (op === '==' || op === '!=') return elementWise(machine, args, (x, y) => equality(machine, op, x, y));
  if (op === '//')
    return elementWise(machine, args, (x, y) => ({
      ...compute(machine, 'floor', compute(machine, '/', x, y)),
      isInteger: args.every((arg) => arg.kind === 'scalar' && arg.isInteger),
    }));
  if (op === 'in') {
    const keys =
      b.kind === 'list' && b.form === 'record' && b.names?.map((key): Value => ({ kind: 'text', text: key }));
    const among = keys || machine.itemsOf(b);
    return elementWise(machine, [a], (x) =>
      folded(machine, 'or', [truth(false), ...among.map((item) => equality(machine, '==', x, item))]),
    );
  }
  if (op === 'matrix/' || op === 'matrix^') {
    if (unwrapped(b).kind === 'list' || (op === 'matrix^' && unwrapped(a).kind === 'list'))
      machine.giveUp(msg('script.matrixDivision', 'Dividing by a matrix, or a power of one, is not understood.'));
    return mapped(machine, op === 'matrix/' ? '/' : '^', a, b);
  }
  return isOp(op)
    ? mapped(machine, op, ...args)
    : machine.giveUp(msg('script.operator', 'The operator {operator} is not understood.', { operator: op }), a);
}
