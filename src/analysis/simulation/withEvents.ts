import { type CompiledModel, compiled } from '../../model/compile/compile';
import { compiledConditions } from '../../model/compile/conditions';
import { InputError } from '../../model/errors';
import { assignedBy, type ModelEvent } from '../../model/events';
import { evaluate, initialName } from '../../model/expr';
import { msg } from '../../model/message';
import { compartmentNames, type Model } from '../../model/model';
import { type Run, valuesInForce } from '../../model/scenario';
import { nameOfEvent } from '../../model/text/printEvent';
import { startValues, type Values } from '../../model/values';
import { ConditionWatch, RestlessCondition } from '../../solver/conditions';
import { SolverFailure } from '../../solver/failure';
import { Integration, type Segment, type SolverOptions } from '../../solver/integrate';
import type { Solution } from '../../solver/solution';
import { timesOf } from './eventTimes';
import { type Firing, Firings } from './firings';
import { findJumps, JUMP_SCAN_POINTS, MOST_JUMPS, tooManyJumps } from './segments';

export interface Solved {
  solution: Solution;
  segments: Segment[];
  firings: Firing[];
}

/** All that an event can change: the compartments, and the parameters apart from any timed change. */
export interface Moment {
  t: number;
  state: Float64Array;
  values: Values;
}

/** At a crossing the two sides of a comparison differ only by rounding. This many times further apart, they are clear. */
const CLEAR = 1e6;

type Change = [name: string, value: number];

/** Puts an event's new values in place, whatever its trigger says. It sets off no other event. */
export const applyEvent = (run: Run, event: ModelEvent, moment: Moment): Moment =>
  changed(run.model, moment, changesBy(run, event, moment));

/**
 * Solves from a moment to `until`. Events at `until` happen; those at the first moment do only if `isStart`, so that
 * one stretch can carry on from another. Seasons must already be in the model. Throws SolverFailure or InputError.
 */
export function advance(
  run: Run,
  from: Moment,
  until: number,
  options: SolverOptions = {},
  isStart = from.t === 0,
): Solved & { end: Moment } {
  return new EventfulRun(run, from, until, options).solve(isStart);
}

function changesBy({ model, interventions = [] }: Run, event: ModelEvent, { t, state, values }: Moment): Change[] {
  const names = compartmentNames(model);
  const reader = (inForce: Values) => {
    const constant = startValues(model, inForce);
    const known = new Map<string, number>([['t', t], ...names.map((name, i): Change => [name, state[i]])]);
    const read = (name: string): number => {
      if (!known.has(name)) {
        const definition = model.definitions.find((each) => each.name === name);
        known.set(name, definition ? evaluate(definition.expr, read) : constant(name));
      }
      return known.get(name) as number;
    };
    return read;
  };
  // A timed change covers a parameter for a while, and must not be left behind in the value that an event gives it.
  const assigned = interventions.length > 0 ? assignedBy(model.events) : null;
  const [covered, uncovered] = [interventions, interventions.filter(({ parameter }) => !assigned?.has(parameter))].map(
    (timed) => reader(valuesInForce(values, timed, t)),
  );
  return event.assignments.map(({ name, expr }) => {
    const value = evaluate(expr, names.includes(name) ? covered : uncovered);
    if (!Number.isFinite(value))
      throw new InputError(
        msg(
          'event.valueNotNumber',
          'The event {event, quote} gives {name} a value that is not a number at t = {t, 4}. Check for a division by zero.',
          { event: nameOfEvent(event), name, t },
        ),
        'run-failed',
      );
    return [name, value];
  });
}

function changed(model: Model, { t, state, values }: Moment, changes: Change[]): Moment {
  const names = compartmentNames(model);
  const given = new Map(changes);
  const parameters = changes.filter(([name]) => !names.includes(name));
  return {
    t,
    state: state.map((size, i) => given.get(names[i]) ?? size),
    values: parameters.length > 0 ? { ...values, ...Object.fromEntries(parameters) } : values,
  };
}

class EventfulRun {
  private readonly code: CompiledModel;
  private readonly integration: Integration;
  private readonly watch: ConditionWatch;
  private readonly firings: Firings;
  private readonly held: boolean[];
  /** The events with set times, by time. */
  private readonly due = new Map<number, number[]>();
  private now: Moment;

