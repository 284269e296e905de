import type { Op } from '../operators';
import { type Graph, type NodeId, ONE, ZERO } from './graph';

/** The exact derivative of each root by each variable, row-major. Shared parts are differentiated once. */
export function differentiate(graph: Graph, roots: readonly NodeId[], variables: readonly NodeId[]): NodeId[] {
  const order = graph.reachable(roots);
  const slopes = new Int32Array(graph.nodes.length);
  const matrix = new Array<NodeId>(roots.length * variables.length).fill(ZERO);
  variables.forEach((variable, column) => {
    for (const id of order) {
      const { args } = graph.nodes[id];
      if (id === variable) slopes[id] = ONE;
      else
        slopes[id] = args.some((arg) => slopes[arg] !== ZERO)
          ? chainRule(
              graph,
              id,
              args.map((arg) => slopes[arg]),
            )
          : ZERO;
    }
    roots.forEach((root, row) => {
      matrix[row * variables.length + column] = slopes[root];
    });
  });
  return matrix;
}

function chainRule(graph: Graph, self: NodeId, [da, db, dc]: NodeId[]): NodeId {
  const { op, args } = graph.nodes[self];
  const [a, b] = args;
  const on = (name: Op, ...operands: NodeId[]) => graph.apply(name, ...operands);
  const square = (x: NodeId) => on('*', x, x);
  switch (op) {
    case '+':
    case '-':
      return on(op, da, db);
    case 'negate':
      return on(op, da);
    case '*':
      return on('+', on('*', da, b), on('*', a, db));
    case '/':
      return on('/', on('-', da, on('*', self, db)), b);
    case '^':
      return on('+', on('*', da, on('*', b, on('^', a, on('-', b, ONE)))), on('*', db, on('*', self, on('log', a))));
    case 'if':
      return on('if', a, db, dc);
    // At a tie, the slope towards larger values: a population at 0 can only grow.
    case 'min':
      return on('if', on('==', a, b), on('min', da, db), on('if', on('<', a, b), da, db));
    case 'max':
      return on('if', on('==', a, b), on('max', da, db), on('if', on('>', a, b), da, db));
    case 'abs':
      return on('if', on('<', a, ZERO), on('negate', da), da);
    case 'exp':
      return on('*', da, self);
    case 'log':
      return on('/', da, a);
    case 'log10':
      return on('/', da, on('*', a, graph.leaf('number', Math.LN10)));
    case 'sqrt':
      return on('/', da, on('+', self, self));
    case 'sin':
      return on('*', da, on('cos', a));
    case 'cos':
      return on('negate', on('*', da, on('sin', a)));
    case 'tan':
      return on('*', da, on('+', ONE, square(self)));
    case 'asin':
      return on('/', da, on('sqrt', on('-', ONE, square(a))));
    case 'acos':
      return on('negate', on('/', da, on('sqrt', on('-', ONE, square(a)))));
    case 'atan':
      return on('/', da, on('+', ONE, square(a)));
    case 'sinh':
      return on('*', da, on('cosh', a));
    case 'cosh':
      return on('*', da, on('sinh', a));
    case 'tanh':
      return on('*', da, on('-', ONE, square(self)));
    case 'asinh':
      return on('/', da, on('sqrt', on('+', square(a), ONE)));
    case 'acosh':
      return on('/', da, on('sqrt', on('-', square(a), ONE)));
    case 'atanh':
      return on('/', da, on('-', ONE, square(a)));
    default:
      // Conditions, floor, ceil and factorial are flat between their jumps.
      return ZERO;
  }
}
