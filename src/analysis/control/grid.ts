import { promisedFall } from '../../solver/boxMinimum';
import type { Efforts, Problem } from './problem';

const EVEN_CELLS = 24;
const BUSY_CELLS = 12;
/** A step this large between neighbours may hide a switch, so both are cut finer. */
const SWITCH = 0.15;

/** Even cells, with more where the uncontrolled run is busy, and at both ends, where plans change quickly. */
export function firstGrid({ idle, breaks }: Problem): number[] {
  const { until, solution } = idle;
  const even = Array.from({ length: EVEN_CELLS }, (_, k) => (k * until) / EVEN_CELLS);
  const busy = Array.from(
    { length: BUSY_CELLS },
    (_, k) => solution.stepTimes[Math.floor((k * solution.steps) / BUSY_CELLS)],
  );
  const edges = [2, 4, 16, 64].flatMap((part) => [even[1] / part, until - even[1] / part]);
  const times = [...breaks];
  for (const t of [...even, ...edges, ...busy])
    if (times.every((other) => Math.abs(other - t) > Math.max(1e-9 * until, 0.1 * Math.min(t, until - t, even[1]))))
      times.push(t);
  return times.sort((a, b) => a - b);
}

/** Each new cell takes the effort at its middle. */
export function onGrid(from: Efforts, times: number[]): Efforts {
  const [before, cells] = [from.times.length - 1, times.length - 1];
  const count = from.point.length / before;
  const point = new Float64Array(count * cells);
  for (let k = 0, old = 0; k < cells; k++) {
    while (old < before - 1 && from.times[old + 1] <= (times[k] + times[k + 1]) / 2) old++;
    for (let j = 0; j < count; j++) point[j * cells + k] = from.point[j * before + old];
  }
  return { times, point };
}

const cut = (times: number[], piecesOf: (cell: number) => number): number[] =>
  times.flatMap((t, k) => {
    if (k === times.length - 1) return [t];
    const pieces = times[k + 1] - t < 1e-10 * times[times.length - 1] ? 1 : piecesOf(k);
    return Array.from({ length: pieces }, (_, i) => t + (i * (times[k + 1] - t)) / pieces);
  });

/** Cuts the cells whose halves would gain most by differing, those beside a switch, and any wider than `widest`. */
export function refined(problem: Problem, efforts: Efforts, used: readonly string[], widest: number): Efforts {
  const { times, point } = efforts;
  const cells = times.length - 1;
  const halves = onGrid(
    efforts,
    cut(times, () => 2),
  );
  const { gradient, curvature } = problem.objective(halves.times, used)(halves.point).slope();
  const gains = new Float64Array(cells);
  const isSwitch = new Uint8Array(cells);
  for (let j = 0, count = halves.times.length - 1; j < problem.ranges.length; j++) {
    for (let half = 0, k = 0, i = j * count; half < count; half++, i++) {
      if (halves.times[half] >= times[k + 1]) k++;
      gains[k] += promisedFall(halves.point[i], gradient[i], curvature[i]);
    }
    for (let k = 1; k < cells; k++)
      if (Math.abs(point[j * cells + k] - point[j * cells + k - 1]) > SWITCH) isSwitch.fill(1, k - 1, k + 1);
  }
  const mean = gains.reduce((a, b) => a + b) / cells;
  return onGrid(
    efforts,
    cut(times, (k) =>
      gains[k] > 8 * mean ? 4 : isSwitch[k] || times[k + 1] - times[k] > widest || gains[k] > mean / 8 ? 2 : 1,
    ),
  );
}
