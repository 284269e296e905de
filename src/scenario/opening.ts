import type { Scenario } from '../model/scenario';
import { reseasoned } from '../model/seasons';
import { presetScenario } from './scenario';

/** What a first visit shows. With seasons, every curve has something to say. */
export function openingScenario(): Scenario {
  const scenario = presetScenario({ paper: 'enagi-2019' }, 'field');
  return { ...scenario, ...reseasoned(scenario, ['beta']) };
}

export const isOpening = (scenario: Scenario): boolean => {
  const { source, values, seasonal } = openingScenario();
  return (
    JSON.stringify([scenario.source, scenario.values, scenario.seasonal, scenario.interventions]) ===
    JSON.stringify([source, values, seasonal, []])
  );
};
