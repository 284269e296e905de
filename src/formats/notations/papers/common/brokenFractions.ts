import { msg, verbatim } from '../../../../model/message';
import { type Ask, NotationError } from '../../draft';
import { closerOf, closes, endsValue, grouped, is, opens, printTokens, symbol, type Token } from './tokens';

const MOST_BREAKS = 20;

/** Where the numerator above the break could start: its last term, its last few terms, or all of its line. */
function numeratorStarts(tokens: readonly Token[], end: number): number[] {
  const starts: number[] = [];
  const { line } = tokens[end - 1];
  let at = end - 1;
  for (let depth = 0; at >= 0 && (depth > 0 || tokens[at].line === line); at--) {
    if (depth === 0 && opens(tokens[at])) break;
    depth += Number(closes(tokens[at])) - Number(opens(tokens[at]));
    if (depth === 0 && is(tokens[at], '+', '-')) starts.push(at + 1);
  }
  const isSigned = is(tokens[at + 1], '+', '-');
  if (at >= 0 && tokens[at].line < line && is(tokens[at], '+', '-')) return [at + 1];
  return [...starts, ...(isSigned ? [] : [at + 1])].slice(0, 3);
}

/** Where the denominator below it could end: after its first factor, or after any term of its line. */
function denominatorEnds(tokens: readonly Token[], from: number): number[] {
  const ends: number[] = [];
  const { line } = tokens[from];
  let at = from;
  for (let depth = 0; at < tokens.length && (depth > 0 || tokens[at].line === line); at++) {
    if (depth === 0 && (closes(tokens[at]) || is(tokens[at], '⏎'))) break;
    if (depth === 0 && is(tokens[at], '+', '-')) ends.push(at);
    depth += Number(opens(tokens[at])) - Number(closes(tokens[at]));
  }
  if (endsValue(tokens[at - 1])) ends.push(at);
  let factor = opens(tokens[from]) ? closerOf(tokens, from) + 1 : from + 1;
  if (is(tokens[factor], '(') && tokens[factor + 1]?.text === 't') factor += 3;
  return [...new Set([factor, ...ends])].filter((end) => end > from + Number(tokens[from].text === '1')).slice(0, 4);
}

/** A copied fraction has lost its bar, so how far it reached is a question. */
export function joinBrokenFractions(written: readonly Token[], ask: Ask): Token[] {
  let tokens = [...written];
  for (let count = 0; ; count++) {
    const at = tokens.findIndex((token) => is(token, '⏎'));
    if (at < 0) return tokens;
    const { line } = tokens[at];
    if (at === 0 || at === tokens.length - 1 || count === MOST_BREAKS)
      throw new NotationError(msg('paper.unclearJoin', 'It is not clear how this line joins the one before.'), line);
    const [above, below] = [tokens.slice(0, at), tokens.slice(at + 1)];
    const isTypeset = above.some(({ form }) => form === 'tex');
    const fractions = (isTypeset ? [] : numeratorStarts(tokens, at)).flatMap((start) =>
      denominatorEnds(tokens, at + 1).map((end) => [
        ...tokens.slice(0, start),
        ...grouped(
          [...grouped(tokens.slice(start, at), line), symbol('/', line), ...grouped(tokens.slice(at + 1, end), line)],
          line,
        ),
        ...tokens.slice(end),
      ]),
    );
    const options = [
      ...fractions,
      ...(below[0].type === 'number' && !isTypeset ? [] : [[...above, symbol('*', line), ...below]]),
      above,
    ];
    const readings = options.map((option) =>
      option === above
        ? msg('paper.withoutLine', '{formula}, without line {line, plain}', { formula: printTokens(above, 160), line })
        : verbatim(printTokens(option, 200)),
    );
    const question = isTypeset
      ? msg('paper.howJoined', 'How does this row join the one before?')
      : msg('paper.brokenFraction', 'A fraction seems to be broken over lines here. Which is meant?');
    tokens =
      options[
        ask({
          id: `stack-${line}-${above[0].line}-${count}`,
          line: above[at - 1].line,
          lastLine: line,
          question,
          readings,
        })
      ] ?? options[0];
  }
}
