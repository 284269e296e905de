import { InputError } from '../../model/errors';
import type { Expr } from '../../model/expr';
import { msg } from '../../model/message';
import { compartmentNames, MEASURE_NAMES } from '../../model/model';
import type { Run } from '../../model/scenario';
import { stepExactly } from '../../solver/stochastic/exact';
import { Leaper } from '../../solver/stochastic/leap';
import { Stream } from '../../solver/stochastic/stream';
import { Walk, WalkFailure } from '../../solver/stochastic/walk';
import { ChanceEvents } from './chanceEvents';
import { explainWalk } from './explainWalk';
import type { ChanceMethod, Runs, RunsRequest } from './runs';
import { type RunSetup, setupOf } from './setup';

export const EXACT_UP_TO = 200_000;
const MOST_EXACT_EVENTS = 2e9;
/** The work that any run may take. An exact one may take more, if it was expected to be long. */
const MOST_WORK = 2e8;
/** The engine optimises a loop that is called often better than one that it must replace while it runs. */
const JUMPS_AT_A_TIME = 2000;
const NONE: readonly number[] = [];

function chooseMethod(
  { expectedEvents }: RunSetup,
  { method = 'auto', exactUpTo = EXACT_UP_TO }: RunsRequest,
): ChanceMethod {
  if (method === 'auto') return expectedEvents <= Math.min(exactUpTo, MOST_EXACT_EVENTS) ? 'exact' : 'leap';
  if (method === 'exact' && expectedEvents > MOST_EXACT_EVENTS)
    throw new InputError(
      msg(
        'chance.tooManyEvents',
        'One run would have about {events, 2} events, which is too many for the exact method. Use tau-leaping, a smaller population or a shorter span.',
        { events: expectedEvents },
      ),
    );
  return method;
}

/** `record` is called at each of `times`, which rise, after whatever happens at that moment. */
function walkOnce(
  setup: RunSetup,
  stream: Stream,
  leaper: Leaper | null,
  times: number[],
  record: (walk: Walk, k: number) => void,
): Walk {
  const { model, code, until } = setup;
  const counts = new Float64Array(setup.start.length + 2);
  counts.set(setup.start);
  const slack = 1e-9 / until + 1e-13 * Math.max(...setup.perUnit);
  const walk = new Walk(
    counts,
    new Float64Array(code.constantCount),
    new Float64Array(model.events.length),
    until,
    slack,
  );
  walk.wait = stream.exponential();
  const events = new ChanceEvents(setup, walk, stream);
  const mostWork = MOST_WORK + (leaper ? 0 : 5 * setup.expectedEvents);
  let k = 0;
  try {
    for (const { time, due } of setup.stops) {
      while (walk.t < time) {
        while (k < times.length && times[k] <= walk.t) record(walk, k++);
        const stop = events.nextChange(k < times.length ? Math.min(time, times[k]) : time);
        if (leaper) leaper.step(walk, stream, stop);
        else stepExactly(code.process, walk, stream, stop, JUMPS_AT_A_TIME);
        if (walk.t < time) events.settle(NONE);
        if (walk.work > mostWork)
          throw new InputError(
            msg(
              'chance.tooLong',
              'A run with chance has had {events, 2} events by t = {time, 4}, and would take too long. Try a shorter span, a smaller population or slower rates.',
              { events: walk.jumps, time: walk.t },
            ),
            'run-failed',
          );
      }
      events.refresh();
      events.settle(due);
    }
  } catch (error) {
    throw error instanceof WalkFailure ? explainWalk(error, walk, setup) : error;
  }
  while (k < times.length) record(walk, k++);
  return walk;
}

/** Runs the model with whole individuals and random events. Throws an InputError that says why if it cannot. */
export function simulateRuns(run: Run, request: RunsRequest): Runs {
  const { seed, first, count, columns = compartmentNames(run.model) } = request;
  const setup = setupOf(run, request.population);
  const { model, code, reactions } = setup;
  const method = chooseMethod(setup, request);
  const size = model.compartments.length;
  const leaper = method === 'leap' ? new Leaper(code.process, size + 2, model.events.length) : null;

  const order = Array.from(request.times, (_, k) => k).sort((a, b) => request.times[a] - request.times[b]);
  const times = order.map((k) => request.times[k]);
  const measured = MEASURE_NAMES.filter((name) => model.measures[name] !== null);
  const exprs = [...columns, ...measured.map((name) => model.measures[name] as Expr)];
  const read = code.outputs(exprs);
  const row = new Float64Array(exprs.length);
  const samples = exprs.map(() => new Float64Array(count * times.length));
  const [infections, deaths] = [new Float64Array(count), new Float64Array(count)];
  const stream = new Stream();
  let [events, work] = [0, 0];
  for (let r = 0; r < count; r++) {
    stream.restart(seed, first + r);
    const walk = walkOnce(setup, stream, leaper, times, ({ t, counts, constants }, k) => {
      read(t, counts, constants, row);
      for (let i = 0; i < row.length; i++) samples[i][r * times.length + order[k]] = row[i];
    });
    infections[r] = walk.counts[size];
    deaths[r] = walk.counts[size + 1];
    events += walk.jumps;
    work += walk.work;
  }
  return {
    columns: samples.slice(0, columns.length),
    measures: Object.fromEntries(measured.map((name, i) => [name, samples[columns.length + i]])),
    infections: reactions.some(({ isInfection }) => isInfection) ? infections : null,
    deaths: reactions.some(({ isDeath }) => isDeath) ? deaths : null,
    method,
    notes: setup.notes,
    events,
    work,
  };
}
