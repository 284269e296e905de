import type { Output } from '../../../../analysis/uncertainty/uncertainty';
import { t } from '../../../../model/message';
import { Chart } from '../../../chart/Chart';
import type { Curve } from '../../../chart/curve';
import { Notation } from '../../../controls/Notation';
import { isReproduction, nameOf, spelledOut } from './quantityNames';

const BINS = 24;

export function Histogram({ output: { quantity, values } }: { output: Output }) {
  const name = nameOf(quantity);
  const [min, max] = [values[0], values[values.length - 1]];
  if (max - min <= 1e-9 * max)
    return (
      <p className="panel waiting">
        <Notation>
          {t('draws.constant', '{name} is {value} in every draw: none of these parameters moves it.', {
            name,
            value: min,
          })}
        </Notation>
      </p>
    );
  const counts = new Array<number>(BINS).fill(0);
  for (const value of values) counts[Math.min(BINS - 1, Math.floor((BINS * (value - min)) / (max - min)))]++;
  const x = counts.flatMap((_, i) => [i, i + 1].map((edge) => min + (edge * (max - min)) / BINS));
  const outline = {
    key: 'draws',
    label: 'Draws',
    color: 'var(--accent)',
    x,
    y: counts.flatMap((count) => [count, count]),
  };
  const curves: Curve[] = [{ ...outline, style: 'fill' }, outline];
  return (
    <Chart
      id="spread"
      exportedYTitle="number of draws"
      title={t('draws.spreadOf', 'Spread of {name}', { name })}
      curves={curves}
      x={{ min, max, log: false }}
      xLabel={spelledOut(quantity)}
      overlay={({ toX, top, height }) =>
        isReproduction(quantity) &&
        min < 1 &&
        max > 1 && <line className="threshold" x1={toX(1)} x2={toX(1)} y1={top} y2={top + height} />
      }
    />
  );
}
