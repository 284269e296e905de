import { DEFAULT_SPAN } from '../../model/limits';
import type { Draft, Lines } from './draft';
import { worded } from './draft';

export const linesName = ({ line, lastLine = line }: Lines): string =>
  lastLine > line ? `lines ${line}–${lastLine}` : `line ${line}`;

/** What the user should check, as sentences. */
export const remarksOn = ({ notes, until, statements }: Draft): string[] => [
  ...notes.map((note) => `On ${linesName(note)}: ${worded(note.text)}`),
  ...(until || statements.some((line) => /^time/i.test(line))
    ? []
    : [`It gives no time span, so the span is ${DEFAULT_SPAN} until you choose another.`]),
];
