import { shiftedLu } from '../../solver/shiftedLu';
import type { Kernel, OdeSystem } from '../../solver/system';
import { perModel, recentCache } from '../cache';
import type { Expr } from '../expr';
import type { Model } from '../model';
import { COMPARISONS } from '../operators';
import { differentiate } from './differentiate';
import { constantParts, emitKernel, emitSource, RESERVED_CONSTANTS } from './emit';
import { Graph, type NodeId, ZERO } from './graph';
import { constantNames, lowerer } from './lower';

export interface CompiledModel {
  system: OdeSystem;
  /** The constants for a stretch of time, given the value of each parameter and initial value. */
  constants(valueOfName: (name: string) => number, from?: number, to?: number): Float64Array;
  /** The parts of the rates that jump at times known in advance. */
  jumps: { count: number; kernel: Kernel } | null;
  kernelFor(exprs: readonly Expr[]): Kernel;
}

const NUDGE = 1e-13;
const NO_STATE = new Float64Array(0);

/** `pinned` compartments are held at 0, which gives the system without them. */
export function compileModel(model: Model, pinned: readonly number[] = []): CompiledModel {
  const graph = new Graph();
  const lower = lowerer(graph, model);
  const states = model.compartments.map(({ name }) => lower(name));
  const rates = graph.withZero(
    model.compartments.map(({ rate }, i) => (pinned.includes(i) ? ZERO : lower(rate))),
    pinned.map((i) => states[i]),
  );
  const jacobian = differentiate(graph, rates, states);
  const drift = model.dependsOnTime ? differentiate(graph, rates, [lower('t')]) : [];
  const jumps = graph.reachable(rates).filter((id) => jumpsWithTime(graph, id));

  const names = constantNames(model);
  const firstPart = RESERVED_CONSTANTS + names.length;
  const parts = constantParts(graph, [...rates, ...jacobian, ...drift]);
  const precompute = emitKernel(graph, parts, { firstOutput: firstPart });
  const options = { precomputed: new Map(parts.map((id, i) => [id, firstPart + i])), clampTime: jumps.length > 0 };
  const kernels = recentCache<Kernel>();
  return {
    system: {
      size: states.length,
      rates: emitKernel(graph, rates, options),
      ratesSource: emitSource(graph, rates, options),
      jacobian: emitKernel(graph, jacobian, { ...options, sparse: true }),
      timeDerivative: model.dependsOnTime ? emitKernel(graph, drift, options) : null,
      lu: shiftedLu(
        states.length,
        jacobian.map((id) => id !== ZERO),
      ),
    },
    constants(valueOfName, from = 0, to = Number.POSITIVE_INFINITY) {
      const constants = new Float64Array(firstPart + parts.length);
      constants[0] = from * (1 + NUDGE) + 1e-300;
      constants[1] = to * (1 - NUDGE);
      for (let i = 0; i < names.length; i++) constants[RESERVED_CONSTANTS + i] = valueOfName(names[i]);
      precompute(0, NO_STATE, constants, constants);
      return constants;
    },
    jumps: jumps.length > 0 ? { count: jumps.length, kernel: emitKernel(graph, jumps) } : null,
    kernelFor: (exprs) => kernels(JSON.stringify(exprs), () => emitKernel(graph, exprs.map(lower))),
  };
}

function jumpsWithTime(graph: Graph, id: NodeId): boolean {
  const { op, usesState, usesTime } = graph.nodes[id];
  return (
    usesTime && !usesState && (op === 'floor' || op === 'ceil' || COMPARISONS.some((comparison) => comparison === op))
  );
}

export const compiled = perModel((model: Model) => compileModel(model));
