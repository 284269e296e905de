import type { OdeSystem, Stepper } from './system';

const GAMMA = 0.21193756319429014;

/**
 * Rodas5P (Steinebach 2023, BIT 63:27): an L-stable Rosenbrock method of order 5, with an error estimate and dense
 * output of order 4. The stages are written out because loops over a tableau cost more than the rates do.
 */
export class Rosenbrock implements Stepper {
  private readonly increments: Float64Array[];
  private readonly slope: Float64Array;
  private readonly drift: Float64Array;
  private readonly jacobian: Float64Array;
  private readonly factors: Float64Array;
  private constants: Float64Array = new Float64Array(0);
  private linearised = false;

  constructor(private readonly system: OdeSystem) {
    const { size } = system;
    this.increments = Array.from({ length: 8 }, () => new Float64Array(size));
    this.slope = new Float64Array(size);
    this.drift = new Float64Array(size);
    this.jacobian = new Float64Array(size * size);
    this.factors = new Float64Array(system.lu.storage);
  }

  restart(constants: Float64Array): void {
    this.constants = constants;
    this.linearised = false;
  }

  attempt(t: number, h: number, y: Float64Array, u: Float64Array, error: Float64Array): void {
    const { rates, size, lu } = this.system;
    const { constants, factors, slope, drift, increments: k } = this;
    if (!this.linearised) this.linearise(t, y);
    if (!lu.factor(this.jacobian, 1 / (h * GAMMA), factors)) {
      zeroNonFinite(this.jacobian);
      error.fill(Number.NaN);
      return;
    }
    const k1 = k[0],
      k2 = k[1],
      k3 = k[2],
      k4 = k[3],
      k5 = k[4],
      k6 = k[5],
      k7 = k[6],
      k8 = k[7];
    const perStep = 1 / h;

    for (let i = 0; i < size; i++) k1[i] = slope[i] + h * GAMMA * drift[i];
    lu.solve(factors, k1);

    for (let i = 0; i < size; i++) u[i] = y[i] + 3 * k1[i];
    rates(t + 0.6358126895828704 * h, u, constants, k2);
    for (let i = 0; i < size; i++) k2[i] += perStep * -14.155112264123755 * k1[i] - h * 0.42387512638858027 * drift[i];
    lu.solve(factors, k2);

    for (let i = 0; i < size; i++) u[i] = y[i] + 2.849394379747939 * k1[i] + 0.45842242204463923 * k2[i];
    rates(t + 0.4095798393397535 * h, u, constants, k3);
    for (let i = 0; i < size; i++)
      k3[i] += perStep * (-17.97296035885952 * k1[i] - 2.859693295451294 * k2[i]) - h * 0.3384627126235924 * drift[i];
    lu.solve(factors, k3);

    for (let i = 0; i < size; i++)
      u[i] = y[i] - 6.954028509809101 * k1[i] + 2.489845061869568 * k2[i] - 10.358996098473584 * k3[i];
    rates(t + 0.9769306725060716 * h, u, constants, k4);
    for (let i = 0; i < size; i++)
      k4[i] +=
        perStep * (147.12150275711716 * k1[i] - 1.41221402718213 * k2[i] + 71.68940251302358 * k3[i]) +
        h * 1.8046452872882734 * drift[i];
    lu.solve(factors, k4);

    for (let i = 0; i < size; i++)
      u[i] =
        y[i] +
        2.8029986275628964 * k1[i] +
        0.5072464736228206 * k2[i] -
        0.3988312541770524 * k3[i] -
        0.04721187230404641 * k4[i];
    rates(t + 0.4288403609558664 * h, u, constants, k5);
    for (let i = 0; i < size; i++)
      k5[i] +=
        perStep *
          (165.43517024871676 * k1[i] -
            0.4592823456491126 * k2[i] +
            42.90938336958603 * k3[i] -
            5.961986721573306 * k4[i]) +
        h * 2.325825639765069 * drift[i];
    lu.solve(factors, k5);

    for (let i = 0; i < size; i++)
      u[i] =
        y[i] -
        7.502846399306121 * k1[i] +
        2.561846144803919 * k2[i] -
        11.627539656261098 * k3[i] -
        0.18268767659942256 * k4[i] +
        0.030198172008377946 * k5[i];
    rates(t + h, u, constants, k6);
    for (let i = 0; i < size; i++)
      k6[i] +=
        perStep *
        (24.854864614690072 * k1[i] -
          3.0009227002832186 * k2[i] +
          47.4931110020768 * k3[i] +
          5.5814197821558125 * k4[i] -
          0.6610691825249471 * k5[i]);
    lu.solve(factors, k6);

    for (let i = 0; i < size; i++) u[i] += k6[i];
    rates(t + h, u, constants, k7);
    for (let i = 0; i < size; i++)
      k7[i] +=
        perStep *
        (30.91273214028599 * k1[i] -
          3.1208243349937974 * k2[i] +
          77.79954646070892 * k3[i] +
          34.28646028294783 * k4[i] -
          19.097331116725623 * k5[i] -
          28.087943162872662 * k6[i]);
    lu.solve(factors, k7);

    for (let i = 0; i < size; i++) u[i] += k7[i];
    rates(t + h, u, constants, k8);
    for (let i = 0; i < size; i++)
      k8[i] +=
        perStep *
        (37.80277123390563 * k1[i] -
          3.2571969029072276 * k2[i] +
          112.26918849496327 * k3[i] +
          66.9347231244047 * k4[i] -
          40.06618937091002 * k5[i] -
          54.66780262877968 * k6[i] -
          9.48861652309627 * k7[i]);
    lu.solve(factors, k8);

    for (let i = 0; i < size; i++) {
      u[i] += k8[i];
      error[i] = k8[i];
    }
  }

