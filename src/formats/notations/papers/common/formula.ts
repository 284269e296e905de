import type { Expr } from '../../../../model/expr';
import { LIMITS } from '../../../../model/limits';
import { NotationError } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';
import { joinBrokenFractions } from './brokenFractions';
import type { FormulaContext } from './formulaContext';
import { FormulaParser } from './formulaParser';
import { separateNames } from './names';
import { splitCoefficients } from './numbers';
import { isName, type Token } from './tokens';
import { UNSUPPORTED, unsupportedError, unsupportedIn } from './unsupported';

export function readFormula(written: readonly Token[], line: number, context: FormulaContext): Expr {
  if (written.length > LIMITS.expressionTokens) throw new NotationError(TOO_LARGE.expressionTokens, line);
  const { names, ask } = context;
  const refuse = (tokens: readonly Token[]) => {
    const found = unsupportedIn(tokens, names.compartments);
    if (found) throw unsupportedError(found.feature, found.line);
  };
  refuse(written);
  const tokens = separateNames(splitCoefficients(written, context), names, ask);
  refuse(tokens);
  const laplacian = tokens.find(
    (token, i) => isName(token, 'Δ') && !context.hasValue('Δ') && names.compartments.has(tokens[i + 1]?.text),
  );
  if (laplacian) throw unsupportedError(UNSUPPORTED.spatialDerivative, laplacian.line);
  return new FormulaParser(joinBrokenFractions(tokens, ask), context, line).all();
}
