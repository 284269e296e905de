import { combination, generateStep, type Step, storeInterpolant } from './stepCode';
import type { OdeSystem, Stepper } from './system';

const GAMMA = 0.21193756319429014;
const NODES = [0, 0.6358126895828704, 0.4095798393397535, 0.9769306725060716, 0.4288403609558664, 1, 1, 1];
const DRIFTS = [GAMMA, -0.42387512638858027, -0.3384627126235924, 1.8046452872882734, 2.325825639765069, 0, 0, 0];
/** The first six stages. The last two, and then the solution, each add the increment before them. */
const STAGES = [
  [],
  [3],
  [2.849394379747939, 0.45842242204463923],
  [-6.954028509809101, 2.489845061869568, -10.358996098473584],
  [2.8029986275628964, 0.5072464736228206, -0.3988312541770524, -0.04721187230404641],
  [-7.502846399306121, 2.561846144803919, -11.627539656261098, -0.18268767659942256, 0.030198172008377946],
];
const COUPLINGS = [
  [],
  [-14.155112264123755],
  [-17.97296035885952, -2.859693295451294],
  [147.12150275711716, -1.41221402718213, 71.68940251302358],
  [165.43517024871676, -0.4592823456491126, 42.90938336958603, -5.961986721573306],
  [24.854864614690072, -3.0009227002832186, 47.4931110020768, 5.5814197821558125, -0.6610691825249471],
  [
    30.91273214028599, -3.1208243349937974, 77.79954646070892, 34.28646028294783, -19.097331116725623,
    -28.087943162872662,
  ],
  [
    37.80277123390563, -3.2571969029072276, 112.26918849496327, 66.9347231244047, -40.06618937091002,
    -54.66780262877968, -9.48861652309627,
  ],
];
const [QUADRATIC, CUBIC, QUARTIC] = [
  [
    25.948786856663858, -2.5579724845846235, 10.433815404888879, -2.3679251022685204, 0.524948541321073,
    1.1241088310450404, 0.4272876194431874, -0.17202221070155493,
  ],
  [
    -9.91568850695171, -0.9689944594115154, 3.0438037242978453, -24.495224566215796, 20.176138334709044,
    15.98066361424651, -6.789040303419874, -6.710236069923372,
  ],
  [
    11.419903575922262, 2.8879645146136994, 72.92137995996029, 80.12511834622643, -52.072871366152654,
    -59.78993625266729, -0.15582684282751913, 4.883087185713722,
  ],
];

/** Rodas5P (Steinebach 2023, BIT 63:27): an L-stable Rosenbrock method of order 5, with an error estimate and dense output of order 4. */
export class Rosenbrock implements Stepper {
  private readonly step: Step;
  private readonly drift: Float64Array;
  private readonly jacobian: Float64Array;
  private readonly factors: Float64Array;
  private constants: Float64Array = new Float64Array(0);
  private isLinearised = false;

  constructor(private readonly system: OdeSystem) {
    this.drift = new Float64Array(system.size);
    this.jacobian = new Float64Array(system.size ** 2);
    this.factors = new Float64Array(system.lu.storage);
    const driftIn = (stage: number) =>
      system.timeDerivative && DRIFTS[stage] !== 0 ? ` + h * ${DRIFTS[stage]} * drift[i]` : '';
    this.step = generateStep(
      system,
      ['u', ...NODES.map((_, s) => `k${s}`)],
      { drift: this.drift, lu: this.factors },
      ({ each, rates, solve }) => [
        'const perStep = 1 / h;',
        ...NODES.flatMap((node, s) => [
          each(s < STAGES.length ? `u[i] = y[i] + ${combination(STAGES[s])}` : `u[i] += k${s - 1}[i]`),
          rates(`t + ${node} * h`, 'u', `k${s}`),
          each(`k${s}[i] += perStep * ${combination(COUPLINGS[s])}${driftIn(s)}`),
          solve(`k${s}`),
        ]),
        each(
          'next[i] = u[i] + k7[i]',
          'error[i] = k7[i]',
          `const quartic = ${combination(QUARTIC)}`,
          ...storeInterpolant(combination(QUADRATIC), `${combination(CUBIC)} + quartic`, '-quartic'),
        ),
      ],
    );
  }

  restart(constants: Float64Array): void {
    this.constants = constants;
    this.isLinearised = false;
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
    if (!this.isLinearised) this.linearise(t, state);
    if (this.system.lu.factor(this.jacobian, 1 / (h * GAMMA), this.factors))
      this.step(t, h, this.constants, state, next, error, interpolant, offset);
    else {
      zeroNonFinite(this.jacobian);
      error.fill(Number.NaN);
    }
  }

  accept(): void {
    this.isLinearised = false;
  }

  private linearise(t: number, state: Float64Array): void {
    this.system.jacobian(t, state, this.constants, this.jacobian);
    if (this.system.timeDerivative) {
      this.system.timeDerivative(t, state, this.constants, this.drift);
      zeroNonFinite(this.drift);
    }
    this.isLinearised = true;
  }
}

/** A rate such as sqrt(x) has no derivative at 0. Error control makes up for leaving it out. */
function zeroNonFinite(values: Float64Array): void {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) values[i] = 0;
}
