import { t } from '../../model/message';
import { valuesAcross } from '../../model/sliders';
import type { Axis } from './axes';
import { type Curve, valueAt } from './curve';
import type { FigureData } from './figureData';

const ROWS = 21;
const MOST_DOTS = 600;

/** A chart's curves as a table: at every data point if it has some, and otherwise at even steps. */
export function tabulate(
  curves: readonly Curve[],
  x: Axis,
  xLabel: string,
  formatX?: (x: number) => string,
): FigureData {
  const dots = curves.find(({ style, x: at }) => style === 'dots' && at.length <= MOST_DOTS);
  const columns = curves.flatMap((curve) =>
    curve.lower
      ? [
          { ...curve, label: t('chart.low', '{label}, low', { label: curve.label }), y: curve.lower },
          { ...curve, label: t('chart.high', '{label}, high', { label: curve.label }) },
        ]
      : [curve],
  );
  return {
    head: [xLabel, ...columns.map(({ label }) => label)],
    rows: (dots ? Array.from(dots.x) : valuesAcross(x, ROWS)).map((at) => [
      formatX?.(at) ?? at,
      ...columns.map((curve) => valueAt(curve, at)),
    ]),
  };
}
