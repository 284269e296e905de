import { assignedBy } from '../../model/events';
import { type Expr, evaluate } from '../../model/expr';
import type { Model } from '../../model/model';
import type { Values } from '../../model/values';
import { agree, changing, type Draft, ExpandedModel } from './reactionsDraft';

/** The events of the text's `reaction` lines. */
export const statedDrafts = ({ model, atStart }: ExpandedModel): Draft[] =>
  model.reactions.map(({ rate, takes, gives }) =>
    [...takes, ...gives].reduce<Draft>(
      (draft, { name, count }, i) => changing(draft, name, (i < takes.length ? -1 : 1) * evaluate(count, atStart)),
      { name: rate, rate, changes: new Map() },
    ),
  );

export const statedUnit = ({ model, atStart }: ExpandedModel, compartment: string): number =>
  evaluate(model.individuals.find(({ name }) => name === compartment)?.count ?? 1, atStart);

/** Why the `reaction` lines cannot stand for the equations, if they cannot. */
export function statedProblem(
  model: Model,
  values: Values,
  expanded = new ExpandedModel(model, values),
): string | null {
  const { dependencies, samples } = expanded;
  const assigned = assignedBy(model.events);
  const varies = (expr: Expr) =>
    [...dependencies.of(expr)].some((name) => name === 't' || assigned.has(name) || dependencies.isCompartment(name));
  const unsteady = [...model.reactions.flatMap(({ takes, gives }) => [...takes, ...gives]), ...model.individuals].find(
    ({ count }) => varies(count),
  );
  if (unsteady) return `the number of ${unsteady.name} in a reaction, or in a unit, changes during the run.`;
  const unsized = model.individuals.find(({ name }) => !(statedUnit(expanded, name) > 0));
  if (unsized) return `a unit of ${unsized.name} must be more than 0 individuals.`;
  if (model.reactions.length === 0) return null;

  const drafts = statedDrafts(expanded);
  for (const { name, rate } of model.compartments) {
    const own = drafts.filter(({ changes }) => changes.has(name));
    const addsUp = samples.every((point) =>
      agree(
        own.map((draft) => (draft.changes.get(name) as number) * evaluate(draft.rate, point)),
        statedUnit(expanded, name) * evaluate(rate, point),
      ),
    );
    if (addsUp) continue;
    return own.length === 0
      ? `${name} changes smoothly, by an equation that no reaction accounts for.`
      : `the reaction lines do not add up to the equation of ${name}. Make them agree, or remove them all to use the flows.`;
  }
  return null;
}
