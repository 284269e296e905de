import type { Message } from '../../model/message';
import type { Model } from '../../model/model';
import type { Values } from '../../model/values';
import { type Numbers, populationsOf } from '../reproduction/numbers';
import type { Totals } from '../simulation/totals';
import type { Course } from './course';

export interface Story {
  /** `mixed` is where the run and the threshold point different ways. */
  tone: 'persists' | 'fades' | 'threshold' | 'mixed' | 'unknown';
  text: Message;
}

/** A run, with the values in force at its end and the numbers for those. */
export interface RunSummary {
  model: Model;
  values: Values;
  numbers: Numbers;
  course: Course;
  totals: Totals;
  /** What makes the rates differ from one time to another. */
  varies: 'events' | 'timed changes' | 'seasons' | null;
}

export function groupsOf({ model, numbers }: RunSummary) {
  const groups = populationsOf(model).map((info, index) => ({ ...info, index, number: numbers.each[index] as number }));
  return {
    all: groups,
    people: groups.filter(({ role }) => role === 'target').sort((a, b) => b.number - a.number)[0] as
      | (typeof groups)[0]
      | undefined,
    reservoir: groups.find(({ role, number }) => role === 'reservoir' && number > 1),
  };
}

export const isThere = (ending: Course['people']) => ending === 'lasting' || ending === 'falling';

/** A count that the model does not keep is worded as undefined. */
export const count = (value: number | null): number => value ?? Number.NaN;
