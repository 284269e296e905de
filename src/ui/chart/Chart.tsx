import { t } from '../../model/message';
import { formatNumber } from '../../model/numbers';
import { own } from '../../model/values';
import { setLogScale, useWorkspace } from '../../store/workspace';
import { useHeldInDrag, useHeldOutOfSight } from '../hooks/useHeld';
import { fitAxis } from './axes';
import { CurveLayer, type Plot, PlotContext } from './CurveLayer';
import { type Curve, describeCurve } from './curve';
import { Figure, type FigureProps } from './Figure';
import { Frame, type XTicks } from './Frame';
import { Legend } from './Legend';
import { Readout } from './Readout';
import { tabulate } from './tabulate';
import { useSize } from './useSize';
import './Chart.css';

export interface ChartProps
  extends Pick<Plot, 'x' | 'curves' | 'quick' | 'threshold' | 'onZoom' | 'overlay'>,
    Pick<FigureProps, 'title' | 'exportedYTitle' | 'heading' | 'tools'> {
  /** Under this name the user's choice of scale and hidden curves is kept. */
  id: string;
  xLabel: string;
  yLabel?: string;
  hoverAxis?: string;
  logByDefault?: boolean;
  /** The y-axis holds these instead of the chart's own curves, so that panels can share it. */
  fitTo?: readonly Curve[];
  /** What the faint curves are. */
  ghostName?: string | undefined;
  xTicks?: XTicks;
  formatX?(x: number): string;
}

const LAYER = <CurveLayer />;
const MOST_DESCRIBED = 12;

const hasName = ({ style }: Curve) => style !== 'ghost' && style !== 'fill';

export function Chart({
  id,
  title,
  exportedYTitle = title,
  curves,
  quick,
  x,
  xLabel,
  yLabel,
  hoverAxis = id,
  logByDefault = false,
  fitTo,
  ghostName,
  xTicks,
  formatX = formatNumber,
  tools,
  heading,
  threshold,
  onZoom,
  overlay,
}: ChartProps) {
  const hidden = useWorkspace(({ display }) => display.hidden);
  const wantsLog = useWorkspace(({ display }) => own(display.logScale, id)) ?? logByDefault;
  const isShown = ({ key }: Curve) => !hidden.includes(`${id}/${key}`);
  const [holder, size] = useSize();
  const shown = useHeldOutOfSight(holder, () => curves.filter(isShown));
  const named = shown.filter((curve) => hasName(curve) && curve.style !== 'run');
  // The axis holds still, so that a curve is seen to shrink.
  const y = useHeldInDrag(() => fitAxis(fitTo?.filter(isShown) ?? shown, wantsLog, threshold));
  const { log } = y;
  // A summary is only read once the drag is over.
  const summary = useHeldInDrag(
    () =>
      named
        .slice(0, MOST_DESCRIBED)
        .map((curve) => describeCurve(curve, formatX))
        .join(' ') || 'Every curve is switched off.',
  );

  return (
    <Figure
      title={title}
      exportedYTitle={yLabel ? undefined : exportedYTitle}
      heading={heading}
      className="chart"
      data={() => tabulate(named, x, xLabel, xTicks && formatX)}
      tools={
        <>
          {tools}
          <button
            type="button"
            className="toggle"
            aria-pressed={log}
            aria-label={t('chart.log', 'Log scale for {title}', { title })}
            onClick={() => setLogScale(id, !log)}
          >
            log
          </button>
        </>
      }
    >
      <Legend
        chart={id}
        curves={curves.filter(
          (curve, i) => hasName(curve) && !(curve.style === 'run' && curves[i - 1]?.style === 'run'),
        )}
        hidden={hidden}
        ghostName={ghostName}
      />
      <div className="plot" ref={holder} role="img" aria-label={summary}>
        <PlotContext value={{ x, y, curves: shown, quick, threshold, hoverAxis, onZoom, overlay }}>
          {size && (
            <Frame {...size} x={x} y={y} xLabel={xLabel} yLabel={yLabel} xTicks={xTicks}>
              {LAYER}
            </Frame>
          )}
        </PlotContext>
        {quick && <canvas />}
        <Readout axis={hoverAxis} x={x} curves={named} formatX={formatX} />
        {!shown.some(hasName) && <p className="plot-empty">Choose a curve in the legend to show it.</p>}
      </div>
    </Figure>
  );
}
