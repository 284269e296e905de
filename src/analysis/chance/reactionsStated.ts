import { assignedBy } from '../../model/events';
import { type Expr, evaluate } from '../../model/expr';
import { type Message, msg } from '../../model/message';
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
): Message | null {
  const { dependencies, samples } = expanded;
  const assigned = assignedBy(model.events);
  const varies = (expr: Expr) =>
    [...dependencies.of(expr)].some((name) => name === 't' || assigned.has(name) || dependencies.isCompartment(name));
  const unsteady = [...model.reactions.flatMap(({ takes, gives }) => [...takes, ...gives]), ...model.individuals].find(
    ({ count }) => varies(count),
  );
  if (unsteady)
    return msg('reactions.unsteadyCount', 'the number of {name} in a reaction, or in a unit, changes during the run.', {
      name: unsteady.name,
    });
  const unsized = model.individuals.find(({ name }) => !(statedUnit(expanded, name) > 0));
  if (unsized)
    return msg('reactions.emptyUnit', 'a unit of {name} must be more than 0 individuals.', { name: unsized.name });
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
      ? msg('reactions.smooth', '{name} changes smoothly, by an equation that no reaction accounts for.', { name })
      : msg(
          'reactions.disagree',
          'the reaction lines do not add up to the equation of {name}. Make them agree, or remove them all to use the flows.',
          { name },
        );
  }
  return null;
}
