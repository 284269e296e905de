import type { Graph, NodeId } from '../../model/compile/graph';
import { InputError } from '../../model/errors';
import { msg } from '../../model/message';
import { STREAM_CODE, ZIGGURAT } from '../../solver/stochastic/stream';
import { type JumpProcess, STATUS } from '../../solver/stochastic/walk';
import { INTERVAL_RULES } from './intervals';
import type { NodeCode } from './nodeCode';

type Changes = JumpProcess['changes'];

/** Beyond this many lines of updates, the engine would not optimise the loop, so every event shares one full update. */
const MOST_UPDATE_LINES = 1500;
const MOST_DEPENDENCIES = 3e7;
/** A rate that may be negative somewhere in a window is looked at this finely, as a share of the span. */
const FINE_WINDOW = 1 / 4096;

/** The nodes that a jump alters. A total such as S + I + R is not altered by a move within it. */
function alteredBy(graph: Graph, order: readonly NodeId[], changes: Changes[number]): Set<NodeId> {
  const steps = new Map<NodeId, number>();
  for (const id of order) {
    const { op, args, value } = graph.nodes[id];
    const [a, b] = args.map((arg) => steps.get(arg) ?? 0);
    let step = args.some((arg) => steps.has(arg)) ? Number.NaN : 0;
    if (op === 'state') step = changes.find(({ index }) => index === value)?.by ?? 0;
    else if (op === '+') step = a + b;
    else if (op === '-') step = a - b;
    else if (op === '/' && graph.nodes[args[1]].op === 'number') step = a / graph.nodes[args[1]].value;
    if (step !== 0) steps.set(id, step);
  }
  return new Set(steps.keys());
}

/** Adds up the rates in pairs, and finds by halving the branch in which `u` falls, leaving in `u` how far into it. */
function choiceTree(
  branches: readonly string[],
  from = 0,
  to = branches.length,
): Record<'sums' | 'total' | 'choice', string> {
  if (to === from) return { sums: '', total: '0', choice: '' };
  if (to === from + 1) return { sums: '', total: `a${from}`, choice: branches[from] };
  const middle = (from + to) >> 1;
  const [left, right] = [choiceTree(branches, from, middle), choiceTree(branches, middle, to)];
  return {
    sums: `${left.sums}${right.sums}const p${middle} = ${left.total} + ${right.total};\n`,
    total: `p${middle}`,
    // Rounding in `u` must never choose a rate of 0.
    choice: `if (u < ${left.total} || ${right.total} === 0) { ${left.choice} } else { u -= ${left.total}; ${right.choice} }`,
  };
}

