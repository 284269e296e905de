import { InputError } from '../../model/errors';
import type { ModelEvent } from '../../model/events';
import { LIMITS } from '../../model/limits';
import { msg } from '../../model/message';
import { nameOfEvent } from '../../model/text/printEvent';

/** One happening of an event, which is given by its place in `model.events`. */
export interface Firing {
  time: number;
  event: number;
}

const MOST_AT_ONCE = 1000;
/** An event chatters when it comes back this many times running, each within this share of the time so far. */
const CHATTER = { times: 5, within: 1e-9 };

/** The events that have happened, in order. It throws as soon as they show that they will never stop. */
export class Firings {
  readonly all: Firing[] = [];
  private readonly records: { count: number; last: number; atOnce: number; hasty: number; resets: boolean }[];

  constructor(private readonly events: readonly ModelEvent[]) {
    this.records = events.map(() => ({ count: 0, last: Number.NEGATIVE_INFINITY, atOnce: 0, hasty: 0, resets: false }));
  }

  /**
   * An event that `resets` throws the state clear of its threshold. If the throws shrink to nothing, the firings crowd
   * towards one time and then stop, and the run has one way on; the SBML Test Suite has such cases. That is no chatter.
   */
  add(time: number, event: number, resets: boolean): void {
    const record = this.records[event];
    record.resets ||= resets;
    const wait = time - record.last;
    record.count++;
    record.last = time;
    record.atOnce = wait === 0 ? record.atOnce + 1 : 0;
    if (wait > 0) record.hasty = wait < CHATTER.within * time ? record.hasty + 1 : 0;
    if (record.atOnce >= MOST_AT_ONCE)
      throw new InputError(
        msg(
          'event.endlessAtOnce',
          'The event {event, quote} fires without end at t = {time, 4}: the events keep setting each other off, and no time passes.',
          { event: nameOfEvent(this.events[event]), time },
        ),
        'run-failed',
      );
    if (record.hasty >= CHATTER.times && !record.resets)
      throw new InputError(
        msg(
          'event.chatters',
          'The event {event, quote} fires without end at t = {time, 4}: its condition is true again as soon as it has happened. Leave a gap between switching on and off.',
          { event: nameOfEvent(this.events[event]), time },
        ),
        'run-failed',
      );
    if (this.all.push({ time, event }) > LIMITS.firings) throw this.tooMany(time);
  }

  /** Blames the event that has happened most. */
  tooMany(time: number): InputError {
    const counts = this.records.map(({ count }) => count);
    const most = Math.max(...counts);
    return new InputError(
      msg(
        'event.firedTooOften',
        'The event {event, quote} has fired {most} times by t = {time, 4}, which is too often to follow. Try a shorter span, or leave a gap between switching on and off.',
        { event: nameOfEvent(this.events[counts.indexOf(most)]), most, time },
      ),
      'run-failed',
    );
  }
}
