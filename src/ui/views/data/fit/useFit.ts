import { proxy, type Remote } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import type { Attempt } from '../../../../analysis/fit/optimise';
import type { FitRequest } from '../../../../analysis/fit/problem';
import type { Fit } from '../../../../analysis/fit/result';
import { messageOf } from '../../../../model/errors';
import { t } from '../../../../model/message';
import { startsFor } from '../../../../scenario/fit/request';
import { fitLanes } from '../../../../worker/lanes';
import type { StudyTasks } from '../../../../worker/studyTasks';

export interface FitProgress {
  done: number;
  words: string;
}

/** Once cancelled, its promise never settles, so nothing that follows it runs. */
export type Fitter = (request: FitRequest, onProgress: (progress: FitProgress) => void) => Promise<Fit>;

/** Shares a fit's starts among the workers. The result is the same however many there are. */
function fitterFor(client: object, isLive: () => boolean): Fitter {
  const ask = <T>(lane: (typeof fitLanes)[number], job: (api: Remote<StudyTasks>) => Promise<T>) =>
    new Promise<T>((resolve, reject) =>
      lane.submit(client, job, (result) => {
        if (isLive()) 'value' in result ? resolve(result.value) : reject(new Error(result.error));
      }),
    );
  return async (request, onProgress) => {
    const starts = startsFor();
    const attempts: Attempt[] = [];
    let [next, finished] = [0, 0];
    const report = () =>
      onProgress({
        done: finished / starts.length / 2,
        words: t('fit.startsDone', '{finished} of {of} starts', { finished, of: starts.length }),
      });
    report();
    const ends = await Promise.allSettled(
      fitLanes.map(async (lane) => {
        while (next < starts.length) {
          const index = next++;
          attempts[index] = await ask(lane, (api) => api.optimise(request, starts[index]));
          finished++;
          report();
        }
      }),
    );
    for (const end of ends) if (end.status === 'rejected') throw end.reason;
    let isOver = false;
    const onInterval = (done: number, of: number) => {
      if (!isOver) onProgress({ done: (1 + done / of) / 2, words: 'finding the intervals' });
    };
    onInterval(0, 1);
    return ask(fitLanes[0], (api) => api.summarise(request, attempts, proxy(onInterval))).finally(() => {
      isOver = true;
    });
  };
}

/** Runs one piece of work, of one fit or several, with progress and a way to cancel. */
export function useFit() {
  const [progress, setProgress] = useState<FitProgress | null>(null);
  const [error, setError] = useState<string | null>(null);
  const stop = useRef(() => {});
  useEffect(() => () => stop.current(), []);

  function cancel() {
    stop.current();
    setProgress(null);
  }

  function start(work: (fit: Fitter, report: (progress: FitProgress) => void) => Promise<void>) {
    cancel();
    setError(null);
    const client = {};
    let isLive = true;
    stop.current = () => {
      isLive = false;
      for (const lane of fitLanes) lane.withdraw(client);
    };
    work(
      fitterFor(client, () => isLive),
      (now) => isLive && setProgress(now),
    )
      .catch((fault) => setError(messageOf(fault)))
      .finally(cancel);
  }
  return { start, cancel, progress, error };
}
