import type { Outcome } from '../analysis/outcome/outcome';
import type { Scenario } from '../model/scenario';
import type { Facts, Step } from '../papers/lessons/lesson';
import { presetScenario } from './scenario';

export function scenarioOfStep({ source, preset, values, until, chance }: Step): Scenario {
  const scenario = presetScenario(source, preset);
  return { ...scenario, until: until ?? scenario.until, values: { ...scenario.values, ...values }, chance };
}

export function factsOf({ values }: Scenario, { reproduction, totals }: Outcome): Facts {
  const numberFor = (isPeople: boolean) =>
    reproduction.populations.find(({ role }) => (role === 'target') === isPeople)?.Reff ?? Number.NaN;
  return {
    values,
    R0: reproduction.R0 ?? Number.NaN,
    people: numberFor(true),
    rodents: numberFor(false),
    peak: totals.peak?.value ?? Number.NaN,
    peakTime: totals.peak?.time ?? Number.NaN,
    infections: totals.infections ?? Number.NaN,
    deaths: totals.deaths ?? Number.NaN,
    infectiousAtEnd: totals.infectiousAtEnd ?? Number.NaN,
  };
}
