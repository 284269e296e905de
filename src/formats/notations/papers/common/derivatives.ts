import { closes, fullName, is, isName, opens, type Token } from './tokens';

const isD = (token: Token | undefined) => isName(token, 'd') || is(token, '∂');
const isTime = (text: string | undefined) => text === 't' || text === 'τ';
const hasTime = (tokens: readonly Token[], at: number) =>
  is(tokens[at], '(') && (isTime(tokens[at + 1]?.text) || tokens[at + 1]?.text === 'T') && is(tokens[at + 2], ')');

interface Match {
  name: string;
  end: number;
  /** How many of the brackets before it are its own. */
  brackets: number;
}

/** dS/dt, (dS(t))/dt, d/dt S, dSdt, and the same as a fraction or broken over lines. */
function matchQuotient(tokens: readonly Token[], from: number, opened: number): Match | undefined {
  let at = from;
  let depth = 0;
  const open = () => {
    for (const most = at + 4; at < most && opens(tokens[at]); at++) depth++;
  };
  const close = (least: number) => {
    for (; depth > least && closes(tokens[at]); at++) depth--;
  };
  const variable = (): string | undefined => {
    const outside = depth;
    open();
    if (!isName(tokens[at]) || tokens[at].text === 'dt') return undefined;
    const name = fullName(tokens[at++]);
    if (hasTime(tokens, at)) at += 3;
    close(outside);
    return depth === outside ? name : undefined;
  };
  const first = tokens[at++];
  const joined = /^d(.+)dt$/u.exec(first.text);
  if (joined) return { name: joined[1], end: at, brackets: 0 };
  if (isD(first) && first.superscript) return undefined;
  let name = isD(first) ? (startsName(tokens, at) ? variable() : '') : fullName(first).slice(1);
  if (name === undefined) return undefined;
  if (hasTime(tokens, at)) at += 3;
  close(-opened);
  if (is(tokens[at], '/')) at++;
  else if (first.form) return undefined;
  for (const most = at + 2; at < most && tokens[at]?.type === 'break'; ) at++;
  const outside = depth;
  open();
  if (isD(tokens[at])) {
    at++;
    open();
    if (!isTime(tokens[at]?.text)) return undefined;
  } else if (!/^d[tτT]$/.test(tokens[at]?.text ?? '')) return undefined;
  if (tokens[at++].superscript) return undefined;
  close(outside);
  if (depth !== outside) return undefined;
  close(-opened);
  const brackets = -depth;
  if (name === '' && tokens[at]?.type === 'break') at++;
  name ||= variable();
  return name ? { name, end: hasTime(tokens, at) ? at + 3 : at, brackets } : undefined;
}

const startsName = (tokens: readonly Token[], at: number) =>
  opens(tokens[at]) || (isName(tokens[at]) && tokens[at].text !== 'dt');

/** Makes one token of each first derivative by time, however it is spelled. */
export function markDerivatives(tokens: readonly Token[]): Token[] {
  const marked: Token[] = [];
  for (let at = 0; at < tokens.length; ) {
    const token = tokens[at];
    let match: Match | undefined;
    if (token.type === 'derivative') match = { name: fullName(token), end: at + 1, brackets: 0 };
    else if (isName(token) && is(tokens[at + 1], "'")) {
      // f'(I) is a slope, and Table's is no mathematics.
      const ofOther = is(tokens[at + 2], '(') && !hasTime(tokens, at + 2);
      if (!ofOther && !isName(tokens[at + 2], 's')) match = { name: fullName(token), end: at + 2, brackets: 0 };
    } else if (isName(token) && hasTime(tokens, at + 1) && is(tokens[at + 4], "'"))
      match = { name: fullName(token), end: at + 5, brackets: 0 };
    else if (isName(token, 'D_t') && !token.superscript && isName(tokens[at + 1]))
      match = { name: fullName(tokens[at + 1]), end: at + 2, brackets: 0 };
    else if (isD(token) || (token.type !== 'symbol' && token.text.startsWith('d') && token.type !== 'break')) {
      let opened = 0;
      while (opened < 4 && opens(marked.at(-1 - opened))) opened++;
      match = matchQuotient(tokens, at, opened);
    }
    if (!match) {
      marked.push(tokens[at++]);
      continue;
    }
    const spaced = marked.splice(marked.length - match.brackets)[0]?.spaced ?? token.spaced;
    marked.push({ type: 'derivative', text: match.name, line: token.line, spaced, form: token.form });
    at = hasTime(tokens, match.end) ? match.end + 3 : match.end;
  }
  return marked;
}
