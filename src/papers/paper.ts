import type { Range } from '../model/model';
import type { TimeUnit } from '../model/timeUnit';
import type { Values } from '../model/values';
import type { Figure } from './figures';

/** Where a preset's value comes from. */
export interface Provenance {
  /** `paper` is printed in the article, and `repository` is in its authors' code. */
  kind: 'paper' | 'repository' | 'sourced' | 'assumed';
  note: string;
}

export interface Preset {
  id: string;
  label: string;
  description: string;
  /** Shown beside the results: which field estimates the model cannot meet, or that it is not from the article. */
  misses?: string;
  /** The rest of a description that includes `misses`. */
  withoutMisses?: string;
  /** Over the model's own. */
  values: Values;
  until?: number;
  unit?: TimeUnit;
  ranges?: Readonly<Record<string, Range>>;
  provenance?: Readonly<Record<string, Provenance>>;
  /** For a value with no entry in `provenance`. */
  otherValues: Provenance;
}

export interface Paper {
  id: string;
  /** Its place in the list of papers. */
  order: number;
  /** As it is cited: "Enagi and Muhammed 2019". */
  name: string;
  /** One line for the picker. */
  question: string;
  citation: string;
  /** How the paper's own name for a reproduction number differs from ours. */
  naming?: string;
  modelText: string;
  /** The model's seasons take t = 0 for a 1 January, so dated counts must be placed to match. */
  startsInJanuary?: boolean;
  presets: readonly Preset[];
  figures: readonly Figure[];
}

/** The prose that the first view does not need. */
export interface About {
  title: string;
  summary: string;
  /** Its main conclusion, in our words. */
  concludes: string;
}

export const linear = (min: number, max: number): Range => ({ min, max, log: false });
export const logarithmic = (min: number, max: number): Range => ({ min, max, log: true });
