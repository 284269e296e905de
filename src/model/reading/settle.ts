import { SolverFailure } from '../../solver/failure';
import { integrate } from '../../solver/integrate';
import { invert, submatrix } from '../../solver/linear';
import type { OdeSystem } from '../../solver/system';
import { perModel, recentCache } from '../cache';
import { type CompiledModel, compileModel } from '../compile/compile';
import { indicesOf, infectedIndices, type Model } from '../model';
import { deriveModel } from '../variants';

const SINGULAR = 1e-11;
const RUNAWAY = 1e25;
const MOST_ROUNDS = 24;
const MOST_NEWTON_STEPS = 80;

export interface Settled {
  state: Float64Array;
  /** An isolated steady state, one of a family, or none. */
  how: 'isolated' | 'family' | 'never';
}

const variants = perModel((_: Model) => recentCache<CompiledModel>());

/** The motion of the uninfected compartments when there is no infection. Those that are `held` do not move. */
export class InfectionFreeFlow {
  private readonly system: OdeSystem;
  private readonly constants: Float64Array;
  /** A sink follows the others, so it has no say in whether they have settled. */
  private readonly free: number[];

  constructor(
    private readonly model: Model,
    atStart: (name: string) => number,
    held: readonly number[],
  ) {
    const infected = infectedIndices(model);
    const code = variants(model)(String(held), () =>
      compileModel(
        deriveModel(model, `holding ${held}`, {
          compartments: model.compartments.map((each, i) => (held.includes(i) ? { ...each, rate: 0 } : each)),
        }),
        infected,
      ),
    );
    this.system = code.system;
    this.constants = code.constants(atStart);
    this.free = model.compartments.flatMap(({ isSink }, i) =>
      isSink || infected.includes(i) || held.includes(i) ? [] : [i],
    );
  }

  settle(start: Float64Array): Settled {
    const hosts = this.model.hosts.map(({ compartments }) => indicesOf(this.model, compartments));
    const changedBeyond = (state: Float64Array, factor: number) =>
      hosts.some((host) => {
        const [before, now] = [start, state].map((sizes) => host.reduce((total, i) => total + sizes[i], 0));
        const isPart = this.model.hosts[hosts.indexOf(host)].remainders.length > 0;
        return before > 0 && (now > before * factor || (now < before / factor && !isPart));
      });
    const direct = this.solveIfLinear(start);
    if (direct && !changedBeyond(direct, 1e13)) return { state: direct, how: 'isolated' };

    let state = start;
    let span = 1 / Math.max(this.fastestRate(start), 1 / this.model.until);
    for (let round = 0; !this.isSteady(state) && !this.isAlmostThere(state, hosts); round++, span *= 4) {
      const later = round < MOST_ROUNDS && !changedBeyond(state, RUNAWAY) ? this.advance(state, span, hosts) : null;
      if (!later) return { state, how: 'never' };
      state = later;
    }
    const polished = this.newtonStep(state);
    return polished ? { state: polished, how: 'isolated' } : { state, how: 'family' };
  }

  /** Whether the rates are linear, so that there is one isolated steady state at most. */
  isLinear(state: Float64Array): boolean {
    const elsewhere = this.linearise(state.map((value, i) => (this.free.includes(i) ? 2 * value + 1 : value))).jacobian;
    return this.linearise(state).jacobian.every((entry, i) => entry === elsewhere[i]);
  }

  /** The steady state that Newton's method reaches from here, if it is new and a small push does not lead away from it. */
  stableStateNear(start: Float64Array, known: readonly Float64Array[]): Float64Array | null {
    let state: Float64Array | null = start;
    for (let step = 0; state && !this.isSteady(state); step++)
      state = step < MOST_NEWTON_STEPS ? this.newtonStep(state) : null;
    if (!state?.some((value, i) => value > 0 && this.free.includes(i)) || !this.newtonStep(state)) return null;
    const found = state;
    if (known.some((other) => isSameState(other, found))) return null;
    const floor = 1e-6 * Math.max(...found);
    const returns = [0.99, 1.01].every((factor) => {
      const back = this.settle(found.map((value, i) => (this.free.includes(i) ? factor * value + floor : value)));
      return back.how === 'isolated' && isSameState(back.state, found);
    });
    return returns ? found : null;
  }

