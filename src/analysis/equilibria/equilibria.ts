import { namesIn } from '../../model/expr';
import { formatMessage, type Message, msg } from '../../model/message';
import { indicesOf, infectedIndices, type Model } from '../../model/model';
import { isSameState } from '../../model/reading/settle';
import { dependsOnTimeAt } from '../../model/reading/timeDependence';
import type { Values } from '../../model/values';
import { type Complex, eigenvalues } from '../../solver/eigenvalues';
import { SolverFailure } from '../../solver/failure';
import { integrate } from '../../solver/integrate';
import { submatrix } from '../../solver/linear';
import { seededRandom } from '../../solver/random';
import type { OdeSystem } from '../../solver/system';
import { nextGeneration } from '../reproduction/nextGeneration';
import { nameOf, type STABILITY_NAMES } from './names';
import { steadySetting, totalOf } from './steadySetting';
import { type Search, SteadyStateFinder } from './steadyState';

export type Stability = keyof typeof STABILITY_NAMES;

export interface Equilibrium {
  name: Message;
  /** Its name in the command line's output, which programs rely on. */
  key: string;
  state: Float64Array;
  eigenvalues: Complex[];
  stability: Stability;
  /** A whole host population that is there without infection is absent here. */
  isExtinction: boolean;
}

export interface Equilibria {
  /** The isolated ones, disease-free first. */
  found: Equilibrium[];
  /** How many totals are conserved. Each is held at its initial value, and its eigenvalue of 0 is left out of verdicts. */
  conserved: number;
  /** Counters, and sinks that fill for ever. They have no part in the states or their eigenvalues. */
  leftOut: string[];
  /** Given whether or not that state is an isolated equilibrium. */
  diseaseFree: Pick<Equilibrium, 'state' | 'eigenvalues'> | null;
  problem: Message | null;
}

const MOST_COMBINED_POPULATIONS = 4;
/** Of the disease-free population, for a second carrying capacity or an Allee threshold far from it. */
const SCALES = [1e-4, 1e-3, 0.01, 0.1, 0.3, 10, 1e3];

export function stabilityOf(spectrum: readonly Complex[], conserved = 0): Stability {
  const bySize = [...spectrum].sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
  const growth = Math.max(...bySize.slice(conserved).map(([real]) => real));
  // Rounding is set by the fastest rate, and a threshold typed to ten digits by a middling one.
  const blur =
    1e-14 * Math.hypot(...bySize[bySize.length - 1]) + 1e-10 * Math.hypot(...bySize[(bySize.length - 1) >> 1]);
  return growth > blur ? 'unstable' : growth < -blur ? 'stable' : 'marginal';
}

