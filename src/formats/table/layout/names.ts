import { type Message, type MessageValue, msg, sentences } from '../../../model/message';
import { claimName } from '../../../model/rewrite';
import { nearestName } from '../../../model/text/suggest';
import { DataError } from '../remedy';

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

/** The first few of a list, and then “3 more”. */
export const abridged = (items: readonly MessageValue[], most: number): readonly MessageValue[] =>
  items.length > most
    ? [...items.slice(0, most), msg('table.more', '{count, plain} more', { count: items.length - most })]
    : items;

export const quoteSome = (names: string[]) => abridged(names.map(quoteName), 12);

export function indexIn(names: string[], wanted: string, complaint: Message): number {
  const index = names.includes(wanted) ? names.indexOf(wanted) : names.findIndex((name) => isSameName(name, wanted));
  if (index >= 0) return index;
  const nearest = nearestName(wanted.slice(0, 100), names.slice(0, 1000));
  throw new DataError(
    sentences([
      complaint,
      nearest
        ? msg('table.didYouMean', 'Did you mean “{nearest}”?', { nearest })
        : msg('table.thereAre', 'There are {names}.', { names: quoteSome(names) }),
    ]),
  );
}

export const columnNamed = (columns: string[], name: string): number =>
  indexIn(columns, name, msg('table.noColumn', 'There is no column {name, quote}.', { name }));

/** A name for each column, and no two the same. */
export function nameColumns(cells: string[]): string[] {
  const taken = new Set<string>();
  return cells.map((cell, i) => {
    const wanted = cell || `column ${i + 1}`;
    return claimName(taken.has(`${wanted}___`) ? `${wanted} (column ${i + 1})` : wanted, taken);
  });
}
