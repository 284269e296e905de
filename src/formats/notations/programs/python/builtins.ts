import { msg } from '../../../../model/message';
import { compute, elementWise, folded } from '../common/arithmetic';
import { replaceContents } from '../common/assign';
import { callValue, invalidate, invalidateVariables } from '../common/externals';
import { keyOf } from '../common/indexing';
import { entries, keyed, lengthOf, numbersIn, steps, truncated, withParameters } from '../common/library';
import { iteratedItems } from '../common/loops';
import type { Builtin, Machine } from '../common/machine';
import { inherited } from '../common/members';
import { lookUp, ownCell } from '../common/scopes';
import {
  type ArgumentValue,
  entriesOf,
  fieldOf,
  integer,
  type List,
  list,
  NOTHING,
  recordOf,
  scalar,
  textOf,
  type Value,
  withItems,
} from '../common/values';
import { NUMPY } from './numpy';

const sequence = (items: Value[]) => list('sequence', items);
const all = (machine: Machine, value: Value) =>
  value.kind === 'span' ? machine.itemsOf(value) : [...iteratedItems(machine, value)];

/** Later keys replace earlier ones. */
function dictOf(machine: Machine, args: readonly ArgumentValue[]): List {
  const pairs = args.flatMap((arg): ArgumentValue[] => {
    if (arg.name !== undefined) return [arg];
    if (arg.value.kind === 'list' && arg.value.form === 'record' && !arg.value.invalidatedBy)
      return entriesOf(arg.value);
    return machine.itemsOf(arg.value).map((pair) => {
      const [key = NOTHING, value = NOTHING] = machine.itemsOf(pair);
      return { name: keyOf(machine, key), value };
    });
  });
  return keyed(machine, [...new Map(pairs.map((pair) => [pair.name, pair])).values()]);
}

function copyOf(machine: Machine, value: Value, depth: number): Value {
  if (value.kind !== 'list' || (depth <= 0 && value.form !== 'array')) return value;
  const items = machine
    .itemsOf(value)
    .map((item) => (depth > 1 || value.form === 'array' ? copyOf(machine, item, depth - 1) : item));
  return Object.assign(withItems(value, items), { holdsIntegers: value.holdsIntegers });
}

const extreme =
  (op: 'min' | 'max'): Builtin =>
  (machine, args) =>
    args.length === 0 || args.some(({ name }) => name)
      ? undefined
      : folded(machine, op, args.length === 1 ? numbersIn(machine, args[0].value) : args.map(({ value }) => value));

const anyVariable =
  (name: string): Builtin =>
  (machine, _, scope) =>
    invalidateVariables(machine, scope, name);

