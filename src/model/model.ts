import type { Claim } from './claims';
import type { ModelEvent } from './events';
import type { Expr } from './expr';
import type { Message } from './message';
import type { Reason } from './reading/reasons';
import { type Kind, ROLES, type RoleName } from './roles';
import { plainSymbol } from './symbols';
import type { TimeUnit, UnknownUnit } from './timeUnit';

export interface Range {
  min: number;
  max: number;
  log: boolean;
}

export interface Parameter {
  name: string;
  value: number;
  range: Range | null;
  label: string | null;
  roles: RoleName[];
}

/** What a compartment is read as. A total is a population's size with an equation of its own. */
export interface CompartmentRole {
  role: 'host' | 'environment' | 'counter' | 'total';
  /** No rate depends on it, and nothing leaves it. */
  isSink: boolean;
  why: Reason;
}

export interface Compartment extends CompartmentRole {
  name: string;
  initial: Expr;
  /** The right side of its equation, as written or summed from flows. */
  rate: Expr;
  writtenAs: 'equation' | 'flows';
  range: Range | null;
  label: string | null;
  kind: Kind;
}

export interface Definition {
  name: string;
  expr: Expr;
  label: string | null;
}

/** Progress is any move within a host that is no infection: falling ill, recovery, vaccination, ageing. */
export type FlowKind = 'infection' | 'progress' | 'shedding' | 'birth' | 'death' | 'count';

export interface Flow {
  from: string | null;
  to: string | null;
  rate: Expr;
  kind: FlowKind;
  /** Whether it is counted in F, as shedding and infected births may be too. */
  isInfection: boolean;
  /** The infected compartments that cause an infection, or shed. */
  sources: string[];
  why: Reason;
}

/** So many individuals of a compartment. */
export interface Participant {
  name: string;
  count: Expr;
}

/** One random event, as a `reaction` line states it. Only runs with chance use it. */
export interface StatedReaction {
  /** The parameter or definition that says how often it happens. */
  rate: string;
  takes: Participant[];
  gives: Participant[];
}

/** The part of a population that has no compartment: `size` less the `members`. */
export interface Remainder {
  members: string[];
  size: Expr;
  isSusceptible: boolean;
}

export type Species = 'people' | 'rodents' | 'vectors' | 'other' | 'unknown';

/** The totals count the target population. The reservoir is the one host that is shown beside it. */
export type HostRole = 'target' | 'reservoir' | 'other';

export interface Host {
  /** For display only. */
  name: string;
  species: Species;
  role: HostRole;
  /** The totals leave it out on a guess, and so must say that they do. */
  mayBePeople: boolean;
  /** Its name in the command line's output, which programs rely on. */
  key: string;
  compartments: string[];
  remainders: Remainder[];
  why: Reason;
}

/** Another way to read the text, as the `new infections into` lines that would state it. */
export interface OtherReading {
  /** A complete statement that may follow “if”. */
  why: Message;
  newInfections: { name: string; rate: Expr }[];
}

export interface Infected {
  name: string;
  /** The rate of new infections into this compartment. */
  newInfections: Expr;
  /** True when the text states that rate instead of leaving it to the flows. */
  stated: boolean;
}

/** The quantities by which models are compared, under the heading that states each in a model's text. */
export const MEASURES = {
  infectious: 'infectious people',
  reservoir: 'infected rodents',
  incidence: 'new infections',
  deaths: 'deaths',
} as const;
export type Measure = keyof typeof MEASURES;
export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

/** A checked model. Plain data, so it can go to a worker. */
export interface Model {
  /** Its identity: models with one key share their compiled code, and all else that is cached. */
  key: string;
  /** What was parsed. A variant keeps the text of its original. */
  text: string;
  title: string;
  until: number;
  unit: TimeUnit | null;
  /** A word on the `time:` line that is no known unit. Whatever needs the length of a year asks about it. */
  unknownUnit: UnknownUnit | null;
  /** What a `period:` line states: an expression of parameters. */
  period: Expr | null;
  parameters: Parameter[];
  compartments: Compartment[];
  /** Each after those that it uses. */
  definitions: Definition[];
  flows: Flow[];
  reactions: StatedReaction[];
  /** How many individuals a unit of a compartment is, where the text says. */
  individuals: Participant[];
  /** In the order written, which is their order when they fall at one moment. */
  events: ModelEvent[];
  infected: Infected[];
  controls: string[];
  /** What a `minimize:` line states: the running cost of a plan. It has no part in how the model is read or run. */
  minimize: Expr | null;
  diseaseFree: { name: string; expr: Expr }[] | null;
  /** Their order means nothing. */
  hosts: Host[];
  measures: Record<Measure, Expr | null>;
  /** The part of `measures.incidence` that the reservoir causes. */
  spillover: Expr | null;
  otherReadings: OtherReading[];
  dependsOnTime: boolean;
  /** In the order written. They have no part in how the model is read or run. */
  claims: Claim[];
}

export const compartmentNames = (model: Model): string[] => model.compartments.map(({ name }) => name);

export const indicesOf = (model: Model, names: readonly string[]): number[] =>
  names.map((name) => model.compartments.findIndex((compartment) => compartment.name === name));

export const infectedIndices = (model: Model): number[] =>
  indicesOf(
    model,
    model.infected.map(({ name }) => name),
  );

/** A control, or a parameter whose role is one, such as treatment. */
export const isIntervention = ({ controls, parameters }: Model, name: string): boolean =>
  controls.includes(name) ||
  parameters.some(
    (each) => each.name === name && each.roles.length > 0 && ROLES[each.roles[0]].group === 'interventions',
  );

export function labelOf(model: Model, name: string): string {
  const named = (item: { name: string }) => item.name === name;
  return (
    (model.parameters.find(named) ?? model.compartments.find(named) ?? model.definitions.find(named))?.label ?? name
  );
}

/** "Isolation φ", or the symbol alone when there is no label. */
export const namedSymbol = (model: Model, name: string): string =>
  labelOf(model, name) === name ? plainSymbol(name) : `${labelOf(model, name)} ${plainSymbol(name)}`;
