import type { Series } from '../analysis/fit/observations';
import type { FitSetup } from '../analysis/fit/problem';
import type { Ranked } from '../analysis/fit/rank';
import type { Estimate, Fit, FittedNumbers } from '../analysis/fit/result';
import type { ModelSource, Scenario } from '../model/scenario';

export const MOST_REMARKS = 40;
export const LONGEST_REMARK = 2000;
export const MOST_RANKED = 40;
export const MOST_SHARED_ROWS = 20_000;

/** What a fit found, in words, with nothing that is given row by row and no choice, as one may quote a count. */
export interface FitSummary extends Pick<Fit, 'aic' | 'devianceExplained' | 'spread' | 'observations' | 'starts'> {
  estimates: (Omit<Estimate, 'label'> & { label: string })[];
  warnings: string[];
  reproduction?: Omit<FittedNumbers, 'problem'> & { problem: string | null };
}

export interface FitResult {
  /** Random, since a checksum of a short series would give it away. */
  id: string;
  /** With the fitted values. */
  scenario: Scenario;
  setup: FitSetup;
  summary: FitSummary;
}

export interface Ranking {
  id: string;
  /** The noise, range and series that it was made under. */
  terms: string;
  rows: (Ranked & { isDoubtful: boolean })[];
  /** Each model that is not ranked, with the reason. */
  leftOut: string[];
}

/** The part of fitting that goes wherever the workspace does. No count can be recovered from it. */
export interface Fitting {
  /** With the model, and the preset and seasons, that it was made for; `own` is what was open before it was adapted. */
  setup?: FitSetup & { source: ModelSource; setting: string; own?: Scenario };
  result?: FitResult;
  ranking?: Ranking;
}

/** Null leaves a gap. */
export type Column = (number | null)[];

export interface Rows {
  expected: Column;
  residuals: Column;
  band?: { low: Column; high: Column };
}

/** The counts, and all that they could be recovered from. Never part of the workspace. */
export interface Counts {
  series: Series;
  isSynthetic: boolean;
  /** The ids of the results and rankings that were made from this series. */
  made: string[];
  /** Of the result with this id. */
  curves: (Rows & { id: string; deaths?: Rows }) | null;
}

/** The counts that came in a link or file, held apart so that no address or shelf that is written next has them. */
export const broughtCounts = new WeakMap<Fitting, Counts>();
