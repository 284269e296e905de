import { reactionsOf } from '../analysis/chance/reactions';
import type { ChanceMethod } from '../analysis/chance/runs';
import { simulateRuns } from '../analysis/chance/simulateRuns';
import type { KeptRun } from '../analysis/chance/summary';
import { type Start, startOf } from '../analysis/chance/summaryOfStart';
import { takesHold, takesInInfection } from '../analysis/chance/summaryOfTheory';
import { type Expr, sum } from '../model/expr';
import { compartmentNames } from '../model/model';
import type { Chance } from '../model/scenario';
import { type PackedRequest, unpack } from './packing';

/** What all the runs of one scenario share. */
export interface Setting {
  start: Start;
  /** Infection arrives even when nobody has it. */
  hasInflow: boolean;
  method: ChanceMethod;
  notes: string[];
  /** The branching process's chance that infection from this start never dies out, where it applies. */
  branching: number | null;
}

export type Readiness = { setting: Setting } | { problem: string } | { needsPopulation: true };

export const chanceTasks = {
  prepare(request: PackedRequest, chance: Chance): Readiness {
    const { run } = unpack(request);
    const { model, values } = run;
    const reading = reactionsOf(model, values, chance.population);
    if ('problem' in reading) return { problem: reading.problem };
    if (reading.needsPopulation && chance.population === undefined) return { needsPopulation: true };
    const { columns, method, notes } = simulateRuns(run, {
      ...chance,
      first: 0,
      count: 1,
      times: [0, run.until ?? model.until],
      columns: compartmentNames(model),
    });
    const state = columns.map(([first]) => first);
    const start = startOf(model, values, state, reading.perUnit);
    const hasInflow = takesInInfection(run);
    const counts = state.map((amount, i) => amount * reading.perUnit[i]);
    const branching = hasInflow ? null : takesHold(run, counts, chance.population);
    return { setting: { start, hasInflow, method, notes, branching } };
  },

  runs(
    request: PackedRequest,
    chance: Chance,
    quantity: Expr,
    shown: number[],
    first: number,
    count: number,
  ): KeptRun[] {
    const { run } = unpack(request);
    const until = run.until ?? run.model.until;
    // A zoom changes what is drawn, but sizes are always those at the end.
    const times = shown[shown.length - 1] < until ? [...shown, until] : shown;
    const infected = sum(run.model.infected.map(({ name }) => name));
    const { columns, infections } = simulateRuns(run, {
      ...chance,
      first,
      count,
      times,
      columns: [quantity, infected],
    });
    return Array.from({ length: count }, (_, r) => ({
      curve: columns[0].slice(r * times.length, r * times.length + shown.length),
      size: infections ? infections[r] : null,
      isOngoing: columns[1][(r + 1) * times.length - 1] > 0,
    }));
  },
};

export type ChanceTasks = typeof chanceTasks;
