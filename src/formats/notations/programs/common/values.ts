import type { Expr } from '../../../../model/expr';
import type { Message } from '../../../../model/message';
import type { NodeOf } from './syntax';

export interface Scalar {
  kind: 'scalar';
  expr: Expr;
  /** Python's int, which divides and is stored differently. */
  isInteger?: boolean;
  isTruth?: boolean;
}

/** An array does element-wise maths; a sequence only holds things; a record is a dict, struct or object. */
export interface List {
  kind: 'list';
  form: 'array' | 'sequence' | 'record';
  items: Value[];
  createdAt: number;
  /** '' for an item with none. */
  names?: string[];
  /** A matrix of R or MATLAB is stored by columns. NumPy's is an array of arrays. */
  rows?: number;
  /** The first item that may stand for several, so that no later position is known. */
  openFrom?: number;
  holdsIntegers?: boolean;
  /** NumPy arrays that are views of the same memory. */
  views?: List[];
  /** Why its contents are no longer known. */
  invalidatedBy?: Opaque;
  /** An object's class, or a class's parent. */
  type?: List;
  /** Present in a class: what its constructor takes if it has no `__init__`. */
  fields?: string[];
}

/** Evenly spaced numbers, too many to list. */
export interface LongRange {
  kind: 'span';
  first: number;
  step: number;
  count: number;
}

export interface Closure {
  kind: 'closure';
  node: NodeOf<'function'>;
  scope: LexicalScope;
  defaultValues?: Map<string, Value>;
  bound?: ArgumentValue[];
}

/** A function of the language or a library, or a name that the script never sets. */
export interface External {
  kind: 'external';
  name: string;
  receiver?: Value;
}

export interface Native {
  kind: 'native';
  apply: (args: ArgumentValue[]) => Value;
}

/** Not understood. It stops the reading only if it reaches the rates or the start. */
export interface Opaque {
  kind: 'opaque';
  reason: Message;
  line: number;
  /** `outside` is fixed before the run, by a file or an optimiser, so a number of it can be asked for. */
  origin?: 'outside' | 'run';
  name?: string;
  parts?: Map<string, Opaque>;
  asked?: Scalar;
  /** The function that made it. */
  callee?: string;
  /** It came of a vector with too few or too many items, so one of another length may do. */
  isSizeMismatch?: boolean;
}

export type Value =
  | Scalar
  | List
  | LongRange
  | Closure
  | External
  | Native
  | Opaque
  | { kind: 'text'; text: string }
  | { kind: 'slice'; from?: number; to?: number; step?: number }
  | { kind: 'nothing' };

export interface ArgumentValue {
  name?: string;
  value: Value;
  line?: number;
}

export interface Cell {
  kind: 'cell';
  createdAt: number;
  value?: Value;
  name?: string;
  /** What the name means while this is unset. */
  outerScope?: LexicalScope;
}

/** One call of a function: whether it, its loop or this turn of the loop has been left, each as a condition. */
export type Frame = Record<'function' | 'loop' | 'turn' | 'result', Cell>;

export interface LexicalScope {
  cells: Map<string, Cell>;
  createdAt: number;
  frame: Frame;
  parent?: LexicalScope;
  sharesParent?: boolean;
  /** R's default arguments, which are worked out when they are first used. */
  lazy?: Map<string, () => Value>;
  /** May hold any name. */
  open?: Opaque;
}

export const MOST_ITEMS = 2500;

let clock = 0;
/** Orders the creation of lists and scopes, so that a branch knows which were there before it. */
export const tick = (): number => ++clock;

export const NOTHING: Value = { kind: 'nothing' };
export const scalar = (expr: Expr): Scalar => ({ kind: 'scalar', expr });
export const integer = (expr: Expr): Scalar => ({ kind: 'scalar', expr, isInteger: true });
export const truth = (holds: boolean): Scalar => ({ kind: 'scalar', expr: Number(holds), isTruth: true });
export const text = (value: string): Value => ({ kind: 'text', text: value });

export const list = (form: List['form'], items: Value[], more: Partial<List> = {}): List => ({
  ...more,
  kind: 'list',
  form,
  items,
  createdAt: tick(),
});

/** The same shape and names, with other items. */
export const withItems = ({ form, names, rows, openFrom, type }: List, items: Value[]): List =>
  list(form, items, { names, rows, openFrom, type });

export const recordOf = (args: readonly ArgumentValue[], form: List['form'] = 'record'): List =>
  list(
    form,
    args.map(({ value }) => value),
    { names: form === 'record' || args.some(({ name }) => name) ? args.map(({ name }) => name ?? '') : undefined },
  );

export const entriesOf = ({ items, names }: List): ArgumentValue[] =>
  items.map((value, i) => ({ name: names?.[i] || undefined, value }));

export const fieldOf = (value: Value | undefined, name: string): Value | undefined =>
  value?.kind === 'list' ? value.items[value.names?.indexOf(name) ?? -1] : undefined;

/** A list of one is its item, as in R and MATLAB. */
export const unwrapped = (value: Value): Value =>
  value.kind === 'list' && value.form === 'array' && value.items.length === 1 ? unwrapped(value.items[0]) : value;

export const isFunction = ({ kind }: Value): boolean => kind === 'closure' || kind === 'native' || kind === 'external';

export const textOf = (value: Value | undefined): string | undefined => {
  const only = value && unwrapped(value);
  return only?.kind === 'text' ? only.text : undefined;
};

/** Thrown to give up on an expression, whose value is then opaque. */
export class OpaqueResult {
  constructor(readonly value: Opaque) {}
}