  /** Whether the compartments would go on growing or shrinking at one rate, whatever their size. */
  growsInProportion(state: Float64Array, members: readonly number[]): boolean {
    const { rates } = this.linearise(state);
    const doubled = this.linearise(state.map((value, i) => (members.includes(i) ? 2 * value : value))).rates;
    const moving = members.filter((i) => this.free.includes(i));
    const total = (values: Float64Array) => moving.reduce((all, i) => all + values[i], 0);
    const growth = total(rates) / total(state);
    const isNear = (a: number, b: number) => Math.abs(a - b) <= 1e-3 * Math.abs(total(rates));
    return moving.every((i) => isNear(rates[i], growth * state[i]) && isNear(doubled[i], 2 * rates[i]));
  }

  isSteady(state: Float64Array, tolerance = 1e-10, among = this.free): boolean {
    const { rates, jacobian } = this.linearise(state);
    const largest = Math.max(...state);
    return among.every((i) => {
      const hasEmptied = Math.abs(state[i]) < 1e-30 * largest && rates[i] <= 0;
      return !this.free.includes(i) || Math.abs(rates[i]) <= tolerance * turnover(jacobian, state, i) || hasEmptied;
    });
  }

  /** A compartment on its way to 0 never stands still by its own measure, but is soon nothing beside its host. */
  private isAlmostThere(state: Float64Array, hosts: readonly number[][]): boolean {
    const next = this.newtonStep(state);
    const sizeAround = (i: number) => Math.max(...(hosts.find((host) => host.includes(i)) ?? [i]).map((j) => state[j]));
    return next !== null && this.free.every((i) => Math.abs(next[i] - state[i]) <= 1e-9 * sizeAround(i));
  }

  private linearise(state: Float64Array): { rates: Float64Array; jacobian: Float64Array } {
    const { size } = this.system;
    const rates = new Float64Array(size);
    const jacobian = new Float64Array(size * size);
    this.system.rates(0, state, this.constants, rates);
    this.system.jacobian(0, state, this.constants, jacobian);
    return { rates, jacobian };
  }

  private fastestRate(state: Float64Array): number {
    return this.linearise(state).jacobian.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  }

  /** Null where the steady state is not isolated, or with `mustAttract` not sure to be stable. */
  private newtonStep(state: Float64Array, mustAttract = false): Float64Array | null {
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
  private solveIfLinear(start: Float64Array): Float64Array | null {
    const state = this.newtonStep(start, true);
    return state && this.isLinear(start) && this.isSteady(state) ? state : null;
  }

  private advance(state: Float64Array, span: number, hosts: readonly number[][]): Float64Array | null {
    try {
      return integrate(this.system, state, [{ end: span, constants: this.constants }], {
        method: 'rosenbrock',
        rtol: 1e-6,
        maxSteps: 5000,
      }).at(span);
    } catch (error) {
      if (!(error instanceof SolverFailure)) throw error;
      // The solver stalls on a compartment that has become the rounding error of the others.
      return this.isAlmostThere(error.state, hosts) ? error.state : null;
    }
  }
}

const turnover = (jacobian: Float64Array, state: Float64Array, row: number) =>
  state.reduce((total, value, j) => total + Math.abs(jacobian[row * state.length + j] * value), 0);

export function isSameState(a: Float64Array, b: Float64Array): boolean {
  const floor = 1e-13 * Math.max(...a, ...b);
  return a.every((value, i) => Math.abs(value - b[i]) <= 1e-6 * Math.max(value, b[i]) + floor);
}
