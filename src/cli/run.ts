import { runWithChance } from '../scenario/chance/runWithChance';
import { runScenario } from '../scenario/run';
import { numberOf, readArguments, UsageError } from './arguments';
import { loadScenario, MODEL_FLAGS } from './loadScenario';
import { noting, type Warn } from './notes';

const text = { type: 'string' } as const;
const FLAGS = {
  ...MODEL_FLAGS,
  until: text,
  points: text,
  times: text,
  columns: text,
  rtol: text,
  atol: text,
  method: text,
  runs: text,
  seed: text,
  population: text,
} as const;

const csv = (times: number[], names: string[], series: Float64Array[]) =>
  [['t', ...names].join(','), ...times.map((t, k) => [t, ...series.map((values) => values[k])].join(','))].join('\n');

export async function runCommand(args: string[], warn: Warn): Promise<string> {
  const { flags, operands } = readArguments(args, FLAGS, ['MODEL']);
  const scenario = await loadScenario(operands[0], flags, warn);
  const [until, points, rtol, atol, runs, seed, population] = (
    ['until', 'points', 'rtol', 'atol', 'runs', 'seed', 'population'] as const
  ).map((flag) => numberOf(flag, flags[flag]));
  const options = {
    until,
    points,
    times: flags.times?.split(',').map((time) => numberOf('times', time) as number),
    columns: flags.columns?.split(',').map((name) => name.trim()),
    method: flags.method,
  };
  if (runs === undefined) {
    if (seed !== undefined || population !== undefined)
      throw new UsageError('--seed and --population are for runs with chance. Add --runs N.');
    const { times, names, series } = runScenario(scenario, { ...options, rtol, atol }, noting(warn));
    return csv(times, names, series);
  }
  if (rtol !== undefined || atol !== undefined)
    throw new UsageError('--rtol and --atol are for the smooth curve, and do not go with --runs.');
  const { times, names, means, deviations } = runWithChance(
    scenario,
    { ...options, runs, seed, population },
    noting(warn),
  );
  return csv(
    times,
    names.flatMap((name) => [`${name}-mean`, `${name}-sd`]),
    names.flatMap((_, i) => [means[i], deviations[i]]),
  );
}
