import { type ParseArgsConfig, parseArgs } from 'node:util';
import { InputError, messageOf } from '../model/errors';
import { parseTypedNumber } from '../model/typedNumber';

type Options = NonNullable<ParseArgsConfig['options']>;

/** `operands` names the arguments that must be there, in order. */
export function readArguments<T extends Options>(args: string[], options: T, operands: string[]) {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true, strict: true });
    if (positionals.length < operands.length) throw new Error(`${operands[positionals.length]} is missing.`);
    if (positionals.length > operands.length) throw new Error(`“${positionals[operands.length]}” was not expected.`);
    return { flags: values, operands: positionals };
  } catch (error) {
    throw new InputError(`${messageOf(error).split(/(?<=\.)\s/)[0]} See lassa-lab --help.`);
  }
}

/** Puts the name of what was being read in front of any complaint about it. */
export const blaming = (what: string, error: unknown): unknown =>
  error instanceof InputError ? new InputError(`${what}: ${error.message}`) : error;

export function about<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw blaming(what, error);
  }
}

export function numberFlag(
  flag: string,
  text: string | undefined,
  wanted: string,
  isValid: (value: number) => boolean,
): number | undefined {
  if (text === undefined) return undefined;
  const value = about(`--${flag}`, () => parseTypedNumber(text));
  if (!isValid(value)) throw new InputError(`--${flag} must be ${wanted}, not ${text}.`);
  return value;
}

export function choiceFlag<T extends string>(
  flag: string,
  text: string | undefined,
  choices: readonly T[],
): T | undefined {
  const choice = choices.find((candidate) => candidate === text);
  if (text !== undefined && !choice)
    throw new InputError(`--${flag} must be one of ${choices.join(', ')}, not ${text}.`);
  return choice;
}

export function splitAssignment(flag: string, text: string): [name: string, value: string] {
  const at = text.indexOf('=');
  if (at <= 0) throw new InputError(`--${flag} takes NAME=VALUE, not “${text}”.`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}
