import type { Scenario } from '../../model/scenario';
import { reseasoned } from '../../model/seasons';
import { presetScenario } from '../scenario';

export const EXAMPLE = { reporting: 0.5, weeks: 156, seed: 1 };

/** What the synthetic example is simulated from. */
export function exampleScenario(): Scenario {
  const scenario = presetScenario({ paper: 'enagi-2019' }, 'field');
  const { seasonal, values } = reseasoned(scenario, ['beta']);
  return {
    ...scenario,
    seasonal,
    values: { ...values, beta_season_size: 0.7, beta_season_peak: 45, beta_season_sharpness: 4 },
  };
}
