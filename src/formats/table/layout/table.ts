import type { Message } from '../../../model/message';
import type { Grid } from '../readGrids';

export interface Row {
  /** Its place in the file, from 1. */
  number: number;
  cells: string[];
}

export type SetAsideReason = 'comment' | 'ruledLine' | 'hxlTags' | 'aboveHeader' | 'header' | 'noCounts' | 'units';

/** One row to an observation, under named columns. */
export interface Table extends Pick<Grid, 'delimiter' | 'epoch'> {
  columns: string[];
  rows: Row[];
  /** Every other row of the file that holds anything, the header included. */
  setAside: { number: number; reason: SetAsideReason }[];
  /** True when time ran across the columns of the file. */
  wasWide: boolean;
  notes: Message[];
}
