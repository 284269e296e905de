import { msg } from '../../model/message';
import { idOf, numberOf } from './attributes';
import { Quantities } from './quantities';
import type { MathReader } from './readMath';
import { type Flows, readReaction } from './readReaction';
import { readSpecies } from './readSpecies';
import { type Element, listed, nameOf } from './xml';

export function readQuantities(model: Element, math: MathReader): Quantities {
  const references = listed(model, 'listOfReactions')
    .flatMap((reaction) => [...listed(reaction, 'listOfReactants'), ...listed(reaction, 'listOfProducts')])
    .filter(idOf);
  const declared = [
    ...['Compartments', 'Species', 'Parameters', 'Reactions'].flatMap((part) => listed(model, `listOf${part}`)),
    ...references,
  ];
  const quantities = new Quantities(declared);
  const flows: Flows = new Map();
  for (const element of listed(model, 'listOfCompartments'))
    quantities.get(idOf(element)).value = numberOf(element, 'size') ?? 1;
  for (const element of listed(model, 'listOfParameters'))
    quantities.get(idOf(element)).value = numberOf(element, 'value');
  for (const element of listed(model, 'listOfCompartments'))
    quantities.mustBeConstant.set(idOf(element), msg('sbml.changingSize', 'a compartment whose size changes'));
  for (const element of listed(model, 'listOfReactions')) readReaction(element, quantities, math, flows);
  for (const element of listed(model, 'listOfSpecies')) readSpecies(element, model, quantities, flows);
  readRules(model, quantities, math);
  return quantities;
}

function readRules(model: Element, quantities: Quantities, math: MathReader): void {
  for (const rule of [...listed(model, 'listOfInitialAssignments'), ...listed(model, 'listOfRules')]) {
    const target = quantities.get((rule.getAttribute('variable') ?? rule.getAttribute('symbol') ?? '').trim());
    const formula = math.mathOf(rule, quantities.resolve);
    if (formula === null) continue;
    if (nameOf(rule) === 'rateRule') target.rate = formula;
    else if (nameOf(rule) === 'assignmentRule')
      Object.assign(target, { value: formula, isFormula: true, rate: undefined });
    else target.value = formula;
  }
}
