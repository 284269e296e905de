import type { ConditionalNode, FunctionNode, MathNode, OperatorNode, ParenthesisNode, SymbolNode } from 'mathjs';
import { ModelError, type Place } from '../errors';
import { call, type Expr } from '../expr';
import { LIMITS } from '../limits';
import { msg } from '../message';
import { isOp, OPERATORS } from '../operators';
import { type KnownNames, makeExplicit, type Piece } from './explicit';
import { parse } from './mathjsParser';
import { placeOf, type Token } from './tokens';

/** `after` is where to point when there is no expression at all. */
export function parseExpression(tokens: readonly Token[], known: KnownNames, after: Place): Expr {
  if (tokens.length === 0) throw new ModelError(msg('text.empty', 'A value or expression is missing here.'), after);
  if (tokens.length > LIMITS.expressionTokens)
    throw new ModelError(
      msg(
        'text.long',
        'An expression has at most {most, plain} names, numbers and signs. Name a part of it in a definition.',
        { most: LIMITS.expressionTokens },
      ),
      placeOf(tokens),
    );
  const pieces = makeExplicit(tokens, known);
  const place = placeOf(tokens);
  // mathjs sees only placeholders, so no name of the user's can meet one of its keywords or built-ins.
  const spelled = pieces.map((piece, i) => (piece.type === 'symbol' ? piece.text : `p${i}`));
  try {
    return convert(parse(spelled.join(' ')), pieces, place, 0);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(place);
    if (error instanceof SyntaxError) throw syntaxFault(error, pieces, spelled);
    throw error instanceof ModelError ? error : unreadable(place);
  }
}

const tooDeep = (place: Place) =>
  new ModelError(
    msg('text.chain', 'An expression chains at most {most, plain} operations. Name a part of it in a definition.', {
      most: LIMITS.expressionDepth,
    }),
    place,
  );
const unreadable = (place: Place) =>
  new ModelError(msg('text.unreadable', 'This expression cannot be read. Check its operators and brackets.'), place);

function syntaxFault(error: SyntaxError & { char?: number }, pieces: Piece[], spelled: string[]): ModelError {
  let end = 0;
  const piece = pieces.find((_, i) => {
    end += spelled[i].length + 1;
    return end > (error.char ?? 0);
  });
  const last = pieces[pieces.length - 1];
  return piece
    ? new ModelError(msg('text.unexpected', '{text} was not expected here.', { text: piece.text }), piece)
    : new ModelError(msg('text.cut', 'Something is missing after {text}.', { text: last.text }), last);
}

function convert(node: MathNode, pieces: Piece[], place: Place, depth: number): Expr {
  if (depth > LIMITS.expressionDepth) throw tooDeep(place);
  const inner = (child: MathNode) => convert(child, pieces, place, depth + 1);
  const pieceOf = (symbol: SymbolNode): Piece => pieces[Number(symbol.name.slice(1))];
  switch (node.type) {
    case 'ParenthesisNode':
      return convert((node as ParenthesisNode).content, pieces, place, depth);
    case 'SymbolNode': {
      const piece = pieceOf(node as SymbolNode);
      if (piece.type === 'name') return piece.text;
      if (!Number.isFinite(Number(piece.text)))
        throw new ModelError(msg('text.large', '{text} is too large.', { text: piece.text }), piece);
      return Number(piece.text);
    }
    case 'ConditionalNode': {
      const { condition, trueExpr, falseExpr } = node as ConditionalNode;
      return call('if', inner(condition), inner(trueExpr), inner(falseExpr));
    }
    case 'FunctionNode':
      return applyFunction(pieceOf((node as FunctionNode).fn), (node as FunctionNode).args.map(inner));
    case 'OperatorNode': {
      const { op, fn, args } = node as OperatorNode;
      const operands = args.map(inner);
      if (fn === 'unaryPlus') return operands[0];
      if (fn === 'unaryMinus') return typeof operands[0] === 'number' ? 0 - operands[0] : call('negate', operands[0]);
      if (isOp(op)) return call(op, ...operands);
      break;
    }
    case 'RelationalNode':
      throw new ModelError(msg('text.compare', 'Compare two things at a time: write a < t and t < b.'), place);
  }
  throw unreadable(place);
}

function applyFunction(piece: Piece, args: Expr[]): Expr {
  const op = piece.text;
  if (!isOp(op)) throw unreadable(piece);
  if ((op === 'min' || op === 'max') && args.length > 2 && args.length <= LIMITS.brackets)
    return args.reduce((a, b) => call(op, a, b));
  const { arity } = OPERATORS[op];
  if (args.length !== arity)
    throw new ModelError(
      msg(
        'text.arity',
        { one: '{op} takes {count} argument, not {given}.', other: '{op} takes {count} arguments, not {given}.' },
        { op, count: arity, given: args.length },
      ),
      piece,
    );
  return call(op, ...args);
}
