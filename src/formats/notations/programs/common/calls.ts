import { msg } from '../../../../model/message';
import { choose, conditionOf } from './branches';
import type { Machine } from './machine';
import { named } from './naming';
import { newScope, ownCell } from './scopes';
import {
  type ArgumentValue,
  type Closure,
  integer,
  type LexicalScope,
  list,
  NOTHING,
  recordOf,
  type Value,
} from './values';

/** Pairs arguments with names: by name, in R also by the start of a name, and then by position. */
export function matched(machine: Machine, names: readonly string[], args: readonly ArgumentValue[]) {
  const byName = new Map<string, Value>();
  let rest = [...args];
  const pair = (find: (arg: ArgumentValue) => string | undefined) => {
    rest = rest.filter((arg) => {
      const name = find(arg);
      if (name !== undefined) byName.set(name, arg.value);
      return name === undefined;
    });
  };
  const beforeRest = names.includes('...') ? names.slice(0, names.indexOf('...')) : names;
  pair(({ name }) => names.find((other) => other === name));
  if (machine.is('r'))
    pair(({ name }) => name && beforeRest.find((other) => other.startsWith(name) && !byName.has(other)));
  pair(({ name }) => (name ? undefined : beforeRest.find((other) => !byName.has(other))));
  return { byName, rest };
}

/** A plain number or vector that is passed in takes the name that the function gives it. */
function passed(machine: Machine, value: Value, name: string): Value {
  const isWorkedOut = value.kind === 'scalar' && machine.quantities.facts(value.expr).varies;
  const isCounted = value.kind === 'scalar' && typeof value.expr === 'number' && machine.isInHelper;
  return isWorkedOut ||
    isCounted ||
    (value.kind === 'list' && machine.isInRates && !machine.isInHelper && value.items.length === 1)
    ? value
    : value.kind === 'list' &&
        value.items.some((item) => item.kind === 'scalar' && machine.quantities.facts(item.expr).varies)
      ? value
      : named(machine, value, name);
}

function bindArguments(
  machine: Machine,
  { node, defaultValues }: Closure,
  args: ArgumentValue[],
  scope: LexicalScope,
): void {
  const names = node.parameters.map(({ name, gathers }) => (gathers ? '...' : name));
  const { byName, rest } = matched(machine, names, args);
  for (const { name, defaultValue, gathers } of node.parameters) {
    const cell = ownCell(scope, name);
    const value = byName.get(name) ?? defaultValues?.get(name);
    if (gathers) {
      const taken = rest.filter((arg) => gathers === 'all' || !arg.name === (gathers === 'positional'));
      cell.value = recordOf(taken, gathers === 'named' ? 'record' : 'sequence');
    } else if (value) cell.value = passed(machine, value, name);
    else if (defaultValue) {
      scope.lazy ??= new Map();
      scope.lazy.set(name, () => {
        scope.lazy?.delete(name);
        const worked = named(machine, machine.evaluate(defaultValue, scope), name, { line: defaultValue.line });
        cell.value = worked;
        return worked;
      });
    } else if (!machine.is('matlab'))
      cell.value = machine.opaque(msg('script.notPassed', 'No value is passed for {name}.', { name }), {
        origin: 'outside',
        name,
        line: node.line,
      });
  }
  if (rest.length > 0 && !names.includes('...'))
    machine.giveUp(
      node.name === undefined
        ? msg('script.extraArguments', 'A function is given more arguments than it takes.')
        : msg('script.extraArgumentsOf', '{name} is given more arguments than it takes.', { name: node.name }),
    );
  if (machine.is('matlab')) ownCell(scope, 'nargin').value = integer(args.length);
}

/** What a body gives: what it returns, or in R and a one-line function its last value. */
export function resultOf(machine: Machine, scope: LexicalScope, last: Value): Value {
  const { function: left, result } = scope.frame;
  if (!result.value || !left.value) return last;
  if (machine.is('python')) return result.value;
  return choose(machine, conditionOf(machine, left.value), result.value, last);
}

export function invoke(machine: Machine, callee: Closure, args: ArgumentValue[], wanted = 1): Value {
  const { node } = callee;
  machine.called.add(node);
  if (machine.dialect.intercepts?.(machine, callee))
    return machine.opaque(msg('script.fromRun', 'This comes from a run.'), { origin: 'run' });
  const scope = newScope(callee.scope);
  scope.sharesParent = node.surroundings === 'shared';
  bindArguments(machine, callee, [...(callee.bound ?? []), ...args], scope);
  for (const output of node.outputs ?? []) ownCell(scope, output);
  const outer = machine.isInHelper;
  machine.isInHelper = machine.isInRates && node.body.type === 'block';
  const last = machine.evaluate(node.body, scope);
  machine.isInHelper = outer;
  if (!node.outputs)
    return resultOf(machine, scope, machine.is('python') && node.body.type === 'block' ? NOTHING : last);
  const outputs = node.outputs.map(
    (name) =>
      scope.cells.get(name)?.value ??
      machine.opaque(msg('script.neverSet', '{name} is never set.', { name }), { line: node.line }),
  );
  return wanted > 1 ? list('sequence', outputs) : (outputs[0] ?? NOTHING);
}
