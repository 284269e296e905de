import { isoDate } from '../../../model/calendar';
import type { Table } from '../layout/table';
import type { Choices } from '../question';
import type { Reading } from '../reading';
import type { TimeAxis } from '../time/timeAxis';

/** A table whose time is known: what every column of it is read from. */
export interface Source {
  table: Table;
  axis: TimeAxis;
  /** One for each row; NaN where it has none. */
  times: number[];
  /** The columns that say what a row is about: a place, a sex, an age. */
  labels: number[];
  choices: Choices;
  /** Takes the notes and warnings. */
  reading: Reading;
}

export const formatTime = ({ kind }: TimeAxis, time: number): string =>
  kind === 'date' ? isoDate(time) : String(time);
