import { LIMITS } from '../../../../model/limits';
import { Cursor } from '../../cursor';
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

/** Reads a script's tokens, the last of which is its end. */
export class ScriptCursor extends Cursor<Token> {
  private depth = 0;

  constructor(tokens: readonly Token[]) {
    super(tokens, tokens[tokens.length - 1]);
  }

  sees(...signs: string[]): boolean {
    return this.peek().kind === 'sign' && signs.includes(this.peek().text);
  }

  takes(...signs: string[]): boolean {
    if (!this.sees(...signs)) return false;
    this.advance();
    return true;
  }

  skip(...signs: string[]): void {
    while (this.sees(...signs)) this.advance();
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
