import { msg } from '../../../../model/message';
import { compute, operate } from './arithmetic';
import { indicesOf, replaceContents, store } from './assign';
import { branch, conditionOf, runTentatively } from './branches';
import { callValue, withMissingArguments } from './externals';
import { itemAt, keyOf } from './indexing';
import { iteratedItems, runBlock, runLoop } from './loops';
import type { Machine } from './machine';
import { memberOf } from './members';
import { named } from './naming';
import { definingScope, lookUp, newScope, ownCell } from './scopes';
import type { Argument, Node, NodeOf } from './syntax';
import {
  type ArgumentValue,
  entriesOf,
  integer,
  isFunction,
  type LexicalScope,
  list,
  NOTHING,
  recordOf,
  scalar,
  text,
  truth,
  type Value,
} from './values';

function valueOfName(machine: Machine, name: string, scope: LexicalScope): Value {
  if (name === 'end' && machine.is('matlab')) {
    const size = machine.ends.at(-1);
    return size === undefined || Number.isNaN(size)
      ? machine.opaque(msg('script.unknownSize', 'The size of this vector is not known.'))
      : integer(size);
  }
  const value = lookUp(scope, name) ?? machine.dialect.constants.get(name);
  for (let inner: LexicalScope | undefined = scope; inner && !inner.cells.get(name)?.value; inner = inner.parent)
    if (inner.open && value?.kind !== 'closure' && name !== 'pi') return machine.partOf(inner.open, name);
  return value ?? { kind: 'external', name };
}

export function argumentsOf(machine: Machine, args: readonly Argument[], scope: LexicalScope): ArgumentValue[] {
  return args.flatMap(({ name, value: node, isSpread }): ArgumentValue[] => {
    const value = machine.evaluate(node, scope);
    if (!isSpread) return [{ name, value, line: node.line }];
    const isPositional = machine.is('python') && name === undefined;
    return value.kind === 'list' && !isPositional
      ? entriesOf(value)
      : machine.itemsOf(value).map((item) => ({ value: item }));
  });
}

function walkCall(machine: Machine, node: NodeOf<'call'>, scope: LexicalScope, wanted = 1): Value {
  const name = node.callee.type === 'name' ? node.callee.name : undefined;
  // R passes over a number of the same name when it looks for a function.
  const callee =
    name === undefined || machine.is('python')
      ? machine.evaluate(node.callee, scope)
      : (lookUp(
          scope,
          name,
          (value) =>
            !machine.is('r') ||
            (isFunction(value) && !(value.kind === 'external' && !machine.dialect.library.has(value.name))) ||
            (value.kind === 'opaque' && !machine.dialect.library.has(name)),
        ) ?? { kind: 'external', name });
  const form = callee.kind === 'external' && machine.dialect.forms?.get(callee.name);
  if (form) return form(machine, node, scope);
  if (node.isCommand && callee.kind === 'external')
    machine.dialect.onCommand?.(machine, callee.name, node.args.length, scope);
  if (machine.is('matlab') && !isFunction(callee))
    return itemAt(
      machine,
      callee,
      indicesOf(
        machine,
        callee,
        node.args.map(({ value }) => value),
        scope,
      ),
    );
  const args = machine.attempt(() => argumentsOf(machine, node.args, scope));
  if (Array.isArray(args)) return callValue(machine, callee, args, scope, wanted);
  // The call is still made, and may change something.
  if (callee.kind === 'closure')
    runTentatively(machine, { ...args, origin: undefined }, () =>
      machine.attempt(() => callValue(machine, callee, withMissingArguments(machine, callee, args.reason))),
    );
  return args;
}

function walkAssignment(machine: Machine, node: NodeOf<'assign'>, scope: LexicalScope): Value {
  const [first] = node.targets;
  const source = node.value;
  let value =
    first.type === 'list' && source.type === 'call' && machine.is('matlab')
      ? machine.attempt(() => walkCall(machine, source, scope, first.items.length))
      : machine.evaluate(source, scope);
  const { op } = node;
  if (op) {
    const [old, change] = [machine.evaluate(first, scope), value];
    value = machine.attempt(() => operate(machine, op, [old, change]));
    if (machine.is('python') && old.kind === 'list' && first.type !== 'index') {
      replaceContents(machine, old, value);
      return NOTHING;
    }
  }
  for (const target of node.targets) store(machine, target, value, scope, { isOuter: node.isOuter });
  return machine.is('r') && first.type === 'name' && !node.isOuter ? (lookUp(scope, first.name) ?? value) : value;
}

function walkComprehension(
  machine: Machine,
  { item, key, clauses }: NodeOf<'comprehension'>,
  outer: LexicalScope,
): Value {
  const scope = newScope(outer);
  const found: ArgumentValue[] = [];
  const visit = (depth: number): void => {
    const clause = clauses[depth];
    if (!clause)
      found.push({ name: key && keyOf(machine, machine.evaluate(key, scope)), value: machine.evaluate(item, scope) });
    else if (clause.target) {
      const over = machine.evaluate(clause.value, scope);
      const { target } = clause;
      if (over.kind === 'opaque')
        runTentatively(machine, { ...over, origin: undefined }, () => {
          store(machine, target, { ...over, origin: undefined }, scope);
          machine.attempt(() => visit(depth + 1));
        });
      machine.filled(Math.max(found.length, over.kind === 'span' ? over.count : 0), () => 0);
      for (const value of iteratedItems(machine, over)) {
        store(machine, clause.target, value, scope, { names: false });
        visit(depth + 1);
      }
    } else if (machine.numberOf(machine.evaluate(clause.value, scope))) visit(depth + 1);
  };
  visit(0);
  return recordOf(found, key ? 'record' : 'sequence');
}

