import { msg } from '../../model/message';
import { infectedIndices } from '../../model/model';
import { applyEvent, type Moment } from '../simulation/withEvents';
import type { Cycle, Failure } from './cycle';

/** What an event does to a few infected: `moved` plus `created`, both square in the model's infected compartments. */
export interface Pulse {
  time: number;
  moved: Float64Array;
  /** New infections, where the event leaves more infected than it found. */
  created: Float64Array;
}

const FEW = 2 ** -60;

/** The events of the cycle in order, linearised at no infection, or why they cannot be. */
export function pulsesOf({ model, firings, solution, start }: Cycle): Pulse[] | Failure {
  const infected = infectedIndices(model);
  const size = infected.length;
  const run = { model, values: start.values };
  const pulses: Pulse[] = [];
  let now: Moment = start;
  for (const { time, event } of firings) {
    const before = time === now.t ? now : { t: time, state: solution.at(time * (1 - 1e-15)), values: now.values };
    now = applyEvent(run, model.events[event], before);
    const { state } = now;
    const seeded = model.infected.find((_, i) => state[infected[i]] > 0);
    if (seeded)
      return {
        problem: msg(
          'cycle.eventSeeds',
          'an event adds to {name} even when nobody is infected, so there is no disease-free state.',
          { name: seeded.name },
        ),
      };
    if (!model.events[event].assignments.some(({ name }) => model.infected.some((each) => each.name === name)))
      continue;
    const [moved, created] = [new Float64Array(size * size), new Float64Array(size * size)];
    for (let j = 0; j < size; j++) {
      const few = before.state.map((value, i) => (i === infected[j] ? FEW : value));
      const after = applyEvent(run, model.events[event], { ...before, state: few }).state;
      const column = infected.map((i) => after[i] / FEW);
      if (column.some((share) => share < 0))
        return { problem: msg('cycle.eventOverdraws', 'an event removes more of the infected than there are.') };
      // Those who left this compartment account for as much of the others' gain as they can.
      const stayed = Math.min(1, column[j]);
      const gained = column.reduce((total, share, i) => total + (i === j ? 0 : share), 0);
      const covered = gained > 1 - stayed + 1e-12 ? (1 - stayed) / gained : 1;
      column.forEach((share, i) => {
        moved[i * size + j] = i === j ? stayed : covered * share;
        created[i * size + j] = share - moved[i * size + j];
      });
    }
    pulses.push({ time, moved, created });
  }
  return pulses;
}
