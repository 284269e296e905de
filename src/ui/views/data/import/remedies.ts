import type { Note, Remedy } from '../../../../formats/table/remedy';
import { formatMessage, type Message, msg, sentences } from '../../../../model/message';

const REMEDIES: Record<Remedy, Message> = {
  sheet: msg('remedy.sheet', 'Choose another under “Sheet”.'),
  time: msg('remedy.time', 'Another column can be chosen under “Time”.'),
  year: msg('remedy.year', 'Choose another under “Year”.'),
  yearIfDay: msg('remedy.yearIfDay', 'If the number is a day, give the year under “Year”.'),
  mmwrWeeks: msg('remedy.mmwrWeeks', 'For MMWR weeks, from Sunday, change “Weeks”.'),
  column: msg('remedy.column', 'Another column can be chosen under “Counts”.'),
  deaths: msg('remedy.deaths', 'Choose another column, or none, under “Deaths”.'),
  where: msg('remedy.where', 'Change a choice under “Rows where”.'),
  countRows: msg('remedy.countRows', 'If each row is one case, choose “One case a row” under “Counts”.'),
  countBy: msg('remedy.countBy', 'Change “Count by”.'),
  cumulative: msg('remedy.cumulative', 'Tick “Running totals”.'),
  notCumulative: msg('remedy.notCumulative', 'Untick “Running totals”.'),
  keepFirst: msg('remedy.keepFirst', 'To count each once, choose “Keep the first” under “Repeated cases”.'),
  keepTotals: msg('remedy.keepTotals', 'To add them all the same, change “Rows that sum others”.'),
  falls: msg('remedy.falls', 'To read it otherwise, change “A large fall is”.'),
};

/** A note, and then the control that would mend it. */
export const formatNote = ({ text, remedy }: Note): string =>
  formatMessage(sentences([text, remedy && REMEDIES[remedy]]));
