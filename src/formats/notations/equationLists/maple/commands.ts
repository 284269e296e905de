import { msg } from '../../../../model/message';
import type { Budget } from '../common/budget';
import { isOperator, type Tree, tree } from '../common/tree';
import {
  contains,
  flattened,
  isList,
  keyOf,
  named,
  numberIn,
  numberNode,
  replaced,
  sequenceOf,
  unknown,
  unnamed,
} from './terms';

/** Works on evaluated arguments. Undefined leaves the call as it is. */
type Command = (args: Tree[], line: number, budget: Budget) => Tree | undefined;

export function substituted(target: Tree, given: Tree, budget: Budget): Tree {
  const values = new Map<string, Tree>();
  for (const item of flattened([given], budget)) {
    if (item.kind === 'unknown') return item;
    const key = isOperator(item, '=') ? keyOf(item.args[0]) : undefined;
    if (key === undefined) {
      const name = isOperator(item, '=') && item.args[0].kind === 'named' ? item.args[0].text : '';
      return unknown(
        name
          ? msg('maple.alreadyAssigned', '{name} already has a value, so Maple cannot put another in its place here.', {
              name,
            })
          : msg('maple.badSubstitution', 'What is substituted here is not a plain name = value.'),
        item.line,
      );
    }
    const isValue = item.args[0].kind !== 'call' && unnamed(item.args[1]).kind !== 'name' && key !== 't';
    values.set(key, isValue ? named(key, item.args[1], item.line) : item.args[1]);
  }
  return replaced(target, values, budget);
}

/** The members that `list[2]`, `list[-1]` or `list[1..3]` selects. */
export function selected(items: Tree[], which: Tree, budget: Budget): Tree[] | undefined {
  const [from, to] = (isOperator(which, '..') ? which.args : [which, which])
    .map((end) => numberIn(end, budget))
    .map((place) => (place < 0 ? items.length + 1 + place : place));
  return [from, to].every((place) => Number.isInteger(place) && place >= 1 && place <= items.length)
    ? items.slice(from - 1, to)
    : undefined;
}

/** Maple keeps a set in an order of its own, so a place in one says nothing. */
export const isOrdered = (node: Tree): boolean => isList(node) && (node.text !== '{' || node.args.length === 1);

const sameValue: Command = (args) => (args.length === 1 ? args[0] : undefined);
const side =
  (place: number): Command =>
  ([equation]) =>
    isOperator(equation, '=', '..') ? equation.args[place] : undefined;

export const COMMANDS = new Map<string, Command>(
  Object.entries({
    ...Object.fromEntries(
      ['evalf', 'simplify', 'expand', 'factor', 'normal', 'value'].map((name) => [name, sameValue]),
    ),
    convert: ([list, form], line) =>
      form?.text === 'set' && isList(list) ? tree('brackets', '{', list.args, line) : undefined,
    lhs: side(0),
    rhs: side(1),
    subs: (args, _, budget) =>
      args.slice(0, -1).reduce((target, given) => substituted(target, given, budget), args[args.length - 1]),
    eval: (args, _, budget) =>
      args.length === 2 ? substituted(args[0], args[1], budget) : args.length === 1 ? args[0] : undefined,
    nops: ([list], line) => (list?.text === '[' && isList(list) ? numberNode(list.args.length, line) : undefined),
    op: (args, line, budget) => {
      if (args.length === 1 && isList(args[0])) return sequenceOf(args[0].args, line);
      const items = args.length === 2 && isOrdered(args[1]) ? selected(args[1].args, args[0], budget) : undefined;
      return items && sequenceOf(items, line);
    },
    unapply: ([body, ...parameters], line, budget) =>
      parameters.length > 0 && !contains(body, ({ kind }) => kind === 'unknown')
        ? tree('operator', '->', [tree('brackets', '(', flattened(parameters, budget), line), body], line)
        : undefined,
  } satisfies Record<string, Command>),
);
