import { describeError, InputError, ModelError, type Place } from '../errors';
import { LIMITS } from '../limits';
import { msg, sentences } from '../message';
import type { Model } from '../model';
import { parseTimeUnit, type UnknownUnit } from '../timeUnit';
import { parseTypedNumber } from '../typedNumber';

/** `time: 365 days`, or without the unit. */
export function readTimeLine({
  text,
  place,
}: {
  text: string;
  place: Place;
}): Pick<Model, 'until' | 'unit' | 'unknownUnit'> {
  const [, amount, word] = /^(.{0,60}?)\s?(\p{L}{0,30})$/u.exec(text.replace(/\s+/g, ' ')) ?? ['', text, ''];
  try {
    const until = parseTypedNumber(amount);
    if (!(until > 0 && until <= LIMITS.span))
      throw new InputError(
        msg('text.span', 'The span must be above 0 and at most {most}.', { most: LIMITS.span.toExponential() }),
      );
    const unit = parseTimeUnit(word);
    return { until, unit, unknownUnit: unit || !word ? null : (word.toLowerCase() as UnknownUnit) };
  } catch (error) {
    throw new ModelError(
      sentences([describeError(error), msg('text.timeLine', 'This line reads like “time: 365 days”.')]),
      place,
    );
  }
}
