import type { Expr } from '../../model/expr';
import type { Message } from '../../model/message';
import type { Measure } from '../../model/model';

export const CHANCE_METHODS = ['auto', 'exact', 'leap'] as const;
export type ChanceMethod = Exclude<(typeof CHANCE_METHODS)[number], 'auto'>;

/** Asks `simulateRuns` for the runs numbered `first` to `first + count - 1`. Each depends only on the seed and its number. */
export interface RunsRequest {
  seed: number;
  first: number;
  count: number;
  /** From 0 to the run's `until`. */
  times: ArrayLike<number>;
  /** The number of individuals, for a model in proportions. */
  population?: number;
  method?: ChanceMethod | 'auto';
  /** `auto` is exact while one run is expected to have at most this many events. */
  exactUpTo?: number;
  /** What to sample. The compartments, if left out. */
  columns?: readonly Expr[];
}

/** Samples are in the model's own units. That of the r-th run here at the k-th time is at `r * times.length + k`. */
export interface Runs {
  /** One array for each column. */
  columns: Float64Array[];
  measures: Partial<Record<Measure, Float64Array>>;
  /** For each run, the individuals infected after the start, and those who died. Null if the model has no such measure. */
  infections: Float64Array | null;
  deaths: Float64Array | null;
  method: ChanceMethod;
  /** Whole sentences, the same for every run: how the start was rounded, and the like. */
  notes: Message[];
  /** How many events happened in these runs together. */
  events: number;
  /** What they cost, in units of about one event of a small model. It does not depend on the machine. */
  work: number;
}
