import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import { LatexCursor, type Piece, textOf } from './pieces';

interface Macro {
  count: number;
  optional?: Piece[];
  body: Piece[];
}

const MOST_DEPTH = 12;
const MOST_MADE = 1_000_000;
const DEFINERS = /^\\(?:(?:re)?newcommand|providecommand|DeclareRobustCommand)$/;
/** A paper may restyle these, and they still mean the same. */
const FIXED =
  /^\\(?:begin|end|(?:sub)*section|caption|cite[a-z]*|label|ref|eqref|item|title|left|right|frac|dot|\\|\[|\])$/;
const VERBATIM =
  /^(?:verbatim|Verbatim|lstlisting|minted|comment|tikzpicture|picture|thebibliography|algorithm|algorithmic|Sinput|Soutput|filecontents)$/;

function definition(command: string, cursor: LatexCursor, line: number): [string, Macro] | undefined {
  const piece = (text: string): Piece => ({ text, line });
  if (DEFINERS.test(command)) {
    cursor.take('*');
    const name = textOf(cursor.argument()).trim();
    const count = Math.min(9, Number(textOf(cursor.optional() ?? [])) || 0);
    return [name, { count, optional: cursor.optional(), body: cursor.argument() }];
  }
  if (command === '\\DeclareMathOperator') {
    cursor.take('*');
    return [
      textOf(cursor.argument()).trim(),
      { count: 0, body: [piece('\\mathrm'), piece('{'), ...cursor.argument(), piece('}')] },
    ];
  }
  if (command === '\\let') {
    const name = textOf(cursor.argument());
    cursor.take('=');
    return [name, { count: 0, body: cursor.argument() }];
  }
  if (!/^\\[gex]?def$/.test(command)) return undefined;
  const name = textOf(cursor.argument());
  let count = 0;
  for (let i = 0; i < 40 && cursor.peek() && cursor.peek()?.text !== '{'; i++)
    count += Number(cursor.next()?.text === '#');
  return [name, { count: Math.min(9, count), body: cursor.argument() }];
}

/** Writes out the document's own macros, and drops listings and drawings. A recursive macro is left as it is. */
export function expandMacros(pieces: readonly Piece[]): Piece[] {
  const cursor = new LatexCursor(pieces);
  const macros = new Map<string, Macro>();
  const expanded: Piece[] = [];
  let room = MOST_MADE;
  for (let piece = cursor.next(); piece; piece = cursor.next()) {
    const { text, line, depth = 0 } = piece;
    const defined = text[0] === '\\' ? definition(text, cursor, line) : undefined;
    const environment = text === '\\begin' || text === '\\end' ? /^\{(\w+)\}/.exec(cursor.ahead(24))?.[1] : undefined;
    const macro = macros.get(environment ? `${text}{${environment}}` : text);
    if (defined) {
      const [name, { body }] = defined;
      if (name[0] === '\\' && !FIXED.test(name) && !body.some((part) => part.text === name)) macros.set(...defined);
    } else if (macro && depth < MOST_DEPTH) {
      if (environment) cursor.argument();
      const args = Array.from({ length: macro.count }, (_, i) =>
        i === 0 && macro.optional ? (cursor.optional() ?? macro.optional) : cursor.argument(),
      );
      const made: Piece[] = [];
      for (let i = 0; i < macro.body.length; i++) {
        const part = macro.body[i];
        const arg = part.text === '#' ? args[Number(macro.body[i + 1]?.text) - 1] : undefined;
        room -= 1 + (arg?.length ?? 0);
        if (room < 0)
          throw new NotationError(msg('paper.longMacros', 'The macros here expand to too much text.'), line);
        if (arg) i++;
        for (const one of arg ?? [{ text: part.text === '\n' ? ' ' : part.text, line, depth: depth + 1 }])
          made.push(one);
      }
      // A script takes the whole of a macro, as in \beta_\human.
      const isScript = /^[_^]$/.test(expanded.at(-1)?.text ?? '');
      cursor.putBack(isScript ? [{ text: '{', line }, ...made, { text: '}', line }] : made);
    } else if (/^\\(?:re)?newenvironment$/.test(text)) {
      const name = cursor.environment();
      const opening = {
        count: Math.min(9, Number(textOf(cursor.optional() ?? [])) || 0),
        optional: cursor.optional(),
        body: cursor.argument(),
      };
      const closing = { count: 0, body: cursor.argument() };
      // Only one that opens mathematics matters here, and a proof must stay known as one.
      if (/\\\[|\$\$|\\begin\{(?:equation|align|eqnarray|cases|array)/.test(textOf(opening.body)))
        macros.set(`\\begin{${name}}`, opening).set(`\\end{${name}}`, closing);
    } else if (text === '\\iffalse') {
      while (cursor.peek() && !/^\\(?:fi|else)$/.test(cursor.next()?.text ?? ''));
    } else if (text === '\\verb') {
      const mark = cursor.next()?.text;
      while (cursor.peek() && cursor.peek()?.text !== '\n' && cursor.next()?.text !== mark);
    } else if (text === '\\begin' && VERBATIM.test(environment ?? '')) cursor.body(cursor.environment());
    else expanded.push(piece);
  }
  return expanded;
}
