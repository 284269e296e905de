import type { Method } from '../solver/system';
import type { Model } from './model';
import type { TimeUnit } from './timeUnit';
import type { Values } from './values';

/** From `from`, until `until` or for good, a parameter takes another value. Where two overlap, the later start wins. */
export interface Intervention {
  parameter: string;
  value: number;
  from: number;
  until: number | null;
}

export interface Settings {
  values: Values;
  until: number;
  interventions: readonly Intervention[];
  /** The parameters that vary with the seasons. The shape of each is in `values`. */
  seasonal: readonly string[];
  method: Method;
}

export type ModelSource = { paper: string } | { text: string };

/** The choices of “With chance”. A model in proportions needs a population. */
export interface Chance {
  seed: number;
  population?: number;
}

export const MOST_SEED = 2 ** 32 - 1;
export const MOST_POPULATION = 1e12;

/** Effort over time, which overrules its controls' sliders and timed changes. `values[k]` holds from `times[k]`. */
export interface FollowedPlan {
  times: number[];
  controls: { name: string; min: number; max: number; values: number[] }[];
}

/** The costs that the user typed, for finding a plan. The rest take illustrative defaults. */
export interface TypedCosts {
  perCase?: number;
  perDeath?: number;
  controls: Record<string, number>;
}

export const MOST_COST = 1e30;
export const MOST_PLAN_STEPS = 256;

/** Everything a user chose about one run. */
export interface Scenario extends Settings {
  source: ModelSource;
  /** The preset it started from, which gives the slider marks and the ghost curves. */
  preset: string;
  chance?: Chance;
  plan?: FollowedPlan;
  costs?: TypedCosts;
}

/** What the analysis works on. Left-out settings are the model's own. */
export interface Run extends Partial<Settings> {
  /** Its timed changes are the steps of a plan, of which the last says little about the whole. */
  followsPlan?: boolean;
  model: Model;
  values: Values;
  /** The unit of time, which sets the length of a year. */
  unit?: TimeUnit | null;
  /** The model's own seasons take t = 0 for a 1 January. */
  startsInJanuary?: boolean;
  rtol?: number;
  atol?: number;
}

export const hasTimedChanges = ({ interventions, plan }: Scenario): boolean =>
  interventions.length > 0 || plan !== undefined;

export function valuesInForce(values: Values, interventions: readonly Intervention[], t: number): Values {
  const active = interventions.filter(({ from, until }) => from <= t && (until === null || t < until));
  if (active.length === 0) return values;
  return {
    ...values,
    ...Object.fromEntries(active.sort((a, b) => a.from - b.from).map(({ parameter, value }) => [parameter, value])),
  };
}
