import { t } from '../../model/message';
import { formatNumber } from '../../model/numbers';

export interface Curve {
  key: string;
  label: string;
  color: string;
  /** In rising order, except for dots. */
  x: ArrayLike<number>;
  /** NaN leaves a gap. */
  y: ArrayLike<number>;
  /** A ghost follows the curve of the same key in and out of view. So does a fill, which shades the area under it. A band fills down to `lower`. Runs share one key. */
  style?: 'bold' | 'ghost' | 'dots' | 'band' | 'fill' | 'run';
  lower?: ArrayLike<number>;
  /** An index into DASHES: scenarios differ by it. */
  dash?: number;
}

export const DASHES = [undefined, '8 5', '2 4', '12 4 2 4', '18 5'];

/** Between two samples, on the line that is drawn; for dots, the nearest. NaN outside the curve. */
export function valueAt({ x, y, style }: Pick<Curve, 'x' | 'y' | 'style'>, at: number): number {
  let [low, high] = [0, x.length - 1];
  if (!(at >= x[low] && at <= x[high])) return Number.NaN;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x[middle] <= at) low = middle;
    else high = middle;
  }
  const share = x[high] > x[low] ? (at - x[low]) / (x[high] - x[low]) : 0;
  if (style === 'dots' || share === 0 || share === 1) return share < 0.5 ? y[low] : y[high];
  return y[low] + share * (y[high] - y[low]);
}

/** What a curve does, for screen readers and tests. */
export function describeCurve({ label, x, y }: Curve, formatX: (x: number) => string): string {
  let [first, last, top] = [-1, -1, -1];
  for (let i = 0; i < y.length; i++) {
    if (!Number.isFinite(y[i])) continue;
    if (first < 0) first = top = i;
    if (y[i] > y[top]) top = i;
    last = i;
  }
  if (first < 0) return t('curve.empty', '{label} has no values.', { label });
  const [start, peak, end] = [y[first], y[top], y[last]];
  const hasPeak = [start, end].every((value) => formatNumber(value) !== formatNumber(peak));
  return hasPeak
    ? t('curve.peaks', '{label} starts at {start}, peaks at {peak} near {at}, and ends at {end}.', {
        label,
        start,
        peak,
        at: formatX(x[top]),
        end,
      })
    : t('curve.ends', '{label} starts at {start}, and ends at {end}.', { label, start, end });
}
