import { type Line, lineTokens, readLines } from '../common/plainLines';
import {
  grouped,
  isName,
  type Paper,
  type SectionKind,
  sectionKindOf,
  symbol,
  type Table,
  type Token,
  wordsOf,
} from '../common/tokens';
import { IGNORED_WITH_ARGUMENT, SYMBOLS } from './commands';
import { mathTokens } from './mathTokens';
import { isBlank, LatexCursor, type Piece, textOf } from './pieces';

const DISPLAYS =
  /^(?:equation|align|aligned|alignat|flalign|eqnarray|subeqnarray|gather|gathered|multline|split|displaymath|math|dmath|IEEEeqnarray|cases|dcases|numcases|subnumcases|array|empheq)$/;
const TABLES = /^(?:tabular[xy]?|longtable|tabu|supertabular|tblr|NiceTabular)$/;
const PROOFS = /^(?:proof|pf|prf|theorem|thm|lemma|lem|proposition|prop|corollary|cor|definition|defn)$/i;
/** Without its dollars, a line with one of these is mathematics all the same. */
const BARE_MATH = /^\\(?:[dt]?frac|dot|dv|left|partial)$/;

/** Reads running text into lines of tokens, and its tables apart. */
class TextReader {
  readonly lines: Line[] = [[]];
  readonly tables: Table[] = [];
  title?: string;
  private readonly cursor: LatexCursor;
  private text = '';
  private line = 1;
  private section: SectionKind = 'body';
  /** The table float that is open: its caption may come before or after. */
  private float?: { from: number; caption: string };

  constructor(
    pieces: readonly Piece[],
    private readonly greek: ReadonlyMap<string, string>,
    private readonly depth = 0,
  ) {
    this.cursor = new LatexCursor(pieces);
    for (let piece = this.cursor.next(); piece; piece = this.cursor.next()) {
      if (this.text === '') this.line = piece.line;
      this.read(piece);
    }
    this.flush();
  }

  private add(tokens: readonly Token[]): void {
    this.flush();
    for (const token of tokens) this.lines[this.lines.length - 1].push(token);
  }

  private flush(): void {
    const { text } = this;
    this.text = '';
    const tokens = lineTokens(text, this.line);
    // The "a" of "$\mu = 0.02$ a day" is no factor.
    const followsFormula =
      this.lines[this.lines.length - 1].at(-1)?.form &&
      tokens[0]?.spaced &&
      isName(tokens[0]) &&
      /^[A-Za-z]+$/.test(tokens[0].text);
    if (followsFormula && tokens[1]?.type === 'word') tokens[0].type = 'word';
    if (text !== '') this.add(tokens);
  }

  private mark(text: string): void {
    this.add([{ type: 'break', text, line: this.line }]);
  }

  private inner(pieces: readonly Piece[]): Token[] {
    return this.depth > 3
      ? []
      : new TextReader(pieces, this.greek, this.depth + 1).lines
          .flat()
          .filter(({ type, text }) => type !== 'break' && text !== 'tab');
  }

  /** A formula that is never closed ends with its paragraph. */
  private formula(closer: string): Piece[] {
    const { cursor } = this;
    const inside: Piece[] = [];
    for (let depth = 0, piece = cursor.next(); piece && (piece.text !== closer || depth > 0); piece = cursor.next()) {
      depth += Number(piece.text === '{') - Number(piece.text === '}');
      inside.push(piece);
      if (
        piece.text === '\n' &&
        cursor.peek()?.text === '\n' &&
        closer === '$' &&
        !inside.slice(0, 50).some(({ text }) => text === '\\begin')
      )
        break;
    }
    return inside;
  }

  private display(pieces: readonly Piece[]): void {
    if (this.depth === 0) this.mark('line');
    const tokens = mathTokens(pieces, this.greek);
    this.add(tokens);
    // Its number often follows in plain text.
    this.line = tokens.at(-1)?.line ?? this.line;
    if (this.depth === 0) this.mark('line');
  }

  private inline(pieces: readonly Piece[]): void {
    const first = pieces.find((piece) => !isBlank(piece));
    const isScript = first?.text === '^' && /\w$/.test(this.text);
    // In day$^{-1}$ and 10$^{-3}$ the script belongs to the text before it.
    if (isScript)
      this.add([
        symbol('^', first.line),
        ...grouped(
          mathTokens(new LatexCursor(pieces.slice(pieces.indexOf(first) + 1)).argument(), this.greek),
          first.line,
        ),
      ]);
    else if (first?.text === '_' && /\w$/.test(this.text))
      this.text += textOf(pieces).replace(/\\[a-z]+| /g, (command) => this.greek.get(command) ?? '');
    else this.add(mathTokens(pieces, this.greek));
  }

