import { differentiate } from '../../model/compile/differentiate';
import { emitKernel } from '../../model/compile/emit';
import { Graph } from '../../model/compile/graph';
import { lowerer } from '../../model/compile/lower';
import { type Message, msg } from '../../model/message';
import { infectedIndices, type Model } from '../../model/model';
import type { Kernel } from '../../solver/system';
import type { Reactions } from './reactions';

/** Something that happens to one case, and the cases of each kind that then stand in its place. */
export interface Transition {
  rate: number;
  offspring: { kind: number; count: number }[];
}

/** What can happen to a lone case of each kind: each reaction, at the rate by which that case raises it. */
export interface Branching {
  /** Writes the `size` slopes of the reactions' rates at a state without infection. */
  slopes: Kernel;
  size: number;
  /** By kind of case, or why the slopes are those of no branching process. */
  transitionsFrom(slopes: Float64Array): Transition[][] | Message;
}

export function branchingOf(model: Model, { reactions, perUnit }: Reactions): Branching {
  const infected = infectedIndices(model);
  const involved = reactions.filter(({ changes }) => changes.some(({ index }) => infected.includes(index)));
  const graph = new Graph();
  const lower = lowerer(graph, model);
  const variables = model.infected.map(({ name }) => lower(name));
  const rates = involved.map(({ rate }) => lower(rate));
  const known = new Map<number, Transition['offspring']>();
  const offspringOf = (parent: number, r: number) => {
    const key = r * infected.length + parent;
    const changeOf = (i: number) => involved[r].changes.find(({ index }) => index === i)?.by ?? 0;
    const offspring =
      known.get(key) ??
      infected
        .map((i, kind) => ({ kind, count: Number(kind === parent) + changeOf(i) }))
        .filter(({ count }) => count !== 0);
    known.set(key, offspring);
    return offspring;
  };
  return {
    slopes: emitKernel(graph, graph.withZero(differentiate(graph, rates, variables), variables), { sparse: true }),
    size: rates.length * variables.length,
    transitionsFrom(slopes) {
      const transitions: Transition[][] = [];
      for (const [parent, { name }] of model.infected.entries()) {
        const perCase = involved.map(
          ({ scale }, r) => (scale * slopes[r * infected.length + parent]) / perUnit[infected[parent]],
        );
        // Births that stop at the carrying capacity can come out a rounding error below 0.
        const rounding = 1e-9 * Math.max(0, ...perCase);
        const own: Transition[] = [];
        for (const [r, rate] of perCase.entries()) {
          const reaction = involved[r].name;
          if (!Number.isFinite(rate))
            return msg(
              'extinction.nonlinear',
              'the rate of {reaction} is not in proportion to {name} when cases are few.',
              { reaction, name },
            );
          if (rate < -rounding)
            return msg('extinction.negativeRate', 'the rate of {reaction} is negative near the disease-free state.', {
              reaction,
            });
          if (rate <= 0) continue;
          const offspring = offspringOf(parent, r);
          if (offspring.some(({ count }) => count < 0))
            return msg('extinction.takesMore', '{reaction} takes away more than the one case of {name}.', {
              reaction,
              name,
            });
          own.push({ rate, offspring });
        }
        transitions.push(own);
      }
      return transitions;
    },
  };
}

export const totalRate = (transitions: readonly Transition[]): number =>
  transitions.reduce((total, { rate }) => total + rate, 0);
