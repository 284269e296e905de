import { ModelError, messageOf, type Place } from '../../../model/errors';
import { findHints } from '../../../model/hints';
import { formatMessage } from '../../../model/message';
import { parseWithPlaces } from '../../../model/text/parseModel';

export interface Problem {
  severity: 'error' | 'warning';
  message: string;
  place: Place;
  fixes: readonly string[];
}

/** The fault that stops the text from running, or else its likely slips. */
export function problemsIn(text: string): Problem[] {
  try {
    return findHints(parseWithPlaces(text)).map(({ message, place }) => ({
      severity: 'warning',
      message: formatMessage(message),
      place,
      fixes: [],
    }));
  } catch (error) {
    if (error instanceof ModelError)
      return [{ severity: 'error', message: formatMessage(error.reason), place: error.place, fixes: error.fixes }];
    return [{ severity: 'error', message: messageOf(error), place: { line: 1, column: 1, length: 1 }, fixes: [] }];
  }
}
