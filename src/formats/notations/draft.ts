import { InputError } from '../../model/errors';
import type { ModelEvent } from '../../model/events';
import type { Expr } from '../../model/expr';
import { type Message, msg } from '../../model/message';

/** Lines of the source, counted from 1. */
export interface Lines {
  line: number;
  lastLine?: number;
}

export interface Entry extends Lines {
  name: string;
  expr: Expr;
}

export interface Remark extends Lines {
  text: Message;
}

/**
 * What a reader found. In an expression `t` is time and `S(0)` an initial value; any other name may keep the source's
 * spelling, as `beta.h` does. A name that is used and has no entry is a missing value, and is asked for.
 */
export interface Draft {
  title?: string;
  until?: number;
  unit?: string;
  /** Each compartment's rate of change, in the source's order. */
  equations: Entry[];
  initials: Entry[];
  /** Parameters and definitions, one entry to a name. Those that nothing uses are listed as skipped. */
  values: Entry[];
  events: (ModelEvent & Lines)[];
  labels: Map<string, string>;
  /** Statements that were model text already, such as `infected: I`. */
  statements: string[];
  /** What was passed over because it cannot change the rates, each named in a few words: "plotting". */
  skipped: Remark[];
  /** What was read in a way that the user should check, each as a sentence. */
  notes: Remark[];
}

export const emptyDraft = (): Draft => ({
  equations: [],
  initials: [],
  values: [],
  events: [],
  labels: new Map(),
  statements: [],
  skipped: [],
  notes: [],
});

/** A place with several readings. */
export interface Doubt extends Lines {
  /** The same for the same doubt in the same source, whatever else is answered. No spaces, and no `=`. */
  id: string;
  question: Message;
  readings: Message[];
  /** The first reading is a right one too, as the first of several runs is, so it stands until another is chosen. */
  hasDefault?: boolean;
}

/** The index of the reading to go on with: the user's choice, or 0 while there is none. */
export type Ask = (doubt: Doubt) => number;

export type Reader = (source: string, ask: Ask) => Draft;

/** Stops the reading, at something that could change the rates and is not understood. */
export class NotationError extends InputError {
  constructor(
    readonly reason: Message,
    readonly line: number,
  ) {
    super(msg('notation.stopped', 'Stopped at line {line, plain}: {reason}', { line, reason }), 'invalid-model');
  }
}
