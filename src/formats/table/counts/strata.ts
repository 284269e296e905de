import type { Point } from './readPoints';

/** The rows about one place or group, through time. */
export interface Stratum {
  labels: string[];
  points: Point[];
}

const SAMPLE = 5000;
const MOST_LABELS = 12;

export function groupBy<K>(points: Point[], keyOf: (point: Point) => K): Map<K, Point[]> {
  const groups = new Map<K, Point[]>();
  for (const point of points) {
    const key = keyOf(point);
    if (!groups.get(key)?.push(point)) groups.set(key, [point]);
  }
  return groups;
}

const cellsOf = ({ row }: Point, columns: number[]) => columns.map((i) => row.cells[i] ?? '');

/** Splits points by their labels, in the order of the file. A column of remarks, which would only cut strata short, is ignored. */
export function stratify(points: Point[], labels: number[]): Stratum[] {
  const sample = points.slice(0, SAMPLE);
  const measure = (columns: number[]) => {
    const keys = sample.map((point) => cellsOf(point, columns).join('\n'));
    return { strata: new Set(keys).size, apart: new Set(keys.map((key, i) => `${sample[i].time} ${key}`)).size };
  };
  let columns = labels
    .filter((i) => points.some(({ row }) => (row.cells[i] ?? '') !== (points[0].row.cells[i] ?? '')))
    .slice(0, MOST_LABELS);
  let best = measure(columns);
  for (const column of [...columns].reverse()) {
    const fewer = columns.filter((i) => i !== column);
    const without = measure(fewer);
    if (without.apart === best.apart && without.strata < best.strata) [columns, best] = [fewer, without];
  }
  return [...groupBy(points, (point) => cellsOf(point, columns).join('\n')).values()]
    .map((group) => ({ labels: cellsOf(group[0], columns), points: group }))
    .sort((a, b) => a.points[0].row.number - b.points[0].row.number);
}
