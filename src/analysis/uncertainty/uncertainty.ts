import { InputError } from '../../model/errors';
import { type Expr, sum } from '../../model/expr';
import { infectiousTitle, reservoirTitle, targetCompartments, targetHosts } from '../../model/hosts';
import { formatMessage } from '../../model/message';
import { listOf } from '../../model/numbers';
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

export interface Output {
  name: string;
  isReproduction: boolean;
  /** In rising order. */
  values: number[];
  /** In the order of the ranges. */
  correlations: number[];
}

export interface Uncertainty {
  times: number[];
  /** For each quantity, its 2.5%, 25%, 50%, 75% and 97.5% curves. */
  bands: { name: string; curves: Float64Array[] }[];
  outputs: Output[];
  /** Whether R_eff is the periodic number. */
  isPeriodic: boolean;
  failed: { count: number; reason: string } | null;
}

/** Runs a seeded Latin hypercube of draws, each parameter uniform over its range. */
export function propagate({ run, ranges, draws, seed }: UncertaintyRequest, progress?: Progress): Uncertainty {
  if (!(Number.isInteger(draws) && draws >= ranges.length + 10 && draws <= MOST_DRAWS))
    throw new InputError(`Take a whole number of draws from ${ranges.length + 10} to ${MOST_DRAWS}.`);
  const central = solve(run);
  const { measures } = central.model;
  const quantities = [
    ...(['infectious', 'reservoir'] as const).flatMap((measure): [string, Expr][] =>
      measures[measure] === null
        ? []
        : [
            [
              formatMessage(measure === 'infectious' ? infectiousTitle(run.model) : reservoirTitle([run.model])),
              measures[measure],
            ],
          ],
    ),
    ...(measures.infectious === null
      ? [[listOf(targetHosts(run.model).map(({ name }) => name)), sum(targetCompartments(run.model))] as [string, Expr]]
      : []),
  ];
  const times = bandTimes(central);
  const populations = populationsOf(run.model);
  const totals = (
    [
      ['Infections', measures.incidence],
      ['Deaths', measures.deaths],
    ] as const
  ).flatMap(([name, rate]) => (rate === null ? [] : [{ name, rate }]));

  const kept: { inputs: number[]; curves: Float64Array[]; outputs: (number | null)[] }[] = [];
  let reason = '';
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
          quantities.map(([, expr]) => expr),
          times,
        ),
        outputs: [...each, overall, ...trajectory.totals(totals.map(({ rate }) => rate))],
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reason = error.message;
    }
    if (draw % (isPeriodic ? 5 : 50) === 0) progress?.(draw / draws);
  });
  if (kept.length < ranges.length + 10) throw new InputError(`Too few draws could be run. ${reason}`);

  const names = [
    ...populations.map(({ name }) => `R_eff: ${name}`),
    'R_eff: overall',
    ...totals.map(({ name }) => name),
  ];
  const outputs = names.flatMap((name, k): Output[] => {
    const having = kept.filter((draw) => draw.outputs[k] !== null);
    if (having.length < ranges.length + 10 || (k === populations.length && populations.length < 2)) return [];
    const values = having.map((draw) => draw.outputs[k] as number);
    return [
      {
        name,
        isReproduction: k <= populations.length,
        correlations: partialRankCorrelations(
          ranges.map((_, i) => having.map(({ inputs }) => inputs[i])),
          values,
        ),
        values: values.sort((a, b) => a - b),
      },
    ];
  });
  const bands = quantities.map(([name], q) => {
    const sorted = times.map((_, k) => Float64Array.from(kept, ({ curves }) => curves[q][k]).sort());
    return { name, curves: SHARES.map((share) => Float64Array.from(sorted, (column) => quantile(column, share))) };
  });
  return {
    times,
    bands,
    outputs,
    isPeriodic,
    failed: kept.length < draws ? { count: draws - kept.length, reason } : null,
  };
}

/** Even times, and a share of the central run's own, which crowd where it changes fast. */
function bandTimes(central: Trajectory): number[] {
  const own = chartTimes(central, 0, central.until);
  const stride = Math.ceil(own.length / BAND_POINTS);
  return [...new Set([...evenlySpaced(0, central.until, BAND_POINTS), ...own.filter((_, i) => i % stride === 0)])].sort(
    (a, b) => a - b,
  );
}
