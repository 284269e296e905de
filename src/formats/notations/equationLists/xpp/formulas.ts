import { call, type Expr, sum } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import { type Draft, NotationError } from '../../draft';
import type { Budget } from '../common/budget';
import {
  applyBuiltin,
  applyOperator,
  type Builtin,
  COMMON_FUNCTIONS,
  sign,
  unary,
  unknownFunction,
} from '../common/functions';
import { type Grammar, Parser, precedences } from '../common/parse';
import { EquationCursor, tokenize } from '../common/tokens';
import { calledName, isOperator, type Tree, tree } from '../common/tree';
import { unsupported, unsupportedByName } from '../common/unsupported';
import { addNote, type Definitions, sourceTime } from '../common/values';

const LEXICON = { name: /i'|[a-z_]\w*/iy, symbol: /\*\*|[<>=!]=/y };
const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];

/** As XPP has it: a comparison binds as tightly as a power, & as a product and | as a sum, all to the left. */
const GRAMMAR: Grammar = {
  infix: precedences('+ - |', '* / &', `^ ** ${COMPARISONS.join(' ')}`),
  prefix: precedences('', '- +'),
  brackets: { '(': ')' },
  special(parser) {
    const { cursor } = parser;
    const { line } = cursor.peek();
    const after = (word: string) => {
      cursor.expect(word, '(');
      return parser.list(')');
    };
    const word = cursor.word(1) === '(' ? cursor.word() : '';
    if (word !== 'if' && word !== 'sum') return undefined;
    const args = (word === 'if' ? ['if', 'then', 'else'] : ['sum', 'of']).flatMap(after);
    if (args.length !== 3)
      throw new NotationError(msg('xpp.threeParts', 'This {keyword} needs three parts.', { keyword: word }), line);
    return tree('operator', word, args, line);
  },
};

const FUNCTIONS = new Map<string, Builtin>(
  Object.entries({
    ...COMMON_FUNCTIONS,
    ...Object.fromEntries((['asin', 'acos', 'atan', 'ceil', 'log', 'not'] as const).map((op) => [op, unary(op)])),
    ln: unary('log'),
    flr: unary('floor'),
    sign,
    heav: (x: Expr) => (typeof x === 'object' && x.op === '-' ? call('>=', ...x.args) : call('>=', x, 0)),
    mod: (x: Expr, y: Expr) => call('mod', x, y),
  }),
);

const REFUSED = unsupportedByName({ delay: 'delay del_shft', noise: 'ran normal poisson' });

/** What the formulas of a file can refer to. The keys are in lower case, as XPP ignores case. */
export interface XppSymbolTable {
  draft: Draft;
  budget: Budget;
  values: Definitions;
  spellings: Map<string, string>;
  functions: Map<string, { parameters: string[]; body: string; line: number }>;
  /** Names that stop the reading if a rate uses them. */
  refused: Map<string, NotationError>;
  start: number;
  /** Inside a global, the compartments that it has already set. */
  justSet?: Map<string, Expr>;
}

export function nameIn({ spellings }: XppSymbolTable, written: string): string {
  const key = written.toLowerCase();
  if (!spellings.has(key)) spellings.set(key, written);
  return spellings.get(key) ?? written;
}

