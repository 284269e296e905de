import { Cursor } from '../../cursor';

/** A command such as `\beta`, a run of white space as ' ', a line end, or one character. */
export interface Piece {
  text: string;
  line: number;
  /** How many macros deep it was made. */
  depth?: number;
}

export function piecesOf(source: string): Piece[] {
  const pieces: Piece[] = [];
  // In notes that only borrow LaTeX's formulas, 5% is a percentage.
  const isDocument = /\\(?:documentclass|section|usepackage)|\\%/.test(source);
  source.split('\n').forEach((text, index) => {
    const line = index + 1;
    for (const { 0: piece, index: at } of text.matchAll(/\\[A-Za-z]+|\\?./gsu)) {
      if (piece === '%' && (isDocument || !/\d/.test(text.charAt(at - 1)))) {
        if (text.slice(0, at).trim() !== '') pieces.push({ text: '\n', line });
        return;
      }
      if (piece !== ' ' || pieces.at(-1)?.text !== ' ') pieces.push({ text: piece, line });
    }
    pieces.push({ text: '\n', line });
  });
  return pieces;
}

export const isBlank = (piece: Piece | undefined): boolean => piece !== undefined && /^\s$/.test(piece.text);
export const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join('');

/** Reads LaTeX's groups, arguments and environments. */
export class LatexCursor extends Cursor<Piece, undefined> {
  constructor(pieces: readonly Piece[]) {
    super(pieces, undefined);
  }

  skipBlanks(): void {
    while (isBlank(this.peek())) this.next();
  }

  /** Takes `text` if it comes next, after any blanks. */
  take(text: string): boolean {
    let ahead = 0;
    while (ahead < 20 && isBlank(this.peek(ahead))) ahead++;
    if (this.peek(ahead)?.text !== text) return false;
    this.advance(ahead + 1);
    return true;
  }

  /** The text of the pieces from here on that match. */
  takeWhile(pattern: RegExp): string {
    let text = '';
    while (pattern.test(this.peek()?.text ?? '')) text += this.next()?.text;
    return text;
  }

  /** The text of the next few pieces, which stay. */
  ahead(count: number): string {
    return Array.from({ length: count }, (_, i) => this.peek(i)?.text).join('');
  }

  /** Up to `closer` outside all braces, or the end. */
  until(closer: string): Piece[] {
    const inside: Piece[] = [];
    for (let depth = 0, piece = this.next(); piece && (depth > 0 || piece.text !== closer); piece = this.next()) {
      depth += Number(piece.text === '{') - Number(piece.text === '}');
      inside.push(piece);
    }
    return inside;
  }

  argument(): Piece[] {
    this.skipBlanks();
    const piece = this.next();
    return piece?.text === '{' ? this.until('}') : piece ? [piece] : [];
  }

  optional(): Piece[] | undefined {
    return this.take('[') ? this.until(']') : undefined;
  }

  /** After `\begin` or `\end`. */
  environment(): string {
    return textOf(this.argument()).trim().replace(/\*$/, '');
  }

  /** What an environment holds, once its `\begin{name}` is read. */
  body(name: string): Piece[] {
    const inside: Piece[] = [];
    for (let depth = 1, piece = this.next(); piece; piece = this.next()) {
      if (piece.text === '\\begin' || piece.text === '\\end') {
        const ahead = this.ahead(Math.min(name.length, 40) + 4).replace(/[ *]/g, '');
        if (ahead.startsWith(`{${name}}`)) depth += piece.text === '\\begin' ? 1 : -1;
        if (depth === 0) {
          this.argument();
          break;
        }
      }
      inside.push(piece);
    }
    return inside;
  }
}
