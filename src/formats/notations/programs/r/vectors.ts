import { keyOf } from '../common/indexing';
import { entries, keyed, lengthOf, withParameters } from '../common/library';
import type { Builtin, Machine } from '../common/machine';
import { named } from '../common/naming';
import {
  type ArgumentValue,
  entriesOf,
  fieldOf,
  type List,
  list,
  NOTHING,
  recordOf,
  scalar,
  text,
  textOf,
  type Value,
} from '../common/values';

/** R's c(). A name given to a named item is joined to the item's own, as `S.S`. */
function combine(machine: Machine, args: readonly ArgumentValue[], isDeep = false): Value {
  let openFrom: number | undefined;
  const parts: ArgumentValue[] = [];
  for (const { name, value: given, line } of args) {
    const value = machine.resolved(given);
    if (value.kind === 'span' && args.length === 1) return value;
    if (value.kind === 'opaque' && !name) openFrom ??= parts.length;
    const inner =
      isDeep && value.kind === 'list' && value.form !== 'array' ? combine(machine, entriesOf(value), true) : value;
    if (inner.kind === 'list' && inner.openFrom !== undefined) openFrom ??= parts.length + inner.openFrom;
    const items: ArgumentValue[] =
      inner.kind === 'list'
        ? entriesOf(inner)
        : inner.kind === 'span' || inner.kind === 'nothing'
          ? machine.itemsOf(inner).map((item) => ({ value: item }))
          : [{ value: inner }];
    machine.filled(parts.length + items.length, () => 0);
    for (const [i, item] of items.entries()) {
      const full =
        name && item.name ? `${name}.${item.name}` : name && items.length > 1 ? `${name}${i + 1}` : (name ?? item.name);
      parts.push({
        name: full,
        value:
          name && full && !machine.isInRates
            ? named(machine, item.value, items.length > 1 ? full : name, { line })
            : item.value,
      });
    }
  }
  const holdsLists = !isDeep && args.some(({ value }) => value.kind === 'list' && value.form !== 'array');
  if (parts.length === 0) return NOTHING;
  return Object.assign(recordOf(parts, holdsLists ? 'sequence' : 'array'), { openFrom });
}

const asList = (machine: Machine, value: Value): List =>
  value.kind === 'list' ? value : list('array', machine.itemsOf(value));
export const changed = (machine: Machine, value: Value, more: Partial<List>): Value =>
  value.kind === 'opaque' || value.kind === 'span'
    ? value
    : list(more.form ?? asList(machine, value).form, asList(machine, value).items, {
        ...asList(machine, value),
        ...more,
      });

const withNames = withParameters('object nm', (machine, [given, labels = NOTHING]) => {
  if (labels.kind === 'nothing') return changed(machine, given, { names: undefined });
  const names = machine.itemsOf(labels).map((label) => keyOf(machine, label));
  const value = machine.resolved(given);
  const items =
    value.kind === 'opaque' ? names.map((name) => machine.partOf(value, name)) : asList(machine, value).items;
  if (items.length < names.length) return undefined;
  const form = value.kind === 'list' ? value.form : 'array';
  return list(
    form,
    items.map((item, i) => (names[i] && !machine.isInRates ? named(machine, item, names[i]) : item)),
    { names: items.map((_, i) => names[i] ?? '') },
  );
});

const zeros = (machine: Machine, count: Value | undefined) =>
  list(
    'array',
    machine.filled(count ? machine.wholeOf(count) : 0, () => scalar(0)),
  );

export const VECTORS: [string, Builtin][] = [
  ['c', (machine, args) => combine(machine, args)],
  [
    'unlist',
    withParameters('x', (machine, [value]) => (value.kind === 'opaque' ? value : combine(machine, [{ value }], true))),
  ],
  ['list', (machine, args) => (machine.isInRates ? recordOf(args, 'sequence') : keyed(machine, args, 'sequence'))],
  ...entries('data.frame tibble', (machine, args) =>
    keyed(
      machine,
      args.filter(({ name }) => name !== 'stringsAsFactors'),
    ),
  ),
  [
    'as.list',
    withParameters('x', (machine, [x]) => changed(machine, machine.resolved(x), { form: 'sequence', rows: undefined })),
  ],
  ...entries(
    'as.numeric as.double as.vector',
    withParameters('x', (machine, [x]) =>
      x.kind === 'scalar' ? scalar(x.expr) : changed(machine, x, { form: 'array', rows: undefined, names: undefined }),
    ),
  ),
  [
    'unname',
    withParameters('obj', (machine, [x]) => (x.kind === 'scalar' ? x : changed(machine, x, { names: undefined }))),
  ],
  ...entries('setNames names<-', withNames),
  [
    'names',
    withParameters('x', (_, [x]) =>
      x.kind === 'list' && x.openFrom === undefined
        ? x.names
          ? list('array', x.names.map(text))
          : NOTHING
        : undefined,
    ),
  ],
  ['length', withParameters('x', (machine, [x]) => scalar(lengthOf(machine, x)))],
  [
    'rep',
    withParameters('x times length.out each', (machine, [x, times, length, each]) => {
      const { items, names } = asList(machine, x.kind === 'opaque' ? list('array', [x]) : x);
      const run = each ? machine.wholeOf(each) : 1;
      const places = machine.filled(
        length ? machine.wholeOf(length) : items.length * run * (times ? machine.wholeOf(times) : 1),
        (i) => Math.floor(i / run) % items.length,
      );
      return items.length === 0 || (x.kind === 'opaque' && x.origin)
        ? undefined
        : list(
            'array',
            places.map((i) => items[i]),
            { names: names && places.map((i) => names[i]) },
          );
    }),
  ],
  ...entries('numeric double', (machine, [count]) => zeros(machine, count?.value)),
  [
    'vector',
    (machine, args) =>
      args.some(({ value }) => textOf(value) === 'list')
        ? undefined
        : zeros(machine, args.find(({ value }) => value.kind !== 'text')?.value),
  ],
  [
    'modifyList',
    withParameters('x val', (machine, [x, more]) =>
      x.kind === 'list' && more?.kind === 'list' && machine.itemsOf(more).every(({ kind }) => kind === 'scalar')
        ? recordOf(
            [
              ...entriesOf(x).map(({ name, value }) => ({ name, value: fieldOf(more, name ?? '') ?? value })),
              ...entriesOf(more).filter(({ name }) => !fieldOf(x, name ?? '')),
            ],
            'sequence',
          )
        : undefined,
    ),
  ],
];
