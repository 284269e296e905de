export type FailureCode = 'too-many-steps' | 'step-too-small' | 'not-finite';

export class SolverFailure extends Error {
  constructor(
    readonly code: FailureCode,
    readonly time: number,
    /** The component most to blame. */
    readonly component: number,
    readonly state: Float64Array,
    readonly steps: number,
  ) {
    super(`${code} at t = ${time}`);
  }
}
