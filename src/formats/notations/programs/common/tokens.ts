import { LIMITS } from '../../../../model/limits';
import { type Message, msg, verbatim } from '../../../../model/message';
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

export const TOO_DEEP = msg('script.tooDeep', 'This is nested too deeply to read.');
export const tooDeep = (line: number) => new NotationError(TOO_DEEP, line);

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
    if (!this.takes(sign)) this.fail(verbatim(`"${sign}"`));
  }

  name(): string {
    return this.peek().kind === 'name' ? this.next().text : this.fail(msg('script.aName', 'a name'));
  }

  fail(wanted: Message): never {
    const { kind, text, line } = this.peek();
    const found =
      kind === 'end'
        ? msg('script.endOfScript', 'the end of the script')
        : text === '\n'
          ? msg('script.endOfLine', 'the end of the line')
          : `"${text.slice(0, 30)}"`;
    throw new NotationError(msg('script.unexpected', 'Expected {wanted}, and found {found}.', { wanted, found }), line);
  }

  nested<T>(parse: () => T): T {
    if (++this.depth > MOST_NESTING) throw tooDeep(this.peek().line);
    const parsed = parse();
    this.depth--;
    return parsed;
  }
}
