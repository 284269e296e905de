import type { Expr } from '../model/expr';
import { maximise } from '../solver/search';
import { chartTimes } from './chartTimes';
import type { Trajectory } from './trajectory';

export interface Totals {
  /** Of infectious people. */
  peak: { value: number; time: number } | null;
  infections: number | null;
  deaths: number | null;
  infectiousAtEnd: number | null;
}

/** Over the whole span. Null where the model does not say how to count the quantity. */
export function totalsOf(trajectory: Trajectory): Totals {
  const { infectious, incidence, deaths } = trajectory.model.measures;
  const total = (rate: Expr | null) => (rate === null ? null : trajectory.integrals(rate, [[0, trajectory.until]])[0]);
  return {
    peak: infectious === null ? null : peakOf(trajectory, infectious),
    infections: total(incidence),
    deaths: total(deaths),
    infectiousAtEnd: infectious === null ? null : trajectory.reader([infectious])(trajectory.until)[0],
  };
}

function peakOf(trajectory: Trajectory, expr: Expr): { value: number; time: number } {
  const times = chartTimes(trajectory, 0, trajectory.until);
  const read = trajectory.reader([expr]);
  const at = (t: number) => read(t)[0];
  const values = times.map(at);
  const best = Math.max(0, values.indexOf(Math.max(...values)));
  const refined = maximise(at, times[Math.max(0, best - 1)], times[Math.min(times.length - 1, best + 1)]);
  return at(refined) > values[best] * (1 + 1e-12)
    ? { value: at(refined), time: refined }
    : { value: values[best], time: times[best] };
}
