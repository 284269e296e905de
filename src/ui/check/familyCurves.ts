import { formatNumber } from '../../model/numbers';
import { plainSymbol } from '../../model/symbols';
import type { Values } from '../../model/values';
import { type Curve, DASHES } from '../chart/curve';

export const describeValues = (values: Values): string =>
  Object.entries(values)
    .map(([name, value]) => `${plainSymbol(name)} = ${formatNumber(value)}`)
    .join(', ');

/** One quantity keeps its colour; the members of a family differ by dash. */
export const familyCurves = (members: Values[], curves: Pick<Curve, 'x' | 'y'>[], color: string): Curve[] =>
  curves.map((curve, i) => ({
    ...curve,
    key: String(i),
    label: describeValues(members[i]),
    color,
    dash: i % DASHES.length,
  }));
