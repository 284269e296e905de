import { perModel } from '../../model/cache';
import { compiled } from '../../model/compile/compile';
import { dependenciesOf } from '../../model/dependencies';
import { assignedBy } from '../../model/events';
import { call, type Expr, isCall } from '../../model/expr';
import type { Model } from '../../model/model';
import { roundTo } from '../../model/numbers';
import { DiseaseFreeFinder, type Immunity } from '../../model/reading/diseaseFree';
import { type OtherState, otherStates } from '../../model/reading/otherStates';
import { claimName, namesOf } from '../../model/rewrite';
import type { Run } from '../../model/scenario';
import { auxiliaryParameter, deriveModel, mapExpressions } from '../../model/variants';
import { numbersFrom } from '../reproduction/numbers';
import type { PeriodicReff } from './aroundCycle';
import type { Cycle, Failure } from './cycle';
import { halves, integralsOver, meshOf, samplerOf } from './mesh';

export interface Average extends PeriodicReff {
  /** The other disease-free states that the text allows. Each may lead to a cycle of its own. */
  otherStates: OtherState[];
}

/** The model with a parameter in place of each part that depends on time alone, and the parts by those names. */
const averaged = perModel((model: Model) => {
  const dependencies = dependenciesOf(model);
  const taken = namesOf(model);
  const parts = new Map<string, { name: string; expr: Expr }>();
  const varies = (expr: Expr) => dependencies.of(expr).has('t');
  const isOfTime = (expr: Expr) => varies(expr) && dependencies.compartmentsIn(expr).length === 0;
  const steady = (expr: Expr): Expr => {
    if (isOfTime(expr)) {
      const key = JSON.stringify(expr);
      const part = parts.get(key) ?? { name: claimName(`mean_${parts.size}`, taken), expr };
      parts.set(key, part);
      return part.name;
    }
    if (!isCall(expr) || !varies(expr)) return expr;
    if (expr.op !== 'if' || !isOfTime(expr.args[0])) return call(expr.op, ...expr.args.map(steady));
    const [share, yes, no] = [call('!=', expr.args[0], 0), expr.args[1], expr.args[2]].map(steady);
    return call('+', call('*', share, yes), call('*', call('-', 1, share), no));
  };
  const changed = mapExpressions(model, (expr, use) =>
    use === 'summary' || (use === 'definition' && isOfTime(expr)) ? expr : steady(expr),
  );
  const means = [...parts.values()];
  const switched = model.parameters.filter(({ name }) => assignedBy(model.events).has(name));
  const parameters = [...model.parameters, ...means.map(({ name }) => auxiliaryParameter(name))];
  return {
    model:
      means.length === 0 ? model : deriveModel(model, 'averaged', { ...changed, parameters, dependsOnTime: false }),
    means: [...means, ...switched.map(({ name }) => ({ name, expr: name }))],
  };
});

/** The ordinary number, with each rate at its average over the period. A seasonal parameter is its own average. */
export function averageNumbers(run: Run, cycle: Cycle | Failure, immunity: Immunity): Average | null {
  const { model, means } = averaged(run.model);
  const values = { ...run.values };
  if (means.length > 0) {
    if ('problem' in cycle) return null;
    const sample = samplerOf(cycle, compiled(cycle.model).kernelFor(means.map(({ expr }) => expr)));
    const totals = integralsOver(
      meshOf(cycle, sample, means.length).flatMap(halves).flatMap(halves),
      sample,
      means.length,
    );
    // Rounded, so that births which balance deaths on average do so exactly.
    for (const [i, { name }] of means.entries()) values[name] = roundTo(totals[i] / cycle.regime.period, 10);
  }
  const finder = new DiseaseFreeFinder(model, values);
  const { at, ...numbers } = numbersFrom(finder, immunity);
  return { ...numbers, otherStates: at ? otherStates(finder, at, immunity) : [] };
}
