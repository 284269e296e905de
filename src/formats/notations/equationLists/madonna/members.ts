import { LIMITS } from '../../../../model/limits';
import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import { isOperator } from '../common/tree';
import { addNote } from '../common/values';
import { wholeNumber } from './formulas';
import type { Statement } from './statements';
import { type Indices, type MadonnaSymbolTable, memberName, nameIn } from './symbolTable';

/** A statement about one name, or one member of an array. */
export interface Member extends Statement {
  indices: Indices;
}

const INDEX_NAMES = ['i', 'j', 'k'];

/** `x[1..3] = …` is three statements, in which i is 1, 2 and 3. */
export function membersOf(statement: Statement, symbols: MadonnaSymbolTable): Member[] {
  const { subscripts, line } = statement;
  if (subscripts.length > INDEX_NAMES.length)
    throw new NotationError(msg('madonna.manySubscripts', 'An array has at most three subscripts.'), line);
  let places: number[][] = [[]];
  for (const subscript of subscripts) {
    const ends = isOperator(subscript, '..') ? subscript.args : [subscript, subscript];
    const [from, to] = ends.map((end) => wholeNumber(symbols, end, new Map()));
    if (ends.some(({ kind }) => kind !== 'number'))
      addNote(symbols.draft, line, msg('madonna.fixedSizes', 'Arrays keep the sizes that the file gives them.'));
    const range = symbols.budget.range(from, to, line);
    if (places.length * range.length > LIMITS.statements)
      throw new NotationError(
        msg('madonna.longArray', 'An array has at most {most, plain} members.', { most: LIMITS.statements }),
        line,
      );
    places = places.flatMap((place) => range.map((index) => [...place, index]));
  }
  symbols.budget.spend(line, 10 * places.length);
  return places.map((place) => ({
    ...statement,
    name: memberName(nameIn(symbols, statement.name), place),
    indices: new Map(place.map((index, i) => [INDEX_NAMES[i], index])),
  }));
}
