import { call, type Expr } from '../../../../model/expr';
import { LIMITS } from '../../../../model/limits';
import { msg } from '../../../../model/message';
import type { Op } from '../../../../model/operators';
import { NotationError } from '../../draft';
import { is, splitAt, type Token } from './tokens';

type Read = (tokens: readonly Token[]) => Expr;

const COMPARISONS: Op[] = ['<', '<=', '>', '>='];

function condition(written: readonly Token[], line: number, read: Read): Expr {
  const tokens = written.filter(
    (token, i) =>
      !/^(?:if|for|when)$/.test(token.text) && !(is(token, ',', '.') && (i === 0 || i === written.length - 1)),
  );
  const signs = tokens.filter((token) => is(token, ...COMPARISONS));
  const sides = splitAt(tokens, ...COMPARISONS);
  if (signs.length === 0 || signs.length > 2 || sides.length !== signs.length + 1)
    throw new NotationError(msg('paper.condition', 'This condition is not understood.'), written[0]?.line ?? line);
  return signs
    .map((sign, i): Expr => call(sign.text as Op, read(sides[i]), read(sides[i + 1])))
    .reduce((a, b) => call('and', a, b));
}

/** A piecewise rate. The last case holds wherever no other does. */
export function readCases(tokens: readonly Token[], line: number, read: Read): Expr {
  const rows = splitAt(tokens, ';').filter((row) => row.length > 0);
  if (rows.length < 2 || rows.length > LIMITS.brackets)
    throw new NotationError(msg('paper.cases', 'These cases are not understood.'), line);
  const cases = rows.map((row) => {
    const end = row.findIndex((token) => is(token, '&') || token.type === 'word');
    const [value] = splitAt(end < 0 ? row : row.slice(0, end), ',');
    const when = row.slice(value.length).filter((token) => !is(token, '&'));
    return {
      value: read(value),
      when: when.some(({ text }) => /^(?:otherwise|else)/.test(text)) ? 1 : condition(when, line, read),
    };
  });
  return cases
    .slice(0, -1)
    .reduceRight((rest: Expr, { value, when }) => call('if', when, value, rest), cases[cases.length - 1].value);
}
