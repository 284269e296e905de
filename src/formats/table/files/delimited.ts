import Papa from 'papaparse';
import { type Message, msg, sentences } from '../../../model/message';
import { clean } from '../layout/cells';
import { MOST_COLUMNS, MOST_ROWS } from '../limits';
import { DataError } from '../remedy';
import type { Sheet } from './sheet';

const DELIMITERS = ['\t', ';', '|', ','];

export function readDelimited(whole: string): Sheet & { delimiter: string } {
  if (whole.slice(0, 4000).includes('\0'))
    throw new DataError(msg('file.notText', 'This is not a text file or a workbook. Save the data as .xlsx or CSV.'));
  if (/^\s*(<|[[{]\s*["{[])/.test(whole.slice(0, 200)))
    throw new DataError(msg('file.markup', 'This looks like a web page, XML or JSON. Save the data as .xlsx or CSV.'));
  const declared = /^"?sep=(.)"?(?=[\r\n])/i.exec(whole);
  const plain = whole.slice(declared?.[0].length ?? 0).replace(/\r\n?/g, '\n');
  const found = declared?.[1] ?? guessDelimiter(plain.trimStart().slice(0, 100_000));
  const delimiter = found ?? '\t';
  return { delimiter, ...split(found ? plain : tabsForSpaces(plain), delimiter) };
}

/** With no separator in sight, the columns may be lined up with spaces. */
function tabsForSpaces(text: string): string {
  const least = /^[^#\n]*?[^ \n#] {2,}[^ \n]/m.test(text.slice(0, 100_000)) ? 2 : 1;
  return text.replace(/"[^"\n]*"| +/g, (run, at: number) => {
    if (run[0] === '"') return run;
    if ((text[at - 1] ?? '\n') === '\n' || (text[at + run.length] ?? '\n') === '\n') return '';
    return run.length >= least ? '\t' : run;
  });
}

/** The one that splits most rows into the same number of cells. A comma comes last, as it may be a decimal mark. */
function guessDelimiter(sample: string): string | undefined {
  // Each line is taken alone, so that a stray quotation mark spoils only its own.
  const lines = sample.split('\n', 300).filter((line) => line.trim());
  const scores = DELIMITERS.map((delimiter) => {
    const counts = new Map<number, number>();
    for (const line of lines) {
      const length = Papa.parse<string[]>(line.slice(0, 5000), { delimiter, newline: '\n' }).data[0]?.length ?? 0;
      const kind = line.length > 5000 && length > 20 ? Infinity : length;
      if (length > 1) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    }
    return Math.max(0, ...counts.values());
  });
  return DELIMITERS.find((_, i) => scores[i] >= Math.max(lines.length / 5, 0.6 * Math.max(...scores)));
}

const strayQuote = (fault: Message) =>
  new DataError(sentences([fault, msg('file.mendQuote', 'Remove the mark, or close it in the same cell.')]));

/** Unlike a forgiving parser, this never lets a stray quotation mark swallow the cells after it. */
function split(text: string, delimiter: string): Sheet {
  const sheet: Sheet = { rows: [], lines: [] };
  const endsCell = (at: number) => at >= text.length || text[at] === delimiter || text[at] === '\n';
  const pastSpaces = (from: number) => {
    let at = from;
    while (text[at] === ' ' && delimiter !== ' ') at++;
    return at;
  };
  let [at, line] = [0, 1];
  while (at < text.length) {
    const cells: string[] = [];
    const first = line;
    const broken: string[][] = [];
    do {
      const start = pastSpaces(at);
      let quoted: string | undefined;
      at = start;
      if (text[start] === '"') {
        let close = text.indexOf('"', start + 1);
        while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
        const inside = text.slice(start + 1, close);
        at = pastSpaces(close + 1);
        if (close >= 0 && endsCell(at)) quoted = inside.replaceAll('""', '"');
        else if (close < 0 || inside.includes('\n') || inside.includes(delimiter))
          throw strayQuote(
            msg('file.openQuote', 'Row {line, plain} opens a quotation mark that is never closed.', { line }),
          );
        if (inside.includes('\n')) {
          const pieces = inside.split('\n').slice(1);
          broken.push(pieces);
          line += pieces.length;
        }
      }
      while (!endsCell(at)) at++;
      if (cells.push(clean(quoted ?? text.slice(start, at))) > MOST_COLUMNS)
        throw new DataError(
          msg('file.tooManyColumns', 'Row {first, plain} has more than the limit of {limit} columns.', {
            first,
            limit: MOST_COLUMNS,
          }),
        );
    } while (text[at++] === delimiter);
    if (broken.some((pieces) => pieces.some((piece) => looksLikeRow(piece, delimiter, sheet.rows))))
      throw strayQuote(
        msg(
          'file.longQuote',
          'Row {first, plain} opens a quotation mark that closes only in row {line, plain}, and would hide the rows between.',
          { first, line },
        ),
      );
    line++;
    if (!cells.some(Boolean)) continue;
    sheet.lines.push(first);
    if (sheet.rows.push(cells) > MOST_ROWS + 100) break;
  }
  return sheet;
}

/** A line inside a quoted cell that has the width of the row above, and a cell of figures. */
function looksLikeRow(piece: string, delimiter: string, above: string[][]): boolean {
  const cells = piece.split(delimiter, MOST_COLUMNS);
  return (
    cells.length > 1 &&
    cells.length === above[above.length - 1]?.length &&
    cells.some((cell) => /^\d[\d./W-]*$/.test(cell.trim()))
  );
}
