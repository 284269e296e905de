import { msg } from '../../../../model/message';
import { shapeOf, transposed } from './arithmetic';
import { invoke } from './calls';
import { viewOf } from './indexing';
import type { Machine } from './machine';
import { fieldOf, integer, type List, list, NOTHING, type Value } from './values';

const MOST_ANCESTORS = 20;

function arrayAttribute(machine: Machine, value: List, name: string): Value | undefined {
  const [first] = value.items;
  const sizes = [shapeOf(machine, value)[0], ...(first?.kind === 'list' ? [first.items.length] : [])];
  if (name === 'T') return viewOf(value, transposed(machine, value));
  if (name === 'shape') return list('sequence', sizes.map(integer));
  return name === 'size' ? integer(sizes.reduce((a, b) => a * b)) : undefined;
}

/** An attribute that an object has from its class. A method is bound to the object. */
export function inherited(machine: Machine, object: List, name: string, from = object.type): Value | undefined {
  let type = from;
  for (let i = 0; type && i < MOST_ANCESTORS; i++, type = type.type) {
    const found = fieldOf(type, name);
    if (!found) continue;
    if (found.kind !== 'closure' || found.node.binding === 'static' || object.fields) return found;
    const method = { ...found, bound: [{ value: object }] };
    return found.node.binding === 'property' ? invoke(machine, method, []) : method;
  }
  return undefined;
}

export function memberOf(machine: Machine, given: Value, name: string): Value {
  if (given.kind === 'external' && machine.is('python') && !given.receiver) {
    const path = `${given.name}.${name}`;
    return machine.dialect.constants.get(path) ?? { kind: 'external', name: path };
  }
  const target = machine.resolved(given);
  if (target.kind === 'opaque') return machine.partOf(target, name);
  if (machine.is('python')) {
    const isObject = target.kind === 'list' && (target.type || target.fields);
    const found = isObject ? (fieldOf(target, name) ?? inherited(machine, target, name)) : undefined;
    const isArray = target.kind === 'list' && target.form === 'array';
    return (
      found ??
      (isArray ? arrayAttribute(machine, target, name) : undefined) ?? { kind: 'external', name, receiver: target }
    );
  }
  const found = fieldOf(target, name);
  if (found) return found;
  if (machine.is('r') && target.kind === 'list') {
    if (target.openFrom !== undefined) return memberOf(machine, target.items[target.openFrom], name);
    // R's $ takes the start of a name for the whole.
    const longer = target.names?.filter((other) => other.startsWith(name)) ?? [];
    return (longer.length === 1 && fieldOf(target, longer[0])) || NOTHING;
  }
  return machine.giveUp(
    msg('script.noSuchField', '{name} is not in the struct that it is taken from.', { name: name.slice(0, 40) }),
  );
}
