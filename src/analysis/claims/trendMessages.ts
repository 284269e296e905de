import { type Message, msg } from '../../model/message';

type Direction = 'rises' | 'falls';

/** A quantity, and the parameters' values at the two ends of the range. */
export type Sweep = { name: string; first: Message; last: Message };

/** Two sets of values at which a quantity is in the wrong order. */
type Reversal = { name: string; higher: Message; atHigher: number; lower: Message; atLower: number };

export const monotonic = (direction: Direction, sweep: Sweep): Message =>
  direction === 'rises'
    ? msg('trend.rises', '{name} rises all the way from {first} to {last}.', sweep)
    : msg('trend.falls', '{name} falls all the way from {first} to {last}.', sweep);

export const monotonicOrLevel = (direction: Direction, sweep: Sweep): Message =>
  direction === 'rises'
    ? msg('trend.risesOrLevel', '{name} rises or stays level from {first} to {last}.', sweep)
    : msg('trend.fallsOrLevel', '{name} falls or stays level from {first} to {last}.', sweep);

export const monotonicAtAllTimes = (direction: Direction, sweep: Sweep): Message =>
  direction === 'rises'
    ? msg(
        'trend.alwaysRises',
        '{name} rises all the way from {first} to {last}, and at no time checked goes the other way.',
        sweep,
      )
    : msg(
        'trend.alwaysFalls',
        '{name} falls all the way from {first} to {last}, and at no time checked goes the other way.',
        sweep,
      );

export const monotonicOnAverage = (direction: Direction, sweep: Sweep): Message =>
  direction === 'rises'
    ? msg('trend.risesOnAverage', '{name} rises from {first} to {last}: at first, in the end and on average.', sweep)
    : msg('trend.fallsOnAverage', '{name} falls from {first} to {last}: at first, in the end and on average.', sweep);

export const monotonicOnlyDuring = (direction: Direction, name: string, intervals: Message[]): Message =>
  direction === 'rises'
    ? msg('trend.risesAtTimes', 'It depends on when you look: {name} rises only {intervals}.', { name, intervals })
    : msg('trend.fallsAtTimes', 'It depends on when you look: {name} falls only {intervals}.', { name, intervals });

export const againstTrend = (direction: Direction, reversal: Reversal): Message =>
  direction === 'rises'
    ? msg('trend.less', 'With {higher}, {name} is {atHigher, 5}: less than the {atLower, 5} with {lower}.', reversal)
    : msg('trend.more', 'With {higher}, {name} is {atHigher, 5}: more than the {atLower, 5} with {lower}.', reversal);

export const againstTrendAtTime = (direction: Direction, reversal: Reversal & { time: number }): Message =>
  direction === 'rises'
    ? msg(
        'trend.lessAtTime',
        'With {higher}, {name} is {atHigher, 5} at t = {time}: less than the {atLower, 5} with {lower}.',
        reversal,
      )
    : msg(
        'trend.moreAtTime',
        'With {higher}, {name} is {atHigher, 5} at t = {time}: more than the {atLower, 5} with {lower}.',
        reversal,
      );

/** The intervals of time that pass the test. */
export function intervalsWhere(times: number[], passes: (k: number) => boolean): Message[] {
  const found: Message[] = [];
  for (let first = 0; first < times.length; first++) {
    if (!passes(first)) continue;
    let last = first;
    while (last + 1 < times.length && passes(last + 1)) last++;
    const [from, to] = [times[first], times[last]];
    if (first === 0) found.push(msg('trend.early', 'early, up to t = {to}', { to }));
    else if (last === times.length - 1) found.push(msg('trend.late', 'late, from t = {from}', { from }));
    else if (first === last) found.push(msg('trend.near', 'near t = {from}', { from }));
    else found.push(msg('trend.between', 'from t = {from} to {to}', { from, to }));
    first = last;
  }
  return found.length > 3
    ? [...found.slice(0, 2), msg('trend.laterIntervals', 'in {count} later stretches', { count: found.length - 2 })]
    : found;
}
