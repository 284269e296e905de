import { exprsOf } from '../../model/claims';
import { InputError } from '../../model/errors';
import { evaluate } from '../../model/expr';
import { msg } from '../../model/message';
import { type HostRole, indicesOf } from '../../model/model';
import { parseClaim } from '../../model/text/readClaim';
import { startValues, type Values } from '../../model/values';
import { eigenvalues } from '../../solver/eigenvalues';
import { findEquilibria } from '../equilibria/equilibria';
import { nextGeneration } from '../reproduction/nextGeneration';
import { numbersAt, populationsOf } from '../reproduction/numbers';
import { agree, type ClaimContext, type Row, type Verdict } from './finding';
import { noReproductionNumber } from './parameterPoint';

export const allAgree = (rows: Row[]): boolean =>
  rows.every(({ printed, computed }) => typeof printed !== 'number' || agree(printed, Number(computed)));

export const holdsIf = (condition: boolean): Verdict => (condition ? 'holds' : 'fails');

export function numbersOf({ model, values }: ClaimContext, changes: Values = {}): { people: number; rodents: number } {
  const { each, problem } = numbersAt(model, { ...values, ...changes });
  if (problem) throw noReproductionNumber(problem);
  const of = (wanted: HostRole) => each[populationsOf(model).findIndex(({ role }) => role === wanted)] as number;
  return { people: of('target'), rodents: of('reservoir') };
}

/** The equilibria, each with a way to read a compartment by name. */
export function equilibriaOf({ model, values }: ClaimContext, changes: Values = {}) {
  return findEquilibria(model, { ...values, ...changes }).found.map((equilibrium) => ({
    ...equilibrium,
    of: (name: string) => equilibrium.state[indicesOf(model, [name])[0]],
  }));
}

/** The size of a compartment in the long run. */
export function settledAt(context: ClaimContext, changes: Values, name: string): number {
  const stable = equilibriaOf(context, changes).find(({ stability }) => stability === 'stable');
  if (!stable)
    throw new InputError(
      msg('claim.noStableEquilibrium', 'There is no stable equilibrium to compare with.'),
      'not-applicable',
    );
  return stable.of(name);
}

/** The largest real part among the eigenvalues of F − V: how fast a little infection grows. */
export function growthOfInfection({ model, values }: ClaimContext, changes: Values = {}): number {
  const { at } = numbersAt(model, { ...values, ...changes });
  if (!at) throw new InputError(msg('claim.noDiseaseFree', 'There is no disease-free state.'), 'not-applicable');
  const { size } = nextGeneration(model);
  return eigenvalues(
    at.matrices.slice(0, size * size).map((entry, i) => entry - at.matrices[size * size + i]),
    size,
  )[0][0];
}

export function valueOfFormula({ model, values }: ClaimContext, formula: string): number {
  const [, expr] = exprsOf(parseClaim(model, `claim "a term": Reff = ${formula}`).statement);
  return evaluate(expr, startValues(model, values));
}
