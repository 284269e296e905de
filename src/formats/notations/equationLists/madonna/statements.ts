import { LIMITS } from '../../../../model/limits';
import { msg } from '../../../../model/message';
import { type Draft, NotationError } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';
import { type Grammar, Parser, precedences } from '../common/parse';
import { EquationCursor, plainText, tokenize } from '../common/tokens';
import { isOperator, type Tree, tree, unbracketed } from '../common/tree';
import { unsupported } from '../common/unsupported';
import { labelFrom } from '../common/values';

export interface Statement {
  kind: 'value' | 'rate' | 'start' | 'least' | 'most';
  /** With its primes: x'' = … gives the rate of x'. */
  name: string;
  subscripts: Tree[];
  formula: Tree;
  line: number;
  lastLine: number;
  label?: string;
}

const LEXICON = {
  // A comment in braces may hold others.
  comment: /;.*|\{(?:[^{}]|\{[^{}]*\})*\}|(?:DOCUMENT|UNITS|INFLOWS|OUTFLOWS):.*/y,
  name: /[\p{L}_][\p{L}\d_$%]*'*/uy,
  symbol: /\*\*|<=|>=|<>|\.\./y,
};

const GRAMMAR: Grammar = {
  infix: precedences('..', 'or', 'and', '', '= <> < <= > >=', '+ -', '* /', '', '^ **'),
  prefix: precedences('', '', '', 'not', '', '', '', '- + #'),
  unchained: ['^', '**'],
  brackets: { '(': ')' },
  special(parser) {
    const { cursor } = parser;
    const { line } = cursor.peek();
    if (cursor.take('*')) return tree('name', '*', [], line);
    if (cursor.word() === 'graph' && cursor.word(1) === '(') throw unsupported('GRAPH', 'table', line);
    if (!cursor.take('if')) return undefined;
    const parts = ['then', 'else', ''].map((word) => {
      const part = parser.expression();
      if (word) cursor.expect(word);
      return part;
    });
    return tree('operator', 'if', parts, line);
  },
};

const isName = (node: Tree, key: string) => node.kind === 'name' && node.text.toLowerCase() === key;

/** The rate in `dt*(rate)` or `(rate)*dt`. */
function rateInStep(step: Tree): Tree | undefined {
  if (!isOperator(step, '*')) return undefined;
  const place = step.args.findIndex((arg) => isName(arg, 'dt'));
  return place < 0 ? undefined : step.args[1 - place];
}

/** STELLA's `x(t) = x(t - dt) + (rate)*dt` and `x = x + dt*(rate)` are differential equations. */
function stellaRate(name: string, formula: Tree): Tree | undefined {
  if (!isOperator(formula, '+') || formula.args.length < 2) return undefined;
  let before = formula.args[0];
  if (before.kind === 'call') {
    const time = before.args[1];
    if (!isOperator(time, '-') || !isName(time.args[0], 't') || !isName(time.args[time.args.length - 1], 'dt'))
      return undefined;
    before = before.args[0];
  }
  return isName(before, name.toLowerCase()) ? rateInStep(unbracketed(formula.args[1])) : undefined;
}

function readStatement(parser: Parser): Statement {
  const { cursor } = parser;
  const { line } = cursor.peek();
  const isKeyword = !['=', '['].includes(cursor.word(1));
  if (isKeyword && cursor.word() === 'next') throw unsupported('NEXT', 'difference', line);
  if (isKeyword && ['guess', 'rooti', 'roots'].includes(cursor.word()))
    throw unsupported(cursor.peek().text, 'algebraic', line);
  const isLimit = isKeyword && cursor.take('limit');
  const isStart = isKeyword && !isLimit && cursor.take('init');
  const isRate = !isLimit && !isStart && (cursor.take('d', '/', 'dt') || (isKeyword && cursor.take('flow')));
  const inBrackets = (isStart || isRate) && cursor.take('(');
  if (cursor.peek().kind !== 'name') cursor.fail(msg('madonna.aName', 'a name to define'));
  let name = cursor.next().text;
  const subscripts = cursor.take('[') ? parser.list(']') : [];
  while (cursor.take("'")) name += "'";
  if (inBrackets) cursor.expect(')');
  if (cursor.take('(', 't', '+', 'dt', ')')) throw unsupported(`${name}(t + dt)`, 'difference', line);
  let kind: Statement['kind'] = isRate ? 'rate' : 'value';
  if (isStart || cursor.take('(', 'starttime', ')')) kind = 'start';
  const isStock = cursor.take('(', 't', ')');
  if (isLimit) kind = cursor.word().startsWith('>') ? 'least' : 'most';
  if (!(isLimit ? ['>=', '<='] : ['=']).some((sign) => cursor.take(sign)))
    throw new NotationError(
      isLimit
        ? msg('madonna.expectedLimit', 'Expected >= or <= after {name, quote}. If it multiplies, write a *.', { name })
        : msg('madonna.expectedEquals', 'Expected = after {name, quote}. If it multiplies, write a *.', { name }),
      line,
    );
  let formula = parser.expression();
  if (isOperator(formula, '=') && formula.line > line)
    throw new NotationError(msg('madonna.noFormula', '{name} has no formula after its =.', { name }), line);
  const stepped = kind === 'value' ? stellaRate(name, formula) : undefined;
  if (stepped) [kind, formula] = ['rate', stepped];
  else if (isStock)
    throw new NotationError(
      msg('madonna.expectedStock', 'Expected {name}(t) = {name}(t - dt) + (…)*dt.', { name }),
      line,
    );
  else if (kind === 'value' && name.endsWith("'")) [kind, name] = ['rate', name.slice(0, -1)];
  return { kind, name, subscripts, formula, line, lastLine: cursor.previous?.line ?? line };
}

/** Line ends mean nothing to Madonna: a statement ends where its formula can go no further. */
export function readStatements(source: string, draft: Draft) {
  const text = plainText(source);
  const { tokens, comments } = tokenize(text, LEXICON);
  const cursor = new EquationCursor(tokens, true);
  const parser = new Parser(cursor, GRAMMAR);
  const statements: Statement[] = [];
  /** What RENAME has called the built-in names, in lower case: the new name gives the old. */
  const renamed = new Map<string, string>();
  let method: { name: string; line: number } | undefined;
  while (!cursor.done) {
    const { line } = cursor.peek();
    const keyword = cursor.peek(1).kind === 'name' ? cursor.word() : '';
    if (keyword === 'method') {
      method = { name: cursor.word(1), line };
      cursor.advance(2);
      draft.skipped.push({ line, text: msg('madonna.method', 'the method of solving') });
    } else if (keyword === 'display') {
      do {
        cursor.next();
        parser.expression();
      } while (cursor.word() === ',');
      draft.skipped.push({ line, text: msg('equations.choiceOfOutput', 'the choice of output') });
    } else if (keyword === 'rename' && cursor.word(2) === '=') {
      renamed.set(cursor.word(3), cursor.word(1));
      cursor.advance(4);
    } else {
      const statement = readStatement(parser);
      const endsLine = cursor.done || cursor.peek().line > statement.lastLine;
      statements.push({ ...statement, label: endsLine ? labelFrom(comments.get(statement.lastLine)) : undefined });
    }
    if (statements.length > LIMITS.statements) throw new NotationError(TOO_LARGE.statements, line);
  }
  const words = new Set<string>();
  const collect = ({ text, args }: Tree) => {
    words.add(text.toLowerCase());
    args.forEach(collect);
  };
  for (const { formula } of statements) collect(formula);
  return { statements, renamed, method, words };
}
