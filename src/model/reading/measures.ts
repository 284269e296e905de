import { type Expr, sum } from '../expr';
import { termToExpr } from '../flows/terms';
import { reservoirOf, targetCompartments } from '../hosts';
import type { Model } from '../model';
import type { Evidence } from './evidence';
import { sourcesOf } from './sources';

/** What the reading implies, for each measure that the text does not state. */
export function defaultMeasures(
  evidence: Evidence,
  model: Pick<Model, 'hosts' | 'infected' | 'flows'>,
): Model['measures'] {
  const people = targetCompartments(model);
  const infectedPeople = model.infected.filter(({ name }) => people.includes(name));
  const orNull = (terms: Expr[]) => (terms.length > 0 ? sum(terms) : null);

  const sources = new Set([
    ...model.flows.filter(({ kind }) => kind === 'infection' || kind === 'shedding').flatMap((flow) => flow.sources),
    ...model.infected.filter(({ stated }) => stated).flatMap(({ newInfections }) => sourcesOf(evidence, newInfections)),
  ]);
  const infectious = infectedPeople.filter(({ name }) => sources.has(name));

  const lethal = evidence.stated.parameters
    .filter(({ roles }) => roles.includes('disease death'))
    .map(({ name }) => name);
  const deaths = model.flows
    .filter(({ from, to }) => lethal.length > 0 && people.includes(from ?? '') && !evidence.isInfected(to))
    .flatMap(({ rate }) => evidence.reader.expand(rate, true))
    .filter(
      (term) =>
        term.coefficient > 0 &&
        term.factors.some(({ expr, power }) => power > 0 && lethal.some((name) => name === expr)),
    )
    .map(termToExpr);

  return {
    infectious: orNull((infectious.length > 0 ? infectious : infectedPeople).map(({ name }) => name)),
    reservoir: orNull(
      model.infected.map(({ name }) => name).filter((name) => reservoirOf(model)?.compartments.includes(name)),
    ),
    incidence: orNull(infectedPeople.map(({ newInfections }) => newInfections).filter((rate) => rate !== 0)),
    deaths: orNull(deaths),
  };
}
