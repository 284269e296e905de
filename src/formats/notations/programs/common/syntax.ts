import { type Message, msg } from '../../../../model/message';

/** The syntax tree that R, Python and MATLAB are all parsed to. As in R, a statement is an expression. */
export type Node = Shape & { line: number };

export interface Argument {
  name?: string;
  value: Node;
  isSpread?: boolean;
}

export interface Parameter {
  name: string;
  defaultValue?: Node;
  /** Takes the arguments that are left over. */
  gathers?: 'positional' | 'named' | 'all';
}

export interface FunctionShape {
  type: 'function';
  name?: string;
  parameters: Parameter[];
  body: Node;
  /** The variables that hold a MATLAB function's results. */
  outputs?: string[];
  /** What becomes of the variables around it: MATLAB copies them into `@(x)`, and shares them with a nested function. */
  surroundings?: 'copied' | 'shared';
  binding?: 'property' | 'static';
}

export type Shape =
  | { type: 'number'; value: number; isInteger?: boolean; isTruth?: boolean }
  | { type: 'text'; value: string }
  | { type: 'nothing' }
  | { type: 'name'; name: string }
  /** A library's function or constant, whatever the script's variables are called. */
  | { type: 'external'; name: string }
  | { type: 'operation'; op: string; args: Node[] }
  | { type: 'call'; callee: Node; args: Argument[]; isCommand?: boolean }
  | { type: 'index'; target: Node; args: Node[]; takesOne?: boolean }
  | { type: 'slice'; from?: Node; to?: Node; step?: Node }
  | { type: 'member'; target: Node; name: string }
  | { type: 'list'; items: Argument[] }
  | { type: 'comprehension'; item: Node; key?: Node; clauses: { target?: Node; value: Node }[] }
  | FunctionShape
  | { type: 'class'; parent?: Node; fields: string[]; body: Node }
  | { type: 'assign'; targets: Node[]; value: Node; op?: string; isOuter?: boolean }
  | { type: 'block'; body: Node[] }
  | { type: 'if'; condition: Node; yes: Node; no?: Node }
  | { type: 'for'; target: Node; over: Node; body: Node }
  | { type: 'while'; condition: Node; body: Node }
  | { type: 'leave'; what: 'function' | 'loop' | 'turn'; value?: Node }
  | { type: 'share'; names: string[]; from: 'global' | 'enclosing' }
  /** Has no value that can be known. Its parts may or may not run. */
  | { type: 'unknown'; reason: Message; parts: Node[] };

export type NodeOf<Type extends Shape['type']> = Extract<Node, { type: Type }>;

export interface Program {
  body: Node[];
  /** Functions that the whole file sees, wherever they stand. */
  functions?: NodeOf<'function'>[];
  /** By line. */
  comments: Map<number, string>;
}

export const callTo = (name: string, args: readonly Node[], line: number): Node => ({
  type: 'call',
  callee: { type: 'external', name, line },
  args: args.map((value) => ({ value })),
  line,
});

export const assignTo = (name: string, value: Node, line = value.line): Node => ({
  type: 'assign',
  targets: [{ type: 'name', name, line }],
  value,
  line,
});

export const unknown = (reason: Message, line: number, parts: Node[] = []): Node => ({
  type: 'unknown',
  reason,
  parts,
  line,
});

/** Of a function, a keyword or a constant, as the script spells it. */
export const notUnderstood = (name: string): Message =>
  msg('script.notUnderstood', '{name} is not understood.', { name });
