import { formatMessage, type Message, msg, verbatim } from './message';

/** The kinds of fault that a program can tell apart. They are part of the library's contract. */
export type ErrorCode =
  'invalid-model' | 'invalid-data' | 'invalid-value' | 'unknown-name' | 'ambiguous' | 'not-applicable' | 'run-failed';

/** A fault in what the user gave, with a description written for them. */
export class InputError extends Error {
  constructor(
    readonly description: Message,
    readonly code: ErrorCode = 'invalid-value',
  ) {
    super(formatMessage(description));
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

export const describeError = (error: unknown): Message =>
  error instanceof InputError ? error.description : verbatim(error instanceof Error ? error.message : String(error));

export const messageOf = (error: unknown): string => formatMessage(describeError(error));

/** Null where the model has no answer at the values tried, as a search must expect. */
export function attempt<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
