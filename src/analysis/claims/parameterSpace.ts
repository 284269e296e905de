import { dependenciesOf } from '../../model/dependencies';
import { type Expr, evaluate, initialName, isCall } from '../../model/expr';
import type { Model } from '../../model/model';
import { roundTo } from '../../model/numbers';
import { type PopulationSize, populationSizes } from '../../model/populationSize';
import { ROLES } from '../../model/roles';
import { own, type Values } from '../../model/values';
import type { Random } from '../../solver/random';
import { impossibleStart } from '../simulation/impossibleStart';
import type { ParameterPoint } from './parameterPoint';

export interface Axis {
  name: string;
  value: number;
  least: number;
  most: number;
}

export const partsOf = (expr: Expr): Expr[] => (isCall(expr) ? [expr, ...expr.args.flatMap(partsOf)] : [expr]);

/** The parts of the equations that are made of parameters alone. */
export function constantParts(model: Model): Expr[] {
  const dependencies = dependenciesOf(model);
  const parameters = new Set(model.parameters.map(({ name }) => name));
  const within = (expr: Expr): Expr[] => {
    if ([...dependencies.of(expr)].every((name) => parameters.has(name))) return partsOf(expr);
    return isCall(expr) ? expr.args.flatMap(within) : [];
  };
  return [...model.compartments.map(({ rate }) => rate), ...model.definitions.map(({ expr }) => expr)].flatMap(within);
}

/** The values that a model could sensibly have, around those checked. */
export class ParameterSpace {
  readonly axes: Axis[];
  readonly populationSizes: PopulationSize[];
  /** Differences such as 1 − p − q, which must not turn negative. */
  private readonly differences: Expr[];

  constructor(readonly base: ParameterPoint) {
    const { model, atStart } = base;
    this.populationSizes = populationSizes(base.model, base.atStart);
    this.differences = constantParts(model).filter((part) => isCall(part, '-') && this.isShareLeft(part));
    const isStatedInFigures = model.diseaseFree?.some(({ expr }) => typeof expr === 'number' && expr !== 0);
    this.axes = model.parameters
      .filter(({ name }) => !(isStatedInFigures && this.populationSizes.some(({ size }) => size === name)))
      .map(({ name, range, roles }) => {
        const value = atStart(name);
        // What lies below 1 may be a share without saying so.
        const isShare = roles.some((role) => ROLES[role].measure === 'share') || (!range && value >= 0 && value < 1);
        const most = Math.min(range?.max ?? Number.POSITIVE_INFINITY, isShare ? 1 : Number.POSITIVE_INFINITY);
        const least = range?.min ?? (value < 0 ? Number.NEGATIVE_INFINITY : 0);
        return { name, value, least: Math.min(least, value), most: Math.max(most, value) };
      });
  }

  /** The point with these parameters changed, and the start kept in step with its total. Null if it is impossible. */
  at(changes: Values): ParameterPoint | null {
    const { model, atStart, values } = this.base;
    const starts: [string, number][] = [];
    for (const { members, size } of this.populationSizes) {
      const changed = size === 1 ? undefined : own(changes, size);
      if (size === 1 || changed === undefined) continue;
      for (const { name, initial } of model.compartments)
        if (members.includes(name) && (typeof initial === 'number' || own(values, initialName(name)) !== undefined))
          starts.push([initialName(name), (atStart(name) * changed) / atStart(size)]);
    }
    const point = this.base.with({ ...changes, ...Object.fromEntries(starts.filter(([, value]) => value !== 0)) });
    const isPossible =
      this.differences.every((part) => evaluate(part, point.atStart) >= -1e-12) &&
      !impossibleStart(model, point.values);
    return isPossible ? point : null;
  }

  /** Up to `spread` times larger or smaller. A parameter of 0 is switched on in half of the draws. */
  draw(random: Random, spread: number): ParameterPoint | null {
    const keepsZeros = random() < 0.5;
    for (let tries = 0; tries < 20; tries++) {
      const moved = this.axes.filter(({ value }) => value !== 0 || (!keepsZeros && random() < 0.7));
      const point = this.at(Object.fromEntries(moved.map((axis) => [axis.name, valueOn(axis, random(), spread)])));
      if (point) return point;
    }
    return null;
  }

  /** One parameter changed, if it can be. */
  nudged(axis: Axis): ParameterPoint | null {
    for (const position of [0.83, 0.21, 0.02]) {
      const value = valueOn(axis, position, 2);
      const point = value === axis.value ? null : this.at({ [axis.name]: value });
      if (point) return point;
    }
    return null;
  }

  /** Undoes every change of a parameter that the point does not need in order to stay a counter-example. */
  simplest(point: ParameterPoint, stillShows: (point: ParameterPoint) => boolean): ParameterPoint {
    let kept = point;
    for (const { name } of this.axes) {
      if (own(kept.changes, name) === undefined) continue;
      const simpler = this.at(Object.fromEntries(this.changedIn(kept).filter(([other]) => other !== name)));
      if (simpler && stillShows(simpler)) kept = simpler;
    }
    return kept;
  }

  changedIn({ changes }: ParameterPoint): [string, number][] {
    return Object.entries(changes).filter(([name]) => this.axes.some((axis) => axis.name === name));
  }

  private isShareLeft(part: Expr): boolean {
    let first = part;
    while (isCall(first, '-')) first = first.args[0];
    return first === 1 && evaluate(part, this.base.atStart) >= -1e-12;
  }
}

/** `position` runs from 0 to 1. */
function valueOn({ value, least, most }: Axis, position: number, spread: number): number {
  if (value < 0) return Math.min(most, Math.max(least, roundTo(value * spread ** (2 * position - 1), 3)));
  const [low, high] =
    value === 0
      ? [most / (30 * spread), 0.9 * most]
      : [Math.max(least, value / spread), Math.min(most, value * spread)];
  return Math.min(most, Math.max(least, roundTo(low * (high / low) ** position, 3)));
}
