import type { Series } from '../../analysis/fit/observations';
import type { Account, Reason } from './account';
import type { Row } from './layout/table';
import type { Asked } from './question';
import type { Note } from './remedy';

/** How a file was read, as far as it could be: with `series` missing, `question` or `fault` says why. */
export interface Reading {
  sheets: string[];
  columns: string[];
  preview: (Row & { skipped?: Reason })[];
  /** The columns of numbers that could be the counts. */
  countable: string[];
  /** The columns that rows can be filtered by, with their values. */
  categories: { column: string; values: string[] }[];
  timeColumns: string[];
  dateColumns: string[];
  /** Each row seems to be one case. */
  isLineList: boolean;
  /** Choices that turned out to matter for this file. */
  offers: ('totals' | 'falls' | 'duplicates')[];
  column?: string;
  notes: Note[];
  series?: Series;
  account?: Account;
  deathsAccount?: Account;
  warnings: Note[];
  question?: Asked;
  fault?: Note;
}
