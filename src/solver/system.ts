/** Writes a function of time, state and constants into `out`. */
export type Kernel = (t: number, state: Float64Array, constants: Float64Array, out: Float64Array) => void;

/** Solves (shift·I − J) x = b, the linear system of a Rosenbrock stage. */
export interface ShiftedLu {
  storage: number;
  /** False when a pivot is unusable; a smaller step, so a larger shift, cures that. */
  factor(jacobian: Float64Array, shift: number, factors: Float64Array): boolean;
  solve(factors: Float64Array, rightSide: Float64Array): void;
  /** The body of `solve`, in terms of lu[…] and b[…], where it was generated. */
  solveSource: string | null;
}

export interface OdeSystem {
  size: number;
  rates: Kernel;
  /** The body of `rates`, in terms of t, y[…], c[…] and out[…], for a stepper to inline. */
  ratesSource: string;
  /** Row-major. It may leave alone the entries that are always zero. */
  jacobian: Kernel;
  /** Null when the rates do not depend on time. */
  timeDerivative: Kernel | null;
  lu: ShiftedLu;
}

export interface Stepper {
  /** Forgets what was kept from the last step, and goes on with these constants. */
  restart(constants: Float64Array): void;
  /** Writes the state after a step of `h`, an estimate of its error, and at `offset` its interpolant (see Solution). */
  attempt(
    t: number,
    h: number,
    state: Float64Array,
    next: Float64Array,
    error: Float64Array,
    interpolant: Float64Array,
    offset: number,
  ): void;
  /** The last attempt is kept, and the next one starts from its end. */
  accept(): void;
}

export const METHODS = ['auto', 'rk45', 'rosenbrock'] as const;
export type Method = (typeof METHODS)[number];
