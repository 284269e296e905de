import { type ReactNode, useMemo } from 'react';
import type { Run } from '../../model/scenario';
import { runOf } from '../../scenario/scenario';
import { useWorkspace } from '../../store/workspace';
import { Callout, Waiting } from '../controls/Callout';
import { Live } from '../controls/Live';
import type { Answer, TaskState } from './useTask';
import './Answered.css';

export function useRun(): Run {
  const scenario = useWorkspace((workspace) => workspace.scenario);
  return useMemo(() => runOf(scenario), [scenario]);
}

/** Shows a task's last answer, faded while a newer one is on its way or has failed. */
export function Answered<Input, Output>({
  task,
  Content,
}: {
  task: TaskState<Input, Output> & { status?: ReactNode };
  Content: (answer: Answer<Input, Output>) => ReactNode;
}) {
  const { answer, error, pending } = task;
  const content = useMemo(() => answer && <Content {...answer} />, [Content, answer]);
  return (
    <div className="stack answered">
      {'status' in task ? task.status : error && <Callout tone="error">{error}</Callout>}
      <Live className="stack" pending={pending} stale={error !== null} answer={answer}>
        {content ?? (!error && !task.status && <Waiting />)}
      </Live>
    </div>
  );
}