export function readFormula(
  symbols: XppSymbolTable,
  text: string,
  line: number,
  bound = new Map<string, Expr>(),
): Expr {
  symbols.budget.spend(line, text.length >> 2);
  if (/\bint *[[{]/i.test(text)) throw unsupported('int', 'integral', line);
  const cursor = new EquationCursor(tokenize(text, LEXICON, line).tokens, true);
  if (cursor.done) throw new NotationError(msg('xpp.noFormula', 'A formula is missing here.'), line);
  const node = new Parser(cursor, GRAMMAR).expression();
  if (!cursor.done) cursor.fail(msg('xpp.anOperator', 'an operator'));
  return lower(symbols, node, bound);
}

function lower(symbols: XppSymbolTable, node: Tree, bound: Map<string, Expr>): Expr {
  const { kind, text, args, line } = node;
  const inner = (arg: Tree) => lower(symbols, arg, bound);
  return symbols.budget.within(line, () => {
    if (kind === 'number') return Number(text);
    if (kind === 'name') return bound.get(text.toLowerCase()) ?? lowerName(symbols, node);
    if (kind === 'brackets' && args.length === 1) return inner(args[0]);
    if (isOperator(node, 'sum')) {
      const [from, to] = args.slice(0, 2).map((end) => Math.trunc(symbols.values.numberOf(inner(end), line)));
      if (args.slice(0, 2).some((end) => typeof inner(end) !== 'number'))
        addNote(
          symbols.draft,
          line,
          msg('xpp.fixedSum', 'The number of terms in a sum is fixed at what the file gives.'),
        );
      return sum(symbols.budget.range(from, to, line).map((i) => lower(symbols, args[2], new Map(bound).set("i'", i))));
    }
    if (kind === 'operator') {
      if (isOperator(node, '+', '-', '*', '/', '^', '**') && args.some((arg) => isOperator(arg, ...COMPARISONS)))
        addNote(
          symbols.draft,
          line,
          msg('xpp.comparesFirst', 'XPP compares before it adds or multiplies, so a > b + c is read as (a > b) + c.'),
        );
      return applyOperator(text, args.map(inner), line);
    }
    if (!calledName(node))
      throw new NotationError(
        msg('equations.strayBrackets', 'These brackets are not understood. If they multiply, write a *.'),
        line,
      );
    return calledName(node).toLowerCase() === 'shift' && args.length === 3
      ? shifted(symbols, inner(args[1]), inner(args[2]), line)
      : lowerCall(symbols, calledName(node), () => args.slice(1).map(inner), line);
  });
}

function lowerName(symbols: XppSymbolTable, { text, line }: Tree): Expr {
  const key = text.toLowerCase();
  const refusal = symbols.refused.get(key);
  if (refusal) throw refusal;
  if (key === "i'") throw new NotationError(msg('xpp.indexOutsideSum', "i' has a meaning only inside a sum."), line);
  if (symbols.functions.has(key) && !symbols.spellings.has(key))
    throw new NotationError(msg('xpp.noArguments', 'The function {name} needs its arguments.', { name: text }), line);
  if (key === 't') return sourceTime(symbols.start);
  if (key === 'pi' && !symbols.spellings.has(key)) return Math.PI;
  const name = nameIn(symbols, text);
  return symbols.justSet?.get(name) ?? name;
}

/** The compartment that was declared so many places after another. */
function shifted({ values }: XppSymbolTable, from: Expr, by: Expr, line: number): Expr {
  const names: Expr[] = [...values.compartments];
  const found = names.includes(from) && names[names.indexOf(from) + Math.trunc(values.numberOf(by, line))];
  if (!found)
    throw new NotationError(
      msg('xpp.badShift', 'shift is understood only from one compartment to another, by a constant.'),
      line,
    );
  return found;
}

function lowerCall(symbols: XppSymbolTable, name: string, lowerArgs: () => Expr[], line: number): Expr {
  const key = name.toLowerCase();
  const [own, builtin, refused] = [symbols.functions.get(key), FUNCTIONS.get(key), REFUSED.get(key)];
  if (refused) throw unsupported(name, refused, line);
  if (builtin && !own) return applyBuiltin(builtin, name, lowerArgs(), line);
  if (!own) throw symbols.refused.get(key) ?? unknownFunction(name, line);
  const args = lowerArgs();
  if (args.length !== own.parameters.length)
    throw new NotationError(
      msg(
        'xpp.argumentCount',
        {
          one: '{name} takes {count, plain} argument, and is given {given, plain}.',
          other: '{name} takes {count, plain} arguments, and is given {given, plain}.',
        },
        { name, count: own.parameters.length, given: args.length },
      ),
      line,
    );
  return readFormula(symbols, own.body, own.line, new Map(own.parameters.map((parameter, i) => [parameter, args[i]])));
}
