import { msg } from '../../../../model/message';
import { shapeOf } from './arithmetic';
import { callValue, invalidate } from './externals';
import { itemAt, withItem } from './indexing';
import type { Machine } from './machine';
import { memberOf } from './members';
import { named } from './naming';
import { definingScope, lookUp, ownCell } from './scopes';
import type { Node, NodeOf } from './syntax';
import { type Cell, fieldOf, type LexicalScope, type List, list, NOTHING, text, textOf, type Value } from './values';

/** The indices of `target`, within which MATLAB's `end` is its size. */
export function indicesOf(machine: Machine, target: Value, nodes: readonly Node[], scope: LexicalScope): Value[] {
  return nodes.map((node, axis) => {
    const shape = machine.is('matlab') && machine.attempt(() => shapeOf(machine, target));
    machine.ends.push(Array.isArray(shape) ? (nodes.length === 1 ? shape[0] * shape[1] : shape[axis]) : Number.NaN);
    const index = machine.evaluate(node, scope);
    machine.ends.pop();
    return index;
  });
}

function cellFor(machine: Machine, scope: LexicalScope, name: string, isOuter: boolean): Cell {
  if (isOuter) return ownCell(definingScope(scope.parent, name) ?? machine.top, name);
  const isShared = scope.sharesParent && !scope.cells.has(name);
  return ownCell((isShared && definingScope(scope.parent, name)) || scope, name);
}

/** Python changes a container in place, under all of its names. */
export function replaceContents(machine: Machine, target: List, contents: Value): void {
  for (const view of target.views ?? [])
    if (view !== target)
      machine.journal.write(
        view,
        machine.opaque(
          msg('python.sharedMemory', 'Writing to an array that shares its memory with another is not understood.'),
        ),
      );
  if (contents.kind === 'list') machine.journal.write(target, contents);
  else
    invalidate(
      machine,
      target,
      contents.kind === 'opaque'
        ? contents
        : machine.opaque(msg('script.assignment', 'This assignment is not understood.')),
    );
}

function storeInPython(machine: Machine, whole: Value, [index, ...rest]: Value[], value: Value): void {
  if (whole.kind !== 'list') return;
  const failure = machine.attempt(() => {
    const isRow = whole.form === 'array' && whole.items[0]?.kind === 'list';
    if (!isRow && rest.length === 0) return replaceContents(machine, whole, withItem(machine, whole, [index], value));
    if (index.kind !== 'scalar')
      machine.giveUp(msg('script.severalRows', 'Writing to several rows at once is not understood.'), index);
    for (const view of whole.views ?? [])
      if (view !== whole)
        machine.journal.write(
          view,
          machine.opaque(msg('script.parentChanged', 'The array that this is part of has changed.')),
        );
    return storeInPython(machine, itemAt(machine, whole, [index]), rest.length > 0 ? rest : [{ kind: 'slice' }], value);
  });
  if (failure) invalidate(machine, whole, { ...failure, origin: failure.origin === 'run' ? 'run' : undefined });
}

const wrongUnpacking = (count: number, names: number) =>
  msg(
    'script.wrongUnpacking',
    {
      one: '{count, plain} value is unpacked into {names}.',
      other: '{count, plain} values are unpacked into {names}.',
    },
    {
      count,
      names: msg('script.nameCount', { one: '{count, plain} name', other: '{count, plain} names' }, { count: names }),
    },
  );

