import { recentCache } from '../../model/cache';
import { constantParts, emitKernel, RESERVED_CONSTANTS } from '../../model/compile/emit';
import { Graph, type NodeId, ZERO } from '../../model/compile/graph';
import { constantNames, lowerer } from '../../model/compile/lower';
import { call, type Expr, initialName, isCall } from '../../model/expr';
import type { Model } from '../../model/model';
import { deriveModel } from '../../model/variants';
import type { BoundsKernel, JumpProcess } from '../../solver/stochastic/walk';
import type { Kernel } from '../../solver/system';
import { compileJumps } from './jumpCode';
import { NodeCode } from './nodeCode';
import type { Reactions } from './reactions';

/** Its kernels read counts of individuals: the compartments, then the infections and deaths so far. */
export interface ChanceCode {
  process: JumpProcess;
  constantCount: number;
  /** Fills in the constants that follow from the parameters. */
  precompute: Kernel;
  /** Null unless the condition of some event depends on time. `usesState` is whether such a one depends on counts too. */
  timedTruths: { bounds: BoundsKernel; usesState: boolean } | null;
  /** For each event, its new values in the model's units, and the compartments from which they are worked out. */
  assignments: { kernel: Kernel; inputs: number[] }[];
  outputs(exprs: readonly Expr[]): Kernel;
}

/** Added to a divisor, it makes S*I/N zero when nobody is left, and alters no other value. */
const TINY = 1e-300;

/** The model with each compartment defined as its count over the individuals in a unit. */
function inCounts(model: Model, perUnit: readonly number[]): Model {
  const countOf = (name: string) => `#${name}`;
  return deriveModel(model, `in counts of ${perUnit}`, {
    compartments: model.compartments.map((compartment) => ({ ...compartment, name: countOf(compartment.name) })),
    definitions: [
      ...model.compartments.flatMap(({ name }, i) => [
        { name, expr: call('/', countOf(name), perUnit[i]), label: null },
        { name: initialName(name), expr: initialName(countOf(name)), label: null },
      ]),
      ...model.definitions,
    ],
  });
}

function compile(model: Model, { reactions, perUnit }: Reactions): ChanceCode {
  const graph = new Graph();
  const counted = inCounts(model, perUnit);
  const lower = lowerer(graph, counted);
  const lowerRate: (expr: Expr) => NodeId = lowerer(graph, counted, {
    intercept(expr) {
      if (!isCall(expr, '/')) return undefined;
      const [above, below] = expr.args.map(lowerRate);
      const safe = graph.nodes[below].usesState ? graph.apply('+', below, graph.leaf('number', TINY)) : below;
      return graph.apply('/', above, safe);
    },
  });
  const size = model.compartments.length;
  const rates = reactions.map(({ rate, scale }) => lowerRate(call('*', scale, rate)));
  const truths = model.events.map(({ trigger }) =>
    trigger.type === 'when' ? graph.apply('!=', lower(trigger.condition), ZERO) : ZERO,
  );
  const changes = reactions.map((reaction) => [
    ...reaction.changes,
    ...[reaction.isInfection, reaction.isDeath].flatMap((counts, k) => (counts ? { index: size + k, by: 1 } : [])),
  ]);
  const inputsOf = (roots: NodeId[]) =>
    graph.reachable(roots).flatMap((id) => (graph.nodes[id].op === 'state' ? graph.nodes[id].value : []));

  const firstPart = RESERVED_CONSTANTS + constantNames(model).length;
  const parts = constantParts(graph, [...rates, ...truths]);
  const precomputed = new Map(parts.map((id, i) => [id, firstPart + i]));
  const code = new NodeCode(graph, precomputed);
  const timed = truths.filter((id) => graph.nodes[id].usesTime);
  const kernels = recentCache<Kernel>();
  return {
    process: {
      changes,
      inputs: inputsOf(rates),
      dependsOnTime: rates.some((id) => graph.nodes[id].usesTime),
      rates: emitKernel(graph, rates, { precomputed }),
      rateBounds: code.boundsKernel(rates),
      truths: emitKernel(graph, truths, { precomputed }),
      jump: compileJumps(code, rates, truths, changes, size + 2),
    },
    constantCount: firstPart + parts.length,
    precompute: emitKernel(graph, parts, { firstOutput: firstPart }),
    timedTruths: timed.length > 0 ? { bounds: code.boundsKernel(truths), usesState: inputsOf(timed).length > 0 } : null,
    assignments: model.events.map(({ assignments }) => {
      const roots = assignments.map(({ expr }) => lower(expr));
      return { kernel: emitKernel(graph, roots), inputs: inputsOf(roots) };
    }),
    outputs: (exprs) => kernels(JSON.stringify(exprs), () => emitKernel(graph, exprs.map(lowerRate), { precomputed })),
  };
}

const compiledProcesses = recentCache<ChanceCode>();

/** Seasons must already be in the model and in the reactions. */
export const compileChance = (model: Model, reactions: Reactions): ChanceCode =>
  compiledProcesses(model.key + JSON.stringify(reactions), () => compile(model, reactions));
