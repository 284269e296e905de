import type { Bound } from '../../model/claims';
import { attempt, InputError } from '../../model/errors';
import { call, isCall } from '../../model/expr';
import { type Message, msg, sentences, verbatim } from '../../model/message';
import { indicesOf } from '../../model/model';
import { formatNumber, roundTo } from '../../model/numbers';
import { totalOf } from '../../model/reading/demography';
import { printExpression } from '../../model/text/printExpression';
import { initialState, type Values } from '../../model/values';
import { seededRandom } from '../../solver/random';
import { chartTimes } from '../simulation/chartTimes';
import { impossibleStart } from '../simulation/impossibleStart';
import { solve } from '../simulation/trajectory';
import { type Finding, numerical } from './finding';
import { inPlainText, labelAtTime, settingOf } from './notation';
import type { ParameterPoint } from './parameterPoint';
import type { ParameterSpace } from './parameterSpace';
import { Region, type Side } from './region';
import { asStart, hostSizes } from './starts';

const EDGE_POINTS = 240;
const RUNS = 24;
const SOLVER_ERROR = 1e-6;

interface Escape {
  start: Float64Array;
  side: Side;
  time: number;
  low: number;
  high: number;
  /** The compartment of that side which has moved most. */
  mover: number;
}

/** Where a run is furthest outside the region, if it leaves it. */
function escapeFrom(
  { model, values }: ParameterPoint,
  region: Region,
  start: Float64Array,
  until: number,
): Escape | null {
  const trajectory = solve({ model, values: { ...values, ...asStart(model, start) }, until, rtol: 1e-9 });
  const times = chartTimes(trajectory, 0, until);
  for (const side of region.sides) {
    const [low, high, ...members] = trajectory.sample(
      [side.low, side.high, ...side.members.map((i) => model.compartments[i].name)],
      times,
    );
    const noise = 1e-9 * members.reduce((most, curve) => curve.reduce((a, b) => Math.max(a, Math.abs(b)), most), 0);
    let [worst, most] = [-1, 0];
    times.forEach((_, k) => {
      const excess = low[k] - high[k] - SOLVER_ERROR * Math.max(Math.abs(low[k]), Math.abs(high[k])) - noise;
      if (excess > most) [worst, most] = [k, excess];
    });
    if (worst < 0) continue;
    const moves = members.map((curve) => Math.abs(curve[worst] - curve[0]));
    const mover = side.members[moves.indexOf(Math.max(...moves))] ?? 0;
    return { start, side, time: times[worst], low: low[worst], high: high[worst], mover };
  }
  return null;
}

/** Tests the flow at many points of the region's edge, and then runs from the likeliest to leave and from others. */
export function checkAlways(space: ParameterSpace, bounds: Bound[], until: number): Finding {
  const { base } = space;
  const { model } = base;
  const region = new Region(base, bounds);
  const random = seededRandom(2);
  const sizes = hostSizes(base);
  const own = initialState(model, base.values);
  const isAllowed = (state: Float64Array) =>
    region.contains(state) && !impossibleStart(model, { ...base.values, ...asStart(model, state) });
  const populationSizes = space.populationSizes.map(({ members, size }) => ({
    members: indicesOf(model, members),
    size,
  }));
  const tested = (side: Side, state: Float64Array | null) =>
    state && isAllowed(state) ? [{ state, outflow: region.outflow(side, state) || 0 }] : [];
  const drawnEdge = Array.from({ length: Math.ceil(EDGE_POINTS / Math.max(1, sizes.length / 12)) }, (_, i) => {
    const side = region.sides[i % region.sides.length];
    const [empty, reach] = [0.8 * random(), [0, 0, 1, 3][Math.floor(4 * random())]];
    const drawn = sizes.map((size) => (random() < empty ? 0 : size * 10 ** (reach - (2 + reach) * random())));
    return tested(side, region.onEdge(side, drawn, random));
  }).flat();
  // The flow outward is often strongest where all the rest are in one compartment, which draws seldom reach.
  const corners = region.sides
    .flatMap((side) => populationSizes.flatMap(({ members }) => members.map((crowded) => ({ side, members, crowded }))))
    .filter(({ side, crowded }) => !side.members.includes(crowded))
    .slice(0, EDGE_POINTS)
    .flatMap(({ side, members, crowded }) => {
      const others = own.map((value, i) => (side.members.includes(i) ? sizes[i] : members.includes(i) ? 0 : value));
      const state = region.onEdge(side, others, random);
      return tested(side, state?.with(crowded, Math.max(0, totalOf(own, members) - totalOf(state, members))) ?? null);
    });
  const edge = [...drawnEdge, ...corners];
  const fitsTotals = (state: Float64Array) =>
    populationSizes.every(({ members }) => totalOf(state, members) <= totalOf(own, members) * (1 + 1e-9));
  const likeliest = (some: typeof edge) => [
    ...some
      .filter(({ outflow }) => outflow > 1e-12)
      .sort((a, b) => Math.max(...a.state) - Math.max(...b.state))
      .filter((_, i, all) => i % Math.ceil(all.length / RUNS) === 0),
    ...some.slice(0, RUNS / 2),
  ];
  const starts = [
    ...(isAllowed(own) ? [own] : []),
    ...[true, false].flatMap((fits) =>
      likeliest(edge.filter(({ state }) => fitsTotals(state) === fits)).map(({ state }) => state),
    ),
  ];
  let runs = 0;
  let found: Escape | null = null;
  for (const start of starts) {
    const tidy = [2, 4, 7]
      .map((digits) => start.map((value) => roundTo(value, digits)))
      .find((state) => isAllowed(state) && fitsTotals(state) === fitsTotals(start));
    for (const each of start === own || !tidy ? [start] : [start, tidy]) {
      const result = attempt(() => ({ left: escapeFrom(base, region, each, until) }));
      runs += Number(result !== null && each === start);
      if (!result?.left) break;
      found = result.left;
    }
    if (found) break;
  }
  if (runs === 0)
    throw new InputError(
      msg('claim.noStartInRegion', 'No start was found in this region from which the model can be run.'),
      'not-applicable',
    );
  const method = numerical(
    msg(
      'claim.regionMethod',
      {
        one: 'At these values, the flow was tested at {points} points at the edge of the region, and {count} run was followed to t = {until, 5}.',
        other:
          'At these values, the flow was tested at {points} points at the edge of the region, and {count} runs were followed to t = {until, 5}.',
      },
      { points: edge.length, count: runs, until },
    ),
  );
  if (found) return { ...describeEscape(space, found, found.start === own, fitsTotals(found.start), until), method };
  const why = sentences([
    msg('claim.staysInRegion', 'No run from a non-negative start in the region left it.'),
    !isAllowed(own) &&
      msg(
        'claim.startOutsideRegion',
        'The model’s own start is outside the region, so the claim says nothing of its run.',
      ),
  ]);
  return { verdict: 'holds', rows: [], method, why };
}

