import { LIMITS } from '../../../../model/limits';
import type { Message } from '../../../../model/message';
import { NotationError } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';

/**
 * An expression as written. `text` is the number, name, string, operator or opening bracket. The first of a call's or an
 * index's `args` is what is called or indexed. `named` and `unknown` arise only when Maple is evaluated.
 */
export interface Tree {
  kind: 'number' | 'name' | 'string' | 'operator' | 'brackets' | 'call' | 'index' | 'named' | 'unknown';
  text: string;
  args: Tree[];
  line: number;
  depth: number;
  /** Why an `unknown` could not be worked out. */
  reason?: Message;
}

export function tree(kind: Tree['kind'], text: string, args: Tree[], line: number): Tree {
  const depth = 1 + args.reduce((deepest, arg) => Math.max(deepest, arg.depth), 0);
  if (depth > LIMITS.expressionDepth) throw new NotationError(TOO_LARGE.expressionDepth, line);
  return { kind, text, args, line, depth };
}

export const isOperator = (node: Tree | undefined, ...texts: string[]): boolean =>
  node?.kind === 'operator' && texts.includes(node.text);

/** The name of the function that a node calls, or '' if it calls none by name. */
export const calledName = (node: Tree | undefined): string =>
  node?.kind === 'call' && node.args[0].kind === 'name' ? node.args[0].text : '';

export const unbracketed = (node: Tree): Tree =>
  node.kind === 'brackets' && node.text === '(' && node.args.length === 1 ? unbracketed(node.args[0]) : node;
