import { compiled } from '../compile/compile';
import { evaluate } from '../expr';
import { msg } from '../message';
import { infectedIndices, type Model } from '../model';
import { initialState, startValues, type Values } from '../values';
import { type Community, communitiesOf, totalOf } from './demography';
import { InfectionFreeFlow, isSameState, type Settled } from './settle';
import { sentHome, susceptiblesOf } from './susceptibles';

/** As `analyze` prints it: `initial` is any state that depends on the start. */
export type Basis = 'steady' | 'stated' | 'initial' | 'unsettled';

/** Which state was taken as disease-free, as a noun phrase. */
export const RULE_TEXT = {
  stated: msg('rule.stated', 'the state on the model’s disease-free: line'),
  settled: msg('rule.settled', 'the state at which the model settles without infection'),
  proportions: msg(
    'rule.proportions',
    'the proportions that the population tends to without infection, as its size never settles',
  ),
  start: msg('rule.start', 'the start, with the infected put back among the susceptible'),
};
export type Rule = keyof typeof RULE_TEXT;

export interface DiseaseFree {
  state: Float64Array;
  basis: Basis;
  rule: Rule;
}

/** R₀ is for a population that is wholly susceptible at the start; R_eff keeps whatever immunity it has. */
export type Immunity = 'kept' | 'removed';

const SEARCHED_SCALES = [1e-3, 0.1, 10, 1e3, 1e6];
const MOST_SEARCHED = 30;

export const diseaseFreeState = (model: Model, values: Values, immunity: Immunity = 'kept'): DiseaseFree =>
  new DiseaseFreeFinder(model, values).find(immunity);

/** Finds the disease-free state by the first rule that applies to each community. The rules are in docs/model-text.md. */
export class DiseaseFreeFinder {
  readonly atStart: (name: string) => number;
  readonly constants: Float64Array;
  readonly communities: Community[];
  /** The start, with the infected put back. */
  readonly cured: Float64Array;
  private readonly infected: number[];

  constructor(
    readonly model: Model,
    readonly values: Values,
  ) {
    this.atStart = startValues(model, values);
    this.infected = infectedIndices(model);
    this.cured = sentHome(model, initialState(model, values), this.infected);
    this.constants = compiled(model).constants(this.atStart);
    this.communities = communitiesOf(model, this.constants, this.cured);
  }

  find(immunity: Immunity): DiseaseFree {
    const { model } = this;
    if (model.diseaseFree) {
      const stated = new Map(model.diseaseFree.map(({ name, expr }) => [name, evaluate(expr, this.atStart)]));
      return {
        state: Float64Array.from(model.compartments, ({ name }) => stated.get(name) ?? 0),
        basis: 'stated',
        rule: 'stated',
      };
    }
    return this.from(this.start(immunity));
  }

  start(immunity: Immunity): Float64Array {
    if (immunity === 'kept') return this.cured;
    const { home, unprotected } = susceptiblesOf(this.model);
    const isRenewed = (i: number) => this.communityOf(i)?.kind === 'open';
    const immune = this.model.compartments.flatMap((_, i) => {
      const isCounted = home[i].length > 0 || this.communityOf(i)?.remainder?.isSusceptible;
      return isCounted && !isRenewed(i) && !home[i].some(isRenewed) && !home[i].includes(i) ? [i] : [];
    });
    const state = sentHome(this.model, this.cured, immune);
    for (const { kind, remainder, members } of this.communities) {
      const first = members.find((i) => unprotected.includes(i));
      if (kind !== 'open' && remainder && !remainder.isSusceptible && first !== undefined)
        state[first] += Math.max(0, remainder.size - totalOf(state, remainder.members));
    }
    return state;
  }

