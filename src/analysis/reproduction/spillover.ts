import { dependenciesOf } from '../../model/dependencies';
import { type Expr, evaluate, initialName, sum } from '../../model/expr';
import { reservoirOf, targetCompartments } from '../../model/hosts';
import { type Message, msg, verbatim } from '../../model/message';
import type { Model } from '../../model/model';
import { uncapitalise } from '../../model/symbols';
import { startValues, type Values } from '../../model/values';
import { type Gain, gainsOf, withoutInflow } from '../../model/withoutInflow';
import { invert, solveInPlace } from '../../solver/linear';
import type { Trajectory } from '../simulation/trajectory';
import { numbersAt } from './numbers';
import { type Reproduction, reproduction } from './reproduction';

/** For a model into which infection keeps arriving from outside, and which so has no R₀. */
export interface Spillover {
  /** What arrives: infection of those who are there, or members who are infected already. */
  inflow: 'spillover' | 'imported cases' | 'spillover and imported cases';
  /** The numbers with that inflow left out. */
  without: Pick<Reproduction, 'R0' | 'Reff' | 'populations' | 'problem'>;
  /** All the further cases that one such case leads to while nearly all are susceptible. Null if its chain need not end. */
  furtherCases: number | null;
  /** Where setting the inflow's parameter to 0 gives another number. `why` is the statement that would have to hold. */
  otherReadings: { Reff: number; why: Message }[];
}

export interface RouteCases {
  route: Message;
  cases: number;
  share: number;
}

export const INFLOW_NAMES: Record<Spillover['inflow'], Message> = {
  spillover: msg('inflow.spillover', 'spillover'),
  'imported cases': msg('inflow.importedCases', 'imported cases'),
  'spillover and imported cases': msg('inflow.both', 'spillover and imported cases'),
};

const SAMPLED_TIMES = 13;

/** So many a day, however many are there to be infected. */
const isImported = (model: Model, { outside }: Gain): boolean =>
  dependenciesOf(model).compartmentsIn(outside).length === 0;

/** The mean of a rate over the span, at a state. */
function meanAt(model: Model, values: Values, state: ArrayLike<number>): (rate: Expr) => number {
  const there = {
    ...values,
    ...Object.fromEntries(model.compartments.map(({ name }, i) => [initialName(name), state[i]])),
  };
  const [atStart, atState] = [startValues(model, values), startValues(model, there)];
  const dependencies = dependenciesOf(model);
  const at = (rate: Expr, time: number): number =>
    evaluate(rate, (name) => {
      const body = dependencies.bodyOf(name);
      if (name === 't') return time;
      return body !== undefined ? at(body, time) : dependencies.isCompartment(name) ? atState(name) : atStart(name);
    });
  const times = Array.from({ length: SAMPLED_TIMES }, (_, k) => model.until * ((k * 0.618034) % 1));
  return (rate) => times.reduce((total, time) => total + at(rate, time) / SAMPLED_TIMES, 0);
}

/** The sum of every later generation, (I − K)⁻¹K, in the target population. */
function furtherCasesFrom(model: Model, matrices: Float64Array, arriving: number[]): number | null {
  const size = arriving.length;
  const [F, V] = [matrices.subarray(0, size * size), matrices.subarray(size * size)];
  // F (V − F)⁻¹ is that sum.
  const stays = Float64Array.from(arriving);
  if (
    !invert(V, size) ||
    !solveInPlace(
      V.map((entry, i) => entry - F[i]),
      stays,
      size,
    )
  )
    return null;
  const isCounted = (row: number) => targetCompartments(model).includes(model.infected[row].name);
  const cases = F.reduce(
    (total, entry, i) => total + (isCounted(Math.floor(i / size)) ? entry * stays[i % size] : 0),
    0,
  );
  return cases / arriving.reduce((a, b) => a + b);
}

export function spilloverOf(model: Model, values: Values): Spillover | null {
  const gains = gainsOf(model).filter(({ outside }) => outside !== 0);
  if (gains.length === 0) return null;
  const closed = withoutInflow(model);
  const { overall, at } = numbersAt(closed, values);
  const mean = meanAt(
    model,
    values,
    at?.state ?? model.compartments.map(({ name }) => startValues(model, values)(name)),
  );
  const active = gains.filter(({ outside }) => mean(outside) > 0);
  if (active.length === 0) return null;

  const { R0, Reff, populations, problem } = reproduction(closed, values);
  const arriving = model.infected.map(({ name }) =>
    mean(sum(active.filter(({ flow }) => flow.to === name).map(({ outside }) => outside))),
  );
  const imported = active.filter((gain) => isImported(model, gain)).length;
  const switches = [...dependenciesOf(model).of(sum(active.map(({ outside }) => outside)))].filter((name) =>
    model.parameters.some((parameter) => parameter.name === name),
  );
  return {
    inflow:
      imported === 0 ? 'spillover' : imported === active.length ? 'imported cases' : 'spillover and imported cases',
    without: { R0, Reff, populations, problem },
    furtherCases: at && overall !== null && overall < 1 ? furtherCasesFrom(model, at.matrices, arriving) : null,
    otherReadings: switches.flatMap((name) => {
      const { overall: other, at: there } = numbersAt(model, { ...values, [name]: 0 });
      // Not so if that stops all births.
      const differs = there?.rule === at?.rule && other && Reff && other > Reff * (1 + 1e-6);
      return differs
        ? {
            Reff: other,
            why: msg('inflow.switchedOff', '{name, symbol} is 0, so that those who arrive are all uninfected', {
              name,
            }),
          }
        : [];
    }),
  };
}

/** The target's cases in a run, by where they came from. A route with none is left out. */
export function casesByRoute(trajectory: Trajectory): RouteCases[] {
  const { model } = trajectory;
  const [target, reservoir] = [targetCompartments(model), reservoirOf(model)];
  const gains = gainsOf(model).filter(({ flow }) => target.includes(flow.to ?? ''));
  const [spilled, imported, caused, byReservoir] = trajectory.totals([
    sum(gains.filter((gain) => !isImported(model, gain)).map(({ outside }) => outside)),
    sum(gains.filter((gain) => isImported(model, gain)).map(({ outside }) => outside)),
    sum(gains.map((gain) => gain.caused)),
    model.spillover ?? 0,
  ]);
  const hasOtherSources = gains.some(({ flow }) =>
    flow.sources.some((name) => !target.includes(name) && !(model.spillover && reservoir?.compartments.includes(name))),
  );
  const routes: [Message, number][] = [
    [msg('route.spillover', 'spillover'), spilled],
    [msg('route.imported', 'imported'), imported],
    [verbatim(uncapitalise(reservoir?.name ?? '')), byReservoir],
    [
      hasOtherSources ? msg('route.other', 'other transmission') : msg('route.earlier', 'earlier cases'),
      caused - byReservoir,
    ],
  ];
  const all = spilled + imported + caused;
  return routes
    .filter(([, cases]) => cases > 1e-12 * all)
    .map(([route, cases]) => ({ route, cases, share: cases / all }));
}
