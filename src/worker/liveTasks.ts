import { transfer } from 'comlink';
import { computeDragPreview, computeOutcome, computeOverview } from '../analysis/outcome/outcome';
import { type PackedRequest, unpack } from './packing';

/** Hands the arrays over instead of copying them. */
const handOver = <T extends object>(answer: T, arrays: Float64Array[]): T =>
  transfer(answer, [...new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer))]);

/** The work behind a drag. Nothing slow belongs here. */
export const liveTasks = {
  outcome(request: PackedRequest) {
    const outcome = computeOutcome(unpack(request));
    return handOver(outcome, [outcome.times, ...outcome.series.values(), ...outcome.inTime.curves]);
  },
  dragPreview(request: PackedRequest, names: string[]) {
    const preview = computeDragPreview(unpack(request), names);
    return handOver(preview, [preview.times, ...preview.series.values()]);
  },
  overviews(requests: PackedRequest[]) {
    const columns = requests.map((request) => computeOverview(unpack(request)));
    return handOver(
      columns,
      columns.flatMap(({ times, measures }) => [times, ...Object.values(measures)]),
    );
  },
};

export type LiveTasks = typeof liveTasks;
