import { attempt } from '../../model/errors';
import { infectedIndices } from '../../model/model';
import { evenlySpaced } from '../../solver/search';
import { settle } from '../periodic/settledYear';
import { solve } from '../simulation/trajectory';
import type { ParameterPoint } from './parameterPoint';
import { FEWEST, type Persistence, startsAt } from './persistence';
import { asStart, hostSizes } from './starts';

/** A first run of this many periods sets aside the starts from which infection is plainly on its way out. */
const SCREENED = 24;
/** Tight, so that slow decay is not taken for a repeat. */
const TOLERANCE = 1e-6;

/** As `findPersistence`, for a periodic model: its seasons and events are in the runs. */
export function findPeriodicPersistence(
  point: ParameterPoint,
  period: number,
  watched: readonly number[],
  isAllowed: (started: ParameterPoint) => boolean | null,
): { found: Persistence | null; runs: number } {
  const { model } = point;
  const sizes = hostSizes(point);
  const names = watched.map((i) => model.compartments[i].name);
  const invades = watched.length === infectedIndices(model).length && (point.numbers('Reff').overall ?? 0) > 1;
  let runs = 0;
  for (const start of startsAt(point, sizes).starts) {
    const started = point.with(asStart(model, start));
    const run = { ...started.run, until: SCREENED * period };
    const screened = isAllowed(started) && attempt(() => solve(run));
    if (!screened) continue;
    runs++;
    const [early, late] = [0.25, 0.75].map((from) =>
      screened.sample(names, evenlySpaced(from * run.until, (from + 0.25) * run.until, 200)).map((y) => Math.max(...y)),
    );
    if (!invades && !late.some((level, k) => level > FEWEST * sizes[watched[k]] && level > 0.9 * early[k])) continue;
    const settled = attempt(() => settle(run, period, { tolerance: TOLERANCE }));
    if (!settled || settled.ending === 'dies out' || (settled.ending === 'never' && !invades)) continue;
    const years = settled.last.map((year) => year.sample(names, evenlySpaced(year.until - period, year.until, 50)));
    const [found] = watched
      .map((compartment, k) => ({ compartment, level: Math.max(...years.flatMap((year) => [...year[k]])) }))
      .filter(({ compartment, level }) => level > FEWEST * sizes[compartment])
      .sort((a, b) => b.level / sizes[b.compartment] - a.level / sizes[a.compartment]);
    if (found) return { found: { ...found, start, settles: false }, runs };
  }
  return { found: null, runs };
}
