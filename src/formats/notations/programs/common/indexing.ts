import { msg } from '../../../../model/message';
import { matrix, shapeOf } from './arithmetic';
import { choose, conditionOf } from './branches';
import type { Machine } from './machine';
import { type List, list, NOTHING, scalar, textOf, unwrapped, type Value, withItems } from './values';

const isMask = (items: readonly Value[]) => items.length > 0 && items.every((i) => i.kind === 'scalar' && i.isTruth);
const isSingle = (index: Value) => index.kind === 'scalar' || index.kind === 'text';
const isEverything = (index: Value) =>
  index.kind === 'slice' && [index.from, index.to, index.step].every((n) => n === undefined);

/** The key of a dict or a named vector. */
export const keyOf = (machine: Machine, index: Value): string => textOf(index) ?? String(machine.numberOf(index));

/** Counted from 0. A name that is not there gets the next free position. */
function positions(machine: Machine, index: Value, length: number, names?: string[]): number[] {
  const all = () => machine.filled(length, (i) => i);
  if (index.kind === 'slice') {
    const { step = 1 } = index;
    const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
    const clamp = (n: number) => Math.max(low, Math.min(high, n < 0 ? n + length : n));
    const from = index.from === undefined ? (step > 0 ? low : high) : clamp(index.from);
    const to = index.to === undefined ? (step > 0 ? high : low) : clamp(index.to);
    return machine.filled(Math.ceil((to - from) / step), (i) => from + i * step);
  }
  const items = index.kind === 'text' ? [index] : machine.itemsOf(index);
  if (items.some((item) => item.kind === 'scalar' && machine.quantities.facts(item.expr).varies))
    machine.giveUp(msg('script.varyingIndex', 'Looking a value up by time or by the state is not understood.'));
  if (isMask(items)) return all().filter((i) => machine.numberOf(items[i % items.length]) !== 0);
  let free = length;
  if (items.every(({ kind }) => kind === 'text'))
    return items.map((item) => names?.indexOf(keyOf(machine, item)) ?? -1).map((at) => (at < 0 ? free++ : at));
  const numbers = items.map((item) => machine.wholeOf(item));
  if (machine.is('r') && numbers.every((n) => n < 0)) return all().filter((i) => !numbers.includes(-i - 1));
  const found = numbers.map((n) => (machine.is('python') ? (n < 0 ? n + length : n) : n - 1));
  return found.every((at) => at >= 0)
    ? found
    : machine.giveUp(msg('script.outsideVector', 'This position is outside the vector.'));
}

/** Writing to either of two views of the same memory makes the other unknown. */
export function viewOf(whole: Value, view: Value): Value {
  if (whole === view || whole.kind !== 'list' || view.kind !== 'list' || whole.form !== 'array') return view;
  whole.views ??= [whole];
  whole.views.push(view);
  return Object.assign(view, { views: whole.views, holdsIntegers: whole.holdsIntegers });
}

function asList(machine: Machine, value: Value): List {
  return value.kind === 'list' && !value.invalidatedBy ? value : list('array', machine.itemsOf(value));
}

export function itemAt(machine: Machine, given: Value, indices: Value[], takesOne = false): Value {
  const target = machine.resolved(given);
  const [index, ...rest] = indices;
  if (!index) return target;
  if (target.kind === 'opaque') {
    const key = machine.attempt(() => textOf(index) ?? machine.numberOf(index));
    if (typeof key !== 'object' && rest.length === 0) return machine.partOf(target, key);
    return machine.derived(target);
  }
  if (target.kind === 'span' && isSingle(index)) {
    const at = machine.numberOf(index) - (machine.is('python') ? 0 : 1);
    if (at >= 0 || machine.is('python')) return scalar(target.first + (at < 0 ? at + target.count : at) * target.step);
  }
  const whole = asList(machine, target);
  const { items, names, form, openFrom } = whole;
  const at = (i: number): Value => {
    if (openFrom !== undefined && i >= openFrom && !(textOf(index) && i < items.length)) {
      const open = machine.resolved(items[openFrom]);
      return open.kind === 'opaque' ? machine.partOf(open, textOf(index) ?? i + 1) : open;
    }
    if (items[i]) return items[i];
    const name = textOf(index)?.slice(0, 40);
    return machine.giveUpOnSize(
      name === undefined
        ? msg('script.noSuchPosition', 'This position is not in the vector or list that it is taken from.')
        : msg('script.noSuchItem', '{name} is not in the vector or list that it is taken from.', { name }),
    );
  };
  if (machine.is('python')) {
    if (form === 'record')
      return at(positions(machine, { kind: 'text', text: keyOf(machine, index) }, items.length, names)[0]);
    if (index.kind === 'nothing' || (rest[0]?.kind === 'list' && index.kind === 'list'))
      machine.giveUp(msg('script.indexing', 'This way of indexing is not understood.'));
    const inner = (item: Value) =>
      rest.length === 1 && rest[0].kind === 'nothing' ? list('array', [item]) : itemAt(machine, item, rest);
    const picked = positions(machine, index, items.length).map((i) => (rest.length > 0 ? inner(at(i)) : at(i)));
    return isSingle(index) ? picked[0] : viewOf(whole, list(form, picked));
  }
  if (rest.length > 1)
    machine.giveUp(msg('script.threeDimensions', 'An array of more than two dimensions is not understood.'));
  if (rest.length === 1) {
    if (form === 'record') machine.giveUp(msg('script.tableRows', 'Rows of a table are not understood.'));
    const [rows, columns] = shapeOf(machine, whole);
    const [down, across] = [positions(machine, index, rows), positions(machine, rest[0], columns)];
    if (down.some((i) => i >= rows))
      machine.giveUp(msg('script.outsideMatrix', 'This position is outside the matrix.'));
    const part = matrix(machine, down.length, across.length, (i, j) => at(down[i] + across[j] * rows));
    return unwrapped(machine.is('r') && (down.length === 1 || across.length === 1) ? list('array', part.items) : part);
  }
  if (machine.is('matlab') && form === 'record')
    return machine.wholeOf(index) === 1
      ? whole
      : machine.giveUp(msg('script.structArray', 'An array of structs is not understood.'));
  const picked = positions(machine, index, items.length, names);
  if (takesOne)
    return picked.length === 1 ? at(picked[0]) : machine.giveUp(msg('script.needsOneItem', 'One item is needed here.'));
  if (machine.is('r')) {
    const part = list(form, picked.map(at), { names: names && picked.map((i) => names[i]) });
    return names ? part : unwrapped(part);
  }
  const [rows, columns] = shapeOf(machine, whole);
  const isVector = rows === 1 || columns === 1;
  const like =
    index.kind === 'list' && !(isVector && shapeOf(machine, index).includes(1))
      ? shapeOf(machine, index)[0]
      : undefined;
  const isColumn = isEverything(index) || (columns === 1 && rows > 1);
  return unwrapped(list(form, picked.map(at), { rows: like ?? (isColumn ? picked.length : 1) }));
}

