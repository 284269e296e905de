import type { Warning } from '../../../../analysis/fit/result';
import { type Message, msg, sentences } from '../../../../model/message';

const REMEDIES: Record<NonNullable<Warning['remedy']>, Message> = {
  cumulative: msg('fit.readAsTotals', 'If so, read it as running totals.'),
  originAtOne: msg('fit.setOrigin', 'If it begins at the start, the estimates are off: set the time of t = 0 to 1.'),
};

export const withRemedy = ({ text, remedy }: Warning): Message => sentences([text, remedy && REMEDIES[remedy]]);

/** The first release kept two of its warnings with a flag at the end, which means nothing on the page. */
export const withoutReleasedFlag = (kept: string): string => kept.replace(/ \(--(cumulative|origin 1)\)\.$/, '.');