function nameOfStart(start: Values): Message {
  const occupied = Object.entries(start).filter(([, value]) => value !== 0);
  if (occupied.length === 0) return msg('claim.emptyStart', 'an empty start');
  const setting = settingOf(Object.fromEntries(occupied));
  return occupied.length < Object.keys(start).length
    ? msg('claim.partlyEmptyStart', '{setting}, with the rest empty', { setting })
    : setting;
}

function describeEscape(
  { base, populationSizes }: ParameterSpace,
  found: Escape,
  isOwn: boolean,
  fitsTotals: boolean,
  until: number,
): Finding {
  const { model } = base;
  const { side, start, time, low, high, mover } = found;
  const { left, op, right } = side.bound;
  const isLeftLow = printExpression(base.filled(left)) === printExpression(side.low);
  const isLeftFixed = typeof left === 'number' || (!isCall(left) && model.parameters.some(({ name }) => name === left));
  const [quantity, [reached, limit]] = [
    isLeftFixed ? right : left,
    isLeftLow === isLeftFixed ? [high, low] : [low, high],
  ];
  const values = isOwn ? {} : asStart(model, start);
  const digits = [5, 8].find((count) => roundTo(reached, count) !== roundTo(limit, count));
  const caption = msg(
    'claim.leavesRegion',
    'From {start}, {quantity} reaches {reached} at t = {time}, past its bound of {limit}.',
    {
      start: isOwn ? msg('claim.ownStart', 'the model’s own start') : nameOfStart(values),
      quantity: inPlainText(quantity),
      reached: formatNumber(reached, digits),
      time,
      limit: formatNumber(limit, digits),
    },
  );
  const plotted = [...model.compartments.map(({ name }) => ({ name, expr: name })), ...model.definitions].find(
    ({ name, expr }) => name === quantity || printExpression(expr) === printExpression(quantity),
  );
  const common = {
    rows: [
      {
        label: labelAtTime(inPlainText(quantity), time),
        printed: verbatim(inPlainText(call(op, left, right))),
        computed: reached,
      },
    ],
    example: {
      values,
      until: Math.min(until, roundTo(3 * time, 2)) || until,
      plot: plotted?.name ?? model.compartments[mover].name,
      caption,
    },
  };
  if (fitsTotals) return { ...common, verdict: 'fails', why: caption };
  const sizes = populationSizes.map(({ size }) => inPlainText(size));
  return {
    ...common,
    verdict: 'only-if',
    condition: msg('claim.onlySmallStarts', 'It holds only for starts with a total of at most {sizes}.', { sizes }),
    why: sentences([
      msg(
        'claim.onlyStartsLikeOwn',
        'It holds only for starts with a total of at most {sizes}, as the model’s own is.',
        { sizes },
      ),
      caption,
    ]),
  };
}
