import { isoDate } from '../../../model/calendar';
import { msg } from '../../../model/message';
import { clean, isNumber } from '../layout/cells';
import { isTooSparse, MOST_COLUMNS } from '../limits';
import { DataError } from '../remedy';
import { walk } from './archive';
import { damagedWorkbook } from './damaged';

/** Only the rows that hold anything, and the number of each in the file. */
export interface Sheet {
  rows: string[][];
  lines: number[];
}

interface Book {
  epoch: number;
  strings: string[];
  isDateStyle: boolean[];
  /** Counted over all the sheets. */
  spent: { places: number; filled: number };
}

/** Empty columns beyond this one are closed up. */
const NEAR_COLUMNS = 26;
const LAST_SERIAL = 2_950_000;

function placeOf(reference: string): [row: number, column: number] {
  const [, letters, row] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference.toUpperCase()) ?? [];
  if (!letters) throw damagedWorkbook(msg('workbook.noPlace', 'a cell has no place'));
  return [Number(row), [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1];
}

function textOf(value: string, type: string, style: number, { strings, isDateStyle, epoch }: Book): string {
  if (value === '') return '';
  if (type === 's') {
    if (strings[Number(value)] === undefined) throw damagedWorkbook(msg('workbook.noText', 'a text is missing'));
    return strings[Number(value)];
  }
  if (type === 'b') return String(value === '1');
  const number = type === 'n' ? Number(value) : Number.NaN;
  if (Number.isNaN(number)) return clean(value);
  if (isDateStyle[style] && Math.abs(number) < LAST_SERIAL) return isoDate(epoch + number + 0.5 / 86_400);
  // A fourth decimal tells the number 1.234 from the text 1.234, whose point may group thousands.
  return String(number).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, (text) => `${text}0`);
}

export function readSheet(xml: Uint8Array | undefined, book: Book): Sheet {
  const filled = new Map<number, Map<number, string>>();
  const { spent } = book;
  const spend = (places: number) => {
    spent.places += places;
    if (isTooSparse(spent.places, spent.filled))
      throw new DataError(
        msg(
          'workbook.scattered',
          'The cells are scattered too thinly to be a table. Copy the table to a new workbook.',
        ),
      );
  };
  let [row, column, style, type, value, formula] = [0, -1, 0, 'n', '', ''];
  // A name merged down several rows belongs to each. A count does not.
  const fillDown = (range: string) => {
    const [from, to] = range.split(':');
    const [[top, left], [bottom, right]] = [placeOf(from), placeOf(to ?? from)];
    const text = filled.get(top)?.get(left);
    if (!text || left !== right || isNumber(text) || bottom <= top) return;
    spend(bottom - top);
    for (let below = top + 1; below <= bottom; below++) filled.get(below)?.set(left, text);
  };
  walk(xml, {
    open(name, attribute) {
      if (name === 'row') [row, column] = [Number(attribute('r')) || row + 1, -1];
      else if (name === 'mergeCell') fillDown(attribute('ref') ?? '');
      else if (name === 'c') {
        const reference = attribute('r');
        [row, column] = reference ? placeOf(reference) : [row, column + 1];
        if (column >= MOST_COLUMNS) throw damagedWorkbook(msg('workbook.wideRow', 'a row is too wide'));
        [style, type, value, formula] = [Number(attribute('s') ?? 0), attribute('t') ?? 'n', '', ''];
      }
    },
    close(name, text) {
      if (name === 'v' || name === 't') value += text;
      else if (name === 'f') formula = `=${text}`;
      else if (name === 'c') {
        // A formula that was never worked out is not a blank.
        const cell = textOf(value, type, style, book) || (type === 'n' ? clean(formula) : '');
        if (cell === '') return;
        spent.filled++;
        filled.set(row, (filled.get(row) ?? new Map<number, string>()).set(column, cell));
      }
    },
  });
  const used = new Set<number>();
  for (const cells of filled.values()) for (const at of cells.keys()) used.add(at);
  const places = new Map<number, number>();
  let last = -1;
  for (const at of [...used].sort((a, b) => a - b)) {
    last = at < NEAR_COLUMNS ? at : last + 1;
    places.set(at, last);
  }
  const inOrder = [...filled].sort(([a], [b]) => a - b);
  return {
    lines: inOrder.map(([line]) => line),
    rows: inOrder.map(([, cells]) => {
      const width = (places.get(Math.max(...cells.keys())) ?? 0) + 1;
      spend(width);
      const laid = new Array<string>(width).fill('');
      for (const [at, cell] of cells) laid[places.get(at) ?? 0] = cell;
      return laid;
    }),
  };
}
