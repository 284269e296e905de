import { InputError } from '../../../../model/errors';
import { type Expr, substitute } from '../../../../model/expr';
import { LIMITS } from '../../../../model/limits';
import { msg } from '../../../../model/message';
import { type Ask, NotationError } from '../../draft';
import { readFormula } from '../common/formula';
import { KnownNames } from '../common/names';
import { plainLetters } from '../common/plainTokens';
import { is, spelledOut, splitAt, withGreekLetters } from '../common/tokens';
import { greekLetters, SCRIPT_MARK } from './commands';
import { expandMacros } from './macros';
import { mathTokens } from './mathTokens';
import { piecesOf } from './pieces';

const refuseDoubt: Ask = ({ question, readings }) => {
  const either = readings.reduce((first, last) => msg('paper.either', '{first}, or {last}', { first, last }));
  throw new InputError(
    msg('paper.ambiguousFormula', '{question} It could be {either}. Write it with brackets or \\cdot.', {
      question,
      either,
    }),
    'ambiguous',
  );
};

/** One formula in the names of a model, without any "R_0 =" before it. A name that the model lacks is kept as written. */
export function readLatexFormula(source: string, knownNames: ReadonlySet<string>): Expr {
  if (source.length > LIMITS.characters)
    throw new InputError(
      msg('paper.longFormula', 'A formula has at most {most, plain} characters.', { most: LIMITS.characters }),
    );
  const byLetters = new Map([...knownNames].map((name) => [withGreekLetters(name), name]));
  const names = new KnownNames(new Set(byLetters.keys()), [], true);
  // \beta_1 may be the model's beta1, and S^* its S_star.
  const known = (name: string) =>
    byLetters.get(names.find(name) ?? names.find(name.replace('^*', '_star').replace('^', '_')) ?? '');
  const hasPlainForm = (command: string) =>
    knownNames.has(`var${command.slice(1)}`) ||
    [...knownNames].some((name) => name.startsWith(`var${command.slice(1)}_`));
  try {
    const pieces = expandMacros(piecesOf(plainLetters(source))).filter(({ text }) => !/^\\[[\]()]$/.test(text));
    const tokens = mathTokens(pieces, greekLetters(hasPlainForm)).filter(({ type }) => type !== 'break');
    while (is(tokens.at(-1), ',', '.', ';')) tokens.pop();
    const sides = splitAt(
      tokens.map((token) => ({ ...token, text: token.text.replace(SCRIPT_MARK, '') })),
      '=',
    );
    const hasValue = (name: string) => known(name) !== undefined;
    const context = {
      names: new KnownNames(new Set(), [...byLetters.keys()]),
      ask: refuseDoubt,
      hasDecimalPoints: true,
      hasValue,
      isFunction: () => false,
      isOfTime: () => false,
      apply: () => undefined,
      ofTime: () => {},
    };
    return substitute(readFormula(sides[sides.length - 1], 1, context), (name) => known(name) ?? spelledOut(name));
  } catch (error) {
    throw error instanceof NotationError ? new InputError(error.reason) : error;
  }
}
