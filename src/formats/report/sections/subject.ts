import { messageOf } from '../../../model/errors';
import type { Model } from '../../../model/model';
import type { Run, Scenario } from '../../../model/scenario';
import type { Values } from '../../../model/values';
import { paragraph } from '../blocks';
import type { Block } from '../document';

/** What a report is about. */
export interface Subject {
  scenario: Scenario;
  run: Run;
  model: Model;
  values: Values;
  /** Null unless the model is periodic. */
  period: number | null;
}

/** A part that cannot be worked out says so, and takes nothing away from the rest. */
export function orWhyNot(write: () => Block[]): Block[] {
  try {
    return write();
  } catch (error) {
    return [paragraph(`This could not be worked out. ${messageOf(error)}`)];
  }
}

/** For every section that takes the rates to be steady. */
export function leftOutOf({ model, scenario }: Subject): string[] {
  return [
    ...(model.events.length > 0 ? ['the events'] : []),
    ...(scenario.interventions.length > 0 ? ['the timed changes'] : []),
    ...(scenario.plan ? ['the plan that the run follows'] : []),
    ...(scenario.seasonal.length > 0 ? ['the seasons (each parameter is at its yearly average)'] : []),
  ];
}
