import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';

/** What Lassa Lab does not solve, so that every reader names it alike. */
const REASONS = {
  delay: (text: string) =>
    msg('unsupported.delay', '{text, quote} makes this a delay, which is not supported.', { text }),
  noise: (text: string) =>
    msg('unsupported.noise', '{text, quote} makes this depend on random noise, which is not supported.', { text }),
  table: (text: string) =>
    msg('unsupported.table', '{text, quote} makes this depend on a table of values, which is not supported.', { text }),
  difference: (text: string) =>
    msg('unsupported.difference', '{text, quote} makes this a difference equation, which is not supported.', { text }),
  fractional: (text: string) =>
    msg('unsupported.fractional', '{text, quote} makes this a fractional derivative, which is not supported.', {
      text,
    }),
  integral: (text: string) =>
    msg('unsupported.integral', '{text, quote} makes this an integral equation, which is not supported.', { text }),
  algebraic: (text: string) =>
    msg(
      'unsupported.algebraic',
      '{text, quote} makes this an equation to be solved for a value, which is not supported.',
      { text },
    ),
  partial: (text: string) =>
    msg('unsupported.partial', '{text, quote} makes this a partial differential equation, which is not supported.', {
      text,
    }),
};
type Feature = keyof typeof REASONS;

/** `text` is what the source has written. */
export const unsupported = (text: string, feature: Feature, line: number): NotationError =>
  new NotationError(REASONS[feature](text), line);

/** Names with spaces between, by what they stand for. */
export const unsupportedByName = (lists: Partial<Record<Feature, string>>) =>
  new Map(
    Object.entries(lists).flatMap(([feature, names]) =>
      names.split(' ').map((name) => [name, feature as Feature] as const),
    ),
  );
