import { CHANCE_METHODS } from '../../analysis/chance/runs';
import { setupOf } from '../../analysis/chance/setup';
import { EXACT_UP_TO, simulateRuns } from '../../analysis/chance/simulateRuns';
import { InputError } from '../../model/errors';
import { msg } from '../../model/message';
import type { Scenario } from '../../model/scenario';
import { whyNotAtValues } from '../applicability';
import { type OnNote, OptionError, requireChoice, requireWhole } from '../options';
import { type Sampling, sampledRun } from '../run';

export interface ChanceOptions extends Sampling {
  runs: number;
  seed?: number;
  /** The size of a model in proportions. */
  population?: number;
  method?: string;
}

const MOST_RUNS = 10_000_000;
/** All the runs together: exact up to about a minute's events, and refused beyond about ten minutes' work. */
const [AFFORDABLE_EVENTS, MOST_WORK] = [2e9, 3e10];
const SAMPLES_AT_A_TIME = 200_000;
const METHOD_NAMES = {
  exact: msg('chance.exact', 'Gillespie’s exact method'),
  leap: msg('chance.leap', 'adaptive tau-leaping, which is approximate'),
};

/** The mean and standard deviation of each column over stochastic runs. */
export function runWithChance(scenario: Scenario, options: ChanceOptions, onNote: OnNote) {
  const { run, times, names: columns } = sampledRun(scenario, options);
  const runs = requireWhole('runs', options.runs, 1, MOST_RUNS);
  const request = {
    seed: requireWhole('seed', options.seed, 0, Number.MAX_SAFE_INTEGER) ?? 1,
    population: requireWhole('population', options.population, 1, 1e15),
    method: requireChoice('method', options.method, CHANCE_METHODS),
    exactUpTo: Math.max(EXACT_UP_TO, AFFORDABLE_EVENTS / runs),
    times,
    columns,
  };
  const obstacle = whyNotAtValues('chance', run, request.population);
  const option = 'population';
  if (obstacle?.code === 'chance.needsSize')
    throw new OptionError(
      msg(
        'chance.giveSize',
        'This model is in proportions, and chance acts on individuals. Give its size as {option} N.',
        { option },
      ),
    );
  if (obstacle) throw new InputError(obstacle, 'not-applicable');
  if (request.population !== undefined && !setupOf(run, request.population).needsPopulation)
    onNote(msg('chance.sizeUnused', '{option} is not used: this model already counts individuals.', { option }));

  // Welford's sums, taken in the order of the runs.
  const [means, squares] = [0, 1].map(() => columns.map(() => new Float64Array(times.length)));
  const largestBatch = Math.ceil(SAMPLES_AT_A_TIME / (times.length * columns.length));
  for (let first = 0, work = 0; first < runs; ) {
    const count = Math.min(runs - first, largestBatch, first + 1);
    const batch = simulateRuns(run, { ...request, first, count });
    if (first === 0) {
      for (const note of batch.notes) onNote(note);
      onNote(
        msg(
          'chance.runs',
          {
            one: '1 run with seed {seed, plain}, by {method}.',
            other: '{count, plain} runs with seed {seed, plain}, by {method}.',
          },
          { count: runs, seed: request.seed, method: METHOD_NAMES[batch.method] },
        ),
      );
    }
    batch.columns.forEach((samples, i) => {
      for (let at = 0; at < samples.length; at++) {
        const k = at % times.length;
        const gap = samples[at] - means[i][k];
        means[i][k] += gap / (first + (at - k) / times.length + 1);
        squares[i][k] += gap * (samples[at] - means[i][k]);
      }
    });
    first += count;
    work += batch.work + count * times.length * columns.length;
    if (first < runs && work > MOST_WORK / 1000 && (work / first) * runs > MOST_WORK)
      throw new InputError(
        msg('chance.tooMany', '{runs, plain} runs would take too long. Try at most {most, 1}, or a shorter span.', {
          runs,
          most: Math.max(1, (0.8 * MOST_WORK * first) / work),
        }),
      );
  }
  const deviations = squares.map((sums) => sums.map((sum) => (runs > 1 ? Math.sqrt(sum / (runs - 1)) : 0)));
  return { times, names: columns, means, deviations };
}
