import type { Bound } from '../../model/claims';
import { dependenciesOf } from '../../model/dependencies';
import { call, type Expr, evaluate } from '../../model/expr';
import { indicesOf } from '../../model/model';
import type { Random } from '../../solver/random';
import { OUR_CONVENTION, type ParameterPoint } from './parameterPoint';

/** `low` is to stay at or below `high`. */
export interface Side {
  bound: Bound;
  low: Expr;
  high: Expr;
  /** The compartments that it speaks of. */
  members: number[];
}

const ROUNDING = 1e-13;

/** The states that keep a claim's bounds. */
export class Region {
  readonly sides: Side[];

  constructor(
    private readonly point: ParameterPoint,
    bounds: readonly Bound[],
  ) {
    const dependencies = dependenciesOf(point.model);
    this.sides = bounds.flatMap((bound) => {
      const [left, right] = [point.filled(bound.left), point.filled(bound.right)];
      const members = indicesOf(point.model, dependencies.compartmentsIn(call('-', left, right)));
      return [
        ...(bound.op.startsWith('>') ? [] : [{ bound, members, low: left, high: right }]),
        ...(bound.op.startsWith('<') ? [] : [{ bound, members, low: right, high: left }]),
      ];
    });
  }

  contains(state: Float64Array): boolean {
    return this.sides.every((side) => this.excess(side, state) <= ROUNDING);
  }

  /** The state moved onto one side's edge and inside the others, or null if that fails. */
  onEdge(side: Side, state: Float64Array, random: Random): Float64Array | null {
    let moved =
      this.scaledToEdge(side, state, side.members) ?? this.scaledToEdge(side, state, pick(side, random)) ?? state;
    for (let pass = 0; pass < 2; pass++)
      for (const other of this.sides) {
        if (this.excess(other, moved) <= ROUNDING) continue;
        const apart = other.members.filter((i) => !side.members.includes(i));
        moved = this.scaledToEdge(other, moved, apart) ?? this.scaledToEdge(other, moved, other.members) ?? moved;
      }
    return this.contains(moved) ? moved : null;
  }

  /** How far past the side a short step along the flow takes this start. */
  outflow(side: Side, state: Float64Array): number {
    const lookUp = this.point.at(() => state, OUR_CONVENTION, 0, state);
    const rates = this.point.model.compartments.map(({ rate }) => evaluate(rate, lookUp));
    const step = (1e-6 * Math.max(...state)) / Math.max(...rates.map(Math.abs)) || 0;
    const next = state.map((value, i) => value + step * rates[i]);
    return this.excess(side, next, step, state);
  }

  /** As a share of the two sides' sizes; 0 or less inside. */
  private excess({ low, high }: Side, state: Float64Array, t = 0, start = state): number {
    const lookUp = this.point.at(() => state, OUR_CONVENTION, t, start);
    const [a, b] = [evaluate(low, lookUp), evaluate(high, lookUp)];
    if (a === b) return 0;
    return Number.isFinite(a - b) ? (a - b) / (Math.abs(a) + Math.abs(b)) : Math.sign(a - b);
  }

  private scaledToEdge(side: Side, state: Float64Array, members: readonly number[]): Float64Array | null {
    const scaled = (factor: number) => state.map((value, i) => (members.includes(i) ? value * factor : value));
    if (members.length === 0) return null;
    if (this.excess(side, scaled(0)) === 0 && this.excess(side, state) !== 0) return scaled(0);
    const isInside = (power: number) => this.excess(side, scaled(Math.exp(power))) <= 0;
    let [inside, outside] = isInside(-30) ? [-30, 30] : [30, -30];
    if (!isInside(inside) || isInside(outside)) return null;
    for (let i = 0; i < 52; i++) {
      const middle = (inside + outside) / 2;
      if (isInside(middle)) inside = middle;
      else outside = middle;
    }
    return scaled(Math.exp(inside));
  }
}

const pick = ({ members }: Side, random: Random) => members.slice(Math.floor(random() * members.length)).slice(0, 1);
