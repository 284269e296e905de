import type { Efforts, Problem } from './problem';

const SWITCH = 0.4;
const MOST_SWITCHES = 8;
/** The share of the span on each side of a switch that stretches with it. */
const REACH = 0.2;
const SHIFTS = [1 / 128, 1 / 32, 1 / 8, 1 / 4, 1 / 2];
const WORTHWHILE = 2e-6;

/**
 * A switch can rest at a cell's edge although moving it would pay, as when one control takes over from another.
 * No gradient shows that, so the grid is stretched around each. Null if no such move lowers `value`.
 */
export function withSwitchesMoved(problem: Problem, { times, point }: Efforts, value: number): Efforts | null {
  const cells = times.length - 1;
  const isSwitch = (k: number) =>
    problem.ranges.some((_, j) => Math.abs(point[j * cells + k] - point[j * cells + k - 1]) >= SWITCH);
  const edges = times.flatMap((t, k) => (k > 0 && k < cells && isSwitch(k) && !problem.breaks.includes(t) ? [k] : []));
  let best = { times, value };
  for (const k of edges.slice(0, MOST_SWITCHES)) {
    const from = best.times;
    const at = from[k];
    const left = Math.max(at - REACH * times[cells], ...problem.breaks.filter((t) => t < at));
    const right = Math.min(at + REACH * times[cells], ...problem.breaks.filter((t) => t > at));
    const share = (t: number) => Math.max(0, t < at ? (t - left) / (at - left) : (right - t) / (right - at));
    for (const room of [right - at, left - at])
      for (const shift of SHIFTS) {
        const moved = from.map((t) => t + shift * room * share(t));
        const trial = problem.objective(moved, [])(point).value;
        if (trial < best.value - WORTHWHILE * Math.abs(value)) best = { times: moved, value: trial };
        else if (!(trial < best.value)) break;
      }
  }
  return best.times === times ? null : { times: best.times, point };
}
