import type { Window } from '../../analysis/outcome/outcome';
import { roundTo } from '../../model/numbers';
import type { ShownUnit } from '../../model/timeUnit';
import { changeDisplay } from '../../store/workspace';
import { atTime, timeLabel } from '../time';
import { Chart, type ChartProps } from './Chart';
import { TIME_AXIS } from './HoverLayer';

function zoom(from: number, to: number): void {
  const digits = Math.min(15, 3 + Math.ceil(Math.log10(to / (to - from))));
  changeDisplay({ window: [roundTo(from, digits), roundTo(to, digits)] });
}

/** A chart against time. All of them hover and zoom together. */
export function TimeChart({
  span,
  unit,
  ...props
}: Omit<ChartProps, 'x' | 'xLabel'> & { span: Window; unit: ShownUnit | null }) {
  return (
    <Chart
      x={{ min: span[0], max: span[1], log: false }}
      xLabel={timeLabel(unit)}
      hoverAxis={TIME_AXIS}
      formatX={(t) => atTime(t, unit)}
      onZoom={zoom}
      {...props}
    />
  );
}
