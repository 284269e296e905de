import { recentCache } from '../../model/cache';
import { constantNames } from '../../model/compile/lower';
import { InputError } from '../../model/errors';
import { call, initialName, sum } from '../../model/expr';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import type { Intervention, Run } from '../../model/scenario';
import { withSeasons } from '../../model/seasons';
import { initialState, startValues } from '../../model/values';
import { deriveModel } from '../../model/variants';
import { timesOf } from '../simulation/eventTimes';
import { impossibleStart } from '../simulation/impossibleStart';
import { requireSpan, solve } from '../simulation/trajectory';
import { type ChanceCode, compileChance } from './compileChance';
import { type Reactions, runnableReactions } from './reactions';
import { isWhole } from './wholeNumbers';

/** What all the runs of one scenario share. */
export interface RunSetup extends Reactions {
  model: Model;
  code: ChanceCode;
  until: number;
  start: Float64Array;
  /** The value of each of the model's `constantNames`. */
  values: Float64Array;
  interventions: readonly Intervention[];
  /** The times at which something is set to happen, in order and ending with `until`, and the events then due. */
  stops: { time: number; due: number[] }[];
  /** In one run, going by the smooth curve. 0 if there is none. */
  expectedEvents: number;
  notes: Message[];
}

const MOST_NAMED = 6;

function seasonalReactions(run: Run, population?: number): Reactions {
  const found = runnableReactions(run, population);
  if ('problem' in found) throw new InputError(found.problem, 'not-applicable');
  // Seasons are written into every definition, so the rates go through as definitions.
  const definitions = found.reactions.map(({ name, rate }) => ({ name, expr: rate, label: null }));
  const rates = withSeasons({
    ...run,
    model: deriveModel(run.model, `reaction rates at ${JSON.stringify([run.values, population])}`, { definitions }),
  }).definitions.slice(-definitions.length);
  return { ...found, reactions: found.reactions.map((reaction, j) => ({ ...reaction, rate: rates[j].expr })) };
}

function wholeStart({ model, values }: Run, { perUnit, unchanged }: Reactions) {
  const impossible = impossibleStart(model, values);
  if (impossible) throw new InputError(impossible);
  const rounded: Message[] = [];
  const start = initialState(model, values).map((value, i) => {
    const [count, name] = [value * perUnit[i], initialName(model.compartments[i].name)];
    if (unchanged.includes(i)) return count;
    const whole = Math.round(count) + 0;
    if (whole < 0 || whole > Number.MAX_SAFE_INTEGER)
      throw new InputError(
        msg('chance.uncountable', '{name} is {value}, which cannot be counted in individuals.', { name, value: count }),
      );
    if (!isWhole(count))
      rounded.push(msg('chance.rounding', '{name} from {from, 8} to {to, 16}', { name, from: count, to: whole }));
    return Math.abs(whole);
  });
  const [changes, more] = [rounded.slice(0, MOST_NAMED), rounded.length - MOST_NAMED];
  const note =
    more > 0
      ? msg(
          'chance.roundedMany',
          'The start is rounded to whole individuals: {changes, semicolons}, and {more, plain} more.',
          { changes, more },
        )
      : msg('chance.rounded', 'The start is rounded to whole individuals: {changes, semicolons}.', { changes });
  return { start, notes: rounded.length > 0 ? [note] : [] };
}

function expectedEvents(run: Run, { reactions }: Reactions): number {
  try {
    const [total] = solve(run).totals([sum(reactions.map(({ rate, scale }) => call('*', scale, call('abs', rate))))]);
    return total || 0;
  } catch (error) {
    // Whole individuals may get through where the equations fail, and each run's work is bounded anyway.
    if (error instanceof InputError) return 0;
    throw error;
  }
}

function makeSetup(run: Run, population?: number): RunSetup {
  const model = withSeasons(run);
  const { until = model.until, interventions = [] } = run;
  requireSpan(until);
  const reactions = seasonalReactions(run, population);
  const { start, notes } = wholeStart(run, reactions);
  const atStart = startValues(model, run.values);
  const values = Float64Array.from(constantNames(model), atStart);
  // A rate that uses S(0) must see the start that the run has.
  values.set(
    start.map((count, i) => count / reactions.perUnit[i]),
    model.parameters.length,
  );
  const changes = interventions.flatMap(({ from, until: to }) => [from, to ?? until]).filter((t) => t > 0 && t < until);
  const due = new Map([0, ...changes, until].map((time): [number, number[]] => [time, []]));
  model.events.forEach((event, i) => {
    for (const time of timesOf(event, atStart, until)) due.set(time, [...(due.get(time) ?? []), i]);
  });
  return {
    ...reactions,
    model,
    code: compileChance(model, reactions),
    until,
    start,
    values,
    interventions: [...interventions].sort((a, b) => a.from - b.from),
    stops: [...due].map(([time, events]) => ({ time, due: events })).sort((a, b) => a.time - b.time),
    expectedEvents: expectedEvents(run, reactions),
    notes: [...(reactions.notes ?? []), ...notes],
  };
}

const setups = recentCache<RunSetup>();

export const setupOf = (run: Run, population?: number): RunSetup =>
  setups(JSON.stringify([{ ...run, model: run.model.key }, population]), () => makeSetup(run, population));
