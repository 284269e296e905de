import { RESERVED_CONSTANTS } from '../../model/compile/emit';
import type { Graph, NodeId } from '../../model/compile/graph';
import { constantNames } from '../../model/compile/lower';
import { InputError } from '../../model/errors';
import { balance, call, type Expr, isCall, product } from '../../model/expr';
import { msg } from '../../model/message';
import type { Model } from '../../model/model';
import { roundTo } from '../../model/numbers';

const MOST_PARTS = 200_000;

/** The way back from nodes to expressions, in which a definition keeps its name. */
export function formulaWriter(graph: Graph, model: Model, lower: (expr: Expr) => NodeId): (id: NodeId) => Expr {
  const constants = constantNames(model);
  const defined = new Map(model.definitions.map(({ name }) => [lower(name), name]));
  let parts = 0;
  const write = (id: NodeId): Expr => {
    if (++parts > MOST_PARTS)
      throw new InputError(msg('plan.longDerivatives', 'The derivatives are too long to write out.'), 'not-applicable');
    const { op, args, value } = graph.nodes[id];
    if (op === 'number') return value;
    if (op === 'time') return 't';
    if (op === 'state') return model.compartments[value].name;
    if (op === 'constant') return constants[value - RESERVED_CONSTANTS];
    const name = defined.get(id);
    if (name) return name;
    if (args[0] === args[1] && op === '*') return call('^', write(args[0]), 2);
    if (args[0] === args[1] && op === '+') return call('*', 2, write(args[0]));
    const written = call(op, ...args.map(write));
    return isCall(written, '*', '/') ? signedSum([{ sign: 1, factors: [written] }]) : written;
  };
  return write;
}

/** A sum of products, each with one number in front and one fraction bar. A minus turns a final difference round. */
export function signedSum(terms: readonly { sign: number; factors: Expr[] }[]): Expr {
  const [gains, losses]: Expr[][] = [[], []];
  const add = (sign: number, factors: Expr[]): void => {
    const [first, weight] = factors;
    if (weight === 1 && isCall(first, '+', '-')) {
      add(sign, [first.args[0], 1]);
      add(first.op === '+' ? sign : -sign, [first.args[1], 1]);
      return;
    }
    let number = sign;
    const [above, below]: Expr[][] = [[], []];
    const take = (factor: Expr, isAbove: boolean): void => {
      if (typeof factor === 'number') number = isAbove ? number * factor : number / factor;
      else if (isCall(factor, 'negate')) {
        number = -number;
        take(factor.args[0], isAbove);
      } else if (isCall(factor, '*', '/')) {
        take(factor.args[0], isAbove);
        take(factor.args[1], isAbove === (factor.op === '*'));
      } else (isAbove ? above : below).push(factor);
    };
    take(first, true);
    const turns = number < 0 && weight !== undefined && isCall(weight, '-');
    const last = turns ? [call('-', weight.args[1], weight.args[0])] : factors.slice(1).filter((each) => each !== 1);
    const size = Math.abs(number) === 1 ? [] : [roundTo(Math.abs(number), 12)];
    const top = [...size, ...above];
    const body = below.length > 0 ? [call('/', product(top), product(below))] : top;
    (number < 0 && !turns ? losses : gains).push(product([...body, ...last]));
  };
  for (const { sign, factors } of terms) add(sign, factors);
  return balance(gains, losses);
}
