import { assignedBy } from '../../model/events';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';

export const NUMBERS_OMIT_EVENTS = msg(
  'outcome.numbersOmitEvents',
  'The curves and totals include the events; R₀ and R_eff do not.',
);

/** Infections and deaths are totals of rates, so a jump in an infected compartment is in neither. */
export function uncountedByEvents({ events, infected }: Model): Message | null {
  const assigned = assignedBy(events);
  const name = infected.find((each) => assigned.has(each.name))?.name;
  return name
    ? msg(
        'outcome.uncountedEvent',
        'What an event itself adds to {name}, or takes from it, is not counted as infections or deaths.',
        { name },
      )
    : null;
}
