import type { Dependencies } from '../dependencies';
import { type Expr, namesIn, sum } from '../expr';
import type { Flow, Host, Model } from '../model';
import { type TermReader, termToExpr } from './terms';

/** Past this many separate groups, they are taken for strata (ages, places) of one host. */
const MOST_HOSTS = 3;

/** Splits compartments into the groups that flows join, each in the order given. */
export function joinedGroups(names: readonly string[], flows: readonly Flow[]): string[][] {
  let groups = names.map((name) => [name]);
  for (const { from, to } of flows) {
    const [first, second] = groups.filter((group) => group.includes(from ?? '') || group.includes(to ?? ''));
    if (!second) continue;
    groups = groups.filter((group) => group !== second);
    first.push(...second);
  }
  return groups.map((group) => names.filter((name) => group.includes(name)));
}

/** The stated hosts, then one for each group of the other compartments that flows join. */
export function findHosts(
  compartments: readonly { name: string }[],
  flows: readonly Flow[],
  infected: readonly string[],
  stated: Host[],
): Host[] {
  const free = compartments
    .map(({ name }) => name)
    .filter((name) => !stated.some((host) => host.compartments.includes(name)));
  const groups = joinedGroups(free, flows);
  const infectable = groups.filter((group) => group.length > 1 && group.some((name) => infected.includes(name)));
  const separate = infectable.length > 1 && infectable.length <= MOST_HOSTS ? infectable.slice(1) : [];
  const rest = free.filter((name) => !separate.some((group) => group.includes(name)));
  const found = [rest, ...separate].filter((group) => group.length > 0);
  const isOnly = stated.length + found.length === 1;
  return [
    ...stated,
    ...found.map((group) => ({ name: isOnly ? 'Population' : `Host of ${group[0]}`, compartments: group })),
  ];
}

/** What the flows imply, for each measure that the text does not state. */
export function defaultMeasures(
  model: Pick<Model, 'parameters' | 'hosts' | 'infected' | 'flows'>,
  dependencies: Dependencies,
  reader: TermReader,
): Model['measures'] {
  const people = model.hosts[0].compartments;
  const infectedPeople = model.infected.filter(({ name }) => people.includes(name));
  const orNull = (terms: Expr[]) => (terms.length > 0 ? sum(terms) : null);

  const sources = new Set<string>();
  const visited = new Set<string>();
  const collectSources = (expr: Expr): void => {
    for (const name of namesIn(expr)) {
      const body = dependencies.bodyOf(name);
      if (body === undefined) sources.add(name);
      else if (!visited.has(name) && !isHeadCount(name)) {
        visited.add(name);
        collectSources(body);
      }
    }
  };
  const isHeadCount = (name: string) =>
    dependencies.isTotal(name) &&
    dependencies.compartmentsIn(name).some((part) => !model.infected.some((other) => other.name === part));
  for (const { newInfections } of model.infected) collectSources(newInfections);
  const infectious = infectedPeople.filter(({ name }) => sources.has(name));

  const lethal = model.parameters.filter(({ roles }) => roles.includes('disease death')).map(({ name }) => name);
  const deaths = model.flows
    .filter(
      ({ from, to }) =>
        lethal.length > 0 && people.includes(from ?? '') && !model.infected.some(({ name }) => name === to),
    )
    .flatMap(({ rate }) => reader.expand(rate, true))
    .filter(
      (term) =>
        term.coefficient > 0 &&
        term.factors.some(({ expr, power }) => power > 0 && lethal.some((name) => name === expr)),
    )
    .map(termToExpr);

  return {
    infectious: orNull((infectious.length > 0 ? infectious : infectedPeople).map(({ name }) => name)),
    reservoir: orNull(
      model.infected.map(({ name }) => name).filter((name) => model.hosts[1]?.compartments.includes(name)),
    ),
    incidence: orNull(infectedPeople.map(({ newInfections }) => newInfections).filter((rate) => rate !== 0)),
    deaths: orNull(deaths),
  };
}
