import { targetHosts } from '../../model/hosts';

// For dagre, in Chrome before 98 and Safari before 15.4.
import 'core-js/actual/structured-clone';
import dagre from '@dagrejs/dagre';
import { dependenciesOf } from '../../model/dependencies';
import { type Expr, isCall } from '../../model/expr';
import { joinedBy } from '../../model/flows/groups';
import type { Flow, Model } from '../../model/model';
import { plainSymbol } from '../../model/symbols';
import { printExpression } from '../../model/text/printExpression';
import { type Arrow, BOX, type Layout, type Point, shorten } from './geometry';
import { placeLabels } from './placeLabels';

const STUB = 20;
const LEFT = 42;
/** For the arcs from the infectious back to the infection. */
const HEADROOM = 30;
/** Past this many, only the arrows between hosts are drawn. */
const MOST_CAUSES = 14;
const ROW_WIDTH = 720;
const LONGEST_LABEL = 12;

const through = (points: Point[]) => points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`);

/** Rounds the corners of a polyline. */
function smooth(points: Point[]): string {
  const middles = points.slice(1, -1).map((point, i) => {
    const next = points[i + 2];
    return `Q${through([point, i + 3 === points.length ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 }]).join(' ')}`;
  });
  return `M${through([points[0]])}${middles.join('') || `L${through([points[1]])}`}`;
}

function perHead(rate: Expr, from: string | null): Expr | null {
  if (rate === from) return 1;
  if (!isCall(rate, '*', '+')) return null;
  const [a, b] = rate.args.map((arg) => perHead(arg, from));
  if (rate.op === '+') return a !== null && b !== null ? { op: '+', args: [a, b] } : null;
  if (b !== null) return b === 1 ? rate.args[0] : { op: '*', args: [rate.args[0], b] };
  return a === null ? null : a === 1 ? rate.args[1] : { op: '*', args: [a, rate.args[1]] };
}

/** The rate per head where that is short, and otherwise the parameters that lead it. */
function labelFor({ rate, from, isInfection }: Flow, parameters: string[]): string {
  const text = printExpression(perHead(rate, from) ?? rate)
    .replace(/[A-Za-z_]\w*/g, plainSymbol)
    .replaceAll(' ', '')
    .replaceAll('-', '−')
    .replace(/\*(?=\d)/g, '·')
    .replaceAll('*', '\u200a');
  if (!isInfection && text.length <= (from ? LONGEST_LABEL : 4)) return text;
  const shown = from ? 2 : 1;
  const symbols = parameters
    .map(plainSymbol)
    .filter((symbol) => symbol.length <= 5)
    .slice(0, shown);
  return symbols.join(', ') + (symbols.length > 0 && parameters.length > symbols.length ? '…' : '');
}

/** Lays out one group of joined compartments from left to right, from the corner given. Returns its size. */
function placeGroup(model: Model, names: string[], corner: Point, layout: Layout, routes: Map<number, Point[]>): Point {
  const graph = new dagre.graphlib.Graph({ multigraph: true }).setGraph({
    rankdir: 'LR',
    nodesep: 36,
    ranksep: names.length <= 4 ? 76 : 42,
    edgesep: 64,
  });
  const idOf = (name: string | null) => names.indexOf(name ?? '');
  const placed = ({ x, y }: Point): Point => ({ x: x + corner.x + LEFT, y: y + corner.y });
  for (const name of names) graph.setNode(`n${idOf(name)}`, { ...BOX });
  const inner = [...model.flows.entries()].filter(([, { from, to }]) => idOf(from) >= 0 && idOf(to) >= 0);
  // A flow straight back is drawn beside its twin, so it takes no part in the layout.
  const laidOut = inner.filter(([, flow]) => !(idOf(flow.to) < idOf(flow.from) && hasTwin(model, flow)));
  for (const [i, { from, to }] of laidOut)
    graph.setEdge(`n${idOf(from)}`, `n${idOf(to)}`, { weight: idOf(to) > idOf(from) ? 4 : 1 }, `f${i}`);
  dagre.layout(graph);
  for (const name of names) layout.boxes.set(name, placed(graph.node(`n${idOf(name)}`) as Point));
  for (const [i, { from, to }] of laidOut)
    routes.set(i, (graph.edge(`n${idOf(from)}`, `n${idOf(to)}`, `f${i}`).points as Point[]).map(placed));
  for (const [i, flow] of inner.filter(
    ([, candidate]) => idOf(candidate.to) > idOf(candidate.from) && hasTwin(model, candidate),
  )) {
    const points = routes.get(i) as Point[];
    const shifted = (by: number) => points.map(({ x, y }) => ({ x, y: y + by }));
    routes.set(i, shifted(13));
    routes.set(
      model.flows.findIndex(({ from, to }) => from === flow.to && to === flow.from),
      shifted(-13).reverse(),
    );
  }
  const { width = 0, height = 0 } = graph.graph();
  return { x: LEFT + width + 16, y: height + STUB + 6 };
}

const hasTwin = (model: Model, flow: Flow) => model.flows.some(({ from, to }) => from === flow.to && to === flow.from);

/** An environment lies between the people and the hosts that also feed it. */
function rowsOf({ hosts, compartments }: Model): { name: string; compartments: string[] }[] {
  const row = (name: string, ...roles: string[]) => ({
    name,
    compartments: compartments.filter(({ role }) => roles.includes(role)).map((each) => each.name),
  });
  return [
    ...targetHosts({ hosts }),
    row('Environment', 'environment'),
    ...hosts.filter(({ role }) => role !== 'target'),
    row('Counters', 'counter', 'total'),
  ].filter((each) => each.compartments.length > 0);
}

/** The hosts are stacked; within one, small groups sit side by side. Flows from `firstMove` on are events' moves. */
export function layOut(model: Model, firstMove: number): Layout {
  const dependencies = dependenciesOf(model);
  const layout: Layout = { width: 0, height: 0, boxes: new Map(), arrows: [], causes: [], captions: [] };
  const routes = new Map<number, Point[]>();
  const rows = rowsOf(model);
  for (const host of rows) {
    if (rows.length > 1) layout.captions.push({ x: 2, y: layout.height + 13, text: shorten(host.name, 40) });
    let corner = { x: 0, y: layout.height + (host.compartments.length > 1 ? HEADROOM : 22) };
    for (const group of joinedBy(host.compartments, model.flows).all) {
      if (corner.x > 0 && corner.x + group.length * (BOX.width + 60) > ROW_WIDTH)
        corner = { x: 0, y: layout.height + 14 };
      const size = placeGroup(model, group, corner, layout, routes);
      layout.height = Math.max(layout.height, corner.y + size.y);
      corner = { x: corner.x + size.x, y: corner.y };
      layout.width = Math.max(layout.width, corner.x);
    }
  }

  const hostOf = (name: string | null) => model.hosts.find(({ compartments }) => compartments.includes(name ?? ''));
  const causes = model.flows.flatMap(({ sources }) => sources).length;
  const xOf = (name: string | null) => layout.boxes.get(name ?? '')?.x ?? Number.NaN;
  model.flows.forEach((flow, i) => {
    const parameters = [...dependencies.of(flow.rate)].filter((name) =>
      model.parameters.some((parameter) => parameter.name === name),
    );
    const twins = model.flows.slice(0, i).filter(({ from, to }) => from === flow.from && to === flow.to).length;
    if (flow.kind === 'shedding' && flow.sources.length > 0) {
      const target = layout.boxes.get(flow.to as string) as Point;
      const path = flow.sources.map((source) => {
        const box = layout.boxes.get(source) as Point;
        const side = box.x > target.x + BOX.width / 2 ? 1 : 0;
        const end = side
          ? { x: target.x + BOX.width / 2, y: target.y + 8 * Math.sign(box.y - target.y) }
          : { x: target.x + 30, y: target.y + (Math.sign(box.y - target.y) * BOX.height) / 2 };
        const start = { x: box.x - 34, y: box.y + (Math.sign(target.y - box.y) * BOX.height) / 2 };
        return {
          key: `${source} ${i}`,
          flow: i,
          path: `M${through([start])}Q${through([{ x: side ? start.x : end.x, y: side ? end.y : (start.y + end.y) / 2 }, end]).join(' ')}`,
        };
      });
      layout.causes.push(...path);
      layout.arrows.push({
        flow: i,
        path: '',
        label: labelFor(flow, parameters),
        parameters: new Set(parameters),
        labelAt: { x: target.x + BOX.width / 2 + 8, y: target.y - 15 },
        anchor: 'start',
      });
      return;
    }
    const { points, ...label } = route(
      flow,
      routes.get(i),
      layout,
      twins,
      model.flows.some(({ from, to }) => to === flow.to && xOf(from) < xOf(to)),
    );
    layout.arrows.push({
      flow: i,
      path: smooth(points),
      label: i >= firstMove ? 'event' : labelFor(flow, parameters),
      parameters: new Set(parameters),
      ...label,
    });
    if (flow.kind !== 'infection') return;
    const [a, b] = [points[(points.length - 1) >> 1], points[points.length >> 1]];
    const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    for (const source of flow.sources) {
      const isWithin = hostOf(source) === hostOf(flow.to);
      if (isWithin && causes > MOST_CAUSES) continue;
      layout.causes.push({
        key: `${source} ${i}`,
        flow: i,
        path: causePath(
          layout.boxes.get(source) as Point,
          middle,
          isWithin,
          [...layout.boxes].flatMap(([name, box]) => (hostOf(name) === hostOf(source) ? [box] : [])),
        ),
      });
    }
  });
  placeLabels(layout);
  return layout;
}

/** Within a row it arcs over the boxes and comes down on the arrow's label. Between rows it crosses the gap. */
function causePath(box: Point, arrow: Point, isWithin: boolean, row: Point[]): string {
  const isOver = isWithin && box.y < arrow.y + BOX.height / 2;
  const side = isWithin ? (isOver ? -1 : 1) : Math.sign(arrow.y - box.y);
  const start = { x: box.x + (Math.sign(arrow.x - box.x) * BOX.width) / 3, y: box.y + (side * BOX.height) / 2 };
  const end = { x: arrow.x, y: arrow.y + (isOver || box.y < arrow.y - BOX.height ? -21 : 4) };
  const between = row.filter(({ x }) => (x - start.x) * (x - end.x) < 0).map(({ y }) => y - BOX.height / 2 - 8);
  const crest =
    (isOver ? Math.min(start.y, end.y, ...between) : Math.max(start.y, end.y)) +
    side * Math.min(34, 16 + Math.abs(start.x - end.x) / 12);
  const bends = isWithin
    ? [
        { x: start.x, y: crest },
        { x: end.x, y: crest },
      ]
    : [
        { x: start.x, y: (start.y + end.y) / 2 },
        { x: end.x, y: start.y },
      ];
  return `M${through([start])}C${through([...bends, end]).join(' ')}`;
}

function route(
  { from, to, isInfection }: Flow,
  laidOut: Point[] | undefined,
  { boxes }: Layout,
  twins: number,
  arrivesFromLeft: boolean,
): Pick<Arrow, 'labelAt' | 'anchor'> & { points: Point[] } {
  const [source, target] = [from, to].map((name) => boxes.get(name ?? ''));
  if (source && target) {
    const down = (Math.sign(target.y - source.y) * BOX.height) / 2;
    const points = laidOut ?? [
      { x: source.x, y: source.y + down },
      { x: target.x, y: target.y - down },
    ];
    const [a, b] = [points[(points.length - 1) >> 1], points[points.length >> 1]];
    const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    const isSlanted = Math.abs(source.y - target.y) > BOX.height / 2;
    const isBelow = isSlanted && !isInfection && middle.y > (source.y + target.y) / 2;
    const outward = isSlanted ? (target.y > source.y === isBelow ? 'end' : 'start') : 'middle';
    return {
      points,
      labelAt: { x: middle.x + { start: 2, middle: 0, end: -2 }[outward], y: middle.y + (isBelow ? 15 : -7) },
      anchor: outward,
    };
  }
  if (source) {
    const start = { x: source.x - 12 + 40 * twins, y: source.y + BOX.height / 2 };
    return {
      points: [start, { x: start.x, y: start.y + STUB }],
      labelAt: { x: start.x + 7, y: start.y + 15 },
      anchor: 'start',
    };
  }
  const { x, y } = target as Point;
  const isFirstColumn = !arrivesFromLeft;
  const end = isFirstColumn
    ? { x: x - BOX.width / 2, y: y + 4 - 14 * twins }
    : { x: x + 30 - 40 * twins, y: y - BOX.height / 2 };
  const start = isFirstColumn ? { x: end.x - LEFT + 10, y: end.y } : { x: end.x, y: end.y - 16 };
  return {
    points: [start, end],
    labelAt: isFirstColumn ? { x: start.x - 2, y: end.y - 8 } : { x: end.x + 6, y: end.y - 6 },
    anchor: 'start',
  };
}
