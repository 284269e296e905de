/** A parser's place in a list of tokens. Past the last of them it reads `end`. */
export class Cursor<Token, End = Token> {
  /** The last token that was passed. */
  previous?: Token;
  /** In reverse, so that a macro's tokens go back without moving the rest. */
  private readonly waiting: Token[];

  constructor(
    tokens: readonly Token[],
    private readonly end: End,
  ) {
    this.waiting = [...tokens].reverse();
  }

  get done(): boolean {
    return this.waiting.length === 0;
  }

  remaining(): Token[] {
    return [...this.waiting].reverse();
  }

  peek(ahead = 0): Token | End {
    return this.waiting[this.waiting.length - 1 - ahead] ?? this.end;
  }

  next(): Token | End {
    const token = this.peek();
    this.advance();
    return token;
  }

  advance(count = 1): void {
    for (let i = 0; i < count && !this.done; i++) this.previous = this.waiting.pop();
  }

  /** Makes these the next to be read. */
  putBack(tokens: readonly Token[]): void {
    for (let i = tokens.length - 1; i >= 0; i--) this.waiting.push(tokens[i]);
  }
}
