import { LIMITS } from '../../../../model/limits';
import { type Message, msg, quote, verbatim } from '../../../../model/message';
import { Cursor } from '../../cursor';
import { NotationError } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';

export interface Token {
  kind: 'number' | 'name' | 'string' | 'symbol' | 'end';
  text: string;
  line: number;
}

/** Sticky patterns, tried in this order. Any other character is a symbol of its own. */
export interface Lexicon {
  comment?: RegExp;
  string?: RegExp;
  name: RegExp;
  symbol: RegExp;
}

const SPACE = /\s+/y;
// The first dot of a range, as in 1..5, is not a decimal point.
const NUMBER = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+]?\d+)?/y;

/** The source with one kind of line end, and the signs that a word processor puts in turned back. */
export function plainText(source: string): string {
  if (source.length > 10 * LIMITS.characters)
    throw new NotationError(
      msg('equations.longSource', 'A program has at most {most, plain} characters.', { most: 10 * LIMITS.characters }),
      1,
    );
  return source.replace(/\r\n?/g, '\n').replace(/[−–]/g, '-').replace(/[’′]/g, "'").replace(/∗/g, '*');
}

/** `comments` has each comment that follows code, by its line. */
export function tokenize(text: string, lexicon: Lexicon, firstLine = 1) {
  const tokens: Token[] = [];
  const comments = new Map<number, string>();
  const patterns = [
    ['space', SPACE],
    ['comment', lexicon.comment],
    ['string', lexicon.string],
    ['number', NUMBER],
    ['name', lexicon.name],
    ['symbol', lexicon.symbol],
    ['symbol', /[\s\S]/y],
  ] as const;
  let line = firstLine;
  for (let at = 0; at < text.length; ) {
    for (const [kind, pattern] of patterns) {
      if (!pattern) continue;
      pattern.lastIndex = at;
      const found = pattern.exec(text)?.[0];
      if (!found) continue;
      if (kind === 'name' && found.length > LIMITS.nameLength) throw new NotationError(TOO_LARGE.nameLength, line);
      if (kind !== 'space' && kind !== 'comment') tokens.push({ kind, text: found, line });
      if (kind === 'comment' && tokens[tokens.length - 1]?.line === line && !comments.has(line))
        comments.set(line, found);
      line += found.split('\n').length - 1;
      at += found.length;
      break;
    }
  }
  return { tokens, comments };
}

/** Reads keywords and symbols by their text. */
export class EquationCursor extends Cursor<Token> {
  constructor(
    tokens: readonly Token[],
    private readonly ignoresCase = false,
  ) {
    super(tokens, { kind: 'end', text: '', line: tokens.at(-1)?.line ?? 1 });
  }

  /** A coming token's text, as keywords are compared. */
  word(ahead = 0): string {
    const { text } = this.peek(ahead);
    return this.ignoresCase ? text.toLowerCase() : text;
  }

  /** Passes these words if they all come next. */
  take(...words: string[]): boolean {
    const found = words.every((word, i) => this.word(i) === word);
    if (found) this.advance(words.length);
    return found;
  }

  expect(...words: string[]): void {
    for (const word of words) if (!this.take(word)) this.fail(verbatim(quote(word)));
  }

  fail(expected: Message): never {
    const { kind, text, line } = this.peek();
    throw new NotationError(
      kind === 'end'
        ? msg('equations.endsEarly', 'Expected {expected}, but it ends there.', { expected })
        : msg('equations.unexpected', 'Expected {expected}, but found {found, quote}.', { expected, found: text }),
      line,
    );
  }
}
