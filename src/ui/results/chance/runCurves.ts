import { bandOf } from '../../../analysis/chance/summary';
import type { Outcome } from '../../../analysis/outcome/outcome';
import type { Expr } from '../../../model/expr';
import { t } from '../../../model/message';
import type { Model } from '../../../model/model';
import type { Curve } from '../../chart/curve';
import type { Panel } from '../curves';
import type { Runs } from './useRuns';

const SINGLE_RUNS = 6;
/** With fewer, a 90% band would leave no run out. */
export const ENOUGH_RUNS = 20;
const COLOR = 'var(--accent)';

/** The runs are of a panel's first curve, unless only the smooth model has that, as with R(t). */
export function quantityOf(model: Model, panel: Panel, outcome: Outcome): { expr: Expr; medianLabel: string } | null {
  if (panel.isSpare || panel.id === 'reproduction') return null;
  const [{ key, label }, ...others] = panel.curves(outcome);
  const expr = panel.id === 'infectious' ? model.measures.infectious : key;
  const medianLabel = others.length > 0 ? t('runs.medianOf', 'Median: {label}', { label }) : t('runs.median', 'Median');
  return expr === null ? null : { expr, medianLabel };
}

/** A curve that is not ready is empty, so that the legend and the plot hold still while the runs restart. */
export function runCurves(gathered: Runs | null, medianLabel: string): Curve[] {
  const { runs = [], times: x = [] } = gathered ?? {};
  const band = runs.length >= ENOUGH_RUNS ? bandOf(runs) : null;
  const along = (y: ArrayLike<number> | undefined) => ({ color: COLOR, x: y ? x : [], y: y ?? [] });
  return [
    { key: 'band of runs', label: '90% of runs', style: 'band', ...along(band?.high), lower: band?.low ?? [] },
    { key: 'median run', label: medianLabel, dash: 1, ...along(band?.median) },
    ...Array.from(
      { length: SINGLE_RUNS },
      (_, r): Curve => ({ key: 'single runs', label: 'Single runs', style: 'run', ...along(runs[r]?.curve) }),
    ),
  ];
}
