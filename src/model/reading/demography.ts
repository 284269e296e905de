import { perModel } from '../cache';
import { compiled } from '../compile/compile';
import { type Expr, sum } from '../expr';
import { joinedBy } from '../flows/groups';
import { holdsHostMembers } from '../hosts';
import { indicesOf, infectedIndices, type Model } from '../model';

/** Compartments that flows join, and how their number changes when nobody is infected. */
export interface Community {
  members: number[];
  kind: 'open' | 'closed' | 'draining';
  /** With the compartments that it counts, where the susceptibles have none of their own. */
  remainder: { size: number; members: number[]; isSusceptible: boolean } | null;
}

const layoutOf = perModel((model: Model) => {
  const names = model.compartments.filter(({ role }) => role !== 'counter').map(({ name }) => name);
  const groups = joinedBy(names, model.flows);
  const remainders = model.hosts.flatMap((host) => host.remainders);
  for (const { members } of remainders) groups.join(members);
  const layout = groups.all.map((group) => ({
    group,
    members: indicesOf(model, group),
    remainder: remainders.find(({ members }) => group.includes(members[0])),
  }));
  const total = (group: string[], end: 'from' | 'to', other: 'from' | 'to') =>
    sum(model.flows.filter((flow) => flow[other] === null && group.includes(flow[end] ?? '')).map(({ rate }) => rate));
  const exprs = layout.flatMap(({ group, remainder }): Expr[] => [
    total(group, 'to', 'from'),
    total(group, 'from', 'to'),
    remainder?.size ?? 0,
  ]);
  return { layout, kernel: compiled(model).kernelFor(exprs) };
});

/** At these values: a birth rate of 0 closes a population. `state` has no infected. */
export function communitiesOf(model: Model, constants: Float64Array, state: Float64Array): Community[] {
  const { layout, kernel } = layoutOf(model);
  const infected = infectedIndices(model);
  const [occupied, actual] = [new Float64Array(3 * layout.length), new Float64Array(3 * layout.length)];
  kernel(
    0,
    state.map((value, i) => (infected.includes(i) ? 0 : Math.abs(value) * 1.01 + 0.013)),
    constants,
    occupied,
  );
  kernel(0, state, constants, actual);
  // Only the hosts of the infection are taken as they start. Immune cells or awareness are left to fade.
  return layout.map(({ members, remainder }, g) => {
    const [hasBirths, hasDeaths] = [occupied[3 * g] !== 0, occupied[3 * g + 1] !== 0];
    return {
      members,
      kind: remainder?.isSusceptible
        ? 'closed'
        : hasBirths
          ? 'open'
          : hasDeaths && holdsHostMembers(model, members)
            ? 'draining'
            : 'closed',
      remainder: remainder
        ? { ...remainder, members: indicesOf(model, remainder.members), size: actual[3 * g + 2] }
        : null,
    };
  });
}

export const totalOf = (state: ArrayLike<number>, members: readonly number[]): number =>
  members.reduce((total, i) => total + state[i], 0);
