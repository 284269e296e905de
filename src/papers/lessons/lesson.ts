import type { Message } from '../../model/message';
import type { Chance, ModelSource } from '../../model/scenario';
import type { Values } from '../../model/values';

/** What a lesson can say about a run. Every one is computed. */
export interface Facts {
  values: Values;
  R0: number;
  /** R_eff in each population. */
  people: number;
  rodents: number;
  peak: number;
  peakTime: number;
  infections: number;
  deaths: number;
  infectiousAtEnd: number;
}

/** Predict, drag, see, explain. */
export interface Step {
  title: string;
  source: ModelSource;
  preset?: string;
  values?: Values;
  until?: number;
  /** Shows runs with chance, and their sizes in place of `beside`. */
  chance?: Chance;
  sliders: string[];
  /** Shown beside the infectious people: the id of a panel of Explore, or the diagram. */
  beside: 'diagram' | 'host0' | 'host1' | 'reproduction' | 'infections';
  intro(start: Facts): Message;
  question: string;
  /** Exactly one is true once the task is done. */
  answers: { text: string; isTrue(now: Facts, start: Facts): boolean }[];
  /** Shows the answers last first. A link keeps a guess by its place above, so that order stays. */
  isListedBackwards?: boolean;
  task: string;
  isDone(now: Facts, start: Facts): boolean;
  /** One way to do the task. */
  solution: Values;
  explain(now: Facts, start: Facts): Message;
  /** Offers the paper's claims as further reading. */
  leadsToClaims?: boolean;
}

export interface Lesson {
  id: string;
  title: string;
  summary: string;
  steps: Step[];
}

/** Two answers of which the first is true when the test holds. */
export const eitherOr = (yes: string, no: string, test: Step['isDone']): Step['answers'] => [
  { text: yes, isTrue: test },
  { text: no, isTrue: (now, start) => !test(now, start) },
];
