import { LIMITS } from '../../../../model/limits';
import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';
import { type Grammar, Parser, precedences } from '../common/parse';
import { EquationCursor, type Token } from '../common/tokens';
import { type Tree, tree } from '../common/tree';

const GRAMMAR: Grammar = {
  infix: precedences(
    '->',
    'or',
    'and',
    '',
    '$',
    '= <> < <= > >= in',
    '..',
    'union minus',
    '+ -',
    '* / mod @',
    '^ ** @@',
    '::',
    '||',
  ),
  prefix: precedences('', '', '', 'not', '', '', '', '', '- +'),
  unchained: ['^', '**', '<', '<=', '>', '>='],
  brackets: { '(': ')', '[': ']', '{': '}' },
  special(parser) {
    const { cursor } = parser;
    const { line } = cursor.peek();
    if (cursor.take("'")) return tree('brackets', "'", parser.list("'"), line);
    // A package's member, as in plots:-odeplot.
    while (cursor.peek().kind === 'name' && cursor.word(1) === ':-') cursor.advance(2);
    return undefined;
  },
};

const OPENERS = ['proc', 'module', 'do', 'if', 'try', 'use'];
const COMMANDS = ['with', 'dsolve', 'odeplot', 'plot', 'plots', 'display', 'DEplot'];
const CLOSERS = ['end', 'od', 'fi'];

/** A name followed by := on a new line starts a statement, even if the one before has no terminator. */
const startsAnew = (tokens: readonly Token[], i: number) =>
  tokens[i].kind === 'name' &&
  tokens[i].line > tokens[i - 1].line &&
  tokens[i - 1].text !== ',' &&
  (tokens[i + 1]?.text === ':=' || (COMMANDS.includes(tokens[i].text) && !/^[-+*/^=(:]/.test(tokens[i - 1].text)));

/** The tokens of each statement. A loop or a procedure is one statement. */
export function splitStatements(tokens: readonly Token[]): Token[][] {
  const statements: Token[][] = [[]];
  let depth = 0;
  for (const [i, token] of tokens.entries()) {
    const { text } = token;
    if (depth === 0 && i > 0 && startsAnew(tokens, i)) statements.push([]);
    if (OPENERS.includes(text) && tokens[i - 1]?.text !== 'end') depth++;
    if (CLOSERS.includes(text)) depth = Math.max(0, depth - 1);
    if (depth === 0 && (text === ';' || text === ':')) statements.push([]);
    else statements[statements.length - 1].push(token);
  }
  const filled = statements.filter((statement) => statement.length > 0);
  if (depth > 0)
    throw new NotationError(
      msg('maple.openBlock', 'A loop, a test or a procedure that starts here has no end.'),
      filled[filled.length - 1][0].line,
    );
  if (filled.length > LIMITS.statements)
    throw new NotationError(TOO_LARGE.statements, filled[LIMITS.statements][0].line);
  return filled;
}

/** `f := proc (t) options operator, arrow; 2*t end proc` is how Maple copies `f := t -> 2*t`. */
export function withArrow(tokens: readonly Token[]): readonly Token[] {
  const words = tokens.map(({ text }) => text);
  const [opening, ending] = [words.indexOf('proc'), words.lastIndexOf('end')];
  const closing = words.indexOf(')', opening);
  if (words[opening - 1] !== ':=' || closing < 0 || words.slice(ending + 1).some((word) => word !== 'proc'))
    return tokens;
  const body = tokens.slice(
    closing + (words.slice(closing + 1, closing + 6).join(' ') === 'options operator , arrow ;' ? 6 : 1),
    ending,
  );
  if (body[body.length - 1]?.text === ';') body.pop();
  if (body.some(({ text }) => [...OPENERS, ';', ':', ':=', 'local', 'global', 'return'].includes(text))) return tokens;
  const arrow: Token = { kind: 'symbol', text: '->', line: tokens[closing].line };
  return [...tokens.slice(0, opening), ...tokens.slice(opening + 1, closing + 1), arrow, ...body];
}

function sequence(parser: Parser): Tree[] {
  const items = [parser.expression()];
  while (parser.cursor.take(',')) items.push(parser.expression());
  return items;
}

/** `a, b := 1, 2`, or expressions alone, which have no targets. */
export function parseStatement(tokens: readonly Token[]): { targets: Tree[]; items: Tree[] } {
  const cursor = new EquationCursor(tokens);
  const parser = new Parser(cursor, GRAMMAR);
  const first = sequence(parser);
  const statement = cursor.take(':=') ? { targets: first, items: sequence(parser) } : { targets: [], items: first };
  if (!cursor.done) cursor.fail(msg('maple.anOperator', 'an operator such as *, or the end of the statement'));
  return statement;
}

export interface Loop {
  variable: Tree;
  clauses: Map<string, Tree>;
  body: Token[];
}

/** `for i from 1 to n by 2 do … end do`, or `for x in list do … od`. */
export function parseLoop(tokens: readonly Token[]): Loop {
  const cursor = new EquationCursor(tokens);
  const parser = new Parser(cursor, GRAMMAR);
  cursor.expect('for');
  const { text, line } = cursor.next();
  const clauses = new Map<string, Tree>();
  while (['from', 'to', 'by', 'in'].includes(cursor.word())) clauses.set(cursor.next().text, parser.expression());
  cursor.expect('do');
  const ending = tokens[tokens.length - 1].text === 'do' ? 2 : 1;
  if (!CLOSERS.includes(tokens[tokens.length - ending].text))
    cursor.fail(msg('maple.aClosedLoop', 'a loop that closes with end do'));
  return { variable: tree('name', text, [], line), clauses, body: cursor.remaining().slice(0, -ending) };
}

/** The names before each := and after each for. */
export function assignedNames(tokens: readonly Token[]): Set<string> {
  const names = new Set<string>();
  let pending: string[] = [];
  let depth = 0;
  for (const [i, { kind, text }] of tokens.entries()) {
    if (text === '[' || (text === '(' && i > 0 && tokens[i - 1].kind === 'name')) depth++;
    else if (text === ']' || text === ')') depth = Math.max(0, depth - 1);
    else if (text === ':=') for (const name of pending.splice(0)) names.add(name);
    else if ([';', ':', 'do', 'then', 'else'].includes(text)) [pending, depth] = [[], 0];
    else if (tokens[i - 1]?.text === 'for') names.add(text);
    else if (kind === 'name' && depth === 0) pending.push(text);
  }
  return names;
}
