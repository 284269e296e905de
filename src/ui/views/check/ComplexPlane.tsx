import { t } from '../../../model/message';
import { formatNumber } from '../../../model/numbers';
import type { Complex } from '../../../solver/eigenvalues';
import { formatTick } from '../../chart/axes';
import { Figure } from '../../chart/Figure';
import { useSize } from '../../chart/useSize';

/** Parts that are only rounding error show as 0. */
export const cleaned = (spectrum: readonly Complex[]): Complex[] => {
  const blur = 1e-14 * Math.max(...spectrum.map((value) => Math.hypot(...value)));
  return spectrum.map((value) => value.map((part) => (Math.abs(part) <= blur ? 0 : part)) as Complex);
};

export const formatComplex = ([real, imaginary]: Complex): string =>
  formatNumber(real, 4) +
  (imaginary === 0 ? '' : ` ${imaginary > 0 ? '+' : '−'} ${formatNumber(Math.abs(imaginary), 4)}i`);

/** Eigenvalues span many decades, so both axes are logarithmic away from 0. */
export function ComplexPlane({ title, spectrum }: { title: string; spectrum: readonly Complex[] }) {
  const [holder, size] = useSize();
  const sizes = spectrum
    .flat()
    .map(Math.abs)
    .filter((part) => part > 0);
  const top = Math.ceil(Math.log10(Math.max(...sizes, 1e-300)));
  const bottom = Math.max(top - 9, Math.min(top - 1, Math.floor(Math.log10(Math.min(...sizes)))));
  const squeeze = (part: number) => Math.asinh((2 * part) / 10 ** bottom) / Math.asinh(2 * 10 ** (top - bottom));
  const { width = 0, height = 0, fontSize = 12 } = size ?? {};
  const floor = height - 3 * fontSize;
  const toX = (real: number) => width / 2 + squeeze(real) * (width / 2 - 2 * fontSize);
  const toY = (imaginary: number) => floor / 2 - squeeze(imaginary) * (floor / 2 - fontSize);
  const middle = Math.round((top + bottom) / 2);
  const ticks = [0, ...new Set([middle, top].flatMap((power) => [-Number(`1e${power}`), Number(`1e${power}`)]))];
  const growing = spectrum.filter(([real]) => real > 0).length;
  return (
    <Figure
      title={title}
      exportedYTitle="imaginary part"
      className="chart"
      data={() => ({ head: ['Real part', 'Imaginary part'], rows: spectrum.map((value) => [...value]) })}
    >
      <div
        className="plot"
        ref={holder}
        role="img"
        aria-label={t('equilibria.growing', '{growing} of {all} eigenvalues lie to the right of 0.', {
          growing,
          all: spectrum.length,
        })}
      >
        {size && (
          <svg width={width} height={height} aria-hidden="true">
            <rect x={width / 2} width={width / 2} height={floor} fill="var(--bad-soft)" opacity="0.6" />
            <text className="axis-label" x="4" y={1.2 * fontSize}>
              decays
            </text>
            <text className="axis-label" x={width - 4} y={1.2 * fontSize} textAnchor="end">
              grows
            </text>
            <path d={`M0,${floor / 2}H${width}M${width / 2},0V${floor}`} stroke="var(--axis)" />
            {ticks.map((tick) => (
              <g key={tick}>
                <path d={`M${toX(tick)},${floor}v-4M${width / 2 - 3},${toY(tick)}h6`} stroke="var(--axis)" />
                <text className="axis-label" x={toX(tick)} y={floor + 1.2 * fontSize} textAnchor="middle">
                  {formatTick(tick, 0)}
                </text>
                {tick !== 0 && (
                  <text className="axis-label" x={width / 2 + 6} y={toY(tick)} dy="0.35em">
                    {formatTick(tick, 0)}i
                  </text>
                )}
              </g>
            ))}
            {spectrum.map(([real, imaginary], i) => (
              <circle
                key={i}
                cx={toX(real)}
                cy={toY(imaginary)}
                r="4.5"
                fill={real > 0 ? 'var(--infectious)' : 'var(--susceptible)'}
                opacity="0.85"
              />
            ))}
            <text className="axis-label" x={width / 2} y={height - 0.4 * fontSize} textAnchor="middle">
              real part (log scale on each side of 0)
            </text>
          </svg>
        )}
      </div>
    </Figure>
  );
}
