import type { OdeSystem, Stepper } from './system';

/** The explicit 5(4) pair of Dormand and Prince (1980), with Shampine's dense output of order 4. */
export class DormandPrince implements Stepper {
  private readonly slopes: Float64Array[];
  private readonly stage: Float64Array;
  private constants: Float64Array = new Float64Array(0);
  private firstSlopeKnown = false;

  constructor(private readonly system: OdeSystem) {
    this.slopes = Array.from({ length: 7 }, () => new Float64Array(system.size));
    this.stage = new Float64Array(system.size);
  }

  restart(constants: Float64Array): void {
    this.constants = constants;
    this.firstSlopeKnown = false;
  }

  attempt(t: number, h: number, y: Float64Array, next: Float64Array, error: Float64Array): void {
    const { rates, size } = this.system;
    const { stage, constants, slopes } = this;
    const k1 = slopes[0],
      k2 = slopes[1],
      k3 = slopes[2],
      k4 = slopes[3],
      k5 = slopes[4],
      k6 = slopes[5],
      k7 = slopes[6];
    if (!this.firstSlopeKnown) rates(t, y, constants, k1);
    this.firstSlopeKnown = true;

    for (let i = 0; i < size; i++) stage[i] = y[i] + h * 0.2 * k1[i];
    rates(t + 0.2 * h, stage, constants, k2);
    for (let i = 0; i < size; i++) stage[i] = y[i] + h * ((3 / 40) * k1[i] + (9 / 40) * k2[i]);
    rates(t + 0.3 * h, stage, constants, k3);
    for (let i = 0; i < size; i++) stage[i] = y[i] + h * ((44 / 45) * k1[i] - (56 / 15) * k2[i] + (32 / 9) * k3[i]);
    rates(t + 0.8 * h, stage, constants, k4);
    for (let i = 0; i < size; i++)
      stage[i] =
        y[i] + h * ((19372 / 6561) * k1[i] - (25360 / 2187) * k2[i] + (64448 / 6561) * k3[i] - (212 / 729) * k4[i]);
    rates(t + (8 / 9) * h, stage, constants, k5);
    for (let i = 0; i < size; i++)
      stage[i] =
        y[i] +
        h *
          ((9017 / 3168) * k1[i] -
            (355 / 33) * k2[i] +
            (46732 / 5247) * k3[i] +
            (49 / 176) * k4[i] -
            (5103 / 18656) * k5[i]);
    rates(t + h, stage, constants, k6);
    for (let i = 0; i < size; i++)
      next[i] =
        y[i] +
        h *
          ((35 / 384) * k1[i] + (500 / 1113) * k3[i] + (125 / 192) * k4[i] - (2187 / 6784) * k5[i] + (11 / 84) * k6[i]);
    rates(t + h, next, constants, k7);
    for (let i = 0; i < size; i++)
      error[i] =
        h *
        ((71 / 57600) * k1[i] -
          (71 / 16695) * k3[i] +
          (71 / 1920) * k4[i] -
          (17253 / 339200) * k5[i] +
          (22 / 525) * k6[i] -
          k7[i] / 40);
  }

  /** The fastest rate at work in the last attempt, from its two stages at t + h (Hairer and Wanner, IV.2). */
  fastestRate(next: Float64Array, weights: Float64Array): number {
    const k6 = this.slopes[5],
      k7 = this.slopes[6];
    let slopeGap = 0;
    let stateGap = 0;
    for (let i = 0; i < next.length; i++) {
      slopeGap = Math.max(slopeGap, Math.abs(k7[i] - k6[i]) * weights[i]);
      stateGap = Math.max(stateGap, Math.abs(next[i] - this.stage[i]) * weights[i]);
    }
    return stateGap > 0 ? slopeGap / stateGap : 0;
  }

  accept(h: number, y: Float64Array, next: Float64Array, interpolant: Float64Array, offset: number): void {
    const { slopes } = this;
    const k1 = slopes[0],
      k3 = slopes[2],
      k4 = slopes[3],
      k5 = slopes[4],
      k6 = slopes[5],
      k7 = slopes[6];
    for (let i = 0, at = offset; i < y.length; i++, at += 5) {
      const change = next[i] - y[i];
      const bend = h * k1[i] - change;
      interpolant[at] = y[i];
      interpolant[at + 1] = next[i];
      interpolant[at + 2] = bend;
      interpolant[at + 3] = change - h * k7[i] - bend;
      interpolant[at + 4] =
        h *
        ((-12715105075 / 11282082432) * k1[i] +
          (87487479700 / 32700410799) * k3[i] -
          (10690763975 / 1880347072) * k4[i] +
          (701980252875 / 199316789632) * k5[i] -
          (1453857185 / 822651844) * k6[i] +
          (69997945 / 29380423) * k7[i]);
    }
    slopes[0] = k7;
    slopes[6] = k1;
  }
}
