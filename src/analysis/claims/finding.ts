import { formatMessage, type Message, msg, sentences } from '../../model/message';
import type { Model } from '../../model/model';
import type { Run } from '../../model/scenario';
import type { Values } from '../../model/values';

export type Verdict = 'holds' | 'only-if' | 'fails' | 'addition' | 'unchecked';

/** What a claim is checked against. The seasonal switch, if it is on, enters the reproduction numbers and `dies out if`. */
export interface ClaimContext extends Pick<Run, 'seasonal' | 'unit'> {
  model: Model;
  /** Every parameter and initial value. */
  values: Values;
  until: number;
}

export interface Method {
  kind: 'exact' | 'numerical';
  /** What was compared, and how wide any search was. */
  detail: Message;
}

/** What the paper's formula gives, where it has one, beside what the equations give. */
export interface Row {
  label: Message;
  printed?: number | Message;
  computed: number | Message;
}

/** Shows a claim failing, and where to look. */
export interface Example {
  /** Changes to the values checked. Starts are named as `S(0)`. */
  values?: Values;
  /** The changes for the run that a trend is compared with, which is drawn faintly. */
  against?: Values;
  until?: number;
  plot?: string;
  tab?: 'equilibria' | 'working';
  caption: Message;
}

export interface Finding {
  verdict: Verdict;
  rows: Row[];
  why: Message;
  /** With `only-if`, a sentence that says when the claim holds. */
  condition?: Message;
  example?: Example;
  /** Left out when nothing was checked. */
  method?: Method;
}

export const agree = (a: number, b: number, relative = 1e-6): boolean =>
  Number.isFinite(a - b) && Math.abs(a - b) <= relative * Math.max(Math.abs(a), Math.abs(b));

export const numerical = (detail: Message): Method => ({ kind: 'numerical', detail });

export const unchecked = (reason: Message): Finding => ({
  verdict: 'unchecked',
  rows: [],
  why: msg('claim.unchecked', 'This cannot be checked at these values. {reason}', { reason }),
});

export const withNotes = (finding: Finding, ...notes: Message[]): Finding => ({
  ...finding,
  why: sentences([finding.why, ...notes]),
});

/** A row as it is shown or printed. */
export function formatRow({ label, printed, computed }: Row) {
  const cell = (value: number | Message) => (typeof value === 'number' ? value : formatMessage(value));
  return {
    label: formatMessage(label),
    ...(printed === undefined ? {} : { printed: cell(printed) }),
    computed: cell(computed),
  };
}