/** Searches every combination of infected populations, from a long run and from seeded random starts. */
export function findEquilibria(
  model: Model,
  values: Values,
  randomStarts = model.compartments.length > 25 ? 2 : 24,
): Equilibria {
  if (dependsOnTimeAt(model, values))
    return {
      found: [],
      conserved: 0,
      leftOut: [],
      diseaseFree: null,
      problem: msg('equilibria.dependOnTime', 'The rates depend on time, so the model has no equilibria.'),
    };
  const infected = infectedIndices(model);
  const { system, constants, initial, healthy, hosts, typical, laws, isLeftOut, kept } = steadySetting(model, values);
  /** What has to be 0 for each host to be gone. A size that is a constant never is. */
  const counted = model.hosts.map((host, h) => {
    const size = host.remainders.find(({ isSusceptible }) => isSusceptible)?.size;
    return size === undefined ? hosts[h] : indicesOf(model, [...namesIn(size)]).filter((i) => i >= 0);
  });
  const finder = new SteadyStateFinder(system, constants, laws, initial);
  const random = seededRandom(3);

  const states: Float64Array[] =
    healthy.basis === 'steady' && laws.length === 0 && finder.residual(healthy.state) < 1e-9 ? [healthy.state] : [];
  for (const search of searchesOf(model)) {
    const seeded = (base: Float64Array, share: number) =>
      base.map((value, i) => (!search.free.includes(i) ? 0 : infected.includes(i) ? share * typical[i] : value));
    const starts = [
      longRun(
        system,
        constants,
        seeded(initial, 1e-3).map((value, i) => (search.free.includes(i) && initial[i]) || value),
        1e4 * model.until,
      ),
      ...[1e-6, 1e-3, 0.05].map((share) => seeded(healthy.state, share)),
      ...hosts.map((host) => seeded(healthy.state, 1e-3).map((value, i) => (host.includes(i) ? 0 : value))),
      ...(search.present.length > 0 ? [] : SCALES).map((scale) =>
        seeded(healthy.state, 1e-3).map((value) => scale * value),
      ),
      ...Array.from({ length: randomStarts }, () => typical.map((size) => size * 10 ** (0.5 - 5 * random() ** 1.5))),
    ];
    starts.forEach((start, i) => {
      const state =
        finder.from(start, search) ?? (i === 0 || i % 4 === 3 ? finder.from(start, { ...search, present: [] }) : null);
      if (state && !states.some((other) => isSameState(state, other))) states.push(state);
    });
  }

  const spectrumAt = (state: Float64Array) => {
    finder.residual(state);
    return finder.jacobian.every(Number.isFinite)
      ? eigenvalues(submatrix(finder.jacobian, state.length, kept), kept.length)
      : null;
  };
  const found = states.flatMap((state): Equilibrium[] => {
    const spectrum = spectrumAt(state);
    const lost =
      infected.length === 0
        ? []
        : model.hosts.filter((_, h) => totalOf(counted[h], state) === 0 && totalOf(counted[h], healthy.state) > 0);
    return spectrum
      ? [
          {
            name: nameOf(model, state, lost, 'name'),
            key: formatMessage(nameOf(model, state, lost, 'key')),
            state,
            eigenvalues: spectrum,
            stability: stabilityOf(spectrum, laws.length),
            isExtinction: lost.length > 0,
          },
        ]
      : [];
  });
  const rank = ({ isExtinction, state }: Equilibrium) =>
    Number(isExtinction) * 1e3 - (infected.filter((i) => state[i] > 0).length || 500);
  const atHealthy = infected.length > 0 ? spectrumAt(healthy.state) : null;
  return {
    found: found.sort((a, b) => rank(a) - rank(b)),
    conserved: laws.length,
    leftOut: model.compartments.filter((_, i) => isLeftOut[i]).map(({ name }) => name),
    diseaseFree: atHealthy && { state: healthy.state, eigenvalues: atHealthy },
    problem: null,
  };
}

function searchesOf(model: Model): Search[] {
  const { populations } = nextGeneration(model);
  const infected = infectedIndices(model);
  const all = model.compartments.map((_, i) => i);
  const combinations =
    populations.length <= MOST_COMBINED_POPULATIONS
      ? Array.from({ length: 2 ** populations.length }, (_, mask) => populations.filter((_, i) => mask & (1 << i)))
      : [[], ...populations.slice(0, 20).map((population) => [population]), populations];
  const searches = combinations
    .filter(
      (chosen) =>
        chosen === populations || !chosen.some((a) => chosen.some((b) => a !== b && a.reaches.includes(b.members[0]))),
    )
    .map((chosen) => ({
      free: all.filter(
        (i) => !infected.includes(i) || chosen.some(({ reaches }) => reaches.includes(infected.indexOf(i))),
      ),
      present: chosen.map(({ members }) => members.map((member) => infected[member])),
    }));
  return searches.some(({ free }) => free.length === all.length) ? searches : [...searches, { free: all, present: [] }];
}

function longRun(system: OdeSystem, constants: Float64Array, start: Float64Array, end: number): Float64Array {
  try {
    return integrate(system, start, [{ end, constants }], { method: 'rosenbrock', rtol: 1e-4, maxSteps: 1500 }).at(end);
  } catch (error) {
    if (error instanceof SolverFailure) return error.state;
    throw error;
  }
}
