import { perModel } from '../model/cache';
import { compileModel } from '../model/compile/compile';
import { evaluate } from '../model/expr';
import { indicesOf, infectedIndices, type Model } from '../model/model';
import { startValues, type Values } from '../model/values';
import { SolverFailure } from '../solver/failure';
import { integrate } from '../solver/integrate';
import { invert, submatrix } from '../solver/linear';
import type { OdeSystem } from '../solver/system';
import { initialState } from './trajectory';

export type Basis = 'steady' | 'stated' | 'initial' | 'unsettled';

export const BASIS_TEXT: Record<Basis, string> = {
  steady: 'the steady state with no infection, found numerically',
  stated: 'the state on the model’s disease-free: line',
  initial:
    'the initial state with no infected, left to settle, as the steady state is not unique (a disease-free: line can state another)',
  unsettled: 'the proportions that the population tends to without infection, as its size never settles',
};

export interface DiseaseFree {
  state: Float64Array;
  basis: Basis;
}

const SINGULAR = 1e-11;
const RUNAWAY = 1e25;

const withoutInfection = perModel((model: Model) => compileModel(model, infectedIndices(model)));

export function diseaseFreeState(model: Model, values: Values): DiseaseFree {
  const atStart = startValues(model, values);
  const infected = infectedIndices(model);
  if (model.diseaseFree) {
    const stated = new Map(model.diseaseFree.map(({ name, expr }) => [name, evaluate(expr, atStart)]));
    return { state: Float64Array.from(model.compartments, ({ name }) => stated.get(name) ?? 0), basis: 'stated' };
  }
  const code = withoutInfection(model);
  const free = model.compartments.map((_, i) => i).filter((i) => !infected.includes(i));
  const flow = new InfectionFreeFlow(code.system, code.constants(atStart), free);
  const start = removeInfected(model, initialState(model, values), infected);
  const hosts = model.hosts.map(({ compartments }) => indicesOf(model, compartments));
  const changedBeyond = (state: Float64Array, factor: number) =>
    hosts.some((host) => {
      const [before, now] = [start, state].map((sizes) => host.reduce((total, i) => total + sizes[i], 0));
      return before > 0 && (now > before * factor || now < before / factor);
    });

  const direct = flow.solveIfLinear(start);
  if (direct && !changedBeyond(direct, 1e13)) return { state: direct, basis: 'steady' };

  let state = start;
  let span = 1 / Math.max(flow.fastestRate(start), 1 / model.until);
  for (let round = 0; !flow.isSteady(state); round++, span *= 4) {
    const later = round < 24 && !changedBeyond(state, RUNAWAY) ? flow.advance(state, span) : null;
    if (!later) return { state, basis: 'unsettled' };
    state = later;
  }
  const polished = flow.newtonStep(state);
  return polished ? { state: polished, basis: 'steady' } : { state, basis: 'initial' };
}

/** A host that starts wholly infected would vanish, so there the infected are counted as susceptible instead. */
function removeInfected(model: Model, state: Float64Array, infected: number[]): Float64Array {
  for (const host of model.hosts) {
    const members = indicesOf(model, host.compartments);
    const healthy = members.filter((i) => !infected.includes(i));
    if (healthy.length > 0 && healthy.every((i) => state[i] === 0))
      state[healthy[0]] = members.reduce((total, i) => total + state[i], 0);
  }
  for (const i of infected) state[i] = 0;
  return state;
}

/** The motion of the uninfected compartments when there is no infection. */
class InfectionFreeFlow {
  constructor(
    private readonly system: OdeSystem,
    private readonly constants: Float64Array,
    private readonly free: number[],
  ) {}

  private linearise(state: Float64Array): { rates: Float64Array; jacobian: Float64Array } {
    const { size } = this.system;
    const rates = new Float64Array(size);
    const jacobian = new Float64Array(size * size);
    this.system.rates(0, state, this.constants, rates);
    this.system.jacobian(0, state, this.constants, jacobian);
    return { rates, jacobian };
  }

  fastestRate(state: Float64Array): number {
    return this.linearise(state).jacobian.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  }

  isSteady(state: Float64Array): boolean {
    const { rates, jacobian } = this.linearise(state);
    const largest = Math.max(...state);
    return this.free.every((i) => {
      const turnover = state.reduce((total, value, j) => total + Math.abs(jacobian[i * state.length + j] * value), 0);
      const hasEmptied = rates[i] < 0 && state[i] < 1e-30 * largest;
      return Math.abs(rates[i]) <= 1e-10 * turnover || hasEmptied;
    });
  }

  /** Null where the steady state is not isolated, or with `mustAttract` not sure to be stable. */
  newtonStep(state: Float64Array, mustAttract = false): Float64Array | null {
    const { free } = this;
    const { rates, jacobian } = this.linearise(state);
    const inverse = invert(submatrix(jacobian, state.length, free), free.length, SINGULAR);
    if (!inverse || (mustAttract && inverse.some((entry) => entry > 0))) return null;
    const next = state.slice();
    free.forEach((index, i) => {
      for (let j = 0; j < free.length; j++) next[index] -= inverse[i * free.length + j] * rates[free[j]];
      if (next[index] < 1e-14 * state[index]) next[index] = 0;
    });
    return next;
  }

  /** Constant births and deaths in proportion, the usual case, need no integration. */
  solveIfLinear(start: Float64Array): Float64Array | null {
    const state = this.newtonStep(start, true);
    if (!state) return null;
    const before = this.linearise(start.map((value, i) => (this.free.includes(i) ? 2 * value + 1 : 0))).jacobian;
    const isLinear = this.linearise(state).jacobian.every((entry, i) => entry === before[i]);
    return isLinear && this.isSteady(state) ? state : null;
  }

  advance(state: Float64Array, span: number): Float64Array | null {
    try {
      return integrate(this.system, state, [{ end: span, constants: this.constants }], {
        method: 'rosenbrock',
        rtol: 1e-6,
        maxSteps: 5000,
      }).at(span);
    } catch (error) {
      if (error instanceof SolverFailure) return null;
      throw error;
    }
  }
}
