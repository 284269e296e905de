import { formatNumber } from '../../model/numbers';
import { Figure } from './Figure';
import { Subscripted } from './Subscripted';
import { useSize } from './useSize';

export interface Bar {
  label: string;
  value: number;
}

const ROW_EM = 1.9;
const MOST_BARS = 20;

/** Signed bars, the largest first. */
export function Bars({ title, axisLabel, bars }: { title: string; axisLabel: string; bars: Bar[] }) {
  const [holder, size] = useSize();
  const ranked = [...bars].sort((a, b) => Math.abs(b.value) - Math.abs(a.value)).slice(0, MOST_BARS);
  const [low, high] = [Math.min, Math.max].map((pick) => pick(0, ...ranked.map(({ value }) => value)));
  const signed = (value: number) => `${value > 0 ? '+' : ''}${formatNumber(value, Math.abs(value) < 0.01 ? 1 : 3)}`;
  const { width = 0, height = 0, fontSize = 12 } = size ?? {};
  const labelWidth = Math.min(
    width * 0.55,
    fontSize * (1 + 0.56 * Math.max(...ranked.map(({ label }) => label.length), 0)),
  );
  const toX = (value: number) =>
    labelWidth + ((value - low) / (high - low || 1)) * (width - labelWidth - 4.6 * fontSize);
  return (
    <Figure
      title={title}
      exportedYTitle="parameter"
      data={() => ({ head: ['Parameter', axisLabel], rows: bars.map(({ label, value }) => [label, value]) })}
    >
      <div
        className="plot bars"
        ref={holder}
        style={{ height: `${(ranked.length + 1.3) * ROW_EM}em` }}
        role="img"
        aria-label={`${axisLabel}: ${ranked.map(({ label, value }) => `${label} ${signed(value)}`).join('; ')}.`}
      >
        {size && (
          <svg width={width} height={height} aria-hidden="true">
            {ranked.map(({ label, value }, i) => (
              <g key={label} transform={`translate(0,${(i + 0.6) * ROW_EM * fontSize})`}>
                <text
                  dy="0.35em"
                  textLength={label.length * 0.52 * fontSize > labelWidth - 6 ? labelWidth - 6 : undefined}
                  lengthAdjust="spacingAndGlyphs"
                >
                  <Subscripted text={label} />
                </text>
                <rect
                  x={toX(Math.min(0, value))}
                  width={Math.max(1, Math.abs(toX(value) - toX(0)))}
                  y={-0.55 * fontSize}
                  height={1.1 * fontSize}
                  rx="2"
                  fill={value > 0 ? 'var(--infectious)' : 'var(--susceptible)'}
                />
                <text x={width} dy="0.35em" textAnchor="end">
                  {signed(value)}
                </text>
              </g>
            ))}
            <line x1={toX(0)} x2={toX(0)} y2={(ranked.length + 0.2) * ROW_EM * fontSize} stroke="var(--axis)" />
            <text className="axis-label" x={width / 2} y={height - 0.6 * fontSize} textAnchor="middle">
              <Subscripted text={axisLabel} />
            </text>
          </svg>
        )}
      </div>
    </Figure>
  );
}
