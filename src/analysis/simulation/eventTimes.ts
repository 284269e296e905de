import { InputError } from '../../model/errors';
import type { ModelEvent } from '../../model/events';
import { evaluate } from '../../model/expr';
import { LIMITS } from '../../model/limits';
import { quote } from '../../model/message';
import { formatNumber, roundTo } from '../../model/numbers';
import { nameOfEvent } from '../../model/text/printEvent';

/** So that three periods of 0.1 end at 0.3, and not just after it. */
export const tidyTime = (t: number): number => roundTo(t, 15);

export const eventFault = (event: ModelEvent, fault: string): InputError =>
  new InputError(`The event ${quote(nameOfEvent(event))} ${fault}`);

/** When an event with set times happens, up to and including `end`. One set before the start happens at the start. */
export function timesOf(event: ModelEvent, atStart: (name: string) => number, end: number): number[] {
  const { trigger } = event;
  if (trigger.type === 'when') return [];
  const [first, period, last] = (
    trigger.type === 'at' ? [trigger.time, 1, end] : [trigger.from, trigger.period, trigger.until ?? end]
  ).map((expr) => evaluate(expr, atStart));
  if ([first, period, last].some(Number.isNaN)) throw eventFault(event, 'has a time that is not a number.');
  if (trigger.type === 'at') return [tidyTime(Math.max(0, first))].filter((t) => t <= end);
  if (!(period > 0 && Number.isFinite(period)))
    throw eventFault(event, `needs a period above 0, not ${formatNumber(period)}.`);
  if (first < 0) throw eventFault(event, `must start from 0 or later, not from ${formatNumber(first)}.`);
  const count = Math.floor((Math.min(last, end) - first) / period + 1e-9) + 1;
  if (count > LIMITS.firings)
    throw eventFault(
      event,
      `would happen more than ${formatNumber(LIMITS.firings)} times. Try a longer period or a shorter span.`,
    );
  return Array.from({ length: Math.max(0, count) }, (_, k) => tidyTime(first + k * period)).filter((t) => t <= end);
}
