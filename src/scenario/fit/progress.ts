import { msg } from '../../model/message';
import type { OnNote } from '../options';

const MS_BETWEEN_NOTES = 5000;

/** A fit searches from each of its starts, and then finds the ends of the intervals, whose number is a guess. */
export type OnProgress = (stage: 'starts' | 'intervals', done: number, of: number) => void;

/** Says every few seconds how far a slow fit has got. */
export function notingProgress(onNote: OnNote): OnProgress {
  let noted: number | undefined;
  return (stage, done, of) => {
    noted ??= Date.now();
    if (Date.now() - noted < MS_BETWEEN_NOTES) return;
    noted = Date.now();
    onNote(
      stage === 'starts'
        ? msg('fit.stillStarting', 'Still fitting: start {start} of {of}.', { start: done + 1, of })
        : msg('fit.stillProfiling', 'Still fitting: {done} of about {of} ends of intervals.', { done, of }),
    );
  };
}
