import { formatMessage, type Message } from '../model/message';
import type { OnNote } from '../scenario/options';

/** Prints a note on standard error. */
export type Warn = (text: string) => void;

/** `deathReporting` is `--death-reporting`. Anything after the option's own name stays as it is. */
const flagOf = (option: string) =>
  `--${option.replace(/^\w+/, (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`))}`;

/** The words of a message, with the options that it names spelled as flags. */
export function withFlags(message: Message): string {
  const values = { ...message.values };
  for (const key of ['option', 'otherOption']) if (typeof values[key] === 'string') values[key] = flagOf(values[key]);
  return formatMessage({ ...message, values });
}

export const noting =
  (warn: Warn): OnNote =>
  (note) =>
    warn(withFlags(note));
