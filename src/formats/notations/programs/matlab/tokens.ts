import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import { matchAt, type Token } from '../common/tokens';

const KEYWORDS = new Set(
  'if elseif else end for parfor while switch case otherwise try catch function return break continue global persistent'.split(
    ' ',
  ),
);
const OCTAVE_END = /^end(if|for|while|switch|function|_try_catch)$/;
const NUMBER = /(?:\d+(?:\.(?![*/\\^']|\.\.)\d*)?|\.\d+)(?:[ed][-+]?\d+)?/iy;
const NAME = /[A-Za-z_]\w*/y;
const TEXT = /'(?:[^'\n]|'')*'|"(?:[^"\n\\]|""|\\.)*"/y;
const SIGN = /\.?\*\*|\.[*/\\^']|[<>=~!+\-*/^]=|&&|\|\||[-+*/\\^<>=~!&|:()[\]{},;\n@.']/y;
/** The rest of a statement such as `hold on` or `clear -all`, which is text. */
const COMMAND = /[ \t]+(?:[A-Za-z\d_'"]|-[A-Za-z])[^\n,;%#]*/y;
const COMMENT = /[%#].*/y;
const CONTINUATION = /\.\.\..*\n?/y;

/** Blanks the lines between %{ and %}. */
function withoutBlockComments(source: string): string {
  let depth = 0;
  const lines = source.split('\n').map((line) => {
    if (/^[%#]\{$/.test(line.trim())) depth++;
    if (depth === 0) return line;
    if (/^[%#]\}$/.test(line.trim())) depth--;
    return '%';
  });
  return lines.join('\n');
}

export function tokensOf(written: string): { tokens: Token[]; comments: Map<number, string> } {
  const source = withoutBlockComments(written);
  const tokens: Token[] = [];
  const comments = new Map<number, string>();
  const open: string[] = [];
  const variables = new Set<string>();
  let [at, line, isAfterSpace, isContinued] = [0, 1, false, false];
  const take = (pattern: RegExp) => {
    const text = matchAt(pattern, source, at);
    at += text.length;
    return text;
  };
  const add = (kind: Token['kind'], text: string) => {
    tokens.push({ kind, text, line, isAfterSpace });
    [isAfterSpace, isContinued] = [false, false];
  };
  while (at < source.length) {
    if (take(/[^\S\n]+/y)) isAfterSpace = true;
    const isShell = open.length === 0 && source[at] === '!' && (at === 0 || source[at - 1] === '\n');
    const comment = take(isShell ? /.*/y : COMMENT);
    if (comment) comments.set(line, comment);
    if (take(CONTINUATION) || (isContinued && comment && take(/\n/y))) {
      [line, isAfterSpace, isContinued] = [line + 1, true, true];
      continue;
    }
    if (at >= source.length) break;
    const last = tokens.at(-1);
    const isInMatrix = open.length > 0 && open.at(-1) !== '(';
    const isAfterValue = last && (last.kind !== 'sign' || [')', ']', '}', "'", ".'"].includes(last.text));
    const isTranspose = source[at] === "'" && isAfterValue && !(isAfterSpace && isInMatrix);
    const text = isTranspose ? '' : take(TEXT);
    const number = text ? '' : take(NUMBER);
    const name = text || number ? '' : take(NAME);
    if (text) add('text', text.slice(1, -1));
    else if (number) add('number', number.replace(/d/i, 'e'));
    else if (name) {
      const word = OCTAVE_END.test(name) ? 'end' : name;
      const isKeyword = KEYWORDS.has(word) && open.length === 0 && last?.text !== '.';
      const isFirst = open.length === 0 && (!last || (last.kind === 'sign' && '\n,;'.includes(last.text)));
      add(isKeyword ? 'sign' : 'name', isKeyword ? word : name);
      const command = isFirst && !isKeyword && !variables.has(name) ? take(COMMAND).trim() : '';
      if (command) {
        add('sign', '(');
        for (const piece of command.split(/\s+/)) {
          add('text', piece);
          add('sign', ',');
        }
        tokens.pop();
        add('sign', ')');
      }
    } else {
      const sign = take(SIGN);
      if (!sign)
        throw new NotationError(
          msg('matlab.character', 'MATLAB does not know the character {character} here.', { character: source[at] }),
          line,
        );
      if (sign === '=' && last?.kind === 'name') variables.add(last.text);
      if ('([{'.includes(sign)) open.push(sign);
      if (')]}'.includes(sign)) open.pop();
      if (sign !== '\n' || open.at(-1) !== '(') add('sign', sign.replace('!', '~').replace('**', '^'));
      if (sign === '\n') line++;
    }
  }
  add('end', '');
  return { tokens, comments };
}
