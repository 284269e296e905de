import { formatMessage, type Message, msg, verbatim } from './message';

/** The kinds of fault that a program can tell apart. They are part of the library's contract. */
export type ErrorCode =
  'invalid-model' | 'invalid-data' | 'invalid-value' | 'unknown-name' | 'ambiguous' | 'not-applicable' | 'run-failed';

/** A fault in what the user gave, with a description written for them. */
export class InputError extends Error {
  readonly description: Message;

  constructor(
    description: Message | string,
    readonly code: ErrorCode = 'invalid-value',
  ) {
    super(typeof description === 'string' ? description : formatMessage(description));
    this.description = typeof description === 'string' ? verbatim(description) : description;
  }
}

export interface Place {
  line: number;
  column: number;
  length: number;
}

/** A fault at a place in a model's text. `fixes` are texts that could stand at that place instead: several are a choice of readings. */
export class ModelError extends InputError {
  constructor(
    readonly reason: Message,
    readonly place: Place,
    readonly fixes: readonly string[] = [],
  ) {
    const { line, column } = place;
    super(
      msg('text.at', 'Line {line, plain}, column {column, plain}: {reason}', { line, column, reason }),
      fixes.length > 1 ? 'ambiguous' : 'invalid-model',
    );
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const describeError = (error: unknown): Message =>
  error instanceof InputError ? error.description : verbatim(messageOf(error));
