import { type ParseArgsConfig, parseArgs } from 'node:util';
import { type ErrorCode, InputError, messageOf } from '../model/errors';
import { verbatim } from '../model/message';
import { parseTypedNumber } from '../model/typedNumber';
import { withFlags } from './notes';

/** A fault in how the command was called. It names flags, so it is English only. */
export class UsageError extends InputError {
  constructor(text: string, code?: ErrorCode) {
    super(verbatim(text), code);
  }
}

type Options = NonNullable<ParseArgsConfig['options']>;

/** `operands` names the arguments that must be there, in order. */
export function readArguments<T extends Options>(args: string[], options: T, operands: string[]) {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true, strict: true });
    if (positionals.length < operands.length) throw new Error(`${operands[positionals.length]} is missing.`);
    if (positionals.length > operands.length) throw new Error(`“${positionals[operands.length]}” was not expected.`);
    return { flags: values, operands: positionals };
  } catch (error) {
    throw new UsageError(`${messageOf(error).split(/(?<=\.)\s/)[0]} See lassa-lab --help.`);
  }
}

/** Puts the name of what was being read in front of any complaint about it. */
export const blaming = (what: string, error: unknown): unknown =>
  error instanceof InputError ? new UsageError(`${what}: ${withFlags(error.description)}`, error.code) : error;

export function about<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw blaming(what, error);
  }
}

export const numberOf = (flag: string, text: string | undefined): number | undefined =>
  text === undefined ? undefined : about(`--${flag}`, () => parseTypedNumber(text));

export function numberFlag(
  flag: string,
  text: string | undefined,
  wanted: string,
  isValid: (value: number) => boolean,
): number | undefined {
  const value = numberOf(flag, text);
  if (value !== undefined && !isValid(value)) throw new UsageError(`--${flag} must be ${wanted}, not ${text}.`);
  return value;
}

export function splitAssignment(flag: string, text: string): [name: string, value: string] {
  const at = text.indexOf('=');
  if (at <= 0) throw new UsageError(`--${flag} takes NAME=VALUE, not “${text}”.`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}
