import { InputError } from '../../model/errors';
import type { Message } from '../../model/message';

/** The change of choice that would mend something. The command words it with a flag, and the page with a control. */
export type Remedy =
  | 'sheet'
  | 'time'
  | 'year'
  | 'yearIfDay'
  | 'mmwrWeeks'
  | 'column'
  | 'deaths'
  | 'where'
  | 'countRows'
  | 'countBy'
  | 'cumulative'
  | 'notCumulative'
  | 'keepFirst'
  | 'keepTotals'
  | 'falls';

/** A note, a warning or a fault. */
export interface Note {
  text: Message;
  remedy?: Remedy;
}

/** A fault in a file of counts, or in how it was asked to be read. */
export class DataError extends InputError {
  constructor(
    description: Message,
    readonly remedy?: Remedy,
  ) {
    super(description, 'invalid-data');
  }
}

/** Gives a remedy to any fault of `read` that has none of its own. */
export function withRemedy<T>(remedy: Remedy, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof DataError && !error.remedy ? new DataError(error.description, remedy) : error;
  }
}
