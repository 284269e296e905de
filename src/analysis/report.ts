import type { Model } from '../model/model';
import type { Values } from '../model/values';
import { type Equilibrium, findEquilibria } from './equilibria';
import { reproduction } from './reproduction';
import { sensitivityIndices } from './sensitivity';
import { whatWouldItTake } from './thresholds';
import { showWorking } from './working';

/** What `lassa-lab analyze` prints. Its keys are a contract. */
export function report(model: Model, values: Values) {
  const { R0, Reff, populations, problem, basis } = reproduction(model, values);
  const indices = sensitivityIndices(model, values);
  const working = showWorking(model, values);
  const requirements = whatWouldItTake(model, values);
  const { found, diseaseFree, conserved } = findEquilibria(model, values);
  const describe = ({ name, state, stability, eigenvalues }: Equilibrium) => ({
    name,
    state: Object.fromEntries(model.compartments.map((compartment, i) => [compartment.name, state[i]])),
    stable: stability === 'stable',
    stability,
    eigenvalues,
  });
  return {
    R0,
    Reff,
    populations: populations.map(({ hosts: _, ...population }, p) => ({
      ...population,
      sensitivity: Object.fromEntries(model.parameters.map(({ name }, i) => [name, indices[p][i]])),
      routes: working?.populations[p].routes ?? [],
      thresholds: requirements.map(({ controls, reach }) => ({ controls, ...reach[p] })),
    })),
    equilibria: found.filter(({ isExtinction }) => !isExtinction).map(describe),
    extinctionEquilibria: found.filter(({ isExtinction }) => isExtinction).map(describe),
    conservedTotals: conserved,
    diseaseFreeEigenvalues: diseaseFree?.eigenvalues ?? null,
    diseaseFreeBasis: basis,
    nextGeneration: working && {
      infected: model.infected.map(({ name }) => name),
      F: working.F,
      V: working.V,
      K: working.K,
    },
    problem,
  };
}
