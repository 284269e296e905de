import { InputError } from '../../model/errors';
import type { Message } from '../../model/message';

export const PERIODS = ['day', 'week', 'month'] as const;
export type Period = (typeof PERIODS)[number];

/** How to read a table. What is left out is worked out, or asked about. */
export interface Choices {
  sheet?: string;
  column?: string;
  /** A second column, read with the same choices. */
  deaths?: string;
  time?: string;
  where?: [column: string, value: string][];
  dates?: 'day-first' | 'month-first';
  /** The year of the first row, for times written without one. */
  year?: string;
  weeks?: 'iso' | 'mmwr';
  /** What the 05 of 202105 counts. */
  period?: 'week' | 'month';
  decimal?: 'point' | 'comma';
  duplicates?: 'sum' | 'first' | 'last';
  /** The column holds running totals, and what is wanted is the rise from row to row. */
  cumulative?: boolean;
  /** What it means when a running total falls a long way. */
  falls?: 'restart' | 'revision';
  /** Whether rows that may be the sum of others are left out. With `keep-all`, not even those that surely are. */
  totals?: 'drop' | 'keep' | 'keep-all';
  /** Each row is one case, and they are counted by this period. */
  countRows?: Period;
}

export interface Asked {
  text: Message;
  /** The choice that settles it. */
  choice:
    | 'column'
    | 'dates'
    | 'year'
    | 'weeks'
    | 'period'
    | 'decimal'
    | 'duplicates'
    | 'falls'
    | 'totals'
    | 'countRows';
  options: { id: string; label: Message }[];
}

/** The file can be read more than one way, and only the user knows which is right. */
export class Question extends InputError {
  constructor(readonly asked: Asked) {
    super(asked.text, 'ambiguous');
  }
}