  private table(name: string): void {
    const { cursor, line } = this;
    cursor.optional();
    // The width, if there is one, and the columns.
    if (
      /\\(?:text|line|column)width|\\hsize|^[\d.]+(?:cm|in|pt|pc|mm)$/.test(
        textOf(cursor.argument()).replace(/\{[^{}]*\}/g, ''),
      )
    )
      cursor.argument();
    const body = new LatexCursor(cursor.body(name));
    const rows: Piece[][][] = [[[]]];
    let caption = '';
    for (let depth = 0, piece = body.next(); piece; piece = body.next()) {
      const row = rows[rows.length - 1];
      depth +=
        Number(piece.text === '{' || piece.text === '\\begin') - Number(piece.text === '}' || piece.text === '\\end');
      if (depth <= 0 && /^\\(?:\\|tabularnewline|cr)$/.test(piece.text)) {
        if (body.peek()?.text === '[') body.optional();
        rows.push([[]]);
      } else if (depth <= 0 && piece.text === '&') row.push([]);
      else if (piece.text === '\\caption') caption = textOf(body.argument());
      else if (piece.text === '\\multicolumn') {
        const span = Math.min(20, Number(textOf(body.argument())) || 1);
        body.argument();
        row[row.length - 1] = body.argument();
        for (let i = 1; i < span; i++) row.push([]);
      } else row[row.length - 1].push(piece);
    }
    const cells = rows
      .map((row) => row.map((cell) => this.inner(cell)))
      .filter((row) => row.some((cell) => cell.length > 0));
    // Some authors lay out their equations with a table.
    if (rows.flat(2).some(({ text }) => text === '\\dot') || cells.flat(2).some(({ text }) => text === 'dt'))
      for (const row of cells) {
        this.add(row.flat());
        this.mark('line');
      }
    else this.tables.push({ rows: cells, caption, line });
  }

  private begin(piece: Piece): void {
    const name = this.cursor.environment();
    const wrap = (command: string) => [command, '{', ...name, '}'].map((text) => ({ text, line: piece.line }));
    // The preamble's settings, such as k=4, are no values.
    if (name === 'document' && this.depth === 0) {
      this.text = '';
      this.lines.splice(0, this.lines.length, []);
    } else if (DISPLAYS.test(name)) this.display([...wrap('\\begin'), ...this.cursor.body(name), ...wrap('\\end')]);
    else if (TABLES.test(name) && this.depth === 0) this.table(name);
    else if (TABLES.test(name)) {
      this.cursor.optional();
      this.cursor.argument();
    } else if (PROOFS.test(name)) this.mark('proof');
    else if (/table$/.test(name)) this.float = { from: this.tables.length, caption: '' };
    if (/table$|figure$/.test(name) && this.cursor.peek()?.text === '[') this.cursor.optional();
  }

  private end(): void {
    const name = this.cursor.environment();
    if (PROOFS.test(name)) this.mark(this.section);
    if (name === 'document') this.cursor.until('');
    if (!/table$/.test(name) || !this.float) return;
    for (const table of this.tables.slice(this.float.from)) table.caption += this.float.caption;
    this.float = undefined;
  }

  private read(piece: Piece): void {
    const { cursor } = this;
    const { text } = piece;
    if (text === '\n') {
      this.flush();
      if (this.depth > 0) this.text = ' ';
      else this.lines.push([]);
    } else if (text === '$' && cursor.peek()?.text === '$') {
      cursor.next();
      this.display(cursor.until('$'));
      if (cursor.peek()?.text === '$') cursor.next();
    } else if (text === '$' || text === '\\(') this.inline(this.formula(text === '$' ? '$' : '\\)'));
    else if (text === '\\[') this.display(cursor.until('\\]'));
    else if (text === '\\ensuremath') this.inline(cursor.argument());
    else if (text === '\\begin') this.begin(piece);
    else if (text === '\\end') this.end();
    else if (/^\\(?:(?:sub)*section|chapter)$/.test(text)) {
      cursor.take('*');
      cursor.optional();
      this.section = sectionKindOf(textOf(cursor.argument()));
      this.mark(this.section);
    } else if (text === '\\title') {
      cursor.optional();
      this.title = wordsOf(this.inner(cursor.argument())).slice(0, 200);
    } else if (text === '\\caption' && this.float) {
      cursor.optional();
      const caption = cursor.argument();
      this.float.caption = textOf(caption);
      this.add([...this.inner(caption), symbol('.', piece.line)]);
    } else if (IGNORED_WITH_ARGUMENT.has(text) || /^\\(?:multirow|textcolor)$/.test(text)) {
      cursor.take('*');
      if (text === '\\cmidrule' && cursor.take('(')) cursor.until(')');
      cursor.optional();
      cursor.optional();
      cursor.argument();
      if (/^\\(?:multirow|rule|setlength)$/.test(text)) cursor.argument();
      this.text += ' ';
    } else if (text === '\\textsuperscript' || text === '\\textsubscript')
      this.inline([
        { ...piece, text: text === '\\textsubscript' ? '_' : '^' },
        { ...piece, text: '{' },
        ...cursor.argument(),
        { ...piece, text: '}' },
      ]);
    else if (/^\\(?:(?:top|mid|bottom)rule|addlinespace)$/.test(text)) cursor.optional();
    else if (BARE_MATH.test(text)) this.display([piece, ...cursor.until('\n')]);
    else if (text === '\\\\' || text === '\\item' || text === '\\par') this.mark('line');
    else if (text[0] === '\\')
      this.text += this.greek.get(text) ?? SYMBOLS.get(text) ?? (/^\\[^A-Za-z ,;]$|^\\num$/.test(text) ? '' : ' ');
    else if (text === '{' && /[_^]$/.test(this.text))
      this.text += `{${textOf(cursor.until('}')).replace(/\\[a-z]+| /g, (command) => this.greek.get(command) ?? '')}}`;
    else if (text !== '{' && text !== '}') this.text += text === '~' || text === '&' ? ' ' : text;
  }
}

export function readDocument(pieces: readonly Piece[], greek: ReadonlyMap<string, string>): Paper & { title?: string } {
  const { lines, tables, title } = new TextReader(pieces, greek);
  const paper = readLines(lines, 'line', !pieces.some(({ text }) => text.endsWith('section')));
  return { tokens: paper.tokens, tables: [...tables, ...paper.tables], title };
}
