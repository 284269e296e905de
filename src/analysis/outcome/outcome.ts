import { type Expr, sum } from '../../model/expr';
import { hasPeople, reservoirOf, sizeOf, targetCompartments, targetHosts } from '../../model/hosts';
import { MEASURE_NAMES, type Measure } from '../../model/model';
import { type Run, valuesInForce } from '../../model/scenario';
import type { Values } from '../../model/values';
import { evenlySpaced } from '../../solver/search';
import { nextGeneration } from '../reproduction/nextGeneration';
import { type Numbers, numbersAt } from '../reproduction/numbers';
import { type Reproduction, reproduction } from '../reproduction/reproduction';
import { reproductionInTime } from '../reproduction/reproductionInTime';
import { chartTimes } from '../simulation/chartTimes';
import type { Firing } from '../simulation/firings';
import { goesNegative } from '../simulation/goesNegative';
import { type Totals, totalsOf } from '../simulation/totals';
import { solve, type Trajectory } from '../simulation/trajectory';
import { type Course, courseOf } from './course';
import type { Story } from './runSummary';
import { tellRunAlone, tellStory } from './story';

export type Window = readonly [from: number, to: number];

export interface OutcomeRequest {
  run: Run;
  /** The stretch of time to sample; the whole span when null. */
  window: Window | null;
}

/** What can be compared between any two models. */
export interface Overview {
  times: Float64Array;
  measures: Partial<Record<Measure | 'targetSize' | 'reservoirSize', Float64Array>>;
  reproduction: Reproduction;
  totals: Totals;
  firings: readonly Firing[];
}

/** Everything the page shows about one run. */
export interface Outcome extends Overview {
  /** Compartments and definitions, by name. */
  series: Map<string, Float64Array>;
  /** In the order of `model.flows`; empty for a model too large to draw. */
  flows: Float64Array[];
  inTime: { times: Float64Array; curves: Float64Array[] };
  /** Infections and deaths from the start, and the percentage of new infections that the reservoir causes. */
  derived: Partial<Record<'infections' | 'deaths' | 'spilled', Float64Array>>;
  /** R_eff from each time at which the timed changes alter it. */
  stages: ({ from: number } & Pick<Numbers, 'overall' | 'each'>)[];
  course: Course;
  story: Story;
  /** Compartments that the equations themselves take below zero. */
  negative: string[];
  solver: { steps: number; stiffFrom: number | null };
}

const MOST_DEFINITIONS = 60;
export const MOST_DRAWN_FLOWS = 90;
/** Above this many infected compartments, R(t) is found at fewer times. */
const SMALL_MATRIX = 12;

/** The `further` expressions are sampled in the same pass as the measures. */
function survey({ run, window }: OutcomeRequest, trajectory: Trajectory, further: Expr[]): [Overview, Float64Array[]] {
  const { model } = run;
  const [from, to] =
    window && window[0] < trajectory.until ? [window[0], Math.min(window[1], trajectory.until)] : [0, trajectory.until];
  const times = chartTimes(trajectory, from, to);
  const measures = [
    ...MEASURE_NAMES.flatMap((name): [string, Expr][] =>
      model.measures[name] === null ? [] : [[name, trajectory.model.measures[name] as Expr]],
    ),
    ['targetSize', sizeOf(...targetHosts(model))] as [string, Expr],
  ];
  const reservoir = reservoirOf(model);
  if (reservoir) measures.push(['reservoirSize', sizeOf(reservoir)]);
  else if (!hasPeople(model)) {
    // A model with no people is all reservoir.
    const infected = targetCompartments(model).filter((name) => model.infected.some((each) => each.name === name));
    measures.push(['reservoirSize', sizeOf(...model.hosts)]);
    if (model.measures.reservoir === null) measures.push(['reservoir', sum(infected)]);
  }
  const columns = trajectory.sample([...measures.map(([, expr]) => expr), ...further], times);
  const sampled: Overview['measures'] = Object.fromEntries(measures.map(([name], i) => [name, columns[i]]));
  const whole = from === 0 && to === trajectory.until ? sampled.infectious : undefined;
  const overview = {
    times,
    measures: sampled,
    reproduction: reproduction(model, run.values),
    totals: totalsOf(trajectory, whole && { times, values: whole }),
    firings: trajectory.firings,
  };
  return [overview, columns.slice(measures.length)];
}

