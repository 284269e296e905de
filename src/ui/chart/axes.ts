import { formatNumber, roundTo } from '../../model/numbers';
import type { Curve } from './curve';

export interface Axis {
  min: number;
  max: number;
  log: boolean;
}

const MOST_DECADES = 12;

function niceStep(rough: number): number {
  const unit = 10 ** Math.floor(Math.log10(rough));
  return unit * ([1, 2, 5].find((step) => step * unit >= rough * 0.999) ?? 10);
}

/** Round limits that hold every curve, and `include` too. A log axis leaves zeros out instead of failing on them. */
export function fitAxis(curves: readonly Pick<Curve, 'y' | 'lower'>[], log: boolean, include?: number): Axis {
  let low = include ?? Number.POSITIVE_INFINITY;
  let high = include ?? Number.NEGATIVE_INFINITY;
  for (const values of curves.flatMap(({ y, lower }) => (lower ? [y, lower] : [y]))) {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (!Number.isFinite(value) || (log && value <= 0)) continue;
      // The first moments of a curve that rises from 0 would stretch a log axis without end.
      if (value < low && !(log && values[0] === 0 && i < values.length / 5)) low = value;
      if (value > high) high = value;
    }
  }
  if (log) {
    const top = high > 0 ? Math.ceil(Math.log10(high)) : 1;
    const bottom = Math.max(top - MOST_DECADES, Math.min(top - 1, Math.floor(Math.log10(low))));
    return { min: Number(`1e${bottom}`), max: Number(`1e${top}`), log };
  }
  const [from, to] = [Math.min(0, low), Math.max(0, high) || (low < 0 ? 0 : 1)];
  const step = niceStep((to - from) / 8);
  return { min: roundTo(Math.floor(from / step) * step, 6), max: roundTo(Math.ceil(to / step) * step, 6), log };
}

export function ticksOf({ min, max, log }: Axis, most: number): number[] {
  const [from, to] = log ? [Math.log10(min), Math.log10(max)] : [min, max];
  if (log && to - from < 1) return ticksOf({ min, max, log: false }, most);
  const step = log ? Math.ceil((to - from) / most) : niceStep((to - from) / most);
  const ticks: number[] = [];
  for (let k = Math.ceil(from / step - 1e-9); k * step <= to + step * 1e-9 && ticks.length < 50; k++)
    ticks.push(log ? Number(`1e${k * step}`) : roundTo(k * step, 12) + 0);
  return ticks;
}

/** Ticks are shortened to 5k and 2M only on an axis that reaches 10,000. */
export function formatTick(value: number, axisMax: number): string {
  const size = axisMax >= 1e4 ? Math.abs(value) : 0;
  if (size >= 1e6 && size < 1e9) return `${formatNumber(value / 1e6, 5)}M`;
  if (size >= 1e3 && size < 1e6) return `${formatNumber(value / 1e3, 5)}k`;
  return formatNumber(value, 5).replace(/^1×/, '');
}
