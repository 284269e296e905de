import type { Remote } from 'comlink';
import type { Run } from '../../../model/scenario';
import { studyLane } from '../../../worker/lanes';
import type { StudyTasks } from '../../../worker/studyTasks';
import { useRun } from '../../hooks/Answered';
import { useTask } from '../../hooks/useTask';

const ask = (api: Remote<StudyTasks>, run: Run) => api.periodOf(run);

/** Null for a model that is not periodic, and undefined until that is known for this model and its seasons. */
export function usePeriod(): number | null | undefined {
  const run = useRun();
  const { answer, error } = useTask(studyLane, ask, run);
  if (error) return null;
  const isOfThis = answer?.input.model.key === run.model.key && `${answer.input.seasonal}` === `${run.seasonal}`;
  return isOfThis ? answer.value : undefined;
}
