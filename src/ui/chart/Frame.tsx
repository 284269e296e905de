import { memo, type ReactNode, useMemo } from 'react';
import { CartesianGrid, LineChart, usePlotArea, useXAxisScale, useYAxisScale, XAxis, YAxis } from 'recharts';
import { type Axis, formatTick, ticksOf } from './axes';
import type { ToPixel } from './paths';

export interface XTicks {
  at(min: number, max: number, most: number): number[];
  format(value: number): string;
}

interface Props {
  width: number;
  height: number;
  fontSize: number;
  x: Axis;
  y: Axis;
  xLabel: string;
  yLabel?: string;
  xTicks?: XTicks;
  /** Must keep its identity: whatever changes in a drag reaches it by context. */
  children: ReactNode;
}

const sameAxis = (a: Axis, b: Axis) => a.min === b.min && a.max === b.max && a.log === b.log;
const sameProps = (a: Props, b: Props) =>
  (Object.keys(a) as (keyof Props)[]).every((key) =>
    key === 'x' || key === 'y' ? sameAxis(a[key], b[key]) : a[key] === b[key],
  );

/** Recharts draws the axes and the grid, and is rendered again only when they change. */
export const Frame = memo(function Frame({ width, height, fontSize, x, y, xLabel, yLabel, xTicks, children }: Props) {
  const across = Math.max(2, Math.floor(width / (fontSize * 6)));
  const text = { fontSize, fill: 'var(--muted)' };
  const shared = {
    type: 'number',
    allowDataOverflow: true,
    interval: 0,
    tick: text,
    stroke: 'var(--axis)',
    tickSize: 4,
  } as const;
  return (
    <LineChart
      width={width}
      height={height}
      data={[
        { x: x.min, y: y.min },
        { x: x.max, y: y.max },
      ]}
      margin={{ top: fontSize * 0.7, right: fontSize * 1.5, bottom: 0, left: 0 }}
      accessibilityLayer={false}
    >
      <CartesianGrid stroke="var(--grid)" vertical={false} syncWithTicks />
      <XAxis
        {...shared}
        dataKey="x"
        domain={[x.min, x.max]}
        scale={x.log ? 'log' : 'linear'}
        ticks={xTicks?.at(x.min, x.max, across) ?? ticksOf(x, across)}
        tickFormatter={xTicks?.format ?? ((tick) => formatTick(tick, x.max))}
        height={fontSize * 2.9}
        label={{ ...text, value: xLabel, position: 'insideBottom', offset: 2 }}
      />
      <YAxis
        {...shared}
        dataKey="y"
        domain={[y.min, y.max]}
        scale={y.log ? 'log' : 'linear'}
        ticks={ticksOf(y, Math.max(3, Math.floor(height / (fontSize * 3.6))))}
        tickFormatter={(tick) => formatTick(tick, y.max)}
        axisLine={false}
        tickLine={false}
        width={fontSize * (yLabel ? 5.4 : 4)}
        label={
          yLabel
            ? {
                ...text,
                value: yLabel,
                angle: -90,
                position: 'insideLeft',
                offset: fontSize * 0.7,
                style: { textAnchor: 'middle' },
              }
            : undefined
        }
      />
      {children}
    </LineChart>
  );
}, sameProps);

export interface Geometry {
  left: number;
  top: number;
  width: number;
  height: number;
  toX: ToPixel;
  toY: ToPixel;
  fromX(pixel: number): number;
  fromY(pixel: number): number;
}

/** Plain arithmetic in place of a scale, which is too slow to call for every point. */
function mapping({ min, max, log }: Axis, start: number, end: number) {
  const [from, to] = log ? [Math.log(min), Math.log(max)] : [min, max];
  const stretch = (end - start) / (to - from);
  const floor = min / 10;
  return {
    to: log
      ? (value: number) => start + (Math.log(Math.max(value, floor)) - from) * stretch
      : (value: number) => start + (value - from) * stretch,
    from: (pixel: number) => Math.min(max, Math.max(min, (log ? Math.exp : Number)(from + (pixel - start) / stretch))),
  };
}

/** For a child of Frame. Null until Recharts has laid the chart out. */
export function useGeometry(x: Axis, y: Axis): Geometry | null {
  const area = usePlotArea();
  const [xScale, yScale] = [useXAxisScale(), useYAxisScale()];
  const [left, right, bottom, top] = [xScale?.(x.min), xScale?.(x.max), yScale?.(y.min), yScale?.(y.max)];
  return useMemo(() => {
    if (!area || left === undefined || right === undefined || bottom === undefined || top === undefined) return null;
    // Recharts takes up a change between linear and log one render late.
    if (!Number.isFinite(left + right + bottom + top)) return null;
    const across = mapping({ min: x.min, max: x.max, log: x.log }, left, right);
    const up = mapping({ min: y.min, max: y.max, log: y.log }, bottom, top);
    return {
      left: area.x,
      top: area.y,
      width: area.width,
      height: area.height,
      toX: across.to,
      fromX: across.from,
      toY: up.to,
      fromY: up.from,
    };
  }, [area, left, right, bottom, top, x.min, x.max, x.log, y.min, y.max, y.log]);
}

/** A pointer event's position in the pixels of the chart that it landed on. */
export function chartPoint(event: {
  clientX: number;
  clientY: number;
  currentTarget: SVGGraphicsElement;
}): [number, number] {
  const box = event.currentTarget.ownerSVGElement?.getBoundingClientRect();
  return [event.clientX - (box?.left ?? 0), event.clientY - (box?.top ?? 0)];
}
