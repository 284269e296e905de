import type { ChanceMethod } from '../../analysis/chance/runs';
import { setupOf } from '../../analysis/chance/setup';
import { simulateRuns } from '../../analysis/chance/simulateRuns';
import type { KeptRun } from '../../analysis/chance/summary';
import { type Start, startOf } from '../../analysis/chance/summaryOfStart';
import { hasInfectionInflow, outbreakProbability } from '../../analysis/chance/summaryOfTheory';
import { type Expr, sum } from '../../model/expr';
import type { Message } from '../../model/message';
import { compartmentNames } from '../../model/model';
import type { Chance, Run } from '../../model/scenario';
import { whyNotAtValues } from '../applicability';

/** What all the stochastic runs of one scenario share. */
export interface Ensemble {
  start: Start;
  /** Infection arrives even when nobody has it. */
  hasInflow: boolean;
  method: ChanceMethod;
  notes: Message[];
  /** The branching process's chance that infection from this start never dies out, where it applies. */
  branching: number | null;
}

export function prepareEnsemble(run: Run, chance: Chance): { ensemble: Ensemble } | { obstacle: Message } {
  const obstacle = whyNotAtValues('chance', run, chance.population);
  if (obstacle) return { obstacle };
  const { model, values } = run;
  const { perUnit } = setupOf(run, chance.population);
  const { columns, method, notes } = simulateRuns(run, {
    ...chance,
    first: 0,
    count: 1,
    times: [0, run.until ?? model.until],
    columns: compartmentNames(model),
  });
  const state = columns.map(([first]) => first);
  const start = startOf(model, values, state, perUnit);
  const hasInflow = hasInfectionInflow(run);
  const counts = state.map((amount, i) => amount * perUnit[i]);
  const branching = hasInflow ? null : outbreakProbability(run, counts, chance.population);
  return { ensemble: { start, hasInflow, method, notes, branching } };
}

/** The runs numbered `first` to `first + count - 1`, each with `quantity` at the times `shown`. */
export interface Batch {
  quantity: Expr;
  shown: number[];
  first: number;
  count: number;
}

export function runBatch(run: Run, chance: Chance, { quantity, shown, first, count }: Batch): KeptRun[] {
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
}
