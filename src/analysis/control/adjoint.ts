import { differentiate } from '../../model/compile/differentiate';
import { emitKernel } from '../../model/compile/emit';
import { Graph, ZERO } from '../../model/compile/graph';
import { lowerer } from '../../model/compile/lower';
import type { Expr } from '../../model/expr';
import type { Model } from '../../model/model';
import { shiftedLu } from '../../solver/shiftedLu';
import type { Trajectory } from '../simulation/trajectory';

/** Hairer and Wanner's L-stable SDIRK method of order 4. Its last stage is the end of the step. */
const DIAGONAL = 1 / 4;
const STAGES = [
  [],
  [1 / 2],
  [17 / 50, -1 / 25],
  [371 / 1360, -137 / 2720, 15 / 544],
  [25 / 24, -49 / 48, 125 / 16, -85 / 12],
];
const NODES = [1 / 4, 3 / 4, 11 / 20, 1 / 2, 1];
const WEIGHTS = [...STAGES[4], DIAGONAL];

/** Integrals over each cell of a grid, one control after another. */
export interface Sensitivity {
  /** Of ∂L/∂u, where L is the running cost. */
  direct: Float64Array;
  /** Of λ·∂f/∂u, where λ is the adjoint and f the rates. */
  indirect: Float64Array;
  /** Of ∂²L/∂u². */
  bend: Float64Array;
}

/** Returns a function that solves λ′ = −∂L/∂x − (∂f/∂x)ᵀλ back from λ = 0, along a run whose steps end at `times`. */
export function adjointOf(model: Model, cost: Expr, controls: readonly string[]) {
  const graph = new Graph();
  const lower = lowerer(graph, model);
  const states = model.compartments.map(({ name }) => lower(name));
  const rates = model.compartments.map(({ rate }) => lower(rate));
  const ranges = controls.map((name) => lower(name));
  const [n, m] = [states.length, ranges.length];
  const jacobian = differentiate(graph, rates, states);
  const transposed = jacobian.map((_, k) => jacobian[(k % n) * n + Math.floor(k / n)]);
  const costSlopes = differentiate(graph, [lower(cost)], [...states, ...ranges]);
  const bends = ranges.flatMap((range, j) => differentiate(graph, [costSlopes[n + j]], [range]));
  const outputs = [...costSlopes, ...bends, ...differentiate(graph, rates, ranges)];
  const options = { sparse: true, clampTime: true };
  const [matrixAt, slopesAt] = [transposed, outputs].map((ids) => emitKernel(graph, ids, options));
  const lu = shiftedLu(
    n,
    transposed.map((id) => id !== ZERO),
  );
  const [matrix, slopes, factors, state, known] = [n * n, outputs.length, lu.storage, n, n].map(
    (size) => new Float64Array(size),
  );
  const changes = NODES.map(() => new Float64Array(n));
  const stage = new Float64Array(n);

  return (trajectory: Trajectory, times: readonly number[]): Sensitivity => {
    const cells = times.length - 1;
    const [direct, indirect, bend] = [0, 1, 2].map(() => new Float64Array(m * cells));
    const adjoint = new Float64Array(n);
    const stepBack = (end: number, h: number, cell: number, constants: Float64Array) => {
      const shift = 1 / (DIAGONAL * h);
      for (let s = 0; s < NODES.length; s++) {
        const t = end - NODES[s] * h;
        trajectory.solution.at(t, state);
        matrixAt(t, state, constants, matrix);
        slopesAt(t, state, constants, slopes);
        const row = STAGES[s];
        for (let i = 0; i < n; i++) {
          let sum = adjoint[i];
          for (let r = 0; r < s; r++) sum += row[r] * changes[r][i];
          known[i] = sum;
          stage[i] = shift * sum + slopes[i];
        }
        if (lu.factor(matrix, shift, factors)) lu.solve(factors, stage);
        else stage.fill(Number.NaN);
        for (let i = 0; i < n; i++) changes[s][i] = (stage[i] - known[i]) / DIAGONAL;
        const weight = WEIGHTS[s] * h;
        for (let j = 0; j < m; j++) {
          let sum = 0;
          for (let i = 0; i < n; i++) sum += stage[i] * slopes[n + 2 * m + i * m + j];
          indirect[j * cells + cell] += weight * sum;
          direct[j * cells + cell] += weight * slopes[n + j];
          bend[j * cells + cell] += weight * slopes[n + m + j];
        }
      }
      adjoint.set(stage);
    };
    const ends = trajectory.solution.stepTimes;
    for (let step = ends.length - 1, cell = cells - 1; step > 0; step--) {
      const [from, to] = [ends[step - 1], ends[step]];
      while (from < times[cell]) cell--;
      stepBack(to, to - from, cell, trajectory.constantsAt(from));
    }
    return { direct, indirect, bend };
  };
}
