import { type CompiledModel, compiled } from '../../model/compile/compile';
import { InputError } from '../../model/errors';
import type { Expr } from '../../model/expr';
import { LIMITS } from '../../model/limits';
import { msg } from '../../model/message';
import { indicesOf, type Model } from '../../model/model';
import type { Run } from '../../model/scenario';
import { withSeasons } from '../../model/seasons';
import { initialState } from '../../model/values';
import { SolverFailure } from '../../solver/failure';
import { integrate, type Segment, type SolverOptions } from '../../solver/integrate';
import type { Solution } from '../../solver/solution';
import { explainFailure } from './explainFailure';
import type { Firing } from './firings';
import { impossibleStart } from './impossibleStart';
import { planSegments } from './segments';
import { advance, type Solved } from './withEvents';

/** When rates depend on time, a flat stretch says nothing of what comes next, so steps are kept this short. */
const STEPS_ACROSS_FORCED_RUN = 200;
const GAUSS_POINTS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
];

/** Throws an InputError that says what went wrong and what to try. */
export function solve(run: Run): Trajectory {
  const model = withSeasons(run);
  const { method, rtol, atol, until = model.until } = run;
  requireSpan(until);
  const code = compiled(model);
  const initial = initialState(run.model, run.values);
  const impossible = impossibleStart(run.model, run.values);
  if (impossible) throw new InputError(impossible);
  const attempt = (options: SolverOptions): Solved => {
    if (model.events.length > 0)
      return advance({ ...run, model }, { t: 0, state: initial, values: run.values }, until, options);
    const segments = planSegments({ ...run, model }, code, until, initial);
    return { segments, solution: integrate(code.system, initial, segments, options), firings: [] };
  };
  const options: SolverOptions = {
    method,
    rtol,
    atol,
    maxStep: model.dependsOnTime ? until / STEPS_ACROSS_FORCED_RUN : undefined,
  };
  try {
    const { segments, solution, firings } = withFallback(model, initial, options, attempt);
    return new Trajectory(model, code, segments, solution, firings);
  } catch (error) {
    throw error instanceof SolverFailure ? explainFailure(error, run) : error;
  }
}

/** A component that is only the rounding error of others defeats relative control, so a failed run gets a second try. */
function withFallback(
  model: Model,
  initial: Float64Array,
  options: SolverOptions,
  attempt: (options: SolverOptions) => Solved,
): Solved {
  try {
    return attempt(options);
  } catch (error) {
    if (!(error instanceof SolverFailure) || options.atol !== undefined) throw error;
    const atol = 1e-13 * Math.max(1e-3, ...initial.map(Math.abs));
    const host =
      model.hosts
        .map(({ compartments }) => indicesOf(model, compartments))
        .find((members) => members.includes(error.component)) ?? [];
    const isSmall = (i: number) => Math.abs(error.state[i]) < 1e3 * atol;
    // When a whole host has dwindled, its small values are the result itself, not rounding error.
    if (!isSmall(error.component) || host.every(isSmall)) throw error;
    try {
      return attempt({ ...options, atol });
    } catch {
      throw error;
    }
  }
}

/** A solved run: any expression of the model can be read from it at any time. */
export class Trajectory {
  readonly until: number;
  private segment = 0;

  constructor(
    readonly model: Model,
    private readonly code: CompiledModel,
    readonly segments: readonly Segment[],
    readonly solution: Solution,
    readonly firings: readonly Firing[],
  ) {
    this.until = segments[segments.length - 1].end;
  }

  /** At the moment of a change, the new values are already in force. */
  constantsAt(t: number): Float64Array {
    const { segments } = this;
    while (this.segment > 0 && t < segments[this.segment - 1].end) this.segment--;
    while (this.segment < segments.length - 1 && t >= segments[this.segment].end) this.segment++;
    return segments[this.segment].constants;
  }

  /** A function of time that gives the expressions' values, in an array that it reuses. */
  reader(exprs: readonly Expr[]): (t: number) => Float64Array {
    const kernel = this.code.kernelFor(exprs);
    const state = new Float64Array(this.solution.size);
    const values = new Float64Array(exprs.length);
    return (t) => {
      kernel(t, this.solution.at(t, state), this.constantsAt(t), values);
      return values;
    };
  }

  /** One array for each expression, all in one buffer. */
  sample(exprs: readonly Expr[], times: ArrayLike<number>): Float64Array[] {
    const count = times.length;
    const table = new Float64Array(exprs.length * count);
    const { compartments } = this.model;
    // The state itself, the commonest request, goes straight into the table.
    if (exprs.length === compartments.length && compartments.every(({ name }, i) => exprs[i] === name)) {
      this.solution.tabulate(times, table);
    } else {
      const read = this.reader(exprs);
      for (let k = 0; k < count; k++) {
        const values = read(times[k]);
        for (let i = 0; i < values.length; i++) table[i * count + k] = values[i];
      }
    }
    return exprs.map((_, i) => table.subarray(i * count, (i + 1) * count));
  }

  /** The integral of each rate over the whole run. */
  totals(rates: readonly Expr[]): number[] {
    return this.integrals(rates, [[0, this.until]]).map(([total]) => total);
  }

  /** The integral of each rate over each interval, by Gauss's rule within every step. Intervals come in order of time. */
  integrals(rates: readonly Expr[], intervals: readonly (readonly [number, number])[]): Float64Array[] {
    const read = this.reader(rates);
    const ends = this.solution.stepTimes;
    const totals = rates.map(() => new Float64Array(intervals.length));
    let step = 1;
    intervals.forEach(([from, to], i) => {
      while (step > 1 && ends[step - 1] > from) step--;
      for (let start = from; start < to; ) {
        while (step < ends.length - 1 && ends[step] <= start) step++;
        const end = ends[step] > start ? Math.min(to, ends[step]) : to;
        for (const point of GAUSS_POINTS) {
          const values = read(start + point[0] * (end - start));
          for (let r = 0; r < totals.length; r++) totals[r][i] += point[1] * (end - start) * values[r];
        }
        start = end;
      }
    });
    return totals;
  }
}

export function requireSpan(until: number): void {
  if (!(until > 0 && until <= LIMITS.span))
    throw new InputError(
      msg('run.span', 'The time span must be above 0 and at most {most}, not {until, plain}.', {
        most: LIMITS.span.toExponential(),
        until,
      }),
    );
}
