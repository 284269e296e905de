import type { KeptRun } from '../analysis/chance/summary';
import type { Expr } from '../model/expr';
import type { Message } from '../model/message';
import type { Chance } from '../model/scenario';
import type { Ensemble } from '../scenario/chance/ensemble';
import type { ChanceTasks } from './chanceTasks';
import { Lane } from './lane';
import type { PackedRequest } from './packing';
import { spawnChance } from './spawn';

export const MOST_RUNS = 1000;
const FIRST_BATCH = 4;
const LARGEST_BATCH = 200;
/** Batches grow or shrink to take about this long, so that newer values never wait long for a worker. */
const BATCH_MS = 120;

/** One core is left to the page and the smooth curve. */
const LANES = Array.from(
  { length: Math.max(1, Math.min(3, (navigator.hardwareConcurrency || 2) - 1)) },
  () => new Lane<ChanceTasks>(spawnChance, { stuckAfterMs: 60_000, supersededAfterMs: 600 }),
);

export interface Order {
  request: PackedRequest;
  chance: Chance;
  quantity: Expr;
  times: number[];
}

/** Chance does not apply to the model, or a run has failed. The lane has put a failure into words already. */
export type NoRuns = { obstacle: Message } | { failure: string };

export interface Gathered {
  status: { ensemble: Ensemble } | NoRuns;
  /** Always the first so many, in their order, whichever worker finished first. */
  runs: readonly KeptRun[];
}

/** Reports as the runs come in, until the function that it returns is called. */
export function gatherRuns(
  { request, chance, quantity, times }: Order,
  report: (gathered: Gathered) => void,
  lanes: readonly Lane<ChanceTasks>[] = LANES,
): () => void {
  const client = {};
  const early = new Map<number, KeptRun[]>();
  let runs: KeptRun[] = [];
  let ordered = 0;
  let isStopped = false;

  function stop() {
    isStopped = true;
    for (const lane of lanes) lane.withdraw(client);
  }

  // The runs that did finish are no fair sample, so they go too.
  function fail(failure: string) {
    stop();
    report({ status: { failure }, runs: [] });
  }

  function work(lane: Lane<ChanceTasks>, ensemble: Ensemble, most: number) {
    const [first, count, began] = [ordered, Math.min(most, MOST_RUNS - ordered), performance.now()];
    if (count === 0) return;
    ordered += count;
    lane.submit(
      client,
      (api) => api.runs(request, chance, { quantity, shown: times, first, count }),
      (result) => {
        if (isStopped) return;
        if ('error' in result) return fail(result.error);
        const fitting = Math.ceil((count * BATCH_MS) / (performance.now() - began + 1));
        work(lane, ensemble, Math.min(LARGEST_BATCH, 8 * count, fitting));
        early.set(first, result.value);
        for (let next = early.get(runs.length); next; next = early.get(runs.length)) {
          early.delete(runs.length);
          runs = [...runs, ...next];
        }
        report({ status: { ensemble }, runs });
      },
    );
  }

  lanes[0].submit(
    client,
    async (api) => api.prepare(request, chance),
    (result) => {
      if (isStopped) return;
      if ('error' in result) return fail(result.error);
      report({ status: result.value, runs });
      if ('ensemble' in result.value) for (const lane of lanes) work(lane, result.value.ensemble, FIRST_BATCH);
    },
  );
  return stop;
}
