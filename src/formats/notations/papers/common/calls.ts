import { type Expr, initialName } from '../../../../model/expr';
import { msg, verbatim } from '../../../../model/message';
import { NotationError } from '../../draft';
import type { FormulaContext } from './formulaContext';
import { whatIs } from './questions';
import { is, isName, printTokens, splitAt, type Token, visible } from './tokens';
import { UNSUPPORTED, unsupportedError } from './unsupported';

/** A name before a bracket: S(t), S(0) or f(I). Undefined where the bracket is only the next factor. */
export function readCall(
  { name, line, inside }: { name: string; line: number; inside: readonly Token[] },
  context: FormulaContext,
  read: (tokens: readonly Token[]) => Expr,
): Expr | undefined {
  const bare = visible(inside);
  const only = bare.length === 1 ? bare[0] : undefined;
  if (only?.text === '0') return initialName(name);
  if (only?.text === 't') {
    context.ofTime(name, line);
    return name;
  }
  const varies = context.isOfTime(name) || context.names.compartments.has(name);
  if (varies && isName(bare[0], 't') && is(bare[1], '-')) throw unsupportedError(UNSUPPORTED.delay, line);
  if (
    varies &&
    (isName(bare[0], 't') ||
      (isName(only) && /^(?:t_.*|[Txaτ])$/.test(only?.text ?? '') && !context.hasValue(only?.text ?? '')))
  )
    throw new NotationError(
      msg('paper.notPresent', '{name}({time}) is not understood: a rate can use only the present.', {
        name,
        time: printTokens(inside, 30),
      }),
      line,
    );
  const args = splitAt(inside, ',', ';');
  if (context.isFunction(name)) {
    const value = context.apply(name, args.map(read));
    if (value !== undefined) return value;
  }
  const undefinedFunction = new NotationError(
    msg('paper.undefinedFunction', '{name}({args}) is a function, and no formula for it was found.', {
      name,
      args: printTokens(inside, 30),
    }),
    line,
  );
  if (args.length > 1 || context.isFunction(name)) throw undefinedFunction;
  if (only && isName(only) && !context.hasValue(name) && !context.names.compartments.has(name)) {
    const readings = [
      verbatim(`${name} × ${only.text}`),
      msg('paper.functionOf', 'a function of {name}', { name: only.text }),
    ];
    if (context.ask({ id: `call-${name}`, line, question: whatIs(`${name}(${only.text})`), readings }) === 1)
      throw undefinedFunction;
  }
  return undefined;
}
