import { t } from '../../model/message';
import { formatNumber } from '../../model/numbers';
import { Notation } from '../controls/Notation';
import type { Axis } from './axes';
import { type Curve, valueAt } from './curve';
import { useHoveredX } from './HoverLayer';
import { Swatch } from './Legend';

const MOST_ROWS = 12;

/** Every curve's value at the hovered position, on the side of the chart away from it. */
export function Readout({
  axis,
  x,
  curves,
  formatX,
}: {
  axis: string;
  x: Axis;
  curves: readonly Curve[];
  formatX(x: number): string;
}) {
  const at = useHoveredX(axis);
  if (at === null || at < x.min || at > x.max) return null;
  const middle = x.log ? Math.sqrt(x.min * x.max) : (x.min + x.max) / 2;
  const rows = curves
    .map((curve) => ({ curve, value: valueAt(curve, at) }))
    .filter(({ value }) => !Number.isNaN(value));
  return (
    <div className={`readout ${at > middle ? 'left' : 'right'}`} aria-hidden="true">
      <strong>{formatX(at)}</strong>
      {rows.slice(0, MOST_ROWS).map(({ curve, value }) => (
        <div key={curve.key}>
          <Swatch curve={curve} />
          <span>
            <Notation>{curve.label}</Notation>
          </span>
          <b>
            {curve.lower
              ? t('chart.band', '{low} to {high}', { low: valueAt({ x: curve.x, y: curve.lower }, at), high: value })
              : formatNumber(value)}
          </b>
        </div>
      ))}
    </div>
  );
}
