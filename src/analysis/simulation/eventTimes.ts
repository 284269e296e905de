import { InputError } from '../../model/errors';
import type { ModelEvent } from '../../model/events';
import { evaluate } from '../../model/expr';
import { LIMITS } from '../../model/limits';
import { msg } from '../../model/message';
import { roundTo } from '../../model/numbers';
import { nameOfEvent } from '../../model/text/printEvent';

/** So that three periods of 0.1 end at 0.3, and not just after it. */
export const tidyTime = (t: number): number => roundTo(t, 15);

/** When an event with set times happens, up to and including `end`. One set before the start happens at the start. */
export function timesOf(event: ModelEvent, atStart: (name: string) => number, end: number): number[] {
  const { trigger } = event;
  if (trigger.type === 'when') return [];
  const [first, period, last] = (
    trigger.type === 'at' ? [trigger.time, 1, end] : [trigger.from, trigger.period, trigger.until ?? end]
  ).map((expr) => evaluate(expr, atStart));
  if ([first, period, last].some(Number.isNaN))
    throw new InputError(
      msg('event.timeNotNumber', 'The event {event, quote} has a time that is not a number.', {
        event: nameOfEvent(event),
      }),
    );
  if (trigger.type === 'at') return [tidyTime(Math.max(0, first))].filter((t) => t <= end);
  if (!(period > 0 && Number.isFinite(period)))
    throw new InputError(
      msg('event.periodNotPositive', 'The event {event, quote} needs a period above 0, not {period}.', {
        event: nameOfEvent(event),
        period,
      }),
    );
  if (first < 0)
    throw new InputError(
      msg('event.startsEarly', 'The event {event, quote} must start from 0 or later, not from {first}.', {
        event: nameOfEvent(event),
        first,
      }),
    );
  const count = Math.floor((Math.min(last, end) - first) / period + 1e-9) + 1;
  if (count > LIMITS.firings)
    throw new InputError(
      msg(
        'event.tooFrequent',
        'The event {event, quote} would happen more than {most} times. Try a longer period or a shorter span.',
        { event: nameOfEvent(event), most: LIMITS.firings },
      ),
    );
  return Array.from({ length: Math.max(0, count) }, (_, k) => tidyTime(first + k * period)).filter((t) => t <= end);
}