export const computeOverview = (request: OutcomeRequest): Overview => survey(request, solve(request.run), [])[0];

/** The part of an outcome that follows every move of a drag on a slow device. */
export type DragPreview = Pick<Outcome, keyof Overview | 'series'>;

export function computeDragPreview(request: OutcomeRequest, names: string[]): DragPreview {
  const [overview, columns] = survey(request, solve(request.run), names);
  return { ...overview, series: new Map(names.map((name, i) => [name, columns[i]])) };
}

export function computeOutcome(request: OutcomeRequest): Outcome {
  const { run } = request;
  const { model } = run;
  const trajectory = solve(run);
  const names = [...model.compartments, ...model.definitions.slice(0, MOST_DEFINITIONS)].map(({ name }) => name);
  const flows = model.flows.length <= MOST_DRAWN_FLOWS ? trajectory.model.flows.map(({ rate }) => rate) : [];
  const [overview, columns] = survey(request, trajectory, [...names, ...flows, trajectory.model.spillover ?? 0]);
  const spillover = columns.pop() as Float64Array;
  const course = courseOf(run, trajectory, overview.totals);
  const { times } = overview;
  const matrixTimes =
    nextGeneration(model).size <= SMALL_MATRIX
      ? times
      : Float64Array.from(evenlySpaced(times[0], times[times.length - 1], 61));

  return {
    ...overview,
    series: new Map(names.map((name, i) => [name, columns[i]])),
    flows: columns.slice(names.length),
    inTime: { times: matrixTimes, curves: reproductionInTime(trajectory, matrixTimes) },
    derived: derivedCurves(trajectory, overview, spillover),
    stages: stagesOf(run, trajectory.until, overview.reproduction),
    course,
    story: storyAtEnd(run, trajectory, course, overview.totals),
    negative: model.compartments.filter((_, i) => goesNegative(columns[i], trajectory)).map(({ name }) => name),
    solver: { steps: trajectory.solution.steps, stiffFrom: trajectory.solution.stiffFrom },
  };
}

function derivedCurves(
  trajectory: Trajectory,
  { times, measures }: Overview,
  spillover: Float64Array,
): Outcome['derived'] {
  const { incidence, deaths } = trajectory.model.measures;
  const intervals = Array.from(times, (time, k): [number, number] => [k === 0 ? 0 : times[k - 1], time]);
  const [infected, died] = trajectory.integrals([incidence ?? 0, deaths ?? 0], intervals);
  for (const counts of [infected, died]) for (let k = 1; k < counts.length; k++) counts[k] += counts[k - 1];
  return {
    infections: incidence === null ? undefined : infected,
    deaths: deaths === null ? undefined : died,
    spilled:
      trajectory.model.spillover === null
        ? undefined
        : measures.incidence?.map((all, k) => Math.min(100, (100 * spillover[k]) / all)),
  };
}

export function stagesOf(
  { model, values, interventions = [] }: Run,
  until: number,
  unchanged: Reproduction,
  numbersFor: (values: Values) => Pick<Numbers, 'overall' | 'each'> = (inForce) => numbersAt(model, inForce),
): Outcome['stages'] {
  const times = new Set(
    interventions.flatMap(({ from, until: to }) => [from, to ?? until]).filter((time) => time < until),
  );
  let before = unchanged.populations.map(({ Reff }) => Reff);
  return [...times]
    .sort((a, b) => a - b)
    .flatMap((from) => {
      const { overall, each } = numbersFor(valuesInForce(values, interventions, from));
      const isSame = String(each) === String(before);
      before = each;
      return isSame ? [] : [{ from, overall, each }];
    });
}

function storyAtEnd(
  { model, values, interventions = [], seasonal = [], followsPlan }: Run,
  { until, firings }: Trajectory,
  course: Course,
  totals: Totals,
): Story {
  if (followsPlan) return tellRunAlone(model, totals, 'plan');
  const last = valuesInForce(values, interventions, until * (1 - 1e-12));
  const varies =
    firings.length > 0
      ? 'events'
      : interventions.some(({ from }) => from < until)
        ? 'timed changes'
        : seasonal.length > 0
          ? 'seasons'
          : null;
  return tellStory({ model, values: last, numbers: numbersAt(model, last), course, totals, varies });
}