/** A copy of the list with some items replaced. */
export function withItem(machine: Machine, target: Value, indices: Value[], given: Value, takesOne = false): Value {
  const whole = asList(machine, target);
  const [index, second, third] = indices;
  if (!index || third) machine.giveUp(msg('script.indexing', 'This way of indexing is not understood.'));
  const old = machine.itemsOf(whole);
  if (given.kind === 'nothing' && !machine.is('python'))
    machine.giveUp(msg('script.removesItems', 'Removing items is not understood.'));
  const isWhole = takesOne || (machine.is('python') && (isSingle(index) || whole.form === 'record'));
  const values = !isWhole && (given.kind === 'list' || given.kind === 'span') ? machine.itemsOf(given) : [given];
  if (
    index.kind === 'list' &&
    isMask(index.items) &&
    index.items.length === old.length &&
    values.length === 1 &&
    !second
  )
    return withItems(
      whole,
      old.map((item, i) => choose(machine, conditionOf(machine, index.items[i]), values[0], item)),
    );
  let { rows, names } = whole;
  let picked: number[];
  if (second) {
    const [height, width] = shapeOf(machine, whole);
    const [down, across] = [
      positions(machine, index, height || values.length),
      positions(machine, second, width || values.length),
    ];
    rows = Math.max(height, ...down.map((i) => i + 1));
    if (whole.form === 'record' || (rows > height && width > 1))
      machine.giveUp(msg('script.growsMatrix', 'Growing a matrix is not understood.'));
    const stride = rows;
    picked = machine.filled(
      down.length * across.length,
      (k) => down[k % down.length] + Math.floor(across[Math.floor(k / down.length)]) * stride,
    );
  } else {
    const key =
      machine.is('python') && whole.form === 'record'
        ? ({ kind: 'text', text: keyOf(machine, index) } as const)
        : index;
    picked = positions(machine, key, old.length, names);
    const keys = (key.kind === 'list' ? key.items : [key]).map(textOf);
    if (keys[0] !== undefined) {
      names = old.map((_, i) => names?.[i] ?? '');
      for (const [k, at] of picked.entries()) names[at] = keys[k] ?? '';
    }
  }
  const isResized = machine.is('python') && whole.form === 'sequence' && values.length !== picked.length;
  if (isResized || (values.length !== 1 && values.length !== picked.length))
    machine.giveUp(msg('script.assignmentLengths', 'The two sides of this assignment have different lengths.'));
  const isUnsure = !isWhole && picked.length > 1 && machine.resolved(given).kind === 'opaque';
  let length = Math.max(old.length, ...picked.map((at) => at + 1));
  if (length > old.length && machine.is('python') && whole.form !== 'record')
    machine.giveUp(msg('script.outsideList', 'This position is outside the list.'));
  if (second && rows) length = Math.ceil(length / rows) * rows;
  else if (length > old.length && rows && rows > 1)
    rows =
      rows === old.length ? length : machine.giveUp(msg('script.growsMatrix', 'Growing a matrix is not understood.'));
  const gap = machine.is('matlab')
    ? scalar(0)
    : whole.form === 'array'
      ? machine.opaque(msg('script.unsetItem', 'An item of this vector is never set.'))
      : NOTHING;
  const items = machine.filled(length, (i) => old[i] ?? gap);
  for (const [k, at] of picked.entries()) {
    const value = isUnsure
      ? machine.opaque(msg('script.setsSeveral', 'Several values are set here from something that is not understood.'))
      : values[k % values.length];
    const isCut = whole.holdsIntegers && !(value.kind === 'scalar' && value.isInteger);
    items[at] = isCut
      ? machine.opaque(
          msg('python.integerArray', 'This array holds whole numbers, so NumPy would cut off the fraction.'),
        )
      : whole.form === 'array'
        ? unwrapped(value)
        : value;
  }
  return { ...withItems(whole, items), rows: rows || undefined, names: names && items.map((_, i) => names[i] ?? '') };
}
