import { transfer } from 'comlink';
import { computeOutcome, type Outcome, type OutcomeRequest } from '../analysis/outcome';

const buffersOf = (outcome: Outcome) =>
  new Set(
    [outcome.times, ...outcome.series.values(), ...outcome.inTime.curves].map(({ buffer }) => buffer as ArrayBuffer),
  );

/** The work behind a drag. Nothing slow belongs here. */
export const liveTasks = {
  outcome(request: OutcomeRequest): Outcome {
    const outcome = computeOutcome(request);
    return transfer(outcome, [...buffersOf(outcome)]);
  },
  outcomes(requests: OutcomeRequest[]): Outcome[] {
    const outcomes = requests.map(computeOutcome);
    return transfer(
      outcomes,
      outcomes.flatMap((outcome) => [...buffersOf(outcome)]),
    );
  },
};

export type LiveTasks = typeof liveTasks;
