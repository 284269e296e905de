import { msg } from '../../../../model/message';
import { type Draft, NotationError } from '../../draft';
import { plainText, type Token, tokenize } from '../common/tokens';

const LEXICON = {
  comment: /#.*|\(\*[\s\S]*?\*\)/y,
  string: /"(?:[^"\\]|\\[\s\S]){0,5000}"/y,
  name: /[\p{L}_][\p{L}\d_]*|`[^`\n]*`|%+/uy,
  // A comment that is never closed is taken whole, so that its end is looked for only once.
  symbol: /\(\*[\s\S]*|:=|::|:-(?=[\p{L}_`])|->|\.\.+|\*\*|<=|>=|<>|\|\||@@/uy,
};

/** In a worksheet, input follows a prompt. What comes after the last ; or : of an input is Maple's answer, or prose. */
function inputOnly(lines: string[], draft: Draft): string[] {
  const prompts = lines.flatMap((line, i) => (/^\s*\[?>/.test(line) ? i : []));
  if (prompts.length === 0 || !prompts.some((i) => /:=|restart|with/.test(lines[i]))) return lines;
  const kept = lines.map((line) => line.replace(/^\s*\[?>/, ''));
  const code = (i: number) => kept[i].split('#')[0].trim();
  for (const [n, first] of [0, ...prompts].entries()) {
    const next = prompts[n] ?? lines.length;
    let last = next - 1;
    while (last >= first && !/[;:]$/.test(code(last))) last--;
    // With no terminator at all, the statement goes on at the next prompt or ends by itself.
    if (last < first && n > 0) continue;
    // An answer repeats a name that the input assigned. An assignment to any other is input too.
    const input = kept.slice(first, last + 1).join('\n');
    const echoed = new Set(input.includes(';') ? input.match(/[\p{L}\d_]+/gu) : []);
    const isInput = (line: string) => line.includes(':=') && !echoed.has(/[\p{L}\d_]+/u.exec(line)?.[0] ?? '');
    if (kept.slice(last + 1, next).some(isInput)) continue;
    const dropped = kept.slice(last + 1, next).findIndex((line) => line.split('#')[0].trim());
    if (dropped >= 0)
      draft.skipped.push({
        line: last + 2 + dropped,
        lastLine: next,
        text: msg('maple.answers', "Maple's answers, or text"),
      });
    kept.fill('', last + 1, next);
  }
  return kept;
}

export function mapleTokens(source: string, draft: Draft) {
  const { tokens, comments } = tokenize(inputOnly(plainText(source).split('\n'), draft).join('\n'), LEXICON);
  const last = tokens[tokens.length - 1];
  if (last?.text.startsWith('(*'))
    throw new NotationError(msg('maple.openComment', 'This comment has no closing *).'), last.line);
  const isQuoted = ({ kind, text }: Token) => kind === 'name' && /^`[\p{L}_][\p{L}\d_]*`$/u.test(text);
  return {
    comments,
    tokens: tokens
      .filter(({ text }) => text !== '\\')
      .map((token) => (isQuoted(token) ? { ...token, text: token.text.slice(1, -1) } : token)),
  };
}
