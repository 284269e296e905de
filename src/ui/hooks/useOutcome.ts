import type { Remote } from 'comlink';
import { useMemo } from 'react';
import type { Outcome, OutcomeRequest, Window } from '../../analysis/outcome/outcome';
import type { Scenario } from '../../model/scenario';
import { runOf } from '../../scenario/scenario';
import { liveLane } from '../../worker/lanes';
import type { LiveTasks } from '../../worker/liveTasks';
import { pack } from '../../worker/packing';
import { quickAnswers } from './quickAnswers';
import { type Answer, useTask } from './useTask';

type Request = OutcomeRequest & { scenario: Scenario };
export type Solved = Answer<Request, Outcome>;

const requestFor = (scenario: Scenario, window: Window | null): Request => ({ scenario, run: runOf(scenario), window });

const solveOutcome = (api: Remote<LiveTasks>, request: Request) => api.outcome(pack(request));

/** The numbers, and the curves of the infectious or of the quantity in the large chart. */
export const dragPreviews = quickAnswers((api, { scenario, display: { window, plot } }) => {
  const request = requestFor(scenario, window);
  const { compartments, definitions, infected } = request.run.model;
  const plotted = [...compartments, ...definitions].filter(({ name }) => name === plot);
  return api.dragPreview(
    pack(request),
    (plotted.length > 0 ? plotted : infected).map(({ name }) => name),
  );
});

export function useOutcome(scenario: Scenario | null, window: Window | null = null) {
  const request = useMemo(() => scenario && requestFor(scenario, window), [scenario, window]);
  return useTask(liveLane, solveOutcome, request);
}
