import { LIMITS } from '../../../../model/limits';
import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import type { EquationCursor } from './tokens';
import { type Tree, tree } from './tree';

/** A language's operators, each with its precedence: the higher binds tighter. Equal ones group to the left. */
export interface Grammar {
  infix: ReadonlyMap<string, number>;
  prefix: ReadonlyMap<string, number>;
  /** Operators that may not follow one of equal precedence without brackets. */
  unchained?: readonly string[];
  /** Opening brackets, each with its closing one. */
  brackets: Readonly<Record<string, string>>;
  /** Reads a form of the language's own, if one comes next. */
  special?: (parser: Parser) => Tree | undefined;
}

/** Levels from the loosest up, each a list of operators with spaces between. */
export const precedences = (...levels: string[]): Map<string, number> =>
  new Map(levels.flatMap((level, i) => level.split(' ').flatMap((text) => (text ? [[text, i + 1] as const] : []))));

export class Parser {
  private nesting = 0;

  constructor(
    readonly cursor: EquationCursor,
    private readonly grammar: Grammar,
  ) {}

  /** Reads as far as the operators bind tighter than `least`. */
  expression(least = 0): Tree {
    const { cursor, grammar } = this;
    if (++this.nesting > 3 * LIMITS.brackets)
      throw new NotationError(
        msg('equations.deepBrackets', 'Brackets go at most {most, plain} deep.', { most: LIMITS.brackets }),
        cursor.peek().line,
      );
    let left = this.operand(least);
    for (let before = 0; ; ) {
      const text = cursor.word();
      const precedence = grammar.infix.get(text) ?? 0;
      if (precedence <= least) break;
      const { line } = cursor.next();
      if (precedence === before && grammar.unchained?.includes(text))
        throw new NotationError(
          msg('equations.chainedOperator', 'Two {operator} in a row can be read in two ways. Add brackets.', {
            operator: text,
          }),
          line,
        );
      left = tree('operator', text, [left, this.expression(precedence)], left.line);
      before = precedence;
    }
    this.nesting--;
    return left;
  }

  /** Expressions between commas, and the bracket that closes them. */
  list(closing: string): Tree[] {
    const items: Tree[] = [];
    if (this.cursor.take(closing)) return items;
    do items.push(this.expression());
    while (this.cursor.take(','));
    this.cursor.expect(closing);
    return items;
  }

  private operand(least: number): Tree {
    const { cursor } = this;
    const text = cursor.word();
    const precedence = this.grammar.prefix.get(text);
    if (precedence !== undefined) {
      const { line } = cursor.next();
      return tree('operator', text, [this.expression(Math.max(precedence, least))], line);
    }
    let node = this.grammar.special?.(this) ?? this.atom();
    for (;;) {
      if (cursor.take('(')) node = tree('call', '', [node, ...this.list(')')], node.line);
      else if (cursor.take('[')) node = tree('index', '', [node, ...this.list(']')], node.line);
      else return node;
    }
  }

  private atom(): Tree {
    const { cursor, grammar } = this;
    const { kind, text, line } = cursor.peek();
    if (kind === 'end' || grammar.infix.has(cursor.word()) || (kind === 'symbol' && !grammar.brackets[text]))
      return cursor.fail(msg('equations.anOperand', 'a number, a name or a bracket'));
    cursor.next();
    if (kind === 'symbol') return tree('brackets', text, this.list(grammar.brackets[text]), line);
    return tree(kind, text, [], line);
  }
}
