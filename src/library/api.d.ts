// The library's contract, shipped as its type declarations. It imports nothing, so no inner type can leak into it.
// The compiler holds index.ts to it. Add to it freely, but change nothing that a release had.

export type ErrorCode =
  /** The model's text cannot be read. */
  | 'invalid-model'
  /** The counts cannot be read or fitted. */
  | 'invalid-data'
  /** A value or an option is out of its range. */
  | 'invalid-value'
  /** There is no such paper, preset, parameter, column or option. */
  | 'unknown-name'
  /** The input has more than one reading. */
  | 'ambiguous'
  /** The analysis does not apply to this model. */
  | 'not-applicable'
  /** The solver could not finish the run. */
  | 'run-failed';

/** A fault in what was given. Its `code` is stable; the words of its `message` may change. */
export class LassaLabError extends Error {
  private constructor();
  readonly code: ErrorCode;
}

/** Numbers by name. An initial value is named as `S(0)`. */
export type Values = Readonly<Record<string, number>>;

/** A model with its settings. It is plain data, so it can be copied with changes, saved as JSON or sent to a worker. */
export interface Scenario {
  /** What was loaded. For another model or preset, call `load` again. */
  readonly source: { readonly paper: string; readonly preset: string } | { readonly text: string };
  readonly values: Values;
  /** The end of the run, in the model's unit of time. */
  readonly until: number;
  /** The parameters that vary with the seasons. */
  readonly seasonal: readonly string[];
}

export interface NoteOptions {
  /** Is given each note that the command would print on standard error. */
  onNote?: (note: string) => void;
}

export interface LoadOptions extends NoteOptions {
  preset?: string;
  set?: Values;
  seasonal?: readonly string[];
}

/** Loads a built-in paper by its id, or a model from its text. */
export function load(idOrText: string, options?: LoadOptions): Promise<Scenario>;

export interface RunOptions extends NoteOptions {
  until?: number;
  /** How many evenly spaced times, from 0 to `until`. It is 101 if left out. */
  points?: number;
  /** Compartments, definitions or parameters. Left out, every compartment. */
  columns?: readonly string[];
}

export interface Trajectory {
  t: Float64Array;
  columns: Record<string, Float64Array>;
}

/** Solves the equations. */
export function run(scenario: Scenario, options?: RunOptions): Promise<Trajectory>;

/** A number is null where the model has none. */
export interface ReproductionNumbers {
  R0: number | null;
  Reff: number | null;
}

export interface Population extends ReproductionNumbers {
  name: string;
  infected: string[];
}

/** What it would take for some controls to bring a population's R_eff to 1. */
export type Threshold = { controls: string[] } & (
  | { kind: 'crosses'; values: Values; belowOne: 'above' | 'below' }
  | { kind: 'levels-off'; lowest: number; atMost: number | null }
  | { kind: 'always-below' | 'no-effect' | 'unknown' }
);

export interface AnalyzedPopulation extends Population {
  label: string;
  /** The elasticity of R_eff to each parameter. */
  sensitivity: Record<string, number | null>;
  thresholds: Threshold[];
}

export interface OtherReading extends ReproductionNumbers {
  why: string;
  populations: { name: string; Reff: number | null }[];
  /** Adding these to the model's text chooses this reading. */
  lines: string[];
}

export type Eigenvalue = [real: number, imaginary: number];

export interface Equilibrium {
  name: string;
  state: Values;
  stable: boolean;
  stability: 'stable' | 'unstable' | 'marginal';
  eigenvalues: Eigenvalue[];
}

export interface Claim {
  id: string;
  says: string;
  where: string;
  verdict: 'holds' | 'only-if' | 'fails' | 'addition' | 'unchecked';
  rows: { label: string; printed?: number | string; computed: number | string }[];
  why: string;
  method: { kind: 'exact' | 'numerical'; detail: string } | null;
}

export interface Analysis extends ReproductionNumbers {
  /** Why a number is null. */
  problem: string | null;
  caution: string | null;
  otherReadings: OtherReading[];
  populations: (AnalyzedPopulation & {
    routes: { from: string; contribution: number }[];
    formula: string | null;
    formulaProblem: string | null;
    R0Formula: string | null;
    routeFormulas: Record<string, string | null>;
    sensitivityFormulas: Record<string, string | null>;
  })[];
  equilibria: Equilibrium[];
  extinctionEquilibria: Equilibrium[];
  conservedTotals: number;
  diseaseFreeEigenvalues: Eigenvalue[] | null;
  diseaseFreeBasis: string | null;
  diseaseFreeFormulas: Record<string, string | null> | null;
  formulaConditions: string[];
  nextGeneration: { infected: string[]; F: number[][]; V: number[][]; K: number[][] | null } | null;
  reading: {
    hosts: { name: string; compartments: string[]; why: string }[];
    compartments: { name: string; role: string; why: string }[];
    flows: {
      from: string | null;
      to: string | null;
      rate: string;
      kind: string;
      isInfection: boolean;
      sources: string[];
      why: string;
    }[];
    diseaseFree: string | null;
  };
  eventsLeftOut: string[];
  periodic:
    | (ReproductionNumbers & {
        period: number;
        populations: AnalyzedPopulation[];
        average: ReproductionNumbers & { populations: (Population & { label: string })[] };
        otherReadings: OtherReading[];
        problem: string | null;
        note: string | null;
      })
    | null;
  spillover:
    | (ReproductionNumbers & {
        inflow: string;
        populations: Population[];
        problem: string | null;
        furtherCases: number | null;
        routes: { route: string; cases: number; share: number }[];
        otherReadings: { Reff: number; why: string }[];
      })
    | null;
  extinction: Values | null;
  extinctionProblem: string | null;
  bifurcation: 'forward' | 'backward' | null;
  atThreshold: { summary: string; scaled: Values; lowerThreshold: number | null };
  outcome: { peakInfectious: number | null; infections: number | null; deaths: number | null };
  claims: Claim[];
}

