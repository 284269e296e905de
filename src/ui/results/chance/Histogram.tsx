import type { ReactNode } from 'react';
import type { Sizes } from '../../../analysis/chance/summary';
import { t } from '../../../model/message';
import { type Axis, fitAxis } from '../../chart/axes';
import { Figure } from '../../chart/Figure';
import { Frame, useGeometry } from '../../chart/Frame';
import { useSize } from '../../chart/useSize';

/** A few bins would otherwise be as wide as the chart, with ticks between whole numbers. */
const LEAST_BINS = 10;

function Columns({ sizes: { bins, width, large }, x, y }: { sizes: Sizes; x: Axis; y: Axis }) {
  const geometry = useGeometry(x, y);
  if (!geometry) return null;
  const { toX, toY, top } = geometry;
  const column = (count: number, k: number) =>
    count > 0 && (
      <rect
        key={k}
        x={toX(k * width) + 0.5}
        width={Math.max(1, toX(width) - toX(0) - 1)}
        y={Math.min(toY(count), toY(0) - 1)}
        height={Math.max(1, toY(0) - toY(count))}
        fill={large && k * width >= large.from ? 'var(--infectious)' : 'var(--accent)'}
      />
    );
  return (
    <g>
      {bins.map(column)}
      {large && (
        <>
          <line className="threshold" x1={toX(large.from)} x2={toX(large.from)} y1={top} y2={toY(0)} />
          <text className="axis-label" x={toX(large.from) + 6} y={top} dy="1.1em">
            large →
          </text>
        </>
      )}
    </g>
  );
}

export function Histogram({
  sizes,
  xLabel,
  tools,
  instead,
  children,
}: {
  sizes: Sizes | null;
  xLabel: string;
  tools: ReactNode;
  /** Stands in the plot while there are no sizes. */
  instead: string;
  children: ReactNode;
}) {
  const [holder, size] = useSize();
  const { bins = [], width = 1 } = sizes ?? {};
  const x = { min: 0, max: Math.max(LEAST_BINS, bins.length) * width, log: false };
  const y = fitAxis([{ y: bins }], false, 10);
  const rows = bins.map((count, k) => [k * width, (k + 1) * width - 1, count]);
  const summary = rows
    .filter(([, , count]) => count > 0)
    .map(([from, to, count]) =>
      t('runs.bin', '{from} to {to} infections: {runs, plain} of the runs.', { from, to, runs: count }),
    )
    .join(' ');
  return (
    <Figure
      title="Outbreak sizes"
      className="chart outbreak-sizes"
      tools={tools}
      data={() => ({ head: [t('runs.binStart', '{quantity}, from', { quantity: xLabel }), 'to', 'Runs'], rows })}
    >
      <div className="plot" ref={holder} role="img" aria-label={summary || instead}>
        {sizes && size ? (
          <Frame {...size} x={x} y={y} xLabel={xLabel} yLabel="runs">
            <Columns sizes={sizes} x={x} y={y} />
          </Frame>
        ) : (
          <p className="plot-empty">{instead}</p>
        )}
      </div>
      {children}
    </Figure>
  );
}
