import { tidyTime } from '../analysis/simulation/eventTimes';
import { goesNegative } from '../analysis/simulation/goesNegative';
import { solve } from '../analysis/simulation/trajectory';
import { InputError } from '../model/errors';
import { assignedBy } from '../model/events';
import { compartmentNames } from '../model/model';
import { didYouMean } from '../model/text/suggest';
import { runOf } from '../scenario/scenario';
import { evenlySpaced } from '../solver/search';
import { METHODS } from '../solver/system';
import { choiceFlag, numberFlag, readArguments } from './arguments';
import { loadScenario, MODEL_FLAGS } from './loadScenario';
import { runWithChance } from './runWithChance';

const DEFAULT_POINTS = 101;
const MOST_POINTS = 1_000_000;
const text = { type: 'string' } as const;

export async function runCommand(args: string[], warn: (message: string) => void): Promise<string> {
  const { flags, operands } = readArguments(
    args,
    {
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
    },
    ['MODEL'],
  );
  const run = runOf(await loadScenario(operands[0], flags, warn));
  const { model } = run;
  if (flags.points !== undefined && flags.times !== undefined)
    throw new InputError('Give --points or --times, not both.');
  const listed = flags.times
    ?.split(',')
    .map((time) => numberFlag('times', time, 'times from 0 on', (value) => value >= 0) as number);
  const last = listed?.reduce((a, b) => Math.max(a, b));
  const until = numberFlag('until', flags.until, 'above 0', (value) => value > 0) ?? (last || (run.until as number));
  if (last !== undefined && last > until)
    throw new InputError(`--times asks for ${last}, which is after --until ${until}.`);
  const points = numberFlag(
    'points',
    flags.points,
    `a whole number from 2 to ${MOST_POINTS}`,
    (value) => Number.isInteger(value) && value >= 2 && value <= MOST_POINTS,
  );
  const even = listed ? [] : evenlySpaced(0, until, points ?? DEFAULT_POINTS);
  // A row that misses an event's time by a rounding error would show the value before it.
  const times = listed ?? (model.events.length > 0 ? even.map((t) => (t < until ? tidyTime(t) : t)) : even);

  const known = ['t', ...[...model.compartments, ...model.definitions, ...model.parameters].map(({ name }) => name)];
  const columns = flags.columns?.split(',').map((name) => name.trim()) ?? compartmentNames(model);
  const unknown = columns.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new InputError(`--columns: “${unknown}” is not a name in the model${didYouMean(unknown, known)}`);

  if (flags.runs !== undefined) return runWithChance({ ...run, until }, columns, times, flags, warn);
  if (flags.seed !== undefined || flags.population !== undefined)
    throw new InputError('--seed and --population are for runs with chance. Add --runs N.');

  const trajectory = solve({
    ...run,
    until,
    method: choiceFlag('method', flags.method, METHODS),
    rtol: numberFlag('rtol', flags.rtol, 'from 1e-14 to 0.1', (value) => value >= 1e-14 && value <= 0.1),
    atol: numberFlag('atol', flags.atol, '0 or more', (value) => value >= 0),
  });
  const series = trajectory.sample(columns, times);
  const negative = columns.find(
    (name, i) => compartmentNames(model).includes(name) && goesNegative(series[i], trajectory),
  );
  if (negative && model.infected.length > 0)
    warn(
      assignedBy(model.events).has(negative)
        ? `${negative} goes below zero. An event or an outflow takes more than it holds.`
        : `the equations take ${negative} below zero. An outflow goes on when it is empty.`,
    );
  return [
    ['t', ...columns].join(','),
    ...times.map((t, k) => [t, ...series.map((values) => values[k])].join(',')),
  ].join('\n');
}