  constructor(
    private readonly run: Run,
    from: Moment,
    private readonly until: number,
    options: SolverOptions,
  ) {
    const { model } = run;
    const atStart = startValues(model, run.values);
    // Events change rates, never the initial values that were worked out from their parameters.
    const initials = compartmentNames(model).map((name) => [initialName(name), atStart(name)]);
    this.now = { ...from, values: { ...Object.fromEntries(initials), ...from.values } };
    this.code = compiled(model);
    this.integration = new Integration(this.code.system, from.state, options, from.t);
    this.firings = new Firings(model.events);
    this.held = model.events.map(({ trigger }) => trigger.type === 'when' && !trigger.atStart);
    this.watch = new ConditionWatch(compiledConditions(model), this.held, this.integration.solution, until - from.t);
    model.events.forEach((event, i) => {
      for (const t of timesOf(event, atStart, until)) this.due.set(t, [...(this.due.get(t) ?? []), i]);
    });
  }

  solve(isStart: boolean): Solved & { end: Moment } {
    const { integration, until, run } = this;
    const timed = (run.interventions ?? []).flatMap(({ from, until: to }) => [from, to ?? until]);
    const stops = [...new Set([...timed, ...this.due.keys(), until])].filter((t) => t <= until).sort((a, b) => a - b);
    const isWatching = run.model.events.some(({ trigger }) => trigger.type === 'when');
    const segments: Segment[] = [];
    if (isStart) this.settle();
    else this.newlyTrue();
    for (const stop of stops)
      while (this.now.t < stop) {
        const end = this.nextJump(stop);
        const constants = this.code.constants(this.inForce(), this.now.t, end);
        this.cross({ end, constants }, isWatching);
        if (segments.push({ end: integration.time, constants }) > MOST_JUMPS + stops.length + this.firings.all.length)
          throw tooManyJumps();
        this.now = { ...this.now, t: integration.time, state: integration.state.slice() };
        this.settle();
      }
    // What happens at the very end has no stretch after it, but is still what a reading at that time gives.
    if (this.firings.all.at(-1)?.time === until) {
      integration.solution.endWith(this.now.state);
      segments.push({ end: until, constants: this.code.constants(this.inForce()) });
    }
    return { solution: integration.solution, segments, firings: this.firings.all, end: this.now };
  }

  private cross(segment: Segment, isWatching: boolean): void {
    const { integration, watch, firings } = this;
    try {
      integration.cross(segment, isWatching ? (from, to) => watch.firstRise(from, to, segment.constants) : undefined);
    } catch (error) {
      if (error instanceof RestlessCondition)
        throw new InputError(
          msg('event.restless', 'Near t = {time, 4} the condition of an event changes too often to follow.', {
            time: integration.time,
          }),
          'run-failed',
        );
      const isWornOut = error instanceof SolverFailure && error.code === 'too-many-steps';
      throw isWornOut && firings.all.length > error.steps / 50 ? firings.tooMany(error.time) : error;
    }
  }

  private inForce(): (name: string) => number {
    return startValues(this.run.model, valuesInForce(this.now.values, this.run.interventions ?? [], this.now.t));
  }

  /** Found afresh each time, as an event may have moved it. */
  private nextJump(stop: number): number {
    const { t } = this.now;
    const points = Math.ceil((JUMP_SCAN_POINTS * (stop - t)) / this.until);
    return findJumps(this.code, this.inForce(), t, stop, points).next().value ?? stop;
  }

  private newlyTrue(): number[] {
    const { held, now } = this;
    const truths = this.watch.truths(now.t, now.state, this.code.constants(this.inForce()));
    return held.flatMap((was, i) => {
      held[i] = truths[i] !== 0;
      return held[i] && !was ? i : [];
    });
  }

  /** The events of this moment happen in the order written, and any that they set off join the end of the queue. */
  private settle(): void {
    const { run, held } = this;
    const { events } = run.model;
    const triggered = (index: number) => ({
      index,
      early: events[index].valuesFromTrigger ? changesBy(run, events[index], this.now) : null,
    });
    const stands = ({ index }: { index: number }) => {
      const { trigger } = events[index];
      return held[index] || trigger.type !== 'when' || !trigger.ifStillTrue;
    };
    let queue = [...(this.due.get(this.now.t) ?? []), ...this.newlyTrue()].sort((a, b) => a - b).map(triggered);
    if (queue.length === 0) return;
    while (queue.length > 0) {
      const [{ index, early }, ...waiting] = queue;
      const before = this.watch.lastGaps();
      this.now = changed(run.model, this.now, early ?? changesBy(run, events[index], this.now));
      const setOff = this.newlyTrue();
      const resets = this.watch.lastGaps().some((gap, i) => Math.abs(gap) > CLEAR * Math.abs(before[i]));
      this.firings.add(this.now.t, index, resets && !held[index]);
      queue = [...waiting.filter(stands), ...setOff.map(triggered)];
    }
    this.integration.jumpTo(this.now.state);
  }
}
