/** A fault in what the user gave, with a message written for them. */
export class InputError extends Error {}

export interface Place {
  line: number;
  column: number;
  length: number;
}

/** A fault at a place in a model's text. `fixes` are texts that could stand at that place instead. */
export class ModelError extends InputError {
  constructor(
    readonly reason: string,
    readonly place: Place,
    readonly fixes: readonly string[] = [],
  ) {
    super(`Line ${place.line}, column ${place.column}: ${reason}`);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A user's text, quoted and cut short, for a message. */
export const quote = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
