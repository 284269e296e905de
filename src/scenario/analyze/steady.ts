import { type Equilibrium, findEquilibria } from '../../analysis/equilibria/equilibria';
import { type Formula, formulasOf, type PopulationFormulas } from '../../analysis/reproduction/formulas';
import { reproduction } from '../../analysis/reproduction/reproduction';
import { sensitivityIndices } from '../../analysis/reproduction/sensitivity';
import { whatWouldItTake } from '../../analysis/reproduction/thresholds';
import { showWorking } from '../../analysis/reproduction/working';
import { formatMessage, formatOptional } from '../../model/message';
import type { Model } from '../../model/model';
import { RULE_TEXT } from '../../model/reading/diseaseFree';
import { REASONS } from '../../model/reading/reasons';
import { printEvent } from '../../model/text/printEvent';
import { printExpression } from '../../model/text/printExpression';
import type { Values } from '../../model/values';
import { printedPopulation, printedReading } from './names';

const print = (formula: Formula | null) => formula && printExpression(formula.full);

const describeFormulas = ({ Reff, problem, R0, routes, sensitivity }: PopulationFormulas) => ({
  formula: print(Reff),
  formulaProblem: formatOptional(problem),
  R0Formula: print(R0),
  routeFormulas: Object.fromEntries(routes.map(({ from, formula }) => [from, print(formula)])),
  sensitivityFormulas: Object.fromEntries(sensitivity.map(({ parameter, formula }) => [parameter, print(formula)])),
});

/** The part of the analysis that takes the rates as steady. Its keys are a contract. */
export function steadyAnalysis(model: Model, values: Values, numbers = reproduction(model, values)) {
  const { R0, Reff, populations, problem, caution, basis, rule, otherReadings } = numbers;
  const indices = sensitivityIndices(model, values);
  const working = showWorking(model, values);
  const formulas = formulasOf(model, values);
  const requirements = whatWouldItTake(model, values);
  const { found, diseaseFree, conserved, leftOut } = findEquilibria(model, values);
  const describe = ({ key, state, stability, eigenvalues }: Equilibrium) => ({
    name: key,
    state: Object.fromEntries(
      model.compartments
        .map((compartment, i) => [compartment.name, state[i]] as const)
        .filter(([compartment]) => !leftOut.includes(compartment)),
    ),
    stable: stability === 'stable',
    stability,
    eigenvalues,
  });
  return {
    R0,
    Reff,
    otherReadings: otherReadings.map(printedReading),
    populations: populations.map((population, p) => ({
      ...printedPopulation(population),
      sensitivity: Object.fromEntries(model.parameters.map(({ name }, i) => [name, indices[p][i]])),
      routes: working?.populations[p].routes ?? [],
      ...describeFormulas(formulas.populations[p]),
      thresholds: requirements.map(({ controls, reach }) => ({ controls, ...reach[p] })),
    })),
    equilibria: found.filter(({ isExtinction }) => !isExtinction).map(describe),
    extinctionEquilibria: found.filter(({ isExtinction }) => isExtinction).map(describe),
    conservedTotals: conserved,
    diseaseFreeEigenvalues: diseaseFree?.eigenvalues ?? null,
    diseaseFreeBasis: basis,
    diseaseFreeFormulas:
      formulas.diseaseFree &&
      Object.fromEntries(formulas.diseaseFree.map(({ name, formula }) => [name, print(formula)])),
    formulaConditions: formulas.conditions.map((condition) => formatMessage(condition)),
    nextGeneration: working && {
      infected: model.infected.map(({ name }) => name),
      F: working.F,
      V: working.V,
      K: working.K,
    },
    reading: {
      hosts: model.hosts.map(({ name, compartments, why }) => ({
        name,
        compartments,
        why: formatMessage(REASONS[why]),
      })),
      compartments: model.compartments.map(({ name, role, why }) => ({ name, role, why: formatMessage(REASONS[why]) })),
      flows: model.flows.map(({ from, to, rate, kind, isInfection, sources, why }) => ({
        from,
        to,
        rate: printExpression(rate),
        kind,
        isInfection,
        sources,
        why: formatMessage(REASONS[why]),
      })),
      diseaseFree: rule && formatMessage(RULE_TEXT[rule]),
    },
    eventsLeftOut: model.events.map(printEvent),
    problem: formatOptional(problem),
    caution: formatOptional(caution),
  };
}
