import type { Kernel } from '../../solver/system';
import { OPERATORS } from '../operators';
import { type Graph, type NodeId, ZERO } from './graph';

/** The first two constants bound the time at which rates are read; see `clampTime`. */
export const RESERVED_CONSTANTS = 2;

interface EmitOptions {
  /** Nodes that are already among the constants, and where. */
  precomputed?: ReadonlyMap<NodeId, number>;
  /** Leave alone the outputs that are always 0. */
  sparse?: boolean;
  /** Read rates just inside the segment, so that a step ending on a jump never sees its far side. */
  clampTime?: boolean;
  firstOutput?: number;
}

/** A plain function that writes the outputs in order. */
export const emitKernel = (graph: Graph, outputs: readonly NodeId[], options?: EmitOptions): Kernel =>
  new Function('t', 'y', 'c', 'out', emitSource(graph, outputs, options)) as Kernel;

/** A kernel's body. It holds only numbers, and operators from a fixed list. */
export function emitSource(graph: Graph, outputs: readonly NodeId[], options: EmitOptions = {}): string {
  const { precomputed, sparse, clampTime, firstOutput = 0 } = options;
  const codeOf = (id: NodeId): string => {
    if (precomputed?.has(id)) return `c[${precomputed.get(id)}]`;
    const { op, args, value } = graph.nodes[id];
    if (op === 'number') return String(value);
    if (op === 'state') return `y[${value}]`;
    if (op === 'constant') return `c[${value}]`;
    if (op === 'time') return clampTime ? 'Math.min(Math.max(t, c[0]), c[1])' : 't';
    const [a, b, c] = args.map((arg) => `v${arg}`);
    return OPERATORS[op].code(a, b, c);
  };
  const lines = [
    ...graph.reachable(outputs, (id) => precomputed?.has(id) ?? false).map((id) => `const v${id} = ${codeOf(id)};`),
    ...outputs.flatMap((id, i) => (sparse && id === ZERO ? [] : [`out[${firstOutput + i}] = v${id};`])),
  ];
  return lines.join('\n');
}

/** The largest parts of the outputs that depend on neither state nor time, and so can be worked out once a run. */
export function constantParts(graph: Graph, outputs: readonly NodeId[]): NodeId[] {
  const isConstant = (id: NodeId) => !graph.nodes[id].usesState && !graph.nodes[id].usesTime;
  return graph.reachable(outputs, isConstant).filter((id) => isConstant(id) && graph.nodes[id].args.length > 0);
}
