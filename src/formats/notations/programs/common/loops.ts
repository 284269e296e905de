import { type Message, msg } from '../../../../model/message';
import { shapeOf } from './arithmetic';
import { store } from './assign';
import { branch, conditionOf, runTentatively } from './branches';
import type { Machine } from './machine';
import type { Node, NodeOf } from './syntax';
import { type LexicalScope, list, NOTHING, scalar, text, type Value } from './values';

const EXITS = ['function', 'loop', 'turn'] as const;
/** A loop that goes on longer is treated as one of unknown length. */
const MOST_ITERATIONS = 400;
const MOST_LOOP_STEPS = 150_000;
const UNKNOWN_LENGTH = msg(
  'script.unknownLoop',
  'A loop here changes a value that the model needs, and its turns are not known.',
);
const TOO_LONG = msg('script.longLoop', 'A loop here changes a value that the model needs, and is too long to follow.');

/** Does the steps in turn. Once the code may have left, the rest are done only on the condition that it has not. */
function runInOrder(machine: Machine, scope: LexicalScope, step: (i: number) => Value | undefined, from = 0): Value {
  let last = NOTHING;
  for (let i = from; ; i++) {
    for (const exit of EXITS) {
      const flag = scope.frame[exit];
      const hasLeft = conditionOf(machine, flag.value ?? scalar(0));
      if (hasLeft === 0) continue;
      const side = (is: number, go: () => Value) => () => {
        machine.journal.write(flag, scalar(is));
        return go();
      };
      // Only the side that goes on has a last value.
      let value = last;
      const goOn = () => {
        value = runInOrder(machine, scope, step, i);
        return NOTHING;
      };
      branch(
        machine,
        hasLeft,
        side(1, () => NOTHING),
        side(0, goOn),
      );
      return value;
    }
    const value = step(i);
    if (!value) return last;
    last = value;
  }
}

export const runBlock = (machine: Machine, body: readonly Node[], scope: LexicalScope): Value =>
  runInOrder(machine, scope, (i) => body[i] && machine.evaluate(body[i], scope));

/** What a loop visits: a dict's keys, and a MATLAB matrix's columns. */
export function iteratedItems(machine: Machine, value: Value): Value[] {
  if (value.kind === 'span') return machine.itemsOf({ ...value, count: Math.min(value.count, MOST_ITERATIONS + 1) });
  const items = machine.itemsOf(value);
  if (machine.is('python') && value.kind === 'list' && value.form === 'record' && !value.type)
    return (value.names ?? []).map((key) => (Number.isNaN(Number(key)) ? text(key) : scalar(Number(key))));
  const [rows, columns] = shapeOf(machine, value);
  if (!machine.is('matlab') || rows <= 1) return items;
  return machine.filled(columns, (j) => list('array', items.slice(j * rows, (j + 1) * rows), { rows }));
}

export function runLoop(machine: Machine, node: NodeOf<'for' | 'while'>, scope: LexicalScope): Value {
  const over = node.type === 'for' ? machine.evaluate(node.over, scope) : NOTHING;
  const items = node.type === 'for' ? machine.attempt(() => iteratedItems(machine, over)) : [];
  const { steps } = machine;
  const turn = (item: Value) => {
    if (node.type === 'for')
      store(machine, node.target, item, scope, {
        names: item.kind === 'scalar' && !item.isInteger && !machine.isInRates,
      });
    machine.evaluate(node.body, scope);
    machine.journal.write(scope.frame.turn, scalar(0));
    return NOTHING;
  };
  const giveUp = (reason: Message) => {
    const why = machine.opaque(reason, { line: node.line });
    runTentatively(machine, why, () => {
      if (node.type === 'while') machine.evaluate(node.condition, scope);
      turn(why);
      machine.journal.write(scope.frame.loop, scalar(0));
    });
    return undefined;
  };
  const wasTentative = machine.isTentative;
  const step = (i: number) => {
    if (!Array.isArray(items)) return giveUp(UNKNOWN_LENGTH);
    if (node.type === 'for' && i >= items.length) return undefined;
    if (i >= MOST_ITERATIONS || machine.steps - steps > MOST_LOOP_STEPS) return giveUp(TOO_LONG);
    // After a break on something unknown, the remaining turns cannot be told apart.
    if (machine.isTentative && !wasTentative) return giveUp(UNKNOWN_LENGTH);
    if (node.type === 'for') return turn(items[i]);
    const goesOn = conditionOf(machine, machine.evaluate(node.condition, scope));
    if (typeof goesOn !== 'number') return giveUp(UNKNOWN_LENGTH);
    return goesOn ? turn(NOTHING) : undefined;
  };
  runInOrder(machine, scope, step);
  machine.journal.write(scope.frame.loop, scalar(0));
  return NOTHING;
}
