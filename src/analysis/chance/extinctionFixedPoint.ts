import { solveInPlace, submatrix } from '../../solver/linear';
import { spectralRadius } from '../../solver/spectralRadius';
import { type Transition, totalRate } from './branchingProcess';

/** A mean number of offspring this close to 1 is 1 but for rounding. */
const AT_THRESHOLD = 1e-13;
const MOST_STEPS = 200;

/** The chance that the line of one case of each kind grows without limit. Null if it cannot be found. */
export function outbreakChances(transitions: readonly (readonly Transition[])[]): number[] | null {
  const chances = transitions.map(() => 0);
  const live = kindsThatCanGrow(transitions);
  const n = live.length;
  for (const kind of live) chances[kind] = 1;
  // Newton's method from certain outbreak falls steadily to the least fixed point of the chance of none. It works on
  // the chance of an outbreak, whose digits last when that is small.
  for (let step = 0, previous = Number.POSITIVE_INFINITY; step < MOST_STEPS; step++) {
    const slopes = new Float64Array(n * n);
    const moves = new Float64Array(n);
    live.forEach((kind, i) => {
      const total = totalRate(transitions[kind]);
      slopes[i * n + i] = 1;
      for (const { rate, offspring } of transitions[kind]) {
        const logOfNone = (less: number) =>
          offspring.reduce((sum, child) => {
            const count = child.count - Number(child.kind === less);
            return count === 0 ? sum : sum + count * Math.log1p(-chances[child.kind]);
          }, 0);
        moves[i] += (rate / total) * (-Math.expm1(logOfNone(-1)) - chances[kind]);
        for (const child of offspring) {
          const j = live.indexOf(child.kind);
          if (j >= 0) slopes[i * n + j] -= (rate / total) * child.count * Math.exp(logOfNone(child.kind));
        }
      }
    });
    if (n > 0 && !solveInPlace(slopes, moves, n, 1e-18)) return null;
    let change = 0;
    live.forEach((kind, i) => {
      chances[kind] = Math.min(1, Math.max(0, chances[kind] + moves[i]));
      change = Math.max(change, Math.abs(moves[i]));
    });
    if (change < 1e-16 || (change < 1e-9 && change >= previous)) return chances;
    previous = change;
  }
  return null;
}

/** Those that lead to a group of kinds above its threshold. For the rest the chance is exactly 0. */
function kindsThatCanGrow(transitions: readonly (readonly Transition[])[]): number[] {
  const n = transitions.length;
  const kinds = transitions.map((_, kind) => kind);
  const means = new Float64Array(n * n);
  for (const parent of kinds) {
    const total = totalRate(transitions[parent]);
    for (const { rate, offspring } of transitions[parent])
      for (const { kind, count } of offspring) means[parent * n + kind] += (count * rate) / total;
  }
  const reach = kinds.map((start) => {
    const reached = new Set([start]);
    for (const from of reached) for (const to of kinds) if (means[from * n + to] > 0) reached.add(to);
    return reached;
  });
  const growing = kinds.filter((first) => {
    const group = kinds.filter((other) => reach[first].has(other) && reach[other].has(first));
    return group[0] === first && spectralRadius(submatrix(means, n, group), group.length) > 1 + AT_THRESHOLD;
  });
  return kinds.filter((kind) => growing.some((other) => reach[kind].has(other)));
}
