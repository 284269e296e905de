import { InputError } from '../errors';
import { LIMITS } from '../limits';
import { msg } from '../message';
import { OPERATORS, type Op } from '../operators';

/** A node's position in its graph. Operands always come before what uses them. */
export type NodeId = number;

export interface GraphNode {
  op: Op | 'number' | 'state' | 'constant' | 'time';
  args: NodeId[];
  /** A number's value, or the array index of a state or constant. */
  value: number;
  usesState: boolean;
  usesTime: boolean;
}

export const ZERO: NodeId = 0;
export const ONE: NodeId = 1;

/** Expressions with names replaced by indices, and every repeated part shared. No text of the user's gets in. */
export class Graph {
  readonly nodes: GraphNode[] = [];
  private readonly known = new Map<string, NodeId>();

  constructor() {
    this.leaf('number', 0);
    this.leaf('number', 1);
  }

  leaf(op: 'number' | 'state' | 'constant' | 'time', value = 0): NodeId {
    return this.intern(`${op} ${value}`, { op, args: [], value, usesState: op === 'state', usesTime: op === 'time' });
  }

  apply(op: Op, ...args: NodeId[]): NodeId {
    const simpler = this.simplify(op, args);
    if (simpler !== undefined) return simpler;
    if (op === '+' || op === '*') args.sort((a, b) => a - b);
    const operands = args.map((id) => this.nodes[id]);
    return this.intern(`${op} ${args}`, {
      op,
      args,
      value: 0,
      usesState: operands.some((node) => node.usesState),
      usesTime: operands.some((node) => node.usesTime),
    });
  }

  /** The nodes that `roots` need, operands first, not looking inside those for which `stopAt` holds. */
  reachable(roots: readonly NodeId[], stopAt: (id: NodeId) => boolean = () => false): NodeId[] {
    const needed = new Uint8Array(this.nodes.length);
    for (const root of roots) needed[root] = 1;
    const order: NodeId[] = [];
    for (let id = needed.length - 1; id >= 0; id--) {
      if (!needed[id]) continue;
      order.push(id);
      if (!stopAt(id)) for (const arg of this.nodes[id].args) needed[arg] = 1;
    }
    return order.reverse();
  }

  /** The roots with the given nodes set to 0, simplified, so that what must then vanish is ZERO. */
  withZero(roots: readonly NodeId[], zeroed: readonly NodeId[]): NodeId[] {
    const replaced = new Map(zeroed.map((id) => [id, ZERO]));
    for (const id of this.reachable(roots)) {
      const { op, args } = this.nodes[id];
      if (args.some((arg) => replaced.has(arg)))
        replaced.set(id, this.apply(op as Op, ...args.map((arg) => replaced.get(arg) ?? arg)));
    }
    return roots.map((id) => replaced.get(id) ?? id);
  }

  private simplify(op: Op, args: NodeId[]): NodeId | undefined {
    const [a, b, c] = args;
    if (args.every((id) => this.nodes[id].op === 'number')) {
      const [x, y, z] = args.map((id) => this.nodes[id].value);
      return this.leaf('number', OPERATORS[op].evaluate(x, y, z));
    }
    switch (op) {
      case '+':
        return a === ZERO ? b : b === ZERO ? a : undefined;
      case '-':
        return b === ZERO ? a : a === b ? ZERO : a === ZERO ? this.apply('negate', b) : undefined;
      case '*':
        return a === ZERO || b === ZERO ? ZERO : a === ONE ? b : b === ONE ? a : undefined;
      case '/':
        return a === ZERO || b === ONE ? a : undefined;
      case '^':
        return b === ZERO ? ONE : b === ONE ? a : b === this.leaf('number', 2) ? this.apply('*', a, a) : undefined;
      case 'negate':
        return this.nodes[a].op === 'negate' ? this.nodes[a].args[0] : undefined;
      case 'if':
        return b === c || a === ONE ? b : a === ZERO ? c : undefined;
      // Written out, so that the jumps of floor are found like any others.
      case 'mod':
        return this.apply('-', a, this.apply('*', b, this.apply('floor', this.apply('/', a, b))));
      default:
        return undefined;
    }
  }

  private intern(key: string, node: GraphNode): NodeId {
    const known = this.known.get(key);
    if (known !== undefined) return known;
    if (this.nodes.length >= LIMITS.compiledOperations)
      throw new InputError(
        msg(
          'model.tooLarge',
          'This model is too large: with its derivatives it needs more than {most, plain} operations.',
          { most: LIMITS.compiledOperations },
        ),
        'invalid-model',
      );
    this.known.set(key, this.nodes.length);
    return this.nodes.push(node) - 1;
  }
}