function closureOf(machine: Machine, node: NodeOf<'function'>, outer: LexicalScope): Value {
  let scope = outer;
  if (node.surroundings === 'copied') {
    scope = newScope(machine.functions);
    for (let from: LexicalScope | undefined = outer; from; from = from.parent) {
      machine.spend(from.cells.size >> 3);
      for (const [name, { value }] of from.cells) ownCell(scope, name).value ??= value;
    }
  }
  const early = node.parameters.flatMap(({ name, defaultValue }) =>
    defaultValue && machine.is('python')
      ? [[name, named(machine, machine.evaluate(defaultValue, outer), name, { line: defaultValue.line })] as const]
      : [],
  );
  return { kind: 'closure', node, scope, defaultValues: new Map(early) };
}

function classOf(machine: Machine, node: NodeOf<'class'>, outer: LexicalScope): Value {
  const parent = node.parent && machine.evaluate(node.parent, outer);
  const type = parent?.kind === 'list' ? parent : undefined;
  const [scope, around] = [newScope(outer), newScope(outer)];
  ownCell(around, '#parent').value = type;
  machine.evaluate(node.body, scope);
  // A method does not see the names in the body of its class.
  const members = [...scope.cells].flatMap(([name, { value }]) =>
    value
      ? [{ name, value: value.kind === 'closure' && value.scope === scope ? { ...value, scope: around } : value }]
      : [],
  );
  return Object.assign(recordOf(members), { type, fields: [...new Set([...(type?.fields ?? []), ...node.fields])] });
}

function shortCircuit(machine: Machine, { op, args }: NodeOf<'operation'>, scope: LexicalScope): Value {
  const first = machine.evaluate(args[0], scope);
  const condition = conditionOf(machine, first);
  const isAnd = op === '&&';
  if (typeof condition === 'number' && !!condition !== isAnd) return machine.is('python') ? first : truth(!isAnd);
  const second = machine.evaluate(args[1], scope);
  const areTruths = [first, second].every((value) => value.kind === 'scalar' && value.isTruth);
  if (areTruths || !machine.is('python')) return compute(machine, isAnd ? 'and' : 'or', first, second);
  return branch(
    machine,
    condition,
    () => (isAnd ? second : first),
    () => (isAnd ? first : second),
  );
}

export function walk(machine: Machine, node: Node, scope: LexicalScope): Value {
  const evaluate = (part: Node) => machine.evaluate(part, scope);
  switch (node.type) {
    case 'number':
      return { kind: 'scalar', expr: node.value, isInteger: node.isInteger, isTruth: node.isTruth };
    case 'text':
      return text(node.value);
    case 'nothing':
      return NOTHING;
    case 'name': {
      const value = valueOfName(machine, node.name, scope);
      // MATLAB calls a function that is merely named.
      const isCalled =
        machine.is('matlab') &&
        (value.kind === 'closure'
          ? value.node.name === node.name
          : value.kind === 'external' && /^(rand[ni]?|odeset)$/.test(node.name));
      return isCalled ? callValue(machine, value, [], scope) : value;
    }
    case 'external':
      return (
        (machine.is('matlab') && lookUp(scope, node.name, isFunction)) ||
        (machine.dialect.constants.get(node.name) ?? { kind: 'external', name: node.name })
      );
    case 'operation': {
      if (node.op === '&&' || node.op === '||') return shortCircuit(machine, node, scope);
      const args = node.args.map(evaluate);
      const condition = node.op === 'not' && machine.is('python') && conditionOf(machine, args[0]);
      return typeof condition === 'number' ? truth(!condition) : operate(machine, node.op, args);
    }
    case 'call':
      return walkCall(machine, node, scope);
    case 'index': {
      const target = evaluate(node.target);
      return itemAt(machine, target, indicesOf(machine, target, node.args, scope), node.takesOne);
    }
    case 'slice': {
      const [from, to, step] = [node.from, node.to, node.step].map((part) => part && machine.wholeOf(evaluate(part)));
      return { kind: 'slice', from, to, step };
    }
    case 'member':
      return memberOf(machine, evaluate(node.target), node.name);
    case 'list':
      return list(
        'sequence',
        argumentsOf(machine, node.items, scope).map(({ value }) => value),
      );
    case 'comprehension':
      return walkComprehension(machine, node, scope);
    case 'function':
      return closureOf(machine, node, scope);
    case 'class':
      return classOf(machine, node, scope);
    case 'assign':
      return walkAssignment(machine, node, scope);
    case 'block':
      return runBlock(machine, node.body, scope);
    case 'if':
      return branch(
        machine,
        conditionOf(machine, evaluate(node.condition)),
        () => evaluate(node.yes),
        () => (node.no ? evaluate(node.no) : NOTHING),
      );
    case 'for':
    case 'while':
      return runLoop(machine, node, scope);
    case 'leave':
      if (node.what === 'function')
        machine.journal.write(scope.frame.result, node.value ? evaluate(node.value) : NOTHING);
      machine.journal.write(scope.frame[node.what], scalar(1));
      return NOTHING;
    case 'share':
      for (const name of node.names) {
        const home =
          node.from === 'enclosing'
            ? definingScope(scope.parent, name)
            : machine.is('matlab')
              ? machine.globals
              : machine.top;
        const cell = ownCell(home ?? scope, name);
        if (machine.is('matlab')) cell.value ??= scope.cells.get(name)?.value;
        scope.cells.set(name, cell);
      }
      return NOTHING;
    case 'unknown': {
      const why = machine.opaque(node.reason);
      if (node.parts.length > 0) runTentatively(machine, why, () => node.parts.map(evaluate));
      return why;
    }
  }
}
