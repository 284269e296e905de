export type SliderGroup = 'timeOfYear' | 'interventions' | 'transmission' | 'course' | 'demography';

interface Role {
  group: SliderGroup;
  /** A rate is per head per unit of time, and a share lies in [0, 1]: only these mean the same in every model. */
  measure: 'rate' | 'share' | 'other';
}

/** What a parameter means, whatever its symbol. Models are compared by these. */
export const ROLES = {
  treatment: { group: 'interventions', measure: 'rate' },
  screening: { group: 'interventions', measure: 'rate' },
  isolation: { group: 'interventions', measure: 'rate' },
  'rodent control': { group: 'interventions', measure: 'rate' },
  'condom use': { group: 'interventions', measure: 'share' },
  vaccination: { group: 'interventions', measure: 'rate' },
  season: { group: 'timeOfYear', measure: 'other' },
  transmission: { group: 'transmission', measure: 'other' },
  spillover: { group: 'transmission', measure: 'other' },
  'rodent transmission': { group: 'transmission', measure: 'other' },
  contacts: { group: 'transmission', measure: 'other' },
  'relative infectiousness': { group: 'transmission', measure: 'share' },
  'condom efficacy': { group: 'transmission', measure: 'share' },
  incubation: { group: 'course', measure: 'rate' },
  'symptomatic share': { group: 'course', measure: 'share' },
  recovery: { group: 'course', measure: 'rate' },
  waning: { group: 'course', measure: 'rate' },
  'rodent recovery': { group: 'course', measure: 'rate' },
  'rodent waning': { group: 'course', measure: 'rate' },
  'disease death': { group: 'course', measure: 'rate' },
  births: { group: 'demography', measure: 'other' },
  'male share': { group: 'demography', measure: 'share' },
  'natural death': { group: 'demography', measure: 'rate' },
  'rodent births': { group: 'demography', measure: 'other' },
  'rodent maturation': { group: 'demography', measure: 'rate' },
  'rodent death': { group: 'demography', measure: 'rate' },
} as const satisfies Record<string, Role>;

export type RoleName = keyof typeof ROLES;
export const ROLE_NAMES = Object.keys(ROLES) as RoleName[];

/** What a compartment holds. A kind has one colour everywhere. */
export const KINDS = [
  'susceptible',
  'exposed',
  'asymptomatic',
  'infectious',
  'isolated',
  'treated',
  'recovered',
  'other',
] as const;
export type Kind = (typeof KINDS)[number];

const KIND_BY_LETTER = new Map<string, Kind>(
  Object.entries({
    S: 'susceptible',
    E: 'exposed',
    A: 'asymptomatic',
    I: 'infectious',
    J: 'isolated',
    Q: 'isolated',
    T: 'treated',
    R: 'recovered',
  } as const),
);

/** The kind that the usual letters suggest, for a compartment whose text gives none. */
export const usualKind = (name: string, infected: boolean): Kind =>
  KIND_BY_LETTER.get(name[0].toUpperCase()) ?? (infected ? 'infectious' : 'other');