/** Gives what `lassa-lab analyze` prints. */
export function analyze(scenario: Scenario, options?: NoteOptions): Promise<Analysis>;

/** One count for each time. Null is missing, which is not zero. */
export interface Counts {
  /** When each reporting interval begins, oldest first: all on the model's clock, from 0 on, or all dates written as `2021-03-31`. */
  t: ArrayLike<number> | readonly string[];
  cases: ArrayLike<number | null>;
  deaths?: ArrayLike<number | null>;
}

export interface FitOptions extends NoteOptions {
  /** What to fit: parameters, initial values or `reporting`, each with its bounds if the slider's will not do. */
  fit?: readonly (string | { name: string; bounds?: [min: number, max: number] })[];
  /** What the counts are: `new infections`, `deaths`, a flow such as `E->I`, or a level such as `I`. */
  observe?: string;
  likelihood?: 'negative-binomial' | 'poisson' | 'least-squares';
  /** Holds the share of cases that is reported. */
  reporting?: number;
  starts?: number;
  seed?: number;
}

/** A value with its 95% profile interval. */
export interface Interval {
  value: number;
  low: number;
  high: number;
  /** The ends that only a bound sets. */
  undetermined?: ('low' | 'high')[];
}

/** For each row of the counts. */
export interface FittedCurve {
  expected: (number | null)[];
  residuals: (number | null)[];
  band?: { low: (number | null)[]; high: (number | null)[] };
  /** Null where the counts are all equal. */
  devianceExplained: number | null;
  spread: number | null;
}

export interface Fit extends FittedCurve {
  preset: string;
  seasonal: readonly string[];
  observed: string;
  likelihood: string;
  /** The date of t = 0, for dated counts. */
  origin: string | null;
  reporting: number;
  deathReporting?: number | null;
  /** The scenario's values with the estimates in place. */
  values: Values;
  estimates: (Interval & { name: string; label: string; atBound: boolean })[];
  logLikelihood: number;
  aic: number;
  observations: number;
  starts: { tried: number; agreeing: number };
  until: number;
  deaths?: FittedCurve;
  reproduction?: {
    periodic: boolean;
    populations: { name: string; R0: Interval | null; Reff: Interval | null }[];
    problem: string | null;
  };
  /** What was chosen for you. */
  choices?: { about: string; text: string }[];
  warnings: string[];
}

/** Fits the scenario to counts, and gives what `lassa-lab fit` prints. */
export function fit(scenario: Scenario, counts: Counts, options?: FitOptions): Promise<Fit>;

export interface OptimizeOptions extends NoteOptions {
  until?: number;
}

export interface PlanOutcome {
  cost: number;
  spending: number;
  illness: number;
  infections: number | null;
  deaths: number | null;
}

/** A search that did not converge has no cost, and its figures are under `stoppedAt`. */
export type PlanSummary = { convergence: string } & (
  | (PlanOutcome & { converged: true; averted: number | null })
  | { converged: false; cost: null; averted: null; stoppedAt: PlanOutcome & { averted: number | null } }
);

export type Plan = PlanSummary & {
  /** With every control at the lower end of its range. */
  baselineCost: number;
  baseline: PlanOutcome;
  illustrativeCosts: { perCase: number; perDeath: number; controls: Values } | null;
  times: number[] | null;
  /** Each control's value, which holds until the next time. */
  controls: Record<string, number[]> | null;
  strategies: (PlanSummary & {
    controls: string[];
    verdict: 'frontier' | 'dominated' | 'extended' | 'tied' | 'averts nothing' | null;
    averageRatio: number | null;
    /** The incremental cost-effectiveness ratio (ICER). */
    incrementalRatio: number | null;
  })[];
};

/** Finds the controls over time that make the cost least, and gives what `lassa-lab optimize` prints. */
export function optimize(scenario: Scenario, options?: OptimizeOptions): Promise<Plan>;
