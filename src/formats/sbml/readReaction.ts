import { call, type Expr } from '../../model/expr';
import { msg } from '../../model/message';
import type { StatedReaction } from '../../model/model';
import { idOf, numberOf } from './attributes';
import type { Quantities } from './quantities';
import type { MathReader } from './readMath';
import { child, type Element, listed, unsupported } from './xml';

/** The terms that add to and take from each species, by its id. */
export type Flows = Map<string, { gains: Expr[]; losses: Expr[] }>;

export function readReaction(reaction: Element, quantities: Quantities, math: MathReader, flows: Flows): void {
  const id = idOf(reaction);
  const law = child(reaction, 'kineticLaw');
  const locals = new Map(
    [...listed(law, 'listOfParameters'), ...listed(law, 'listOfLocalParameters')].map((local) => [
      idOf(local),
      quantities.add(`${id}_${idOf(local)}`, numberOf(local, 'value')),
    ]),
  );
  const rate = math.mathOf(law, (name) => locals.get(name) ?? quantities.resolve(name));
  if (rate === null) throw unsupported(msg('sbml.noKineticLaw', 'a reaction with no kinetic law'), id);
  Object.assign(quantities.get(id), { value: rate, isFormula: true });
  const stated: StatedReaction = { rate: quantities.get(id).name, takes: [], gives: [] };
  quantities.reactions.push(stated);
  for (const [list, side, participants] of [
    ['listOfReactants', 'losses', stated.takes],
    ['listOfProducts', 'gains', stated.gives],
  ] as const) {
    for (const reference of listed(reaction, list)) {
      const species = reference.getAttribute('species')?.trim() ?? '';
      const count = stoichiometryOf(reference, `${id}_${quantities.resolve(species)}`, quantities, math);
      participants.push({ name: quantities.get(species).name, count });
      const changes = flows.get(species) ?? { gains: [], losses: [] };
      changes[side].push(count === 1 ? quantities.resolve(id) : call('*', count, quantities.resolve(id)));
      flows.set(species, changes);
    }
  }
}

function stoichiometryOf(reference: Element, spareName: string, quantities: Quantities, math: MathReader): Expr {
  const formula = math.mathOf(child(reference, 'stoichiometryMath'), quantities.resolve);
  const value = formula ?? numberOf(reference, 'stoichiometry') ?? 1;
  if (!idOf(reference) && formula === null) return value;
  const id = idOf(reference) || quantities.add(spareName, value);
  Object.assign(quantities.get(id), { value, isFormula: formula !== null });
  quantities.mustBeConstant.set(id, msg('sbml.variableStoichiometry', 'variable stoichiometry'));
  return quantities.resolve(id);
}
