import { combination, generateStep, type Step, storeInterpolant } from './stepCode';
import type { OdeSystem, Stepper } from './system';

const NODES = [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
/** The last row is also the solution's weights, so a step's last slope is the next one's first. */
const STAGES = [
  [],
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
const DENSE = [
  -12715105075 / 11282082432,
  0,
  87487479700 / 32700410799,
  -10690763975 / 1880347072,
  701980252875 / 199316789632,
  -1453857185 / 822651844,
  69997945 / 29380423,
];

/** The explicit 5(4) pair of Dormand and Prince (1980), with Shampine's dense output of order 4. */
export class DormandPrince implements Stepper {
  private readonly step: Step;
  private readonly slope: Float64Array;
  private readonly endSlope: Float64Array;
  /** How the last two stages, both at t + h, differ in state and in slope. */
  private readonly stateGap: Float64Array;
  private readonly slopeGap: Float64Array;
  private constants: Float64Array = new Float64Array(0);
  private isSlopeKnown = false;

  constructor(private readonly system: OdeSystem) {
    const [slope, endSlope, stateGap, slopeGap] = Array.from({ length: 4 }, () => new Float64Array(system.size));
    [this.slope, this.endSlope, this.stateGap, this.slopeGap] = [slope, endSlope, stateGap, slopeGap];
    this.step = generateStep(
      system,
      ['u', 'before', ...NODES.map((_, s) => `k${s}`)],
      { slope, endSlope, stateGap, slopeGap },
      ({ each, rates }) => [
        each('k0[i] = slope[i]'),
        ...STAGES.slice(1).flatMap((row, s) => [
          each('before[i] = u[i]', `u[i] = y[i] + h * ${combination(row)}`),
          rates(`t + ${NODES[s + 1]} * h`, 'u', `k${s + 1}`),
        ]),
        each(
          'next[i] = u[i]',
          `error[i] = h * ${combination(ERROR)}`,
          'endSlope[i] = k6[i]',
          'stateGap[i] = u[i] - before[i]',
          'slopeGap[i] = k6[i] - k5[i]',
          'const change = u[i] - y[i], bend = h * k0[i] - change',
          ...storeInterpolant('bend', 'change - h * k6[i] - bend', `h * ${combination(DENSE)}`),
        ),
      ],
    );
  }

  restart(constants: Float64Array): void {
    this.constants = constants;
    this.isSlopeKnown = false;
  }

  attempt(
    t: number,
    h: number,
    state: Float64Array,
    next: Float64Array,
    error: Float64Array,
    interpolant: Float64Array,
    offset: number,
  ): void {
    if (!this.isSlopeKnown) this.system.rates(t, state, this.constants, this.slope);
    this.isSlopeKnown = true;
    this.step(t, h, this.constants, state, next, error, interpolant, offset);
  }

  accept(): void {
    for (let i = 0; i < this.slope.length; i++) this.slope[i] = this.endSlope[i];
  }

  /** The fastest rate at work in the last attempt (Hairer and Wanner, section IV.2). */
  fastestRate(weights: Float64Array): number {
    let slopes = 0;
    let states = 0;
    for (let i = 0; i < weights.length; i++) {
      slopes += Math.abs(this.slopeGap[i]) * weights[i];
      states += Math.abs(this.stateGap[i]) * weights[i];
    }
    return states > 0 ? slopes / states : 0;
  }
}
