import { transfer } from 'comlink';
import { computeOutcome, computeOverview, type Outcome, type Overview } from '../analysis/outcome';
import { type PackedRequest, unpack } from './packing';

const buffersOf = (arrays: Float64Array[]) => [...new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer))];

/** The work behind a drag. Nothing slow belongs here. */
export const liveTasks = {
  outcome(request: PackedRequest): Outcome {
    const outcome = computeOutcome(unpack(request));
    return transfer(outcome, buffersOf([outcome.times, ...outcome.series.values(), ...outcome.inTime.curves]));
  },
  overviews(requests: PackedRequest[]): Overview[] {
    const overviews = requests.map((request) => computeOverview(unpack(request)));
    return transfer(
      overviews,
      buffersOf(overviews.flatMap(({ times, measures }) => [times, ...Object.values(measures)])),
    );
  },
};

export type LiveTasks = typeof liveTasks;
