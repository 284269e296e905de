import type { Expr } from '../../../../model/expr';
import { LIMITS } from '../../../../model/limits';
import { NotationError } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';
import { separateNames } from './names';
import { splitCoefficients } from './numbers';
import { Parser } from './parser';
import { refusal, UNSUPPORTED, unsupportedIn } from './refusals';
import type { Scope } from './scope';
import { resolveStacks } from './stacks';
import { isName, type Token } from './tokens';

export function readFormula(written: readonly Token[], line: number, scope: Scope): Expr {
  if (written.length > LIMITS.expressionTokens) throw new NotationError(TOO_LARGE.expressionTokens, line);
  const { names, ask } = scope;
  const refuse = (tokens: readonly Token[]) => {
    const found = unsupportedIn(tokens, names.compartments);
    if (found) throw refusal(found.what, found.line);
  };
  refuse(written);
  const tokens = separateNames(splitCoefficients(written, scope), names, ask);
  refuse(tokens);
  const laplacian = tokens.find(
    (token, i) => isName(token, 'Δ') && !scope.hasValue('Δ') && names.compartments.has(tokens[i + 1]?.text),
  );
  if (laplacian) throw refusal(UNSUPPORTED.spatialDerivative, laplacian.line);
  return new Parser(resolveStacks(tokens, ask), scope, line).all();
}
