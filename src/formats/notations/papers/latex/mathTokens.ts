import { LIMITS } from '../../../../model/limits';
import { NotationError } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';
import { FUNCTIONS, plainSymbol, plainTokens } from '../common/plainTokens';
import {
  closes,
  endsValue,
  fullName,
  grouped,
  is,
  isName,
  symbol,
  type Token,
  visible,
  withGreekLetters,
} from '../common/tokens';
import {
  ACCENTS,
  FRACTIONS,
  IGNORED,
  IGNORED_WITH_ARGUMENT,
  SCRIPT_MARK,
  SCRIPTS,
  SYMBOLS,
  UPRIGHT,
  WRAPPERS,
} from './commands';
import { numberAt } from './numberAt';
import { isBlank, LatexCursor, type Piece, textOf } from './pieces';

const WITH_COLUMNS = /^(?:array|alignat|alignedat|IEEEeqnarray|IEEEeqnarraybox|tabular|subarray)$/;
const isLetter = (piece: Piece | undefined) => piece !== undefined && /^[A-Za-z]$/.test(piece.text);
const isDigit = (piece: Piece | undefined) => piece !== undefined && /^\d$/.test(piece.text);

const inScript = (token: Token): Token[] =>
  isName(token) && /^[A-Z]+$/.test(token.text) && !token.superscript
    ? Array.from(token.text, (letter) => ({ ...token, text: letter + SCRIPT_MARK, form: 'whole' }))
    : [isName(token) ? { ...token, text: token.text.replace(/^./u, `$&${SCRIPT_MARK}`), form: 'whole' } : token];

class MathReader {
  readonly tokens: Token[] = [];
  private readonly cursor: LatexCursor;
  private spaced = false;
  private thin = false;
  private line = 0;

  constructor(
    pieces: readonly Piece[],
    private readonly greek: ReadonlyMap<string, string>,
    private readonly depth: number,
  ) {
    if (depth > LIMITS.brackets) throw new NotationError(TOO_LARGE.brackets, pieces[0]?.line ?? 1);
    this.cursor = new LatexCursor(pieces);
    for (let piece = this.cursor.next(); piece; piece = this.cursor.next()) {
      this.line = piece.line;
      if (piece.text[0] === '\\' && piece.text.length > 1) this.command(piece.text);
      else if (!isBlank(piece)) this.character(piece);
    }
  }

  private inner(pieces: readonly Piece[]): Token[] {
    return new MathReader(pieces, this.greek, this.depth + 1).tokens;
  }

  private argument(): Token[] {
    this.cursor.skipBlanks();
    const first = this.cursor.peek();
    // \dot\mathbf{x} and _\mathrm{h} take the command with its own argument.
    if (!first || !(UPRIGHT.has(first.text) || WRAPPERS.has(first.text))) return this.inner(this.cursor.argument());
    this.cursor.next();
    return this.inner([first, { ...first, text: '{' }, ...this.cursor.argument(), { ...first, text: '}' }]);
  }

  private add(type: Token['type'], text: string, form: Token['form'] = 'tex'): void {
    this.append([{ type, text, line: this.line, form }]);
  }

  private append(tokens: readonly Token[]): void {
    for (const token of tokens) {
      this.tokens.push(this.spaced ? { ...token, spaced: true } : this.thin ? { ...token, thin: true } : token);
      [this.spaced, this.thin] = [false, false];
    }
  }

  /** Braces are seen only where they hold a fraction or take a script. */
  private group(tokens: Token[]): void {
    const over = tokens.findIndex((token) => is(token, '\\over'));
    const takesPower =
      this.cursor.peek()?.text === '^' &&
      tokens.length > 1 &&
      !closes(tokens.at(-1)) &&
      tokens.some((token) => !isName(token));
    const isArgument = this.tokens.at(-1)?.type === 'function' || (is(this.tokens.at(-1), '/') && tokens.length > 1);
    if (over >= 0) this.fraction(tokens.slice(0, over), tokens.slice(over + 1));
    else this.append(takesPower || isArgument ? grouped(tokens, this.line) : tokens);
  }

  private fraction(above: Token[], below: Token[]): void {
    const { line } = this;
    this.append(grouped([...grouped(above, line), symbol('/', line), ...grouped(below, line)], line));
  }

