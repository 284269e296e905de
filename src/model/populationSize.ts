import { perModel } from './cache';
import { dependenciesOf } from './dependencies';
import { sum } from './expr';
import { joinedBy } from './flows/groups';
import type { Model } from './model';

/** Compartments whose total at the start is a parameter, such as N, or is 1. */
export interface PopulationSize {
  members: string[];
  size: string | 1;
  /** False where only the uninfected add up to it, as with S(0) = N beside I(0) = 1. */
  isExact: boolean;
  /** Whether the members' rates use the parameter. */
  isInRates: boolean;
}

const joinedInHosts = perModel(({ hosts, flows }: Model) => hosts.map((host) => joinedBy(host.compartments, flows)));

/** The compartments that flows join to this one within its host: one age or place of several, or else the whole host. */
export function groupOf(model: Model, name: string): string[] {
  const host = model.hosts.find(({ compartments }) => compartments.includes(name));
  if (!host) return [name];
  const joined = joinedInHosts(model)[model.hosts.indexOf(host)].of(name);
  const infected = joined.filter((each) => model.infected.some((one) => one.name === each));
  return infected.length > 0 && infected.length < joined.length ? joined : host.compartments;
}

const looksLikeSize = (name: string) => /^(N|pop)/i.test(name) && !/^nu/.test(name);

/** The one test of whether a parameter is the size of these compartments. Those `taken` by other groups come last. */
export function sizeOfGroup(
  model: Model,
  atStart: (name: string) => number,
  members: string[],
  taken: readonly (string | 1)[] = [],
): PopulationSize | null {
  const addsUpTo = (value: number, names: string[]) =>
    value > 0 && Math.abs(names.reduce((total, name) => total + atStart(name), 0) - value) <= 1e-9 * value;
  const uninfected = members.filter((name) => !model.infected.some((infected) => infected.name === name));
  const isTotal = (value: number) => addsUpTo(value, members) || addsUpTo(value, uninfected);
  // A rate of 1 beside a start in proportions is a coincidence.
  const candidates = model.parameters
    .map(({ name }) => name)
    .filter((name) => isTotal(atStart(name)) && (atStart(name) > 1 || looksLikeSize(name)));
  const rates = model.compartments.filter(({ name }) => members.includes(name)).map(({ rate }) => rate);
  const used = candidates.length > 0 ? dependenciesOf(model).of(sum(rates)) : new Set();
  const likelihood = (name: string) => 4 * +looksLikeSize(name) + 2 * +!taken.includes(name) + +used.has(name);
  const size = candidates.sort((a, b) => likelihood(b) - likelihood(a)).at(0) ?? (isTotal(1) ? 1 : null);
  return size === null
    ? null
    : { members, size, isExact: addsUpTo(size === 1 ? 1 : atStart(size), members), isInRates: used.has(size) };
}

/** Of each age or place, of each host, and of all together. */
export function populationSizes(model: Model, atStart: (name: string) => number): PopulationSize[] {
  const hosts = model.hosts.map(({ compartments }) => compartments);
  const parts = hosts.flat().map((name) => groupOf(model, name));
  const groups = new Map([...parts, ...hosts, hosts.flat()].map((members) => [[...members].sort().join(), members]));
  const found: PopulationSize[] = [];
  for (const members of groups.values()) {
    const size = sizeOfGroup(
      model,
      atStart,
      members,
      found.map((each) => each.size),
    );
    if (size) found.push(size);
  }
  return found;
}
