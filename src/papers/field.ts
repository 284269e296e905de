import { DAYS_A_YEAR } from '../model/calendar';
import { roundTo } from '../model/numbers';
import type { Preset, Provenance } from './paper';

export interface Estimate extends Provenance {
  value: number;
}

export const sourced = (value: number, note: string): Estimate => ({ kind: 'sourced', value, note });
export const assumed = (value: number, note: string): Estimate => ({ kind: 'assumed', value, note });

export const PEOPLE = 100_000;
export const RODENTS = 500;
export const PREVALENCE = 0.36;
export const CASE_FATALITY = 0.174;
export const SHARE_FROM_PEOPLE = 0.2;
const RODENT_DEATH = 0.0038;

/** Per day. The studies are cited as the Pathogen Epidemiology Review Group reports them (Doohan et al. 2024). */
export const FIELD = {
  incubation: sourced(1 / 12.8, 'Mean incubation of 12.8 days (Akhmetzhanov 2019).'),
  admission: sourced(1 / 8, 'Median of 8 days from onset to admission (Duvignaud 2021).'),
  discharge: sourced(
    1 / (16 - 8),
    'Median of 16 days from onset to recovery (Asogun 2012), less 8 to admission (Duvignaud 2021).',
  ),
  recovery: sourced(1 / 16, 'Median of 16 days from onset to recovery (Asogun 2012).'),
  /** Survival of two stages of 8 days each comes to 1 − CASE_FATALITY. */
  deathOverTwoStages: sourced(
    (1 / Math.sqrt(1 - CASE_FATALITY) - 1) / 8,
    'Set so that 17.4% of those who fall ill die (Dalhat 2022).',
  ),
  birth: sourced(0.03295 / DAYS_A_YEAR, '32.95 births per 1000 a year in Nigeria, 2023 (World Bank).'),
  death: sourced(1 / (54.46 * DAYS_A_YEAR), 'Life expectancy of 54.46 years in Nigeria, 2023 (World Bank).'),
  rodentDeath: sourced(RODENT_DEATH, 'Mastomys death rate, an input in the code of McKendrick 2023.'),
  rodentBirths: assumed(RODENTS * RODENT_DEATH, 'Keeps up 500 rodents in close contact with people.'),
  rodentTransmission: sourced(
    RODENT_DEATH / (RODENTS * (1 - PREVALENCE)),
    'Set for 36% prevalence in 500 rodents: the middle of the 29% to 43% quoted in the code of Akhmetzhanov 2019.',
  ),
  noRodentControl: assumed(0, 'No rodent control to begin with.'),
  people: assumed(PEOPLE, 'A district of 100,000 people, none of them immune.'),
  nobody: assumed(0, 'Nobody is infected or immune at the start.'),
  susceptibleRodents: assumed(RODENTS * (1 - PREVALENCE), '64% of 500 rodents.'),
  infectedRodents: assumed(RODENTS * PREVALENCE, '36% of 500 rodents.'),
};

export const births = (): Estimate => ({ ...FIELD.birth, value: FIELD.birth.value * PEOPLE });

export function fieldPreset(
  { meets, misses }: { meets: string; misses: string },
  estimates: Record<string, Estimate>,
  ranges: Preset['ranges'],
): Preset {
  const entries = Object.entries(estimates);
  const withoutMisses = `Our values, in days, from field studies where there are any. ${meets}`;
  return {
    id: 'field',
    label: 'Field-informed',
    description: `${withoutMisses} ${misses}`,
    misses,
    withoutMisses,
    values: Object.fromEntries(entries.map(([name, { value }]) => [name, roundTo(value, 6)])),
    provenance: Object.fromEntries(entries.map(([name, { kind, note }]) => [name, { kind, note }])),
    otherValues: { kind: 'assumed', note: 'No field estimate; kept as in the first preset.' },
    until: 730,
    unit: 'days',
    ranges,
  };
}

export function thresholdPreset(
  description: string,
  values: Preset['values'],
  rest: Pick<Preset, 'until' | 'ranges' | 'otherValues'>,
): Preset {
  const chosen: Provenance = { kind: 'assumed', note: 'Chosen by us to bring the reproduction numbers near 1.' };
  return {
    id: 'threshold',
    label: 'Near the threshold',
    description: `Our values, for teaching. ${description}`,
    values,
    provenance: Object.fromEntries(Object.keys(values).map((name) => [name, chosen])),
    ...rest,
  };
}
