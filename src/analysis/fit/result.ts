import type { Message } from '../../model/message';

/** A value with its 95% interval. */
export interface Interval {
  value: number;
  low: number;
  high: number;
  /** The ends that the data do not determine: the interval stops there only because a bound does. */
  undetermined?: ('low' | 'high')[];
  /** True for a number that no fitted value moves: it is the model's assumption, and its interval means nothing. */
  isAssumed?: boolean;
}

/** An interval for a peak day may run past either end of the year. */
export interface Estimate extends Interval {
  name: string;
  label: Message;
  atBound: boolean;
}

/** Something chosen for the user. `about` tells the command and the page which flag or control undoes it. */
export type Choice = { text: Message } & (
  | { about: 'preset'; ownPreset: string }
  | { about: 'seasons' | 'start' | 'unit' | 'likelihood' | 'observed' | 'reporting' | 'death reporting' }
);

/** A reason to doubt a fit. It goes into links, so it quotes no count; a `Choice`, which does not, may. */
export interface Warning {
  text: Message;
  /** What would settle it, which the command and the page each word. */
  remedy?: 'cumulative' | 'originAtOne';
  /** What the text's value `column` stands for. Whoever has the column's heading may put it there. */
  column?: 'counts' | 'deaths';
}

export interface FittedNumbers {
  /** True for the numbers of a model that repeats. */
  periodic: boolean;
  /** A number is null where the model has none, and `problem` says why. */
  populations: { name: string; R0: Interval | null; Reff: Interval | null }[];
  problem: Message | null;
}

/** For every row of the series, and NaN outside the range fitted. */
export interface Curve {
  expected: number[];
  /** In standard deviations, and NaN where the count is missing. */
  residuals: number[];
  /** The 95% band of the expected count. Single counts scatter more widely. */
  band?: { low: number[]; high: number[] };
}

export interface Fit extends Curve {
  estimates: Estimate[];
  logLikelihood: number;
  aic: number;
  devianceExplained: number;
  spread: number | null;
  /** Of both series, when deaths are fitted. */
  observations: number;
  starts: { tried: number; agreeing: number };
  warnings: Warning[];
  until: number;
  origin: number | null;
  deaths?: Curve & { devianceExplained: number; spread: number | null };
  reproduction: FittedNumbers;
  choices: Choice[];
}