export const BUILTINS = new Map<string, Builtin>([
  [
    'float',
    withParameters('x', (machine, [x]) =>
      x.kind === 'opaque'
        ? x
        : x.kind === 'text'
          ? /^inf/i.test(x.text)
            ? scalar(Infinity)
            : undefined
          : scalar(machine.scalarOf(x).expr),
    ),
  ],
  [
    'int',
    withParameters('x', (machine, [x]) =>
      x.kind === 'scalar' && x.isInteger ? x : { ...machine.scalarOf(truncated(machine, x)), isInteger: true },
    ),
  ],
  [
    'bool',
    withParameters('x', (machine, [x]) =>
      x.kind === 'scalar' && x.isTruth ? x : compute(machine, '!=', x, scalar(0)),
    ),
  ],
  ['len', withParameters('x', (machine, [x]) => integer(lengthOf(machine, x)))],
  ['min', extreme('min')],
  ['max', extreme('max')],
  [
    'sum',
    withParameters('items start', (machine, [items, start]) =>
      folded(machine, '+', [
        ...(start ? [start] : []),
        ...(items.kind === 'scalar' ? numbersIn(machine, items) : machine.itemsOf(items)),
      ]),
    ),
  ],
  ...entries(
    'range xrange',
    withParameters('start stop step', (machine, [start, stop, step]) => {
      const numbers = stop ? steps(machine, start, stop, step, false) : steps(machine, integer(0), start, step, false);
      return numbers.kind === 'list' ? sequence(numbers.items) : numbers;
    }),
  ),
  ...entries('list tuple', (machine, [arg]) =>
    arg?.value.kind === 'span' ? arg.value : sequence(arg ? all(machine, arg.value) : []),
  ),
  ['reversed', withParameters('items', (machine, [items]) => sequence(all(machine, items).reverse()))],
  [
    'enumerate',
    withParameters('items start', (machine, [items, start]) =>
      sequence(
        all(machine, items).map((item, i) => sequence([integer(i + (start ? machine.wholeOf(start) : 0)), item])),
      ),
    ),
  ],
  [
    'zip',
    (machine, args) => {
      // The axes or colours of a figure are taken to be as many as what is drawn on them.
      const isDrawing = (value: Value) =>
        value.kind === 'opaque' && /^(matplotlib|plt|pylab|seaborn)\b/.test(value.callee ?? '');
      const known = args.map(({ value }) => (isDrawing(value) ? undefined : all(machine, value)));
      const count = Math.min(...known.map((items) => items?.length ?? Infinity));
      const lists = known.map((items, i) => items ?? machine.filled(count, () => args[i].value));
      return sequence(machine.filled(count, (i) => sequence(lists.map((items) => items[i]))));
    },
  ],
  [
    'map',
    withParameters(
      'f items',
      (machine, [f, items]) =>
        items && sequence(all(machine, items).map((value) => callValue(machine, f, [{ value }]))),
    ),
  ],
  ...entries('dict collections.OrderedDict', dictOf),
  ...entries('types.SimpleNamespace argparse.Namespace', (machine, args) =>
    Object.assign(dictOf(machine, args), { type: list('record', []) }),
  ),
  [
    'collections.namedtuple',
    withParameters('typename field_names', (machine, [, names]) => {
      const fields =
        textOf(names)
          ?.split(/[\s,]+/)
          .filter(Boolean) ?? machine.itemsOf(names).map((name) => keyOf(machine, name));
      return list('record', [], { fields });
    }),
  ],
  [
    'dataclasses.replace',
    (machine, args) =>
      args[0]?.value.kind === 'list' ? Object.assign(dictOf(machine, args), { type: args[0].value.type }) : undefined,
  ],
  ['copy.copy', withParameters('x', (machine, [x]) => copyOf(machine, x, 1))],
  ['copy.deepcopy', withParameters('x', (machine, [x]) => copyOf(machine, x, 6))],
  [
    'functools.partial',
    (machine, [f, ...given]) =>
      f && {
        kind: 'native',
        apply: (args) =>
          callValue(machine, f.value, [
            ...given.filter(({ name }) => !name || !args.some((arg) => arg.name === name)),
            ...args,
          ]),
      },
  ],
  [
    'callable',
    withParameters('x', (_, [x]) =>
      x.kind === 'closure' || x.kind === 'native' || x.kind === 'scalar'
        ? { ...scalar(Number(x.kind !== 'scalar')), isTruth: true }
        : undefined,
    ),
  ],
  [
    'super',
    (machine, _, scope) => {
      const [self, parent] = ['self', '#parent'].map((name) => lookUp(scope, name));
      if (self?.kind !== 'list' || parent?.kind !== 'list') return undefined;
      const names = [...new Set([...(parent.names ?? []), ...(parent.type?.names ?? [])])];
      const methods = names.flatMap((name) =>
        fieldOf(parent, name)?.kind === 'scalar'
          ? []
          : { name, value: inherited(machine, self, name, parent) ?? NOTHING },
      );
      return Object.assign(recordOf(methods), { type: list('record', []) });
    },
  ],
  ...['exec', 'eval', 'execfile', 'globals', 'locals'].map((name): [string, Builtin] => [name, anyVariable(name)]),
  [
    'import *',
    (machine, [from], scope) => {
      const module = textOf(from.value) ?? '';
      if (!/^(numpy|scipy|math|pylab|matplotlib|ipywidgets|pandas|random|time)\b/.test(module))
        return invalidateVariables(machine, scope, `import * from ${module}`);
      // These replace Python's own, and take an axis in second place.
      if (/^(numpy|pylab)$/.test(module)) ownCell(scope, 'sum').value = { kind: 'external', name: 'numpy.sum' };
      if (/^(numpy|pylab|math|scipy)$/.test(module))
        for (const name of ['pi', 'e'])
          machine.journal.write(ownCell(scope, name), machine.dialect.constants.get(`math.${name}`));
      return NOTHING;
    },
  ],
  ['abs', withParameters('x', (machine, [x]) => elementWise(machine, [x], (item) => compute(machine, 'abs', item)))],
]);

function changed(machine: Machine, receiver: List, contents: () => Value): Value {
  replaceContents(machine, receiver, machine.attempt(contents));
  return NOTHING;
}

export function callMethod(machine: Machine, receiver: Value, name: string, args: ArgumentValue[]): Value | undefined {
  if (receiver.kind !== 'list') return undefined;
  const [first, second] = args.map(({ value }) => value);
  const { form, items } = receiver;
  if (name === 'copy') return copyOf(machine, receiver, 1);
  if (form === 'record' && !receiver.type) {
    if (name === 'get' && first) return fieldOf(receiver, keyOf(machine, first)) ?? second ?? NOTHING;
    if (name === 'keys') return sequence(iteratedItems(machine, receiver));
    if (name === 'values') return sequence([...items]);
    if (name === 'items') return sequence(iteratedItems(machine, receiver).map((key, i) => sequence([key, items[i]])));
    if (name === 'update') return changed(machine, receiver, () => dictOf(machine, [{ value: receiver }, ...args]));
  }
  if (form === 'sequence' && first && (name === 'append' || name === 'extend'))
    return changed(machine, receiver, () => {
      const more = name === 'append' ? [first] : machine.itemsOf(first);
      return sequence(machine.filled(items.length + more.length, (i) => items[i] ?? more[i - items.length]));
    });
  if (name === 'tolist') return sequence([...items]);
  const asFunction = form === 'array' ? NUMPY.get(name) : undefined;
  if (asFunction && !args.some((arg) => arg.name === 'out'))
    return asFunction(machine, [{ value: receiver }, ...args], machine.top);
  if (!/^(index|count|arg\w+|cumsum|std|var|any|all)$/.test(name))
    invalidate(
      machine,
      receiver,
      machine.opaque(
        msg('python.changesReceiver', '{name} may change what it is called on, and is not understood.', { name }),
      ),
    );
  return undefined;
}