  private character(piece: Piece): void {
    const { text } = piece;
    if (text === '{') this.group(this.inner(this.cursor.until('}')));
    else if (text === '_' || text === '^') this.script(text);
    else if (text === '&') this.append([symbol('&', this.line)]);
    else if (isDigit(piece) || (text === '.' && isDigit(this.cursor.peek())))
      this.add('number', numberAt(this.cursor, text));
    else if (isLetter(piece)) {
      const run = text + this.cursor.takeWhile(/^[A-Za-z]$/);
      const letter = this.greek.get(`\\${run}`);
      this.add(FUNCTIONS.has(run) ? 'function' : 'name', letter && run.length > 2 ? letter : run);
    } else if (/\p{L}/u.test(text)) this.add('name', text);
    else if (text === ':' && this.cursor.take('=')) this.add('symbol', '=');
    else if (text === '-' && this.cursor.peek()?.text === '-') this.cursor.skipBlanks();
    else if (text === '~') this.thin = true;
    else if (text === ',') {
      this.add('symbol', text);
      // TeX ignores the space in "100, 200", but it shows that these are two numbers.
      this.thin = isBlank(this.cursor.peek());
    } else if (!'$}'.includes(text)) this.add('symbol', plainSymbol(text));
  }

  private script(mark: string): void {
    const script = this.argument();
    const parts = visible(script);
    const isPrimed = is(this.tokens.at(-1), "'") && mark === '_';
    const at = this.tokens.length - (isPrimed ? 2 : 1);
    const base = this.tokens[at];
    const label = parts.map((token) => (is(token, '→') ? 'to' : fullName(token))).join('');
    const isNamed = isName(base) || base?.type === 'derivative';
    if (mark === '_') {
      if (isNamed)
        this.tokens[at] = {
          ...base,
          text: `${base.text}_${label
            .replace(/[,_^()]/g, '')
            .replace(/-/g, 'minus')
            .replace(/\+/g, 'plus')}`,
        };
      else if (is(base, '∂') && label === 't') this.tokens[at] = { ...base, type: 'name', text: 'D_t' };
      else if (base?.text === 'log' && label === '10') this.tokens[at] = { ...base, text: 'log10' };
      else if (endsValue(base) || base?.type === 'function') this.add('symbol', '_');
    } else if (label === "'" || label === "''") this.append(parts);
    else if (
      isNamed &&
      !base.superscript &&
      base.text !== 'e' &&
      /^(?:\*+|\+|\(\w\)|[\p{L}\d]+)$/u.test(label) &&
      !parts.some((token) => token.text.includes('_') || token.superscript)
    )
      this.tokens[at] = { ...base, superscript: /^\(\d\)$/.test(label) ? `p${label[1]}` : label.replace(/[()]/g, '') };
    else if (base && !is(base, '&', ',') && base.type !== 'break' && !this.spaced)
      this.append([symbol('^', this.line), ...grouped(script, this.line)]);
  }

  private upright(pieces: readonly Piece[], isText: boolean): void {
    const text = textOf(pieces).replace(/\\[ ,;]|~/g, ' ');
    const word = text.trim();
    if (!isText && (!/^[A-Za-z ]+$/.test(word) || word.length === 1 || /^d ?[A-Zt]$/.test(word)))
      this.append(this.inner(pieces));
    else if (FUNCTIONS.has(word)) this.add('function', word);
    else if (/^(?:[A-Za-z]|d[A-Zt])$/.test(text)) this.add('name', word);
    else {
      const words = plainTokens(
        text.replace(/\\[A-Za-z]+|[{}$]/g, (command) => this.greek.get(command) ?? SYMBOLS.get(command) ?? ''),
        this.line,
      );
      const isOneName =
        words.length === 1 &&
        /^\w+$/.test(text) &&
        !/^(?:and|where|with|if|for|otherwise|else|or|to|per)$/.test(word) &&
        !this.spaced;
      if (isOneName && words[0].type !== 'number') this.add('name', withGreekLetters(word), 'whole');
      else this.append(words.map((token, i) => ({ ...token, form: 'whole', spaced: token.spaced || i === 0 })));
    }
  }

  private environment(): void {
    const name = this.cursor.environment();
    if (WITH_COLUMNS.test(name) || name === 'empheq') {
      this.cursor.optional();
      this.cursor.argument();
    } else if (/^(?:aligned|gathered)$/.test(name) && this.cursor.peek()?.text === '[') this.cursor.optional();
    const body = this.inner(this.cursor.body(name));
    const isBraced = is(this.tokens.at(-1), '(');
    if (isBraced) this.tokens.pop();
    const isPiecewise =
      (isBraced || /cases/.test(name)) &&
      is(
        this.tokens.findLast((token, i) => !is(token, '&') || i < this.tokens.length - 3),
        '=',
        '*',
        '+',
        '-',
      );
    const row = { type: 'break' as const, text: 'row', line: this.line };
    if (isPiecewise || (/cases/.test(name) && endsValue(this.tokens.at(-1)) && !body.some((token) => is(token, '='))))
      this.append([
        symbol('⟦', this.line),
        ...body.map((token) => (token.type === 'break' ? symbol(';', token.line) : token)),
        symbol('⟧', this.line),
      ]);
    else if (/matrix/.test(name) && !isBraced && !body.some((token) => is(token, '=')))
      this.add('symbol', `\\begin{${name}}`);
    else this.append([row, ...body, row]);
  }

