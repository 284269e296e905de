import { InputError } from '../../../model/errors';
import { quote } from '../../../model/message';
import { listOf } from '../../../model/numbers';
import { claimName } from '../../../model/rewrite';
import { nearestName } from '../../../model/text/suggest';

const loosely = (text: string) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .trim();
export const isSameName = (a: string, b: string) =>
  loosely(a) === loosely(b) || (a !== '' && b !== '' && Number(a) === Number(b));
/** Whole, so that long headings can be told apart and typed back. */
export const quoteName = (name: string): string => `“${name}”`;
export const some = (names: string[]) =>
  listOf([...names.slice(0, 12).map(quoteName), ...(names.length > 12 ? [`${names.length - 12} more`] : [])]);

export function indexIn(names: string[], wanted: string, what: string): number {
  const index = names.includes(wanted) ? names.indexOf(wanted) : names.findIndex((name) => isSameName(name, wanted));
  if (index >= 0) return index;
  const nearest = nearestName(wanted.slice(0, 100), names.slice(0, 1000));
  throw new InputError(
    `There is no ${what} ${quote(wanted)}. ${nearest ? `Did you mean ${quoteName(nearest)}?` : `There are ${some(names)}.`}`,
  );
}

/** A name for each column, and no two the same. */
export function nameColumns(cells: string[]): string[] {
  const taken = new Set<string>();
  return cells.map((cell, i) => {
    const wanted = cell || `column ${i + 1}`;
    return claimName(taken.has(`${wanted}___`) ? `${wanted} (column ${i + 1})` : wanted, taken);
  });
}
