import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import type { Values } from '../../model/values';
import { numbersAroundCycle } from '../periodic/aroundCycle';
import { findCycle } from '../periodic/cycle';
import { type Cell, meshOf, samplerOf } from '../periodic/mesh';
import type { Regime } from '../periodic/period';
import { type Branching, type Transition, totalRate } from './branchingProcess';

type TransitionsByKind = Transition[][];

/** A step back in time, with the transitions at its later end, its middle and its earlier end. */
interface Step {
  width: number;
  transitions: TransitionsByKind[];
}

/** A step is at most this share of the mean wait for something to happen to a case. */
const STEP = 0.1;
const MOST_STEPS_A_PERIOD = 50_000;
const MOST_WORK = 4e6;
const TOLERANCE = 1e-9;

/**
 * The chance that the line of a case at t = 0 never ends, or why there is none. The backward equations are followed
 * around the disease-free cycle, from a certain outbreak in the far future, until the answer stops changing.
 */
export function periodicOutbreakChances(
  model: Model,
  values: Values,
  regime: Regime,
  branching: Branching,
): number[] | Message {
  const cycle = findCycle({ model, values }, regime, 'kept');
  if ('problem' in cycle) return cycle.problem;
  const { overall, problem } = numbersAroundCycle(model, cycle);
  if (overall === null) return problem as Message;
  if (overall <= 1) return model.infected.map(() => 0);

  const sample = samplerOf(cycle, branching.slopes);
  const slopes = new Float64Array(branching.size);
  const transitionsAt = (cell: Cell, share: number) => {
    // A rate may jump at either end of a cell.
    sample(cell.from + Math.min(1 - 1e-9, Math.max(1e-9, share)) * (cell.to - cell.from), cell, slopes);
    return branching.transitionsFrom(slopes);
  };
  const steps: Step[] = [];
  for (const cell of meshOf(cycle, sample, branching.size).toReversed()) {
    const middle = transitionsAt(cell, 0.5);
    if ('code' in middle) return middle;
    const count = Math.max(2, Math.ceil(((cell.to - cell.from) * Math.max(...middle.map(totalRate))) / STEP));
    if (steps.length + count > MOST_STEPS_A_PERIOD)
      return msg('extinction.tooFast', 'cases come and go too quickly to follow for a whole period.');
    const along = Array.from({ length: 2 * count + 1 }, (_, k) => transitionsAt(cell, 1 - k / (2 * count)));
    const fault = along.find((transitions) => 'code' in transitions);
    if (fault) return fault;
    for (let k = 0; k < count; k++)
      steps.push({
        width: (cell.to - cell.from) / count,
        transitions: along.slice(2 * k, 2 * k + 3) as TransitionsByKind[],
      });
  }

  const workAPeriod = steps.reduce((total, { transitions }) => total + transitions[1].flat().length, 0);
  let chances = model.infected.map(() => 1);
  for (let work = 0, previous = 0; work < MOST_WORK; work += workAPeriod) {
    const earlier = steps.reduce(stepBack, chances);
    const change = Math.max(...earlier.map((chance, kind) => Math.abs(chance - chances[kind])));
    chances = earlier;
    // The changes shrink in a steady ratio, so those still to come add up to this.
    if (change <= TOLERANCE * (1 - change / previous) || change === 0)
      return chances.map((chance) => Math.max(0, chance));
    previous = change;
  }
  return msg('extinction.nearThreshold', 'the model is too near its threshold for the chance to be found.');
}

function stepBack(chances: number[], { width, transitions: [later, middle, earlier] }: Step): number[] {
  const moved = (slopes: number[], by: number) => chances.map((chance, kind) => chance + by * slopes[kind]);
  const a = slopesOf(later, chances);
  const b = slopesOf(middle, moved(a, width / 2));
  const c = slopesOf(middle, moved(b, width / 2));
  const d = slopesOf(earlier, moved(c, width));
  return chances.map((chance, kind) => chance + (width * (a[kind] + 2 * (b[kind] + c[kind]) + d[kind])) / 6);
}

const slopesOf = (transitions: TransitionsByKind, chances: number[]) =>
  transitions.map((own, parent) => {
    let slope = 0;
    for (const { rate, offspring } of own) {
      // Built up case by case, as 1 − Π(1 − p) would lose a small chance in a trough.
      let any = 0;
      for (const { kind, count } of offspring) for (let k = 0; k < count; k++) any += (1 - any) * chances[kind];
      slope += rate * (any - chances[parent]);
    }
    return slope;
  });
