import { areEqual, ratioOf } from '../../model/algebra/compare';
import { recentCache } from '../../model/cache';
import { type ClaimStatement, numberNamed } from '../../model/claims';
import { attempt, InputError } from '../../model/errors';
import { call, type Expr, evaluate, isCall, substitute } from '../../model/expr';
import { msg, sentences } from '../../model/message';
import { compartmentNames } from '../../model/model';
import { type Formulas, formulasOf } from '../reproduction/formulas';
import type { Comparison } from './compare';
import { agree } from './finding';
import { factorTooMany } from './formulaMistakes';
import { type ParameterPoint, populationsNamed } from './parameterPoint';
import { partsOf } from './parameterSpace';

const MOST_PARTS = 2000;
const LONGEST_FACTOR = 15;

const remembered = recentCache<Formulas>();
const formulasAt = ({ model, values }: ParameterPoint) =>
  remembered(model.key + JSON.stringify(values), () => formulasOf(model, values));

/** The square, with no root left in a product of roots. */
function squared(expr: Expr): Expr {
  if (!isCall(expr)) return call('^', expr, 2);
  if (expr.op === 'sqrt' || (expr.op === '^' && expr.args[1] === 0.5)) return expr.args[0];
  return expr.op === '*' || expr.op === '/' ? call(expr.op, ...expr.args.map(squared)) : call('^', expr, 2);
}

/** Each thing that the claim states beside our formula for it, both in parameters alone. Throws InputError if we have none. */
function sidesOf(base: ParameterPoint, statement: ClaimStatement, power: number): [claimed: Expr, ours: Expr][] {
  const { model } = base;
  const formulas = () => formulasAt(base);
  const need = <T>(found: T | null | undefined | false): T => {
    if (!found) throw new InputError(msg('claim.noFormula', 'There is no formula.'), 'not-applicable');
    return found;
  };
  const populationOf = (name: Expr) => {
    const { kind, of } = need(typeof name === 'string' && numberNamed(name));
    const named = populationsNamed(model, of);
    return { kind, population: need(named.length === 1 && formulas().populations[named[0]]) };
  };
  const isOfR0 = 'left' in statement && populationOf(statement.left).kind === 'R0';
  let parts = 0;
  const written = (expr: Expr): Expr =>
    substitute(expr, (name) => {
      need(++parts < MOST_PARTS);
      const definition = model.definitions.find((each) => each.name === name);
      if (definition) return written(definition.expr);
      if (compartmentNames(model).includes(name))
        return need(!isOfR0 && formulas().diseaseFree).find((each) => each.name === name)?.formula.full ?? 0;
      if (!numberNamed(name)) return name;
      const { kind, population } = populationOf(name);
      const { full } = need(population[kind]);
      return power === 1 ? full : power === 2 ? squared(full) : call('sqrt', full);
    });
  if (statement.form === 'number' && !statement.stated.digits)
    return [[written(statement.stated.expr), written(statement.left)]];
  if (statement.form === 'sensitivity' && !statement.stated.digits && (!isOfR0 || model.controls.length === 0)) {
    const { sensitivity } = populationOf(statement.left).population;
    const { formula } = need(sensitivity.find(({ parameter }) => parameter === statement.parameter));
    return [[written(statement.stated.expr), call('*', power, formula.full)]];
  }
  const { entries } = need(statement.form === 'equilibrium' && statement.which === 'disease-free' && statement);
  need(entries.every(({ stated }) => !stated.digits || stated.expr === 0));
  return entries.map(({ name, stated }) => [written(stated.expr), written(name)]);
}

/** Roots are compared by their squares, as the numbers have already shown that the signs agree. */
const isIdentity = ([a, b]: [Expr, Expr]) => areEqual(a, b) ?? areEqual(squared(a), squared(b));

/** The finding, marked exact where algebra bears out what the numbers showed. Algebra never changes a verdict. */
export function withAlgebra(base: ParameterPoint, statement: ClaimStatement, finding: Comparison): Comparison {
  const { verdict, convention, method } = finding;
  if (!method || convention?.reading) return finding;
  const sides = attempt(() => sidesOf(base, statement, convention?.power ?? 1));
  if (!sides) return finding;
  const answers = sides.map(isIdentity);
  if (verdict === 'holds') {
    if (!answers.every(Boolean)) return finding;
    const detail = sentences([
      msg('claim.identity', 'The claim less the formula derived from the equations is 0 as an identity.'),
      ...formulasAt(base).conditions,
    ]);
    const why = finding.agreesEverywhere
      ? msg('claim.agreesByAlgebra', 'Algebra shows that it agrees with the equations.')
      : finding.why;
    return { ...finding, why, method: { kind: 'exact', detail } };
  }
  if (!answers.includes(false)) return finding;
  const detail = msg(
    'claim.noIdentity',
    'The claim less the formula derived from the equations is not 0 as an identity, and the example shows it.',
  );
  const [claimed, ours] = sides[answers.indexOf(false)];
  const factor = finding.isMistakeNamed || verdict !== 'fails' ? null : ratioOf(claimed, ours);
  const at = (expr: Expr) => evaluate(expr, base.atStart);
  const isPlain =
    factor !== null && partsOf(factor).length <= LONGEST_FACTOR && agree(at(factor) * at(ours), at(claimed));
  const notes = [...(finding.notes ?? []), ...(isPlain ? [factorTooMany(factor)] : [])];
  return { ...finding, notes, method: { kind: 'exact', detail } };
}
