import { proxy, type Remote } from 'comlink';
import { type ReactNode, useCallback, useState } from 'react';
import type { Progress } from '../../analysis/sweeps/sweeps';
import { jobLane } from '../../worker/lanes';
import type { StudyTasks } from '../../worker/studyTasks';
import { Callout } from '../controls/Callout';
import { useHeldInDrag } from './useHeld';
import { type TaskState, useTask } from './useTask';

export function ProgressBar({ done, onCancel, children }: { done: number; onCancel(): void; children?: ReactNode }) {
  return (
    <div className="row progress">
      <progress value={done} aria-label="Progress" />
      <span className="note">{children}</span>
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}

/** Long work that starts again when its input changes, once any drag is over. `status` shows progress, with a way to cancel. */
export function useJob<Input, Output>(
  job: (api: Remote<StudyTasks>, input: Input, progress: Progress) => Promise<Output>,
  input: Input | null,
): TaskState<Input, Output> & { status: ReactNode } {
  const [done, setDone] = useState(0);
  const [cancelled, setCancelled] = useState<Input | null>(null);
  const started = useHeldInDrag(() => input);
  const task = useCallback(
    (api: Remote<StudyTasks>, request: Input) => {
      setDone(0);
      return job(api, request, proxy(setDone));
    },
    [job],
  );
  const isCancelled = input !== null && cancelled === started;
  const { answer, error, pending } = useTask(jobLane, task, isCancelled ? null : started);
  const status = isCancelled ? (
    <Callout>
      Cancelled.{' '}
      <button type="button" onClick={() => setCancelled(null)}>
        Run again
      </button>
    </Callout>
  ) : pending ? (
    <ProgressBar done={done} onCancel={() => setCancelled(started)} />
  ) : (
    error && <Callout tone="error">{error}</Callout>
  );
  return { answer, error, pending: answer?.input !== input, status };
}
