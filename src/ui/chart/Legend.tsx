import { memo } from 'react';
import { t } from '../../model/message';
import { toggleCurve } from '../../store/workspace';
import { Notation } from '../controls/Notation';
import { type Curve, DASHES } from './curve';

export function Swatch({ curve: { color, dash = 0, style } }: { curve: Pick<Curve, 'color' | 'dash' | 'style'> }) {
  const width = dash > 0 ? 26 : 14;
  return (
    <svg className="swatch" width={width} height="10" aria-hidden="true">
      <path
        d={style === 'dots' ? 'M7,5h0.01' : `M1,5H${width - 1}`}
        stroke={color}
        strokeDasharray={DASHES[dash]}
        strokeWidth={style === 'dots' ? 6 : style === 'band' ? 8 : style === 'run' ? 1 : 3}
        strokeLinecap={dash > 0 || style === 'band' ? 'butt' : 'round'}
        opacity={style === 'band' || style === 'ghost' ? 0.3 : 1}
      />
    </svg>
  );
}

interface Props {
  chart: string;
  curves: readonly Curve[];
  hidden: readonly string[];
  ghostName: string | undefined;
}

const looks = ({ chart, curves }: Props) =>
  chart + curves.map(({ key, label, color, dash }) => key + label + color + dash).join();

export const Legend = memo(
  function Legend({ chart, curves, hidden, ghostName }: Props) {
    return (
      <div className="legend">
        {curves.map((curve) => (
          <button
            key={curve.key}
            type="button"
            aria-pressed={!hidden.includes(`${chart}/${curve.key}`)}
            onClick={() => toggleCurve(`${chart}/${curve.key}`)}
          >
            <Swatch curve={curve} />
            <span>
              <Notation>{curve.label}</Notation>
            </span>
          </button>
        ))}
        {ghostName && (
          <span className="ghost-key">
            <Swatch curve={{ color: 'var(--muted)', style: 'ghost' }} />{' '}
            {t('chart.faint', 'Faint: {name}', { name: ghostName })}
          </span>
        )}
      </div>
    );
  },
  (a, b) => a.hidden === b.hidden && a.ghostName === b.ghostName && looks(a) === looks(b),
);
