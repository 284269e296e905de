import { InputError } from '../../model/errors';
import { holdsHostMembers } from '../../model/hosts';
import { type Message, msg } from '../../model/message';
import { infectedIndices, type Model } from '../../model/model';
import { type Community, totalOf } from '../../model/reading/demography';
import { DiseaseFreeFinder, type Immunity } from '../../model/reading/diseaseFree';
import { susceptiblesOf } from '../../model/reading/susceptibles';
import type { Run } from '../../model/scenario';
import { withSeasons } from '../../model/seasons';
import { startValues } from '../../model/values';
import { SolverFailure } from '../../solver/failure';
import { advance, type Moment, type Solved } from '../simulation/withEvents';
import { fixedPoint } from './fixedPoint';
import { type Regime, regimeOf } from './period';
import { cutAtJumps, holding, isRenewed } from './withoutInfection';

/** One period of the model without infection, once it has settled. */
export interface Cycle extends Solved {
  /** With its seasons written in. */
  model: Model;
  regime: Regime;
  /** The solution runs for one period from here. */
  start: Moment;
  /** The state at the same time of year as `t`. */
  at(t: number): Float64Array;
  /** The groups of compartments whose size never settles, and the factor by which each grows in a period. */
  growing: { members: number[]; factor: number }[];
  /** Some are kept as they start, since they would otherwise run out of susceptibles. */
  isHeld: boolean;
}

/** Stands in place of a result, and says why there is none. */
export interface Failure {
  problem: Message;
}

const RTOL = 1e-10;
const MOST_STEPS_A_PERIOD = 20_000;
/** With events, the period is cut at a time that is no simple share of it, so that none falls on the cut. */
const CUT = Math.SQRT2 / 1000;
/** A population that has changed by this factor is taken to go on growing or shrinking. */
const RUNAWAY = 1e10;

/** Null for a model that is not periodic, or has no such cycle; `periodicNumbers` says why. */
export function diseaseFreeCycle(run: Run): Cycle | null {
  const regime = regimeOf(run);
  const cycle = regime && findCycle(run, regime, 'kept');
  return !cycle || 'problem' in cycle ? null : cycle;
}

/** The cycle, or why there is none. It is sought from the model's own start, or `from` another state. */
export function findCycle(run: Run, regime: Regime, immunity: Immunity, from?: Float64Array): Cycle | Failure {
  if (regime.problem) return { problem: regime.problem };
  if (regime.period / regime.detail > MOST_STEPS_A_PERIOD)
    return {
      problem: msg(
        'cycle.tooQuick',
        'the rates change too quickly within one period to follow. Write a very short pulse as an event.',
      ),
    };
  try {
    const model = withSeasons(run);
    const finder = new DiseaseFreeFinder(run.model, run.values);
    const start = from ?? (model.diseaseFree ? finder.find(immunity).state : finder.start(immunity));
    const search = (held: Community[]) =>
      settle({ model, values: run.values }, regime, start, finder.communities, held);
    const unrenewed = finder.communities.filter((community) => !isRenewed(model, run, community));
    const draining = unrenewed.filter(({ kind }) => kind === 'draining');
    const cycle = search(draining);
    if ('problem' in cycle) return cycle;
    const { risk } = susceptiblesOf(run.model);
    const end = cycle.start.state;
    const emptied = finder
      .emptied(start, end)
      .filter(
        (each) =>
          unrenewed.includes(each) &&
          !each.members.some((i) => risk[i] > 0 && end[i] > 1e-9 * totalOf(start, each.members)),
      );
    return emptied.length > 0 ? search([...draining, ...emptied]) : cycle;
  } catch (error) {
    if (error instanceof InputError)
      return { problem: msg('cycle.runStops', 'without infection the run stops. {why}', { why: error.description }) };
    if (error instanceof SolverFailure)
      return { problem: msg('cycle.unsolved', 'without infection the model cannot be solved for a whole period.') };
    throw error;
  }
}

