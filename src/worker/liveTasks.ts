import { transfer } from 'comlink';
import { computeOutcome, type Outcome } from '../analysis/outcome';
import { type PackedRequest, unpack } from './packing';

const buffersOf = (outcome: Outcome) => [
  ...new Set(
    [outcome.times, ...outcome.series.values(), ...outcome.inTime.curves].map(({ buffer }) => buffer as ArrayBuffer),
  ),
];

/** The work behind a drag. Nothing slow belongs here. */
export const liveTasks = {
  outcomes(requests: PackedRequest[]): Outcome[] {
    const outcomes = requests.map((request) => computeOutcome(unpack(request)));
    return transfer(outcomes, outcomes.flatMap(buffersOf));
  },
};

export type LiveTasks = typeof liveTasks;
