import type { Model } from '../model/model';
import type { Values } from '../model/values';
import { reproduction } from './reproduction';

/** What `lassa-lab analyze` prints. Its keys are a contract. */
export function report(model: Model, values: Values) {
  const { R0, Reff, populations, problem, basis } = reproduction(model, values);
  return {
    R0,
    Reff,
    populations: populations.map(({ name, infected, R0, Reff }) => ({ name, infected, R0, Reff })),
    diseaseFreeBasis: basis,
    problem,
  };
}
