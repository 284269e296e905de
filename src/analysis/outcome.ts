import { type Expr, sum } from '../model/expr';
import { MEASURE_NAMES, type Measure } from '../model/model';
import { type Run, valuesInForce } from '../model/scenario';
import { uncapitalise } from '../model/symbols';
import { evenlySpaced } from '../solver/search';
import { chartTimes } from './chartTimes';
import { nextGeneration } from './nextGeneration';
import { type Reproduction, reproduction } from './reproduction';
import { reproductionInTime } from './reproductionInTime';
import { type Story, tellStory } from './story';
import { type Totals, totalsOf } from './totals';
import { solve } from './trajectory';

export type Window = readonly [from: number, to: number];

export interface OutcomeRequest {
  run: Run;
  /** The stretch of time to sample; the whole span when null. */
  window: Window | null;
}

/** Everything the page shows about one run. */
export interface Outcome {
  times: Float64Array;
  /** Compartments and definitions, by name. */
  series: Map<string, Float64Array>;
  measures: Partial<Record<Measure | 'people' | 'rodents', Float64Array>>;
  /** In the order of `model.flows`; empty for a model too large to draw. */
  flows: Float64Array[];
  inTime: { times: Float64Array; curves: Float64Array[] };
  reproduction: Reproduction;
  story: Story;
  totals: Totals;
  /** Compartments that the equations themselves take below zero. */
  negative: string[];
  solver: { steps: number; stiffFrom: number | null };
}

const MOST_DEFINITIONS = 60;
export const MOST_DRAWN_FLOWS = 90;
/** Above this many infected compartments, R(t) is found at fewer times. */
const SMALL_MATRIX = 12;

export function computeOutcome({ run, window }: OutcomeRequest): Outcome {
  const trajectory = solve(run);
  const { model } = run;
  const [from, to] =
    window && window[0] < trajectory.until ? [window[0], Math.min(window[1], trajectory.until)] : [0, trajectory.until];
  const times = chartTimes(trajectory, from, to);

  const names = [...model.compartments, ...model.definitions.slice(0, MOST_DEFINITIONS)].map(({ name }) => name);
  const measures = [
    ...MEASURE_NAMES.flatMap((name): [string, Expr][] =>
      model.measures[name] === null ? [] : [[name, trajectory.model.measures[name] as Expr]],
    ),
    ...model.hosts
      .slice(0, 2)
      .map(({ compartments }, i): [string, Expr] => [i === 0 ? 'people' : 'rodents', sum(compartments)]),
  ];
  const flows = model.flows.length <= MOST_DRAWN_FLOWS ? trajectory.model.flows.map(({ rate }) => rate) : [];
  const columns = trajectory.sample([...names, ...measures.map(([, expr]) => expr), ...flows], times);
  const matrixTimes =
    nextGeneration(model).size <= SMALL_MATRIX ? times : Float64Array.from(evenlySpaced(from, to, 61));

  return {
    times,
    series: new Map(names.map((name, i) => [name, columns[i]])),
    measures: Object.fromEntries(measures.map(([name], i) => [name, columns[names.length + i]])),
    flows: columns.slice(names.length + measures.length),
    inTime: { times: matrixTimes, curves: reproductionInTime(trajectory, matrixTimes) },
    reproduction: reproduction(model, run.values),
    story: storyAtEnd(run, trajectory.until),
    totals: totalsOf(trajectory),
    negative: model.compartments.filter((_, i) => columns[i].some((value) => value < 0)).map(({ name }) => name),
    solver: { steps: trajectory.solution.steps, stiffFrom: trajectory.solution.stiffFrom },
  };
}

function storyAtEnd({ model, values, interventions = [], seasonal = [] }: Run, until: number): Story {
  const last = valuesInForce(values, interventions, until * (1 - 1e-12));
  const story = tellStory(model, last);
  const qualifier =
    last !== values ? 'After the timed changes, ' : seasonal.length > 0 ? 'At yearly average values, ' : '';
  return story.tone === 'unknown' || !qualifier ? story : { ...story, text: qualifier + uncapitalise(story.text) };
}
