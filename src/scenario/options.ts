import { type ErrorCode, InputError } from '../model/errors';
import { type Message, msg } from '../model/message';

/** Is told whatever must be known to read an answer, as soon as it is found. */
export type OnNote = (note: Message) => void;

/** A fault in a request's options. Its values `option` and `otherOption` name them, so that a caller can use its own spelling. */
export class OptionError extends InputError {}

/** Puts the option, and the name that it was given for, in front of a complaint. */
export const optionError = (option: string, complaint: Message, code?: ErrorCode): OptionError =>
  new OptionError(msg('option.fault', '{option}: {complaint}', { option, complaint }), code);

export function aboutOption<T>(option: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? optionError(option, error.description, error.code) : error;
  }
}

/** Each of these passes an option that was left out. */
export function requireNumber<T extends number | undefined>(
  option: string,
  value: T,
  wanted: Message,
  isValid: (value: number) => boolean,
): T {
  if (value === undefined || (Number.isFinite(value) && isValid(value))) return value;
  throw new OptionError(
    msg('option.outOfRange', '{option} must be {wanted}, not {value}.', { option, wanted, value: String(value) }),
  );
}

export const requirePositive = <T extends number | undefined>(option: string, value: T): T =>
  requireNumber(option, value, msg('option.positive', 'above 0'), (number) => number > 0);

export const requireWhole = <T extends number | undefined>(option: string, value: T, least: number, most: number): T =>
  requireNumber(
    option,
    value,
    msg('option.whole', 'a whole number from {least, plain} to {most, plain}', { least, most }),
    (number) => Number.isInteger(number) && number >= least && number <= most,
  );

export function requireChoice<T extends string>(
  option: string,
  value: string | undefined,
  choices: readonly T[],
): T | undefined {
  const choice = choices.find((candidate) => candidate === value);
  if (value === undefined || choice) return choice;
  throw new OptionError(
    msg('option.notAChoice', '{option} must be one of {choices, commas}, not {value}.', {
      option,
      choices,
      value: String(value),
    }),
    'unknown-name',
  );
}
