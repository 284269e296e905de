import type { Remote } from 'comlink';
import { useMemo } from 'react';
import type { Outcome, OutcomeRequest, Window } from '../analysis/outcome';
import type { Scenario } from '../model/scenario';
import { runOf } from '../papers/scenarios';
import { liveLane } from '../worker/lanes';
import type { LiveTasks } from '../worker/liveTasks';
import { pack } from '../worker/packing';
import { type Answer, useTask } from './useTask';

type Request = OutcomeRequest & { scenario: Scenario };
export type Solved = Answer<Request, Outcome>;

const solveOutcome = (api: Remote<LiveTasks>, request: Request) => api.outcome(pack(request));

export function useOutcome(scenario: Scenario | null, window: Window | null = null) {
  const request = useMemo(() => scenario && { scenario, run: runOf(scenario), window }, [scenario, window]);
  return useTask(liveLane, solveOutcome, request);
}
