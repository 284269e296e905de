import type { Remote } from 'comlink';
import { useMemo } from 'react';
import type { Outcome, OutcomeRequest, Window } from '../analysis/outcome';
import type { Workspace } from '../formats/workspace';
import type { Scenario } from '../model/scenario';
import { runOf } from '../papers/scenarios';
import { liveLane } from '../worker/lanes';
import type { LiveTasks } from '../worker/liveTasks';
import { LookAhead } from '../worker/lookAhead';
import { pack } from '../worker/packing';
import { useLookAhead } from './useLookAhead';
import { type Answer, useTask } from './useTask';

type Request = OutcomeRequest & { scenario: Scenario };
export type Solved = Answer<Request, Outcome>;

const requestFor = (scenario: Scenario, window: Window | null): Request => ({ scenario, run: runOf(scenario), window });
const openRequest = ({ scenario, display }: Workspace) => requestFor(scenario, display.window);

const solveOutcome = (api: Remote<LiveTasks>, request: Request) => api.outcome(pack(request));

const lookAhead = new LookAhead(
  liveLane,
  (api, requests: Request[]) => api.outcomesAhead(requests.map(pack)),
  ({ scenario, window }) => JSON.stringify([scenario, window]),
);

/** Solves the open scenario ahead of a drag, for every `useOutcome` on the page. */
export const useOutcomesAhead = () => useLookAhead(lookAhead, openRequest);

export function useOutcome(scenario: Scenario | null, window: Window | null = null) {
  const request = useMemo(() => scenario && requestFor(scenario, window), [scenario, window]);
  return useTask(liveLane, solveOutcome, request, lookAhead.answerTo);
}