function unpack(
  machine: Machine,
  { items: targets }: NodeOf<'list'>,
  given: Value,
  scope: LexicalScope,
  names: boolean,
): void {
  const value = machine.resolved(given);
  const star = targets.findIndex(({ isSpread }) => isSpread);
  const items = machine.attempt(() => {
    const all = [...machine.itemsOf(value)];
    if (machine.is('matlab'))
      return value.kind === 'list' && value.form === 'sequence'
        ? all
        : machine.giveUp(msg('script.severalResults', 'Several results of this function are not understood.'));
    if (star >= 0) all.splice(star, 0, list('sequence', all.splice(star, all.length - targets.length + 1)));
    const isDict = value.kind === 'list' && value.form === 'record' && !value.type;
    return all.length === targets.length && !isDict
      ? all
      : machine.giveUpOnSize(wrongUnpacking(all.length, targets.length));
  });
  for (const [i, target] of targets.entries()) {
    const item = Array.isArray(items)
      ? items[i]
      : machine.partOf(value.kind === 'opaque' ? value : items, machine.is('python') ? i : i + 1);
    store(
      machine,
      target.value,
      item ?? machine.opaque(msg('script.fewResults', 'There are too few results.')),
      scope,
      { names },
    );
  }
}

/** What a target holds now. In R and MATLAB an assignment may create it. */
function current(machine: Machine, target: Node, scope: LexicalScope, isOuter: boolean): Value {
  if (machine.is('python')) return machine.evaluate(target, scope);
  if (target.type === 'name') {
    const value = lookUp(isOuter ? scope.parent : scope, target.name);
    return value && value.kind !== 'closure' ? value : NOTHING;
  }
  if (target.type !== 'member') return machine.evaluate(target, scope);
  const whole = current(machine, target.target, scope, isOuter);
  return whole.kind === 'opaque' ? memberOf(machine, whole, target.name) : (fieldOf(whole, target.name) ?? NOTHING);
}

export function store(
  machine: Machine,
  target: Node,
  value: Value,
  scope: LexicalScope,
  { isOuter = false, names = true } = {},
): void {
  if (target.type === 'list') return void unpack(machine, target, value, scope, names);
  if (target.type === 'name') {
    const cell = cellFor(machine, scope, target.name, isOuter);
    const kept = names ? named(machine, value, target.name, { line: target.line, earlier: cell.value }) : value;
    return void machine.journal.write(cell, kept);
  }
  const isReplacement = target.type === 'call' && machine.is('r');
  const inner =
    target.type === 'call'
      ? isReplacement
        ? target.args[0]?.value
        : target.callee
      : 'target' in target
        ? target.target
        : undefined;
  if (!inner) return;
  const whole = current(machine, inner, scope, isOuter);
  const nodes =
    target.type === 'call' ? target.args.map((arg) => arg.value) : target.type === 'index' ? target.args : [];
  const indices = target.type === 'member' ? [text(target.name)] : indicesOf(machine, whole, nodes, scope);
  const key = indices.length === 1 && !isReplacement ? textOf(indices[0]) : undefined;
  const item = key ? named(machine, value, key) : value;
  if (machine.is('python')) return void storeInPython(machine, whole, indices, item);
  const changed = machine.attempt(() => {
    if (isReplacement) {
      const name = `${target.callee.type === 'name' ? target.callee.name : ''}<-`;
      return callValue(machine, { kind: 'external', name }, [{ value: whole }, { value }]);
    }
    const takesOne = target.type === 'member' || (target.type === 'index' && target.takesOne);
    const empty = list(
      target.type === 'member' ? 'record' : takesOne && machine.is('matlab') ? 'sequence' : 'array',
      [],
    );
    if (machine.is('matlab') && !takesOne && [whole, value].some((v) => v.kind === 'list' && v.form === 'record'))
      machine.giveUp(msg('script.structArray', 'An array of structs is not understood.'));
    const isEmpty =
      whole.kind === 'nothing' || (machine.is('matlab') && whole.kind === 'list' && whole.items.length === 0);
    const base = isEmpty
      ? empty
      : whole.kind === 'list' && target.type === 'member' && whole.form === 'array'
        ? { ...whole, form: 'sequence' as const }
        : whole;
    return withItem(machine, base, indices, item, takesOne);
  });
  store(machine, inner, changed, scope, { isOuter, names: false });
}