  private derivative(): void {
    const order = this.cursor.optional();
    const first = this.argument();
    const second = this.cursor.take('{') ? this.inner(this.cursor.until('}')) : undefined;
    const d: Token = {
      type: 'name',
      text: 'd',
      line: this.line,
      form: 'tex',
      superscript: order && visible(this.inner(order))[0]?.text,
    };
    this.fraction([d, ...(second ? first : [])], [d, ...(second ?? first)]);
  }

  private command(text: string): void {
    const { cursor } = this;
    const letter = this.greek.get(text);
    const meaning = SYMBOLS.get(text);
    if (letter) this.add('name', letter, letter.length > 1 ? 'whole' : 'tex');
    else if (meaning) this.add('symbol', meaning);
    else if (FRACTIONS.has(text)) this.fraction(this.argument(), this.argument());
    else if (UPRIGHT.has(text)) this.upright(cursor.argument(), /text|box|emph/.test(text));
    else if (/^\\(?:under|over)brace$/.test(text)) {
      this.append(this.argument());
      if (cursor.take('_') || cursor.take('^')) this.argument();
    } else if (SCRIPTS.has(text)) this.append(this.argument().flatMap(inScript));
    else if (WRAPPERS.has(text)) this.append(this.argument());
    else if (text === '\\dot' || ACCENTS.has(text)) {
      const [first, ...rest] = this.argument();
      if (!isName(first) && first?.type !== 'derivative') this.add('symbol', text);
      else
        this.append([
          text === '\\dot'
            ? { ...first, type: 'derivative' }
            : { ...first, text: first.text.replace(/^[^_]+/, `$&_${ACCENTS.get(text)}`), form: 'whole' },
          ...rest,
        ]);
    } else if (text === '\\sqrt') {
      const root = cursor.optional();
      if (!root) this.add('function', 'sqrt');
      this.append(grouped(this.argument(), this.line));
      if (root) {
        this.add('symbol', '^');
        this.fraction([{ type: 'number', text: '1', line: this.line }], this.inner(root));
      }
    } else if (FUNCTIONS.has(text.slice(1))) this.add('function', text.slice(1));
    else if (text === '\\left' || text === '\\right') {
      const closesSystem = text === '\\right' && this.tokens.at(-1)?.type === 'break';
      if (!cursor.take('.') && closesSystem) cursor.take('\\}');
    } else if (text === '\\\\' || text === '\\cr' || text === '\\newline') {
      cursor.take('*');
      if (cursor.peek()?.text === '[' && /^[\d.-]$/.test(cursor.peek(1)?.text ?? '')) cursor.optional();
      this.add('break', 'row');
    } else if (text === '\\begin') this.environment();
    else if (
      /^\\(?:dv|odv|pdv|derivative)$/.test(text) ||
      (/^\\(?:diff|deriv|od)$/.test(text) && /[{[]/.test(cursor.peek()?.text ?? ''))
    )
      this.derivative();
    else if (/^\\(?:dd|d|diff|dif|ud|rmd)$/.test(text)) this.add('name', 'd');
    else if (/^\\[,;:\s]$/.test(text)) this.thin = true;
    else if (text === '\\prime') this.add('symbol', "'");
    else if (text === '\\star') this.add('symbol', '*');
    else if (/^\\q?quad$/.test(text)) this.spaced = true;
    else if (/^\\(?:short)?intertext$/.test(text))
      this.upright([{ text: ' ', line: this.line }, ...cursor.argument()], true);
    else if (/^\\(?:textcolor|overset|underset|stackrel)$/.test(text)) {
      const isDot = /^(?:\.|\\cdot|\\bullet)$/.test(textOf(cursor.argument()).trim());
      if (isDot) cursor.putBack([{ text: '\\dot', line: this.line }]);
    } else if (/^\\(?:num|SI|qty)$/.test(text) && cursor.peek()?.text === '{') this.append(this.argument());
    else if (IGNORED_WITH_ARGUMENT.has(text)) {
      cursor.take('*');
      cursor.optional();
      cursor.argument();
      this.spaced ||= text === '\\hspace';
    } else if (!IGNORED.has(text) && text !== '\\rm') this.add('symbol', text);
  }
}

/** The tokens of what stands in math mode. A column's edge counts as a wide space, except among cases. */
export function mathTokens(pieces: readonly Piece[], greek: ReadonlyMap<string, string>): Token[] {
  const tokens: Token[] = [];
  let [cases, spaced] = [0, true];
  for (const token of new MathReader([{ text: '{', line: pieces[0]?.line ?? 1 }, ...pieces], greek, 0).tokens) {
    cases += Number(is(token, '⟦')) - Number(is(token, '⟧'));
    if (is(token, '&') && cases === 0) spaced = true;
    else {
      tokens.push({ form: 'tex', ...token, spaced: spaced || token.spaced });
      spaced = false;
    }
  }
  return tokens;
}
