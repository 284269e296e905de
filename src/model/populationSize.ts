import { perModel } from './cache';
import { dependenciesOf } from './dependencies';
import { type Expr, isCall, sum } from './expr';
import { joinedBy } from './flows/groups';
import type { Model } from './model';

/** Compartments whose total at the start is a parameter, such as N, or is 1. */
export interface PopulationSize {
  members: string[];
  size: string | 1;
  /** False where only the uninfected add up to it, as with S(0) = N beside I(0) = 1. */
  isExact: boolean;
  /** As `size`, but a parameter counts only if the members' rates use it. */
  sizeInRates: string | 1 | null;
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

const looksLikeSize = (name: string) => /^(N|[Pp]op)/.test(name);

const lastSubscript = (name: string) => /^[A-Za-z]+?_?([A-Za-z\d])$/.exec(name)?.[1].toLowerCase();

/** The names in these compartments' rates, and those of them that stand below a fraction bar. */
function namesInRates(model: Model, members: string[]): { used: Set<string>; divisors: Set<string> } {
  const dependencies = dependenciesOf(model);
  const rates = sum(model.compartments.filter(({ name }) => members.includes(name)).map(({ rate }) => rate));
  const [divisors, seen] = [new Set<string>(), new Set<Expr>()];
  const visit = (expr: Expr): void => {
    if (seen.has(expr)) return;
    seen.add(expr);
    if (typeof expr === 'string') visit(dependencies.bodyOf(expr) ?? 0);
    if (!isCall(expr)) return;
    if (expr.op === '/') for (const name of dependencies.of(expr.args[1])) divisors.add(name);
    expr.args.forEach(visit);
  };
  visit(rates);
  return { used: dependencies.of(rates), divisors };
}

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
  const equal = model.parameters.map(({ name }) => name).filter((name) => isTotal(atStart(name)));
  const { used, divisors } = namesInRates(model, equal.length > 0 ? members : []);
  // A rate of 1 beside a start in proportions is a coincidence.
  const candidates = equal.filter(
    (name) => atStart(name) > 1 || looksLikeSize(name) || (name === 'n' && divisors.has(name)),
  );
  // Of two groups of one size, each has its own parameter if there are two: N_v goes with S_v.
  const sharesSubscript = (name: string) =>
    looksLikeSize(name) &&
    lastSubscript(name) !== undefined &&
    members.every((member) => lastSubscript(member) === lastSubscript(name));
  const [own] = [
    candidates.filter(sharesSubscript),
    candidates.filter((name) => !taken.includes(name)),
    candidates,
  ].filter((some) => some.length > 0);
  const likelihood = (name: string) => 4 * +divisors.has(name) + 2 * +looksLikeSize(name) + +used.has(name);
  const ranked = (own ?? []).toSorted((a, b) => likelihood(b) - likelihood(a));
  const size = ranked.find(looksLikeSize) ?? ranked.at(0) ?? (isTotal(1) ? 1 : null);
  if (size === null) return null;
  const total = size === 1 ? 1 : atStart(size);
  return {
    members,
    size,
    isExact: addsUpTo(total, members),
    sizeInRates: ranked.find((name) => used.has(name)) ?? (total === 1 ? 1 : null),
  };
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
