import { compiled } from '../../model/compile/compile';
import { attempt } from '../../model/errors';
import { indicesOf, infectedIndices } from '../../model/model';
import { roundTo } from '../../model/numbers';
import { groupOf } from '../../model/populationSize';
import { totalOf } from '../../model/reading/demography';
import { initialState } from '../../model/values';
import { eigenvalues } from '../../solver/eigenvalues';
import { SolverFailure } from '../../solver/failure';
import { integrate } from '../../solver/integrate';
import { submatrix } from '../../solver/linear';
import { evenlySpaced } from '../../solver/search';
import type { Solution } from '../../solver/solution';
import { findEquilibria } from '../equilibria/equilibria';
import { impossibleStart } from '../simulation/impossibleStart';
import type { ParameterPoint } from './parameterPoint';
import { asStart, hostSizes } from './starts';

export interface Persistence {
  start: Float64Array;
  /** The watched compartment with the largest share of its host in the end, and its size then. */
  compartment: number;
  level: number;
  /** Whether it comes to rest, as against cycling or growing. */
  settles: boolean;
}

/** Long enough for the slowest decay to show. The stiff solver's steps grow with time, so it costs little. */
const FOR_EVER = 1e10;
const MOST_STEPS = 1500;
/** As a share of the host. Anything less is within the solver's absolute error. */
export const FEWEST = 1e-8;
/** A strain that an equilibrium lacks is let in, since a claim of competition assumes that it is there. */
const SEED = 1e-6;

/** A run that cycles or overflows is followed as far as it can be. */
function longRun(point: ParameterPoint, start: Float64Array, atol: number): { solution: Solution; end: number } | null {
  const { system, constants } = compiled(point.model);
  const { atStart } = point.with(asStart(point.model, start));
  let end = FOR_EVER;
  for (let tries = 0; tries < 2 && end > 0; tries++) {
    try {
      const options = { method: 'rosenbrock', rtol: 1e-4, atol, maxSteps: MOST_STEPS } as const;
      return { solution: integrate(system, start, [{ end, constants: constants(atStart) }], options), end };
    } catch (error) {
      if (!(error instanceof SolverFailure)) throw error;
      end = 0.8 * error.time;
    }
  }
  return null;
}

/** The model's own start, one with most of each group infected, and one beside each endemic equilibrium. */
export function startsAt(point: ParameterPoint, sizes: Float64Array): { starts: Float64Array[]; hasEndemic: boolean } {
  const { model, values } = point;
  const infected = infectedIndices(model);
  const heavy = sizes.map((size, i) => {
    const { name, role } = model.compartments[i];
    const members = indicesOf(model, groupOf(model, name));
    const alike = members.filter((other) => infected.includes(other) === infected.includes(i));
    return role === 'counter'
      ? 0
      : role === 'total'
        ? size
        : (size * (infected.includes(i) ? 0.75 : 0.25)) / alike.length;
  });
  const endemic = findEquilibria(model, values, 2).found.filter(({ state }) => totalOf(state, infected) > 0);
  const own = initialState(model, values);
  const hasTotals = model.compartments.some(({ role }) => role === 'total');
  const starts = [
    own,
    ...(hasTotals ? [] : [heavy]),
    ...endemic.map(({ state }) =>
      state.map((value, i) => roundTo(value || (infected.includes(i) ? SEED * sizes[i] : 0), 6)),
    ),
  ];
  return {
    starts: starts.filter((state) => !impossibleStart(model, { ...values, ...asStart(model, state) })),
    hasEndemic: endemic.length > 0,
  };
}

/** Whether a rival infection that the solver lost in a deep trough would come back, so that `end` is not the end. */
function isInvaded(
  point: ParameterPoint,
  start: Float64Array,
  end: Float64Array,
  sizes: Float64Array,
  watched: readonly number[],
): boolean {
  const lost = infectedIndices(point.model).filter((i) => !watched.includes(i) && end[i] < FEWEST * sizes[i]);
  if (!lost.some((i) => start[i] > 0)) return false;
  const { system, constants } = compiled(point.model);
  const jacobian = new Float64Array(end.length ** 2);
  system.jacobian(0, end, constants(point.atStart), jacobian);
  return jacobian.every(Number.isFinite) && eigenvalues(submatrix(jacobian, end.length, lost), lost.length)[0][0] > 0;
}

/** A start from which infection in the watched compartments never ends, and how many runs it took to say. */
export function findPersistence(
  point: ParameterPoint,
  watched: readonly number[],
  isAllowed: (started: ParameterPoint) => boolean | null,
): { found: Persistence | null; runs: number } {
  const sizes = hostSizes(point);
  const { starts, hasEndemic } = startsAt(point, sizes);
  const living = point.model.compartments.flatMap(({ isSink }, i) => (isSink ? [] : [i]));
  let runs = 0;
  for (const start of starts) {
    // In a closed population the start can change the reproduction number itself.
    const run = isAllowed(point.with(asStart(point.model, start))) && longRun(point, start, 1e-12 * Math.min(...sizes));
    if (!run) continue;
    runs++;
    // A run cut short cannot tell slow decay from none, so it counts only if something else can keep infection going.
    if (run.end < FOR_EVER && !hasEndemic && !((attempt(() => point.numbers('Reff').overall) ?? 0) > 1)) continue;
    const [before, after] = [0.25, 0.75].map((from) =>
      evenlySpaced(from * run.end, (from + 0.25) * run.end, 40).map((t) => run.solution.at(t)),
    );
    const lasting = watched.flatMap((i) => {
      const [early, late] = [before, after].map((states) => ({
        count: Math.max(...states.map((state) => state[i])),
        share: Math.max(...states.map((state) => state[i] / totalOf(state, living))),
      }));
      const stays =
        late.count > FEWEST * sizes[i] && late.count > 0.98 * early.count && late.share > 0.98 * early.share;
      const settles = after.every((state) => state[i] > 0.99 * late.count);
      return stays ? [{ start, compartment: i, level: late.count, settles }] : [];
    });
    const [found] = lasting.sort((a, b) => b.level / sizes[b.compartment] - a.level / sizes[a.compartment]);
    if (found && !isInvaded(point, start, run.solution.at(run.end), sizes, watched)) return { found, runs };
  }
  return { found: null, runs };
}
