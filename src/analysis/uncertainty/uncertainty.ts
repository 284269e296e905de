import { InputError } from '../../model/errors';
import { type Expr, sum } from '../../model/expr';
import { infectiousTitle, reservoirTitle, targetCompartments, targetHosts } from '../../model/hosts';
import { type Message, msg, sentences } from '../../model/message';
import type { Model } from '../../model/model';
import type { Run } from '../../model/scenario';
import { latinHypercube, seededRandom } from '../../solver/random';
import { evenlySpaced } from '../../solver/search';
import { modelNumbers } from '../periodic/modelNumbers';
import { periodOf } from '../periodic/period';
import { populationsOf } from '../reproduction/numbers';
import { chartTimes } from '../simulation/chartTimes';
import { solve, type Trajectory } from '../simulation/trajectory';
import type { Progress } from '../sweeps/sweeps';
import { partialRankCorrelations, quantile } from './statistics';

export const MOST_DRAWS = 10_000;
const BAND_POINTS = 120;
/** Far finer than the spread between draws. */
const DRAW_RTOL = 1e-5;
const SHARES = [0.025, 0.25, 0.5, 0.75, 0.975];

export interface Uncertain {
  name: string;
  min: number;
  max: number;
}

export interface UncertaintyRequest {
  run: Run;
  ranges: Uncertain[];
  draws: number;
  seed: number;
}

/** A population's R_eff, that of the whole model, or a total over the run. */
export type Quantity = { kind: 'population'; population: string } | { kind: 'overall' | 'incidence' | 'deaths' };

export interface Output {
  quantity: Quantity;
  /** In rising order. */
  values: number[];
  /** In the order of the ranges. */
  correlations: number[];
}

export interface Uncertainty {
  times: number[];
  /** For each quantity, its 2.5%, 25%, 50%, 75% and 97.5% curves. */
  bands: { title: Message; curves: Float64Array[] }[];
  outputs: Output[];
  /** Whether R_eff is the periodic number. */
  isPeriodic: boolean;
  failed: { count: number; reason: Message } | null;
}

/** Runs a seeded Latin hypercube of draws, each parameter uniform over its range. */
export function propagate({ run, ranges, draws, seed }: UncertaintyRequest, progress?: Progress): Uncertainty {
  if (!(Number.isInteger(draws) && draws >= ranges.length + 10 && draws <= MOST_DRAWS))
    throw new InputError(
      msg('draws.count', 'Take a whole number of draws from {least, plain} to {most, plain}.', {
        least: ranges.length + 10,
        most: MOST_DRAWS,
      }),
    );
  const central = solve(run);
  const { measures } = central.model;
  const banded = bandedQuantities(central.model);
  const times = bandTimes(central);
  const populations = populationsOf(run.model);
  const totals = (['incidence', 'deaths'] as const).flatMap((kind) => {
    const rate = measures[kind];
    return rate === null ? [] : [{ kind, rate }];
  });

  const kept: { inputs: number[]; curves: Float64Array[]; outputs: (number | null)[] }[] = [];
  let reason: Message | undefined;
  const isPeriodic = periodOf(run) !== null;
  latinHypercube(draws, ranges.length, seededRandom(seed)).forEach((shares, draw) => {
    const inputs = ranges.map(({ min, max }, i) => min + shares[i] * (max - min));
    const values = { ...run.values, ...Object.fromEntries(ranges.map(({ name }, i) => [name, inputs[i]])) };
    try {
      const trajectory = solve({ ...run, values, rtol: DRAW_RTOL });
      const { each, overall } = modelNumbers(run, values);
      kept.push({
        inputs,
        curves: trajectory.sample(
          banded.map(({ expr }) => expr),
          times,
        ),
        outputs: [...each, overall, ...trajectory.totals(totals.map(({ rate }) => rate))],
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reason = error.description;
    }
    if (draw % (isPeriodic ? 5 : 50) === 0) progress?.(draw / draws);
  });
  if (kept.length < ranges.length + 10)
    throw new InputError(sentences([msg('draws.tooFew', 'Too few draws could be run.'), reason]), 'run-failed');

  const quantities: Quantity[] = [
    ...populations.map(({ name }) => ({ kind: 'population' as const, population: name })),
    { kind: 'overall' },
    ...totals.map(({ kind }) => ({ kind })),
  ];
  const outputs = quantities.flatMap((quantity, k): Output[] => {
    const having = kept.filter((draw) => draw.outputs[k] !== null);
    if (having.length < ranges.length + 10 || (quantity.kind === 'overall' && populations.length < 2)) return [];
    const values = having.map((draw) => draw.outputs[k] as number);
    return [
      {
        quantity,
        correlations: partialRankCorrelations(
          ranges.map((_, i) => having.map(({ inputs }) => inputs[i])),
          values,
        ),
        values: values.sort((a, b) => a - b),
      },
    ];
  });
  const bands = banded.map(({ title }, q) => {
    const sorted = times.map((_, k) => Float64Array.from(kept, ({ curves }) => curves[q][k]).sort());
    return { title, curves: SHARES.map((share) => Float64Array.from(sorted, (column) => quantile(column, share))) };
  });
  return {
    times,
    bands,
    outputs,
    isPeriodic,
    failed: reason ? { count: draws - kept.length, reason } : null,
  };
}

/** The infectious and the reservoir. A model with no infectious has its hosts' size instead. */
function bandedQuantities(model: Model): { title: Message; expr: Expr }[] {
  const { infectious, reservoir } = model.measures;
  const ofReservoir = reservoir === null ? [] : [{ title: reservoirTitle([model]), expr: reservoir }];
  if (infectious !== null) return [{ title: infectiousTitle(model), expr: infectious }, ...ofReservoir];
  const hosts = targetHosts(model).map(({ name }) => name);
  return [...ofReservoir, { title: msg('draws.hosts', '{hosts}', { hosts }), expr: sum(targetCompartments(model)) }];
}

/** Even times, and a share of the central run's own, which crowd where it changes fast. */
function bandTimes(central: Trajectory): number[] {
  const own = chartTimes(central, 0, central.until);
  const stride = Math.ceil(own.length / BAND_POINTS);
  return [...new Set([...evenlySpaced(0, central.until, BAND_POINTS), ...own.filter((_, i) => i % stride === 0)])].sort(
    (a, b) => a - b,
  );
}
