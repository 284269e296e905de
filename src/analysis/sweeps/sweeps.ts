import { type Expr, evaluate, initialName, sum } from '../../model/expr';
import { targetCompartments } from '../../model/hosts';
import type { Message } from '../../model/message';
import type { Model, Range } from '../../model/model';
import type { Run } from '../../model/scenario';
import { valuesAcross } from '../../model/sliders';
import { startValues, type Values } from '../../model/values';
import { findEquilibria, type Stability } from '../equilibria/equilibria';
import { modelNumbers } from '../periodic/modelNumbers';
import { periodOf } from '../periodic/period';
import { chartTimes } from '../simulation/chartTimes';
import { solve } from '../simulation/trajectory';
import { refinedGrid } from './refinedGrid';

/** Told the share of the work that is done. */
export type Progress = (done: number) => void;

export interface Swept {
  name: string;
  range: Range;
}

export interface FamilyRequest {
  run: Run;
  quantity: Expr;
  members: Values[];
}

/** One curve of the quantity for each set of changed values. */
export function family(
  { run, quantity, members }: FamilyRequest,
  progress?: Progress,
): { x: Float64Array; y: Float64Array }[] {
  return members.map((changes, i) => {
    const trajectory = solve({ ...run, values: { ...run.values, ...changes } });
    const x = chartTimes(trajectory, 0, trajectory.until);
    progress?.((i + 1) / members.length);
    return { x, y: trajectory.sample([quantity], x)[0] };
  });
}

export interface BranchRequest {
  model: Model;
  values: Values;
  swept: Swept;
}

export interface Branch {
  /** Its equilibrium’s, as is `name`. */
  key: string;
  name: Message;
  stability: Stability;
  x: number[];
  /** NaN where the branch does not exist. */
  y: number[];
}

const BRANCH_POINTS = 81;
const REFINEMENTS = 6;

/** The infectious level at every equilibrium as a parameter varies, with extra points wherever a branch begins or ends. */
export function branches({ model, values, swept }: BranchRequest, progress?: Progress): Branch[] {
  const level = model.measures.infectious ?? sum(targetCompartments(model));
  const columnAt = (x: number) => {
    const changed = { ...values, [swept.name]: x };
    const points = findEquilibria(model, changed, model.compartments.length > 25 ? 0 : 8)
      .found.filter(({ isExtinction, stability }) => !isExtinction && stability !== 'marginal')
      .map(({ key, name, stability, state }) => {
        const there = startValues(model, {
          ...changed,
          ...Object.fromEntries(model.compartments.map((compartment, i) => [initialName(compartment.name), state[i]])),
        });
        return { key, name, stability, y: evaluate(level, there) };
      })
      .sort((a, b) => a.y - b.y);
    const keyed = points.map(
      (point, i) =>
        [
          `${point.key} ${point.stability} ${points.slice(0, i).filter(({ key, stability }) => key === point.key && stability === point.stability).length}`,
          point,
        ] as const,
    );
    return {
      x,
      points: new Map(keyed),
      kinds: keyed
        .map(([key]) => key)
        .sort()
        .join(),
    };
  };
  type Column = ReturnType<typeof columnAt>;
  const between = (a: Column, b: Column, depth: number): Column[] => {
    if (depth === 0 || a.kinds === b.kinds) return [];
    const middle = columnAt((a.x + b.x) / 2);
    return [...between(a, middle, depth - 1), middle, ...between(middle, b, depth - 1)];
  };
  const columns: Column[] = [];
  valuesAcross(swept.range, BRANCH_POINTS).forEach((x, i) => {
    const column = columnAt(x);
    columns.push(...(i > 0 ? between(columns[columns.length - 1], column, REFINEMENTS) : []), column);
    progress?.((i + 1) / BRANCH_POINTS);
  });
  return [...new Map(columns.flatMap(({ points }) => [...points]))].map(([id, { key, name, stability }]) => ({
    key,
    name,
    stability,
    x: columns.map(({ x }) => x),
    y: columns.map(({ points }) => points.get(id)?.y ?? Number.NaN),
  }));
}

export interface MapRequest extends Run {
  across: Swept;
  up: Swept;
  /** Null for the overall number. */
  population: number | null;
}

export const MAP_SIZE = 61;

/** The model's R_eff over a grid, row by row from the bottom. NaN where it has no value. */
export function reproductionMap(request: MapRequest, progress?: Progress): number[] {
  const { across, up, population, ...run } = request;
  const [xs, ys] = [across, up].map(({ range }) => valuesAcross(range, MAP_SIZE));
  const numberAt = (i: number, j: number) => {
    const { overall, each } = modelNumbers(run, { ...run.values, [across.name]: xs[i], [up.name]: ys[j] });
    return (population === null ? overall : each[population]) ?? Number.NaN;
  };
  if (periodOf(run) !== null) return refinedGrid(MAP_SIZE, numberAt, progress);
  return ys.flatMap((_, j) => {
    progress?.(j / MAP_SIZE);
    return xs.map((_, i) => numberAt(i, j));
  });
}
