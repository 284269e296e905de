import { msg } from '../../../model/message';
import type { Point } from './readPoints';
import { nearsNewYear } from './runningTotals';
import type { Source } from './source';
import { groupBy, stratify } from './strata';

/**
 * Mends the sum of several places' running totals. A place that does not report still has its cases: leaving it out would
 * make the sum fall and then leap. Its last total stands in, until the places around it restart.
 */
export function carryTotalsForward(sums: Point[], parts: Point[], { labels, axis, reading }: Source): Point[] {
  const stratumOf = new Map(stratify(parts, labels).flatMap(({ points }, i) => points.map((point) => [point, i])));
  const byTime = groupBy(parts, ({ time }) => time);
  const last = new Map<number | undefined, number>();
  let [standing, before, carried] = [0, sums[0].time, 0];
  const mended = sums.map((sum) => {
    if (sum.value === null) return sum;
    const now = new Map<number | undefined, number>();
    for (const point of byTime.get(sum.time) ?? [])
      if (point.value !== null) now.set(stratumOf.get(point), (now.get(stratumOf.get(point)) ?? 0) + point.value);
    const earlier = [...now.keys()].reduce((total: number, stratum) => total + (last.get(stratum) ?? 0), 0);
    const restarts = sum.value < earlier / 2 && axis.kind === 'date' && nearsNewYear(before, sum.time);
    if (restarts) last.clear();
    const silent = restarts ? 0 : standing - earlier;
    for (const [stratum, value] of now) last.set(stratum, value);
    [standing, before] = [sum.value + silent, sum.time];
    if (Math.abs(silent) > 1e-9 * standing) carried++;
    return { ...sum, value: standing };
  });
  if (carried > 0)
    reading.warnings.push({
      text: msg(
        'counts.carried',
        {
          one: 'At {count} time some of the running totals being added are missing. Each one’s last total stands in, so its cases are counted when it next reports.',
          other:
            'At {count} times some of the running totals being added are missing. Each one’s last total stands in, so its cases are counted when it next reports.',
        },
        { count: carried },
      ),
    });
  return mended;
}
