import { computeOutcome, computeOverview } from '../analysis/outcome';
import { batchable } from './batch';
import { type PackedRequest, unpack } from './packing';

const outcome = batchable(
  (request: PackedRequest) => computeOutcome(unpack(request)),
  ({ times, series, inTime }) => [times, ...series.values(), ...inTime.curves],
);

const overviews = batchable(
  (requests: PackedRequest[]) => requests.map((request) => computeOverview(unpack(request))),
  (columns) => columns.flatMap(({ times, measures }) => [times, ...Object.values(measures)]),
);

/** The work behind a drag. Nothing slow belongs here. */
export const liveTasks = {
  outcome: outcome.now,
  outcomesAhead: outcome.soon,
  overviews: overviews.now,
  overviewsAhead: overviews.soon,
};

export type LiveTasks = typeof liveTasks;
