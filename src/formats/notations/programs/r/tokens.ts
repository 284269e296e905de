import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import { matchAt, type Token } from '../common/tokens';

const KEYWORDS = new Set('if else for while repeat function break next in'.split(' '));
const PATTERNS: [Token['kind'] | 'space' | 'comment', RegExp][] = [
  ['space', /[^\S\n]+/y],
  ['comment', /#.*/y],
  ['number', /0x[\da-f]+L?|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?L?/iy],
  ['name', /[\p{L}.][\p{L}\p{N}._]*|`[^`\n]*`|_/uy],
  ['text', /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'/y],
  ['sign', /<<-|->>|<-|->|[<>=!:]=|&&|\|[|>]|:::?|\*\*|%[^%\n]*%|\[\[|[-+*/^<>=!&|~?:$@()[\]{},;\n\\]/y],
];

/** The R chunks of an R Markdown or Quarto file, each line in its place. Other text is left as it is. */
export function chunksOf(source: string): string {
  const OPENING = /^\s*```+\s*\{?r\b/i;
  const lines = source.split('\n');
  if (!lines.some((line) => OPENING.test(line))) return source;
  let isCode = false;
  return lines
    .map((line) => {
      if (!/^\s*```/.test(line)) return isCode ? line : '';
      isCode = OPENING.test(line) && !/eval\s*=\s*F/.test(line);
      return '';
    })
    .join('\n');
}

export function tokensOf(source: string): { tokens: Token[]; comments: Map<number, string> } {
  const tokens: Token[] = [];
  const comments = new Map<number, string>();
  let line = 1;
  for (let at = 0; at < source.length; ) {
    const found = PATTERNS.find(([, pattern]) => matchAt(pattern, source, at));
    if (!found)
      throw new NotationError(
        msg('r.character', 'R does not know the character {character} here.', { character: source[at] }),
        line,
      );
    const [kind, pattern] = found;
    const text = matchAt(pattern, source, at);
    if (kind === 'comment') comments.set(line, text);
    else if (kind === 'text' || text[0] === '`')
      tokens.push({ kind: kind === 'text' ? kind : 'name', text: text.slice(1, -1), line });
    else if (kind !== 'space') tokens.push({ kind: KEYWORDS.has(text) ? 'sign' : kind, text, line });
    at += text.length;
    line += text.split('\n').length - 1;
  }
  return { tokens: [...tokens, { kind: 'end', text: '', line }], comments };
}