  accept(_h: number, y: Float64Array, next: Float64Array, interpolant: Float64Array, offset: number): void {
    const k = this.increments;
    const k1 = k[0],
      k2 = k[1],
      k3 = k[2],
      k4 = k[3],
      k5 = k[4],
      k6 = k[5],
      k7 = k[6],
      k8 = k[7];
    for (let i = 0, at = offset; i < y.length; i++, at += 5) {
      const quadratic =
        25.948786856663858 * k1[i] -
        2.5579724845846235 * k2[i] +
        10.433815404888879 * k3[i] -
        2.3679251022685204 * k4[i] +
        0.524948541321073 * k5[i] +
        1.1241088310450404 * k6[i] +
        0.4272876194431874 * k7[i] -
        0.17202221070155493 * k8[i];
      const cubic =
        -9.91568850695171 * k1[i] -
        0.9689944594115154 * k2[i] +
        3.0438037242978453 * k3[i] -
        24.495224566215796 * k4[i] +
        20.176138334709044 * k5[i] +
        15.98066361424651 * k6[i] -
        6.789040303419874 * k7[i] -
        6.710236069923372 * k8[i];
      const quartic =
        11.419903575922262 * k1[i] +
        2.8879645146136994 * k2[i] +
        72.92137995996029 * k3[i] +
        80.12511834622643 * k4[i] -
        52.072871366152654 * k5[i] -
        59.78993625266729 * k6[i] -
        0.15582684282751913 * k7[i] +
        4.883087185713722 * k8[i];
      interpolant[at] = y[i];
      interpolant[at + 1] = next[i];
      interpolant[at + 2] = quadratic;
      interpolant[at + 3] = cubic + quartic;
      interpolant[at + 4] = -quartic;
    }
    this.linearised = false;
  }

  private linearise(t: number, y: Float64Array): void {
    this.system.rates(t, y, this.constants, this.slope);
    this.system.jacobian(t, y, this.constants, this.jacobian);
    if (this.system.timeDerivative) {
      this.system.timeDerivative(t, y, this.constants, this.drift);
      zeroNonFinite(this.drift);
    }
    this.linearised = true;
  }
}

/** A rate such as sqrt(x) has no derivative at 0. Error control makes up for leaving it out. */
function zeroNonFinite(values: Float64Array): void {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) values[i] = 0;
}
