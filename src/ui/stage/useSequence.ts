import type { Remote } from 'comlink';
import { useMemo } from 'react';
import type { Outcome } from '../../analysis/outcome/outcome';
import type { Scenario } from '../../model/scenario';
import { runOf } from '../../scenario/scenario';
import { liveLane } from '../../worker/lanes';
import type { LiveTasks } from '../../worker/liveTasks';
import { pack } from '../../worker/packing';
import { useTask } from '../hooks/useTask';

/** A step that cannot be solved says so when it is reached. */
const solveEach = async (api: Remote<LiveTasks>, scenarios: Scenario[]) =>
  (
    await Promise.allSettled(scenarios.map((scenario) => api.outcome(pack({ run: runOf(scenario), window: null }))))
  ).flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));

/** The outcomes of a sequence's steps, so that one pair of axes can hold them all. */
export function useSequence(scenarios: Scenario[]): Outcome[] {
  const { answer } = useTask(liveLane, solveEach, scenarios.length > 1 ? scenarios : null);
  return useMemo(() => (answer?.input === scenarios ? answer.value : []), [answer, scenarios]);
}