  from(start: Float64Array): DiseaseFree {
    let flow = this.flowHolding([]);
    let found = flow.settle(start);
    const emptied = this.emptied(start, found.state).filter((community) => !this.isOnlyEnd(community, found, flow));
    if (emptied.length > 0) {
      flow = this.flowHolding(emptied);
      found = flow.settle(start);
    }
    if (this.diesOut(start, found)) {
      const [survives] = this.stableStates(start, flow);
      if (survives) found = { state: survives, how: 'isolated' };
    }
    const { state, how } = found;
    if (how === 'never') return { state, basis: 'unsettled', rule: 'proportions' };
    const unrenewed = this.communities.filter(
      ({ kind, members }) =>
        kind !== 'open' && members.some((i) => this.infected.includes(i)) && this.susceptiblesIn(members, start) > 0,
    );
    const isStart = unrenewed.some(({ members }) => members.every((i) => state[i] === start[i]));
    return {
      state,
      basis: how === 'isolated' && unrenewed.length === 0 ? 'steady' : 'initial',
      rule: isStart ? 'start' : 'settled',
    };
  }

  /** A community that only drains is always held as it starts. */
  flowHolding(communities: readonly Community[]): InfectionFreeFlow {
    const held = this.model.compartments.flatMap(({ isSink }, i) => {
      const community = this.communityOf(i);
      const isHeld =
        !community ||
        community.kind === 'draining' ||
        communities.includes(community) ||
        (isSink && community.kind === 'open');
      return isHeld && !this.infected.includes(i) ? [i] : [];
    });
    return new InfectionFreeFlow(this.model, this.atStart, held);
  }

  /** The closed communities whose susceptibles all leave in the end, as when everyone is vaccinated. */
  emptied(start: Float64Array, end: Float64Array): Community[] {
    return this.communities.filter(
      ({ kind, members }) =>
        kind === 'closed' && this.susceptiblesIn(members, end) < 1e-9 * this.susceptiblesIn(members, start),
    );
  }

  /** The stable states with susceptibles that are found from smaller and larger populations. */
  stableStates(start: Float64Array, flow: InfectionFreeFlow, known: Float64Array[] = []): Float64Array[] {
    if (start.length > MOST_SEARCHED || flow.isLinear(start)) return [];
    const open = this.communities.filter(({ kind }) => kind === 'open').flatMap(({ members }) => members);
    const states: Float64Array[] = [];
    for (const scale of SEARCHED_SCALES) {
      const state = flow.stableStateNear(
        start.map((value, i) => (open.includes(i) ? scale * value : value)),
        [...known, ...states],
      );
      if (state && !this.diesOut(start, { state, how: 'isolated' })) states.push(state);
    }
    return states;
  }

  private diesOut(start: Float64Array, { state }: Settled): boolean {
    return this.communities.some(
      ({ kind, members }) =>
        kind === 'open' && this.susceptiblesIn(members, state) < 1e-12 * this.susceptiblesIn(members, start),
    );
  }

  /** Whether every start of this size ends here, with some who can still be infected. */
  private isOnlyEnd({ members }: Community, { state }: Settled, flow: InfectionFreeFlow): boolean {
    const { risk } = susceptiblesOf(this.model);
    const healthy = members.filter((i) => !this.infected.includes(i));
    const total = totalOf(state, healthy);
    if (
      !healthy.some((i) => risk[i] > 0 && state[i] > 1e-9 * total) ||
      healthy.some((i) => this.model.compartments[i].isSink)
    )
      return false;
    return isSameState(
      flow.settle(state.map((value, i) => (healthy.includes(i) ? total / healthy.length : value))).state,
      state,
    );
  }

  private susceptiblesIn(members: readonly number[], state: Float64Array): number {
    const remainder = this.communityOf(members[0])?.remainder;
    if (remainder?.isSusceptible) return remainder.size - totalOf(state, remainder.members);
    return totalOf(
      state,
      susceptiblesOf(this.model).unprotected.filter((i) => members.includes(i)),
    );
  }

  private communityOf(index: number): Community | undefined {
    return this.communities.find(({ members }) => members.includes(index));
  }
}
