import type { Message } from '../../../../model/message';
import { OPERATORS } from '../../../../model/operators';
import { NotationError } from '../../draft';
import type { Budget } from '../common/budget';
import { calledName, isOperator, type Tree, tree } from '../common/tree';

/** The value of a name keeps the name, so that it can become a parameter. This looks through it. */
export const unnamed = (node: Tree): Tree => (node.kind === 'named' ? unnamed(node.args[0]) : node);

export const isList = (node: Tree): boolean => node.kind === 'brackets' && node.text !== "'";
export const isSequence = (node: Tree): boolean => node.kind === 'brackets' && node.text === '(';

export const sequenceOf = (items: Tree[], line: number): Tree =>
  items.length === 1 ? items[0] : tree('brackets', '(', items, line);

export const numberNode = (value: number, line: number): Tree => tree('number', String(value), [], line);

/** A value that could not be worked out. It stops the reading only if the equations need it. */
export const unknown = (reason: Message, line: number): Tree => ({
  ...tree('unknown', '?', [], line),
  reason,
});

export function stopIfUnknown({ reason, line }: Tree): void {
  if (reason) throw new NotationError(reason, line);
}

/** Keeps the name only for a quantity, and not for a list, an equation or a function. */
export const named = (name: string, value: Tree, line: number): Tree =>
  isList(value) || isOperator(value, '=', '->', '..') || ['unknown', 'string'].includes(value.kind)
    ? value
    : tree('named', name, [value], line);

/** The members of nested lists and sets. */
export const flattened = (nodes: readonly Tree[], budget: Budget): Tree[] =>
  nodes.flatMap((node) => budget.within(node.line, () => (isList(node) ? flattened(node.args, budget) : node)));

export function contains(node: Tree, test: (part: Tree) => boolean, seen = new Set<Tree>()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  return test(node) || node.args.some((arg) => contains(arg, test, seen));
}

/** NaN unless it is arithmetic on numbers. */
export function numberIn(node: Tree, budget: Budget): number {
  budget.spend(node.line);
  const { kind, text, args } = unnamed(node);
  if (kind === 'number') return Number(text);
  if (kind !== 'operator') return Number.NaN;
  const [a, b] = args.length === 1 ? [0, numberIn(args[0], budget)] : args.map((arg) => numberIn(arg, budget));
  const op = (['+', '-', '*', '/', '^'] as const).find((known) => known === text);
  return op ? OPERATORS[op].evaluate(a, b, 0) : Number.NaN;
}

/** The text of what can be assigned to: `a`, `beta[1]` or `N(t)`. Otherwise undefined. */
export function keyOf(node: Tree): string | undefined {
  if (node.kind === 'name') return node.text;
  if (node.kind !== 'index' && node.kind !== 'call') return undefined;
  const [head, ...parts] = node.args.map((arg, i) => {
    if (i > 0 && unnamed(arg).kind === 'number') return String(Number(unnamed(arg).text));
    return i === 0 || unnamed(arg).kind === 'name' ? keyOf(unnamed(arg)) : undefined;
  });
  if (head === undefined || parts.includes(undefined)) return undefined;
  return node.kind === 'index' ? `${head}[${parts}]` : `${head}(${parts})`;
}

/** `diff(S(t), t)` or `D(S)(t)`, of any order. */
export const isDerivative = (node: Tree): boolean =>
  ['diff', 'Diff', 'fracdiff'].includes(calledName(node)) || (node.kind === 'call' && calledName(node.args[0]) === 'D');

/** Puts values in place of names, all at once. A function's own parameters are left alone. */
export function replaced(node: Tree, values: ReadonlyMap<string, Tree>, budget: Budget): Tree {
  const done = new Map<Tree, Tree>();
  const visit = (part: Tree): Tree => {
    const known = done.get(part) ?? values.get(keyOf(part) ?? '');
    if (known) return known;
    const result = budget.within(part.line, () => {
      if (isOperator(part, '->')) {
        const own = parametersOf(part);
        const others = new Map([...values].filter(([name]) => !own.includes(name)));
        return tree('operator', '->', [part.args[0], replaced(part.args[1], others, budget)], part.line);
      }
      const args = part.args.map(visit);
      return args.every((arg, i) => arg === part.args[i]) ? part : tree(part.kind, part.text, args, part.line);
    });
    done.set(part, result);
    return result;
  };
  return visit(node);
}

export const parametersOf = ({ args: [head] }: Tree): string[] =>
  (isList(head) ? head.args : [head]).map((part) => (isOperator(part, '::') ? part.args[0] : part).text);
