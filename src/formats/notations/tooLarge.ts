import { LIMITS } from '../../model/limits';
import { msg } from '../../model/message';

/** What a reader says of a source that goes past a limit of model text. */
export const TOO_LARGE = {
  characters: msg('notation.mostCharacters', 'A model has at most {most, plain} characters.', {
    most: LIMITS.characters,
  }),
  compartments: msg('notation.mostCompartments', 'A model has at most {most, plain} compartments.', {
    most: LIMITS.compartments,
  }),
  statements: msg('notation.mostStatements', 'A model has at most {most, plain} statements.', {
    most: LIMITS.statements,
  }),
  expressionDepth: msg('notation.mostExpressionDepth', 'An expression chains at most {most, plain} operations.', {
    most: LIMITS.expressionDepth,
  }),
  expressionTokens: msg('notation.mostExpressionTokens', 'An expression has at most {most, plain} tokens.', {
    most: LIMITS.expressionTokens,
  }),
  brackets: msg('notation.mostBrackets', 'Brackets nest at most {most, plain} deep.', { most: LIMITS.brackets }),
  nameLength: msg('notation.mostNameLength', 'A name has at most {most, plain} characters.', {
    most: LIMITS.nameLength,
  }),
};
