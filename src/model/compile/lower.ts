import { type Expr, initialName } from '../expr';
import type { Model } from '../model';
import { RESERVED_CONSTANTS } from './emit';
import type { Graph, NodeId } from './graph';

/** The names held in a run's constants, in order, after the reserved slots. */
export const constantNames = (model: Model): string[] => [
  ...model.parameters.map(({ name }) => name),
  ...model.compartments.map(({ name }) => initialName(name)),
];

interface LowerOptions {
  /** Read the compartments from this far along the state array. */
  stateOffset?: number;
  /** Supplies the node for an expression instead, when it wants to. */
  intercept?: (expr: Expr) => NodeId | undefined;
}

/** Returns a function that puts the model's expressions into the graph. */
export function lowerer(
  graph: Graph,
  model: Model,
  { stateOffset = 0, intercept }: LowerOptions = {},
): (expr: Expr) => NodeId {
  const bodies = new Map(model.definitions.map(({ name, expr }) => [name, expr]));
  const nodes = new Map<string, NodeId>([
    ['t', graph.leaf('time')],
    ...constantNames(model).map((name, i): [string, NodeId] => [name, graph.leaf('constant', RESERVED_CONSTANTS + i)]),
    ...model.compartments.map(({ name }, i): [string, NodeId] => [name, graph.leaf('state', stateOffset + i)]),
  ]);
  const lower = (expr: Expr): NodeId => {
    if (typeof expr === 'number') return graph.leaf('number', expr);
    if (typeof expr === 'object') return intercept?.(expr) ?? graph.apply(expr.op, ...expr.args.map(lower));
    let node = nodes.get(expr);
    if (node === undefined) {
      const body = bodies.get(expr);
      if (body === undefined) throw new Error(`${expr} is not a name in this model.`);
      node = lower(body);
      nodes.set(expr, node);
    }
    return node;
  };
  return lower;
}

const LONGEST_FORMULA = 80;

/** The way back from nodes to expressions. Null if one of them is too long to read. */
export function raise(graph: Graph, model: Model, roots: readonly NodeId[]): Expr[] | null {
  const constants = constantNames(model);
  let length = 0;
  const toExpr = (id: NodeId): Expr => {
    const { op, args, value } = graph.nodes[id];
    if (++length > LONGEST_FORMULA || op === 'number') return value;
    if (op === 'time') return 't';
    if (op === 'state') return model.compartments[value].name;
    return op === 'constant' ? constants[value - RESERVED_CONSTANTS] : { op, args: args.map(toExpr) };
  };
  const exprs: Expr[] = [];
  for (const root of roots) {
    length = 0;
    exprs.push(toExpr(root));
    if (length > LONGEST_FORMULA) return null;
  }
  return exprs;
}
