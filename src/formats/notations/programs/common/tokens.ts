import { LIMITS } from '../../../../model/limits';
import { NotationError } from '../../draft';

export interface Token {
  kind: 'number' | 'text' | 'name' | 'sign' | 'end';
  text: string;
  line: number;
  isAfterSpace?: boolean;
}

/** Of statements and brackets within each other. */
export const MOST_NESTING = 4 * LIMITS.brackets;

export const tooDeep = (line: number) => new NotationError('This is nested too deeply to read.', line);

/** What a sticky pattern matches at a place, or ''. */
export function matchAt(pattern: RegExp, source: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0] ?? '';
}

/** A parser's place among the tokens, the last of which is the end. */
export class Cursor {
  at = 0;
  private depth = 0;

  constructor(protected readonly tokens: readonly Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.at + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    this.at++;
    return token;
  }

  sees(...signs: string[]): boolean {
    return this.peek().kind === 'sign' && signs.includes(this.peek().text);
  }

  takes(...signs: string[]): boolean {
    if (!this.sees(...signs)) return false;
    this.at++;
    return true;
  }

  skip(...signs: string[]): void {
    while (this.sees(...signs)) this.at++;
  }

  expect(sign: string): void {
    if (!this.takes(sign)) this.fail(`"${sign}"`);
  }

  name(): string {
    return this.peek().kind === 'name' ? this.next().text : this.fail('a name');
  }

  fail(wanted: string): never {
    const { kind, text, line } = this.peek();
    const found =
      kind === 'end' ? 'the end of the script' : text === '\n' ? 'the end of the line' : `"${text.slice(0, 30)}"`;
    throw new NotationError(`Expected ${wanted}, and found ${found}.`, line);
  }

  nested<T>(parse: () => T): T {
    if (++this.depth > MOST_NESTING) throw tooDeep(this.peek().line);
    const parsed = parse();
    this.depth--;
    return parsed;
  }
}
