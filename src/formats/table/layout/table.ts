import type { Grid } from '../readGrids';

export interface Row {
  /** Its place in the file, from 1. */
  number: number;
  cells: string[];
}

/** One row to an observation, under named columns. */
export interface Table extends Pick<Grid, 'delimiter' | 'epoch'> {
  columns: string[];
  rows: Row[];
  /** Every other row of the file that holds anything, the header included. */
  setAside: { number: number; reason: string }[];
  /** True when time ran across the columns of the file. */
  wasWide: boolean;
  notes: string[];
}
