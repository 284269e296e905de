import { type Message, msg } from '../../../../model/message';
import { type Ask, type Draft, NotationError } from '../../draft';
import type { Budget } from '../common/budget';
import { isOperator, type Tree, tree } from '../common/tree';
import { addNote, unusedName } from '../common/values';
import { substituted } from './commands';
import { derivativeParts } from './formulas';
import type { Run } from './runs';
import { functionStated, hasDerivative } from './system';
import { contains, flattened, isDerivative, keyOf, numberNode, unnamed } from './terms';
import type { Worksheet } from './worksheet';

function outline(node: Tree, budget: Budget): string {
  budget.spend(node.line);
  return `${node.reason ? JSON.stringify(node.reason) : node.text}(${node.args.map((arg) => outline(arg, budget))})`;
}

/** What an equation is about: `rate-S`, `start-S`, `formula-N` or `value-beta`. */
function subjectOf(item: Tree): string | undefined {
  let subject: string | undefined;
  contains(item, (part) => {
    if (isDerivative(part)) subject = `rate-${derivativeParts(part).name}`;
    return subject !== undefined;
  });
  if (subject || !isOperator(item, '=')) return isOperator(item, '=') || !isDerivative(item) ? subject : undefined;
  const stated = functionStated(item);
  if (stated) return `${unnamed(stated.at).kind === 'name' ? 'formula' : 'start'}-${stated.name}`;
  const key = keyOf(item.args[0]);
  return key && `value-${key}`;
}

function whichVersion(kind: string, values: { count: number; name: string }): Message {
  if (kind === 'rate')
    return msg(
      'maple.whichRate',
      'There are {count, plain} versions of the rate of {name}, and no dsolve that picks one. Which counts?',
      values,
    );
  if (kind === 'start')
    return msg(
      'maple.whichStart',
      'There are {count, plain} versions of the start of {name}, and no dsolve that picks one. Which counts?',
      values,
    );
  if (kind === 'formula')
    return msg(
      'maple.whichFormula',
      'There are {count, plain} versions of the formula of {name}, and no dsolve that picks one. Which counts?',
      values,
    );
  return msg(
    'maple.whichValue',
    'There are {count, plain} versions of the value of {name}, and no dsolve that picks one. Which counts?',
    values,
  );
}

/** With no dsolve to say which equations belong together, they are all that the worksheet has at its end. */
export function gatherRun(worksheet: Worksheet, draft: Draft, ask: Ask, budget: Budget): Run | undefined {
  const { session, stated, unread } = worksheet;
  if (unread) throw unread;
  const held = [...session.assigned].flatMap(([key, value]) => {
    if (key === '%') return [];
    const { line } = value;
    // S(0) := 999 is meant as an initial value.
    const start = tree('call', '', [tree('name', key.slice(0, -3), [], line), numberNode(0, line)], line);
    return key.endsWith('(0)')
      ? tree('operator', '=', [start, session.evaluate(unnamed(value))], line)
      : session.evaluate(value);
  });
  const versions = new Map<string, Map<string, Tree>>();
  for (const item of flattened([...held, ...session.all(stated)], budget)
    .map(unnamed)
    .sort((a, b) => a.line - b.line)) {
    const subject = subjectOf(item);
    if (subject) versions.set(subject, (versions.get(subject) ?? new Map()).set(outline(item, budget), item));
  }
  const choose = (subject: string): Tree => {
    const items = [...(versions.get(subject)?.values() ?? [])];
    if (items.length === 1) return items[0];
    const [kind, name] = subject.split('-');
    const question = whichVersion(kind, { count: items.length, name });
    const readings = items.map(({ line }, i) =>
      msg('maple.version', 'Version {number, plain}, from line {line, plain}', { number: i + 1, line }),
    );
    return (
      items[ask({ id: `maple-${subject.replace(/[\s=]/g, '_')}`, line: items[1].line, question, readings })] ?? items[0]
    );
  };
  const ofKind = (kind: string) => [...versions.keys()].filter((subject) => subject.startsWith(`${kind}-`));
  const rates = ofKind('rate');
  if (rates.length === 0) return undefined;
  const starts = ofKind('start').filter((subject) => rates.includes(subject.replace('start', 'rate')));
  const { line } = choose(rates[0]);
  const list = (items: Tree[]) => tree('brackets', '[', items, line);
  let system = list([...rates, ...starts].map(choose));
  const isUsed = (name: string) => contains(system, (part) => keyOf(part) === name);
  const waiting = new Set([...ofKind('formula'), ...ofKind('value')]);
  for (let size = -1; size !== waiting.size; ) {
    size = waiting.size;
    for (const subject of waiting) {
      const [kind, name] = subject.split('-');
      budget.spend(line, 100);
      if (!isUsed(name) || rates.includes(`rate-${name}`) || name === 't') continue;
      waiting.delete(subject);
      const item = choose(subject);
      system = kind === 'value' ? substituted(system, item, budget) : list([...system.args, item]);
      if (kind === 'value')
        addNote(
          draft,
          item.line,
          msg('maple.equalsAsValues', 'Values written with = and not := are taken for the parameters.'),
        );
    }
  }
  for (const item of [...waiting].flatMap((subject) => [...(versions.get(subject)?.values() ?? [])]))
    draft.skipped.push({ line: item.line, text: unusedName(keyOf(item.args[0]) ?? item.args[0].text) });
  if (!hasDerivative(system))
    throw new NotationError(msg('maple.noEquations', 'No differential equation is given here.'), line);
  return { args: [system], line, blockingError: session.blockingError };
}
