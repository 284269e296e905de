import type { Expr } from '../../model/expr';
import type { Message } from '../../model/message';
import type { Run } from '../../model/scenario';

export interface ControlRequest {
  run: Run;
  /** The running cost. */
  cost: Expr;
  /** Those that may be used; the model's others stay at the lower end. Left out, all of `plannableControls`. */
  controls?: readonly string[];
  /** In place of the ranges in the model's text. */
  ranges?: Readonly<Record<string, { min: number; max: number }>>;
}

/** `values[k]` holds from `times[k]` until `times[k + 1]`. It lists every plannable control, used or not. */
export interface Schedule {
  times: number[];
  controls: { name: string; min: number; max: number; values: number[] }[];
}

export interface Outcome {
  cost: number;
  /** What the controls add to the cost along the same curves, leaving out the terms of illness that they lower. */
  spending: number;
  /** The rest of the cost. */
  illness: number;
  /** In the first host. Null where the model does not say how to count them. */
  infections: number | null;
  deaths: number | null;
}

export interface Plan extends Outcome {
  /** The controls that it may use. */
  controls: string[];
  schedule: Schedule;
  /** With every control at the lower end of its range. */
  baseline: Outcome;
  averted: number | null;
  /** If false, this is only where the search stopped, and must not be shown as the best. */
  converged: boolean;
  /** How that was judged, in sentences. */
  convergence: Message;
}

export interface Comparison {
  baseline: Outcome;
  /** Smaller combinations first. The last has every control. */
  strategies: Plan[];
}

/** Told the share of the work that is done, from 0 to 1. */
export type Progress = (done: number) => void;

/** The run that follows a schedule, for `solve`. The schedule replaces any timed changes of its controls. */
export function runFollowing<R extends Pick<Run, 'values' | 'interventions'>>(
  run: R,
  { times, controls }: Schedule,
): R {
  const changes = controls.flatMap(({ name, min, values }) => {
    const starts = values.flatMap((value, k) => (value === values[k - 1] ? [] : [k]));
    return starts
      .map((k, i) => ({
        parameter: name,
        value: values[k],
        from: times[k],
        until: i + 1 < starts.length ? times[starts[i + 1]] : null,
      }))
      .filter(({ value }) => value !== min);
  });
  const others = (run.interventions ?? []).filter(({ parameter }) => !controls.some(({ name }) => name === parameter));
  return {
    ...run,
    values: { ...run.values, ...Object.fromEntries(controls.map(({ name, min }) => [name, min])) },
    interventions: [...others, ...changes],
  };
}
