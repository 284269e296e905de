import { DEFAULT_SPAN } from '../../model/limits';
import { type Message, msg } from '../../model/message';
import type { Draft, Lines } from './draft';

export const linesName = ({ line, lastLine = line }: Lines): Message =>
  lastLine > line
    ? msg('notation.lines', 'Lines {line, plain}–{lastLine, plain}', { line, lastLine })
    : msg('notation.line', 'Line {line, plain}', { line });

export const onLines = (lines: Lines, statement: Message): Message =>
  msg('notation.onLines', 'On {lines, lower}: {statement}', { lines: linesName(lines), statement });

/** What the user should check, as sentences. */
export const remarksOn = ({ notes, until, statements }: Draft): Message[] => [
  ...notes.map((note) => onLines(note, note.text)),
  ...(until || statements.some((line) => /^time/i.test(line))
    ? []
    : [
        msg('notation.noSpan', 'It gives no time span, so the span is {span, plain} until you choose another.', {
          span: DEFAULT_SPAN,
        }),
      ]),
];
