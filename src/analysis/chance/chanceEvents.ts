import { RESERVED_CONSTANTS } from '../../model/compile/emit';
import { InputError } from '../../model/errors';
import { assignedBy } from '../../model/events';
import { msg } from '../../model/message';
import { nameOfEvent } from '../../model/text/printEvent';
import type { Stream } from '../../solver/stochastic/stream';
import type { Walk } from '../../solver/stochastic/walk';
import { Firings } from '../simulation/firings';
import type { RunSetup } from './setup';
import { wholeOutcome } from './wholeNumbers';

/** A new count for a compartment, or a new value for a parameter. */
type Change = { compartment: number; parameter: number; value: number };

const MOST_LOOKS = 100_000;
const WORK_OF_AN_EVENT = 200;

/** The model's own events and the timed changes, in one run with chance. They keep the order that they have without it. */
export class ChanceEvents {
  /** The parameters apart from any timed change. */
  private readonly values: Float64Array;
  private readonly truths: Float64Array;
  private readonly firings: Firings;
  private knownChange = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly setup: RunSetup,
    private readonly walk: Walk,
    private readonly stream: Stream,
  ) {
    const { events } = setup.model;
    this.values = setup.values.slice();
    this.truths = new Float64Array(events.length);
    this.firings = new Firings(events);
    walk.held.set(events.map(({ trigger }) => Number(trigger.type === 'when' && !trigger.atStart)));
  }

  /** Puts in force the parameters of this moment. */
  refresh(): void {
    this.fill(this.walk.constants);
    this.knownChange = Number.NEGATIVE_INFINITY;
  }

  /** The events of this moment happen in the order written, and any that they set off join the end of the queue. */
  settle(due: readonly number[]): void {
    const { walk } = this;
    const { events } = this.setup.model;
    if (events.length === 0) return;
    const triggered = (index: number) => ({ index, early: events[index].valuesFromTrigger && this.changesBy(index) });
    const stands = ({ index }: { index: number }) => {
      const { trigger } = events[index];
      return walk.held[index] || trigger.type !== 'when' || !trigger.ifStillTrue;
    };
    let queue = [...due, ...this.newlyTrue()].sort((a, b) => a - b).map(triggered);
    while (queue.length > 0) {
      const [{ index, early }, ...waiting] = queue;
      for (const { compartment, parameter, value } of early || this.changesBy(index)) {
        if (compartment >= 0) walk.counts[compartment] = value;
        else this.values[parameter] = value;
      }
      this.refresh();
      this.firings.add(walk.t, index, true);
      walk.work += WORK_OF_AN_EVENT;
      queue = [...waiting.filter(stands), ...this.newlyTrue().map(triggered)];
    }
  }

  /** The first time up to `stop` at which a condition changes with no jump, or else `stop`. */
  nextChange(stop: number): number {
    const { walk, truths } = this;
    const { timedTruths, process } = this.setup.code;
    if (!timedTruths) return stop;
    if (!timedTruths.usesState && this.knownChange > walk.t) return Math.min(stop, this.knownChange);
    const { counts, constants, held } = walk;
    const bounds = new Float64Array(2 * held.length);
    let looks = 0;
    const search = (from: number, to: number): number | null => {
      if (++looks > MOST_LOOKS)
        throw new InputError(
          msg('event.restless', 'Near t = {time, 4} the condition of an event changes too often to follow.', {
            time: from,
          }),
          'run-failed',
        );
      timedTruths.bounds(from, to, counts, constants, bounds);
      if (bounds.every((bound, i) => bound === held[i >> 1])) return null;
      const middle = (from + to) / 2;
      if (middle > from && middle < to && to > 1e-30) return search(from, middle) ?? search(middle, to);
      process.truths(to, counts, constants, truths);
      return truths.some((truth, i) => truth !== held[i]) ? to : null;
    };
    const end = timedTruths.usesState ? stop : this.setup.until;
    this.knownChange = search(walk.t, end) ?? end;
    walk.work += 10 * looks;
    return Math.min(stop, this.knownChange);
  }

  private fill(constants: Float64Array, uncovered?: ReadonlySet<string>): Float64Array {
    const { model, interventions, code } = this.setup;
    const { t, counts } = this.walk;
    constants.set(this.values, RESERVED_CONSTANTS);
    for (const { parameter, value, from, until } of interventions) {
      const index = model.parameters.findIndex(({ name }) => name === parameter);
      if (index >= 0 && from <= t && (until === null || t < until) && !uncovered?.has(parameter))
        constants[RESERVED_CONSTANTS + index] = value;
    }
    code.precompute(t, counts, constants, constants);
    return constants;
  }

  private newlyTrue(): number[] {
    const { t, counts, constants, held } = this.walk;
    this.setup.code.process.truths(t, counts, constants, this.truths);
    const risen: number[] = [];
    for (let i = 0; i < held.length; i++) if (this.truths[i] > held[i]) risen.push(i);
    held.set(this.truths);
    return risen;
  }

  private changesBy(index: number): Change[] {
    const { model, code, perUnit, unchanged, interventions } = this.setup;
    const { t, counts, constants } = this.walk;
    const event = model.events[index];
    const { kernel, inputs } = code.assignments[index];
    const valuesAt = (state: Float64Array, inForce = constants) => {
      const values = new Float64Array(event.assignments.length);
      kernel(t, state, inForce, values);
      return values;
    };
    const covered = valuesAt(counts);
    // A timed change covers a parameter for a while, and must not be left behind in the value that an event gives it.
    const plain =
      interventions.length > 0 ? valuesAt(counts, this.fill(constants.slice(), assignedBy(model.events))) : covered;
    const isCounted = (compartment: number) => compartment >= 0 && !unchanged.includes(compartment);
    const changes = event.assignments.map(({ name }, k) => {
      const [compartment, parameter] = [model.compartments, model.parameters].map((list) =>
        list.findIndex((item) => item.name === name),
      );
      const value = compartment >= 0 ? covered[k] * perUnit[compartment] : plain[k];
      const about = () => ({ event: nameOfEvent(event), name, time: t });
      if (!Number.isFinite(value))
        throw new InputError(
          msg(
            'chance.eventNotFinite',
            'The event {event, quote} gives {name} a value that is not a number at t = {time, 4}.',
            about(),
          ),
          'run-failed',
        );
      if (isCounted(compartment) && value < -1e-6)
        throw new InputError(
          msg(
            'chance.eventNegative',
            'The event {event, quote} gives {name} fewer than no individuals in a run with chance, at t = {time, 4}.',
            about(),
          ),
          'run-failed',
        );
      return { compartment, parameter, value, k };
    });
    const whole = changes.filter(({ compartment }) => isCounted(compartment));
    const meansAt = (state: Float64Array) => {
      const values = valuesAt(state);
      return whole.map(({ compartment, k }) => values[k] * perUnit[compartment]);
    };
    const targets = whole.map(({ compartment }) => compartment);
    wholeOutcome(meansAt, counts, inputs.filter(isCounted), targets, this.stream).forEach((count, i) => {
      whole[i].value = Math.max(0, count);
    });
    return changes;
  }
}