function settle(
  { model, values }: Run,
  regime: Regime,
  initial: Float64Array,
  communities: Community[],
  held: Community[],
): Cycle | Failure {
  const { period, detail } = regime;
  const infected = infectedIndices(model);
  const isFree = (i: number) =>
    !infected.includes(i) &&
    communities.some(
      (each) =>
        each.members.includes(i) && !held.includes(each) && !(model.compartments[i].isSink && each.kind === 'open'),
    );
  const run = {
    model: holding(
      model,
      [...initial.keys()].filter((i) => !isFree(i)),
    ),
    values,
  };
  const atol = 1e-16 * Math.min(1, ...initial.filter((size) => size > 0));
  const options = { rtol: RTOL, atol, maxStep: detail };
  const turns = Math.ceil(regime.from / period) + (model.events.length > 0 ? 1 + CUT : 0);
  const origin = { t: 0, state: initial, values };
  const begin = turns > 0 ? advance(run, origin, turns * period, options).end : origin;
  const turn = (state: Float64Array) => advance(run, { ...begin, state }, begin.t + period, options, false);

  const freeIn = (some: typeof communities) =>
    some.map(({ members }) => members.filter(isFree)).filter((members) => members.length > 0);
  const parts = freeIn(communities);
  // Anything else is left to fade.
  const inhabited = freeIn(communities.filter(({ remainder }) => !remainder?.isSusceptible)).filter(
    (members) => holdsHostMembers(model, members) && totalOf(begin.state, members) > 0,
  );
  const first = turn(begin.state).end.state;
  const isProportional = (members: number[]) => {
    const larger = turn(begin.state.map((size, i) => (members.includes(i) ? 1024 * size : size))).end.state;
    return members.every((i) => Math.abs(larger[i] / 1024 - first[i]) < 1e-8 * totalOf(first, members));
  };
  const alone = inhabited.filter(isProportional);
  const rest = inhabited.filter((members) => !alone.includes(members));
  const unsettled = rest.length > 1 && isProportional(rest.flat()) ? [rest.flat()] : [];
  // A population that only has proportions to settle is put back to its size after each turn.
  const sizes = new Map([...alone, ...unsettled].map((members) => [members, totalOf(begin.state, members)]));
  const map = (state: Float64Array) => {
    const next = turn(state).end.state;
    for (const members of unsettled.length > 0 ? [] : rest) {
      const change = totalOf(next, members) / totalOf(begin.state, members);
      if (!sizes.has(members) && (change > RUNAWAY || change < 1 / RUNAWAY)) sizes.set(members, totalOf(next, members));
    }
    for (const [members, size] of sizes) {
      const factor = size / totalOf(next, members);
      for (const i of members) next[i] *= factor;
    }
    return next;
  };
  const scalesOf = (state: Float64Array) =>
    state.map((_, i) => {
      const members = parts.find((part) => part.includes(i)) ?? [i];
      const size = Math.max(...members.map((j) => Math.abs(state[j])));
      const whole = communities.find((each) => each.members.includes(i))?.remainder?.size;
      const floor = whole ?? 1e-3 * (Math.abs(totalOf(begin.state, members)) || 1);
      return (inhabited.includes(members) ? size : Math.max(size, floor)) || 1;
    });
  const state = fixedPoint(map, begin.state, scalesOf);
  if (!state)
    return {
      problem: msg('cycle.unsettled', 'without infection the population does not settle into a cycle of this period.'),
    };

  const { end, ...solved } = turn(state);
  const [before, after] = [begin, end].map((moment) => startValues(model, moment.values));
  const drifting = model.parameters.find(
    ({ name }) => Math.abs(after(name) - before(name)) > 1e-9 * Math.abs(before(name)),
  );
  if (drifting)
    return {
      problem: msg(
        'cycle.drifts',
        'the events do not bring {name} back to the same value after one period. If they take longer, state that on a period: line.',
        { name: drifting.name },
      ),
    };
  return {
    ...solved,
    segments: cutAtJumps(model, begin.t, solved.segments),
    model,
    regime,
    start: { ...begin, state },
    at: (t) => solved.solution.at(t - period * Math.floor((t - begin.t) / period)),
    growing: [...sizes.keys()]
      .map((members) => ({ members, factor: totalOf(end.state, members) / totalOf(state, members) }))
      .filter(({ factor }) => Math.abs(factor - 1) > 1e-7),
    isHeld: held.length > 0,
  };
}
