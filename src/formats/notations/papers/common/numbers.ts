import { msg, verbatim } from '../../../../model/message';
import { NotationError } from '../../draft';
import type { FormulaContext } from './formulaContext';
import { whatIs } from './questions';
import { is, isName, isNumeric, symbol, type Token } from './tokens';

/** A number whose comma may mark thousands or decimals, or whose last digits may be a flattened exponent. */
export function numberOf(
  { text, line }: Token,
  before: Token | undefined,
  { ask, hasDecimalPoints, names }: FormulaContext,
): number {
  const choose = (values: number[], readings = values.map(String)) =>
    values[ask({ id: `number-${line}-${text}`, line, question: whatIs(text), readings: readings.map(verbatim) })] ??
    values[0];
  if (names.mayLackScripts && (is(before, '*') ? /^10(?:[2-9]|1[0-2])$/ : /^10[3-9]$/).test(text))
    return choose([10 ** Number(text.slice(2)), Number(text)], [`10^${text.slice(2)}`, text]);
  if (!hasDecimalPoints && /^[1-9]\d{0,2}\.000$/.test(text)) return choose([Number(text), Number(text) * 1000]);
  if (!text.includes(',')) return Number(text);
  const [grouped, decimal] = [Number(text.replace(/,/g, '')), Number(text.replace(',', '.'))];
  const groups = text.split(',').map(Number);
  const isList = groups.every((group, i) => group % 50 === 0 && group > (groups[i - 1] ?? 0));
  if (isList) return choose([...groups.slice(0, 4), grouped]);
  if (/^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/.test(text))
    return hasDecimalPoints || Number.isNaN(decimal) ? grouped : choose([grouped, decimal]);
  if (Number.isNaN(decimal))
    throw new NotationError(msg('paper.notOneNumber', '{text, quote} is not one number.', { text }), line);
  if (text.startsWith('0,') || !hasDecimalPoints) return decimal;
  return choose([decimal, ...groups]);
}

/** 2E-1I, where E is a compartment, may be 2E − 1I. */
export function splitCoefficients(tokens: readonly Token[], { names, ask }: FormulaContext): Token[] {
  if (isNumeric(tokens)) return [...tokens];
  return tokens.flatMap((token, i) => {
    const parts = token.type === 'number' ? /^([\d.]+)([eE])([-+])(\d+)$/.exec(token.text) : null;
    if (!parts || !names.compartments.has(parts[2])) return token;
    const [{ line, text }, [, factor, name, sign, digits]] = [token, parts];
    const next = isName(tokens[i + 1]) ? ` ${tokens[i + 1].text}` : '';
    const readings = [`${factor} ${name} ${sign} ${digits}${next}`, `${Number(text)}${next}`].map(verbatim);
    if (ask({ id: `coefficient-${line}-${text}`, line, question: whatIs(`${text}${next.trim()}`), readings }) === 1)
      return token;
    return [
      { ...token, text: factor },
      { ...token, type: 'name', text: name },
      symbol(sign, line),
      { ...token, text: digits },
    ];
  });
}
