import type { Remote } from 'comlink';
import { useLayoutEffect, useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Lane, Settled } from '../worker/lane';

/** A result carries the input that made it. */
export interface Answer<Input, Output> {
  input: Input;
  value: Output;
}

export interface TaskState<Input, Output> {
  /** The last good answer, which outlives a failure. */
  answer: Answer<Input, Output> | null;
  error: string | null;
  /** True while `answer` and `error` are for an older input. */
  pending: boolean;
}

/**
 * Keeps a worker's answer to the latest `input`, or the one that `recall` has ready. All of the arguments must keep
 * their identity between renders.
 */
export function useTask<Api, Input, Output>(
  lane: Lane<Api>,
  task: (api: Remote<Api>, input: Input) => Promise<Output>,
  input: Input | null,
  recall?: (input: Input) => Output | undefined,
): TaskState<Input, Output> {
  const [client] = useState({ recalls: 0 });
  const [state, setState] = useState<{
    answer: Answer<Input, Output> | null;
    error: string | null;
    settled: Input | null;
  }>({ answer: null, error: null, settled: null });
  const recalled = useMemo(() => (input === null ? undefined : recall?.(input)), [recall, input]);
  if (input !== null && recalled !== undefined && state.settled !== input)
    setState({ answer: { input, value: recalled }, error: null, settled: input });
  useLayoutEffect(() => {
    if (recalled !== undefined) client.recalls++;
    if (input === null || recalled !== undefined) return;
    const { recalls } = client;
    const isOvertaken = () => client.recalls > recalls;
    const settle = (result: Settled<Output>) =>
      setState(({ answer }) =>
        'value' in result
          ? { answer: { input, value: result.value }, error: null, settled: input }
          : { answer, error: result.error, settled: input },
      );
    // Rendered at once: a render left for later waits behind the pointer's events, and misses the frame.
    lane.submit(
      client,
      (api) => task(api, input),
      (result) => isOvertaken() || flushSync(() => settle(result)),
    );
    return () => lane.withdraw(client);
  }, [lane, task, input, recalled, client]);
  return { answer: state.answer, error: state.error, pending: input !== null && state.settled !== input };
}
