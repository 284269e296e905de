import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Workspace } from '../../formats/workspace';
import { dragListeners } from '../../store/dragListeners';
import { liveLane } from '../../worker/lanes';
import type { LiveTasks } from '../../worker/liveTasks';

/** Calls the listener with each quick answer, until the function that it returns is called. */
export type Subscribe<T> = (listener: (value: T) => void) => () => void;

/** Answers to the moves of a drag, for the few parts of a view that follow every one. It works while any of them listens. */
export function quickAnswers<T>(task: (api: Remote<LiveTasks>, workspace: Workspace) => Promise<T>): Subscribe<T> {
  const listeners = new Set<(value: T) => void>();
  const follow = (workspace: Workspace) =>
    liveLane.submit(
      listeners,
      (api) => task(api, workspace),
      // A failure is told when the whole page catches up.
      (result) =>
        'value' in result &&
        flushSync(() => {
          for (const listener of listeners) listener(result.value);
        }),
    );
  return (listener) => {
    listeners.add(listener);
    dragListeners.add(follow);
    return () => {
      listeners.delete(listener);
      if (listeners.size === 0) dragListeners.delete(follow);
    };
  };
}

/** The latest quick answer since `base` was rendered, if there is one. */
export function useQuick<T>(subscribe: Subscribe<T> | undefined, base: unknown): T | undefined {
  const [quick, setQuick] = useState<{ value: T; base: unknown } | null>(null);
  useEffect(() => subscribe?.((value) => setQuick({ value, base })), [subscribe, base]);
  return quick && quick.base === base ? quick.value : undefined;
}
