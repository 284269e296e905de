import { evenlySpaced } from '../solver/search';
import type { Trajectory } from './trajectory';

const EVEN_POINTS = 160;
const MOST_STEP_POINTS = 900;

/** Even times, plus the solver's own where they are closer: its steps crowd exactly where the curves bend. */
export function chartTimes(trajectory: Trajectory, from: number, to: number): Float64Array {
  const inside = (t: number) => t > from && t < to;
  const steps = trajectory.solution.stepTimes.filter(inside);
  const stride = Math.ceil(steps.length / MOST_STEP_POINTS);
  const changes = trajectory.segments
    .map(({ end }) => end)
    .filter(inside)
    .slice(0, MOST_STEP_POINTS);
  const times = [
    ...evenlySpaced(from, to, EVEN_POINTS + 1),
    ...steps.filter((_, i) => i % stride === 0),
    ...changes.flatMap((t) => [t * (1 - 1e-12), t]),
  ];
  return Float64Array.from(new Set(times)).sort();
}