/** Gillespie's direct method as one loop, with the counts `n`, the rates `a` and their lower bounds `m` in local variables. */
export function compileJumps(
  code: NodeCode,
  rates: readonly NodeId[],
  truths: readonly NodeId[],
  changes: Changes,
  size: number,
): JumpProcess['jump'] {
  const { nodes } = code.graph;
  const order = code.needed([...rates, ...truths]);
  if (rates.length * order.length > MOST_DEPENDENCIES)
    throw new InputError(
      msg('chance.tooLarge', 'This model is too large to run with chance: it has {kinds, plain} kinds of event.', {
        kinds: rates.length,
      }),
      'not-applicable',
    );
  const alterations = changes.map((each) => alteredBy(code.graph, order, each));
  const moves = new Set(alterations.flatMap((altered) => [...altered]));
  // What no jump alters is worked out once, before the loop. So is the inverse of such a divisor, as N often is.
  const isFixed = (id: NodeId) => !moves.has(id);
  const operands = new Set(order.flatMap((id) => nodes[id].args));
  const hasFixedDivisor = (id: NodeId) =>
    moves.has(id) && !operands.has(id) && nodes[id].op === '/' && !nodes[id].usesTime && isFixed(nodes[id].args[1]);
  const count = (i: number) => `n${i}`;
  const leave = (status: number, j = 0) => `{ status = ${status}; culprit = ${j}; break run; }`;
  const linesFor = (roots: readonly NodeId[]) =>
    code.graph.reachable(roots, isFixed).flatMap((id) => {
      if (isFixed(id)) return [];
      return hasFixedDivisor(id) ? `const v${id} = v${nodes[id].args[0]} * i${id};` : code.bounds(id, count);
    });
  const rateNow = (j: number) => {
    const moving = code.needed([rates[j]]).filter((id) => nodes[id].usesState || nodes[id].usesTime);
    return `${moving.map((id) => code.value(id, count)).join(' ')} if (!(v${rates[j]} >= least)) ${leave(STATUS.badRate, j)}`;
  };
  const setRate = (j: number) => {
    const id = rates[j];
    if (!nodes[id].usesTime)
      return `a${j} = v${id}; if (!(a${j} >= 0)) { if (!(a${j} >= least)) ${leave(STATUS.badRate, j)} a${j} = 0; }`;
    return `a${j} = Math.max(0, h${id}); m${j} = l${id};
if (!(m${j} >= least)) { ${rateNow(j)} if (to - from > ${FINE_WINDOW} * walk.span) ${leave(STATUS.looseBound, j)} }`;
  };
  const update = (isAltered: (id: NodeId) => boolean): string[] => [
    ...linesFor(rates.filter(isAltered)),
    ...rates.flatMap((id, j) => (isAltered(id) ? setRate(j) : [])),
  ];
  // Before the rates, since an event of the model may put right what would make one negative.
  const watch = (altered: Set<NodeId>): string => {
    const watched = truths.filter((id) => altered.has(id));
    if (watched.length === 0) return '';
    if (watched.some((id) => nodes[id].usesTime)) return leave(STATUS.paused);
    const differs = truths.flatMap((id, i) => (altered.has(id) ? `v${id} !== held[${i}]` : []));
    return `{ ${linesFor(watched).join(' ')} if (${differs.join(' || ')}) ${leave(STATUS.paused)} }`;
  };

  let room = MOST_UPDATE_LINES;
  const updates = alterations.map((altered) => {
    const lines = room > rates.length ? update((id) => altered.has(id)) : [];
    room -= lines.length;
    return lines;
  });
  const isShared = room <= rates.length;
  const everything = `{\n${update(() => true).join('\n')}\n}`;

  const branches = changes.map((each, j) => {
    const thin = `if (!(u < m${j})) { ${rateNow(j)}
if (u >= v${rates[j]}) { refused++; if (--patience < -jumps / 16) ${leave(STATUS.looseBound, j)} continue next; } }`;
    return `{
${nodes[rates[j]].usesTime ? thin : ''}
${each.map(({ index, by }) => (by < 0 ? `if (n${index} < ${-by}) ${leave(STATUS.emptied, j)}` : '')).join(' ')}
${each.map(({ index, by }) => `n${index} += ${by};`).join(' ')} jumps++;
${watch(alterations[j])}
${isShared ? '' : `{\n${updates[j].join('\n')}\n}`}
}`;
  });
  const tree = choiceTree(branches);
  const counts = Array.from({ length: size }, (_, i) => i);
  const varies = rates.some((id) => nodes[id].usesTime);
  const inLoop = code.needed([...rates, ...truths.filter((id) => !nodes[id].usesTime)]);
  const fixed = code.needed(inLoop.filter(isFixed));
  const source = `return function jump(walk, stream, until, limit) {
const stop = +until, most = limit | 0;
const { counts: y, constants: c, held, slack, from, to } = walk, least = -slack;
let t = +walk.t, wait = +walk.wait, patience = walk.patience, u = 0, jumps = 0, refused = 0, culprit = 0, status = ${STATUS.paused};
${STREAM_CODE.open}
${counts.map((i) => `let n${i} = y[${i}];`).join(' ')}
${rates.map((_, j) => `let a${j} = 0, m${j} = 0;`).join(' ')}
${fixed.map((id) => code.bounds(id, count)).join('\n')}
${order
  .filter(hasFixedDivisor)
  .map((id) => `const i${id} = 1 / v${nodes[id].args[1]};`)
  .join(' ')}
run: {
${isShared ? '' : everything}
next: while (jumps < most) {
${isShared ? everything : ''}
${tree.sums}
const total = ${tree.total};
if (!(total < 1e200)) ${leave(varies ? STATUS.looseBound : STATUS.badRate, -1)}
const hazard = total * (stop - t);
if (wait >= hazard) { wait -= hazard; t = stop; status = ${STATUS.reached}; break; }
t += wait / total;
${STREAM_CODE.exponential('wait')}
${STREAM_CODE.uniform('u')} u *= total;
${tree.choice}
}
}
${STREAM_CODE.close}
${counts.map((i) => `y[${i}] = n${i};`).join(' ')}
walk.t = Math.min(t, stop); walk.wait = wait; walk.culprit = culprit; walk.patience = patience + jumps / 16; walk.jumps += jumps;
walk.work += (jumps + refused) * ${1 + Math.floor((isShared ? order.length : rates.length) / 20)};
return status;
}`;
  return new Function('RULES', 'ZIGGURAT', source)(INTERVAL_RULES, ZIGGURAT);
}
