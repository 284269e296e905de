import { tidyTime } from '../analysis/simulation/eventTimes';
import { goesNegative } from '../analysis/simulation/goesNegative';
import { solve } from '../analysis/simulation/trajectory';
import { assignedBy } from '../model/events';
import { msg } from '../model/message';
import { compartmentNames } from '../model/model';
import { namesOf } from '../model/rewrite';
import type { Run, Scenario } from '../model/scenario';
import { withSuggestion } from '../model/text/suggest';
import { evenlySpaced } from '../solver/search';
import { METHODS } from '../solver/system';
import { type OnNote, OptionError, optionError, requireChoice, requireNumber, requireWhole } from './options';
import { runOf } from './scenario';
import { withSpan } from './settings';

const DEFAULT_POINTS = 101;
const MOST_POINTS = 1_000_000;

/** When to sample a run, and what. */
export interface Sampling {
  until?: number;
  points?: number;
  times?: readonly number[];
  /** Compartments, definitions or parameters. Left out, every compartment. */
  columns?: readonly string[];
}

export interface SolverOptions {
  method?: string;
  rtol?: number;
  atol?: number;
}

export function sampledRun(
  scenario: Scenario,
  { until, points, times, columns }: Sampling,
): { run: Run; times: number[]; names: string[] } {
  if (points !== undefined && times !== undefined)
    throw new OptionError(
      msg('run.pointsOrTimes', 'Give {option} or {otherOption}, not both.', { option: 'points', otherOption: 'times' }),
    );
  const listed =
    times &&
    Array.from(times, (time) =>
      requireNumber('times', time, msg('run.fromZero', 'times from 0 on'), (value) => value >= 0),
    );
  const last = listed?.reduce((a, b) => Math.max(a, b), 0) ?? 0;
  const spanned = withSpan(scenario, until ?? (last || undefined));
  const end = spanned.until;
  if (last > end)
    throw new OptionError(
      msg('run.afterEnd', '{option} asks for {last, plain}, which is after {otherOption} {end, plain}.', {
        option: 'times',
        otherOption: 'until',
        last,
        end,
      }),
    );
  const run = runOf(spanned);
  const even = listed ? [] : evenlySpaced(0, end, requireWhole('points', points, 2, MOST_POINTS) ?? DEFAULT_POINTS);
  const known = ['t', ...namesOf(run.model)];
  const name = columns?.find((each) => !known.includes(each));
  if (name !== undefined)
    throw optionError(
      'columns',
      withSuggestion(msg('run.noColumn', '“{name}” is not a name in the model', { name }), name, known),
      'unknown-name',
    );
  return {
    run,
    // A row that misses an event's time by a rounding error would show the value before it.
    times: listed ?? (run.model.events.length > 0 ? even.map((t) => (t < end ? tidyTime(t) : t)) : even),
    names: columns ? [...columns] : compartmentNames(run.model),
  };
}

/** `series` is in the order of `names`. */
export function runScenario(scenario: Scenario, options: Sampling & SolverOptions, onNote: OnNote) {
  const { run, times, names } = sampledRun(scenario, options);
  const { model } = run;
  const trajectory = solve({
    ...run,
    method: requireChoice('method', options.method, METHODS) ?? run.method,
    rtol: requireNumber(
      'rtol',
      options.rtol,
      msg('run.rtol', 'from 1e-14 to 0.1'),
      (value) => value >= 1e-14 && value <= 0.1,
    ),
    atol: requireNumber('atol', options.atol, msg('run.atol', '0 or more'), (value) => value >= 0),
  });
  const series = trajectory.sample(names, times);
  const name = names.find((each, i) => compartmentNames(model).includes(each) && goesNegative(series[i], trajectory));
  if (name && model.infected.length > 0)
    onNote(
      assignedBy(model.events).has(name)
        ? msg('run.negativeByEvent', '{name} goes below zero. An event or an outflow takes more than it holds.', {
            name,
          })
        : msg('run.negative', 'the equations take {name} below zero. An outflow goes on when it is empty.', { name }),
    );
  return { times, names, series };
}
