import { InputError } from './errors';
import { msg } from './message';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads a number as a person types it: 0.5, 0,5, 1e-5 or 1/14. Refuses what could be read two ways. */
export function parseTypedNumber(typed: string): number {
  const text = typed.trim().replace(/[−–]/g, '-');
  if (text === '') throw new InputError(msg('number.empty', 'Type a number, such as 0.5, 1e-5 or 1/14.'));
  const parts = text.split('/');
  if (parts.length > 2) throw notANumber(text);
  const [top, bottom = 1] = parts.map((part) => parseDecimal(part.trim(), text));
  if (bottom === 0) throw new InputError(msg('number.byZero', '{text, quote} divides by zero.', { text }));
  if (!Number.isFinite(top / bottom))
    throw new InputError(msg('number.tooLarge', '{text, quote} is too large.', { text }));
  return top / bottom;
}

function parseDecimal(part: string, whole: string): number {
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(part))
    throw new InputError(
      msg('number.comma', '{text, quote} could be {large} or {small, plain}. Type one of those.', {
        text: part,
        large: part.replace(',', ''),
        small: Number(part.replace(',', '.')),
      }),
      'ambiguous',
    );
  const isGrouped = /^[+-]?[1-9]\d{0,2}([,\s]\d{3})+(\.\d+)?$/.test(part);
  const plain = isGrouped ? part.replace(/[,\s]/g, '') : part.replace(',', '.');
  if (!DECIMAL.test(plain)) throw notANumber(whole);
  return Number(plain);
}

const notANumber = (text: string) =>
  new InputError(
    msg('number.unreadable', '{text, quote} is not a number. Try a form such as 0.5, 1e-5 or 1/14.', { text }),
  );
