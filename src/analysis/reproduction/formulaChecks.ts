import { type Expr, evaluate } from '../../model/expr';
import { msg } from '../../model/message';
import type { Model } from '../../model/model';
import { totalOf } from '../../model/reading/demography';
import { DiseaseFreeFinder } from '../../model/reading/diseaseFree';
import { startValues, type Values, withoutControls } from '../../model/values';
import type { Formula, Formulas } from './formulaTypes';
import { numbersFrom } from './numbers';
import { sensitivityIndices } from './sensitivity';
import { showWorking } from './working';

const DISAGREES = msg('formula.disagrees', 'No formula was found that agrees with the numerical result.');

/** The value of a formula, with or without the named sums. */
export function evaluatorOf(model: Model, values: Values, sums: Formulas['sums']): (expr: Expr) => number {
  const atStart = startValues(model, values);
  const named = new Map<string, number>();
  const valueOfExpr = (expr: Expr) => evaluate(expr, (name) => named.get(name) ?? atStart(name));
  for (const { name, expr } of sums) named.set(name, valueOfExpr(expr));
  return valueOfExpr;
}

/** The formulas less any that differs from the numerical result at these values, or has none to be checked against. */
export function checkedAt(model: Model, values: Values, formulas: Formulas): Formulas {
  const working = showWorking(model, values);
  const basic = numbersFrom(new DiseaseFreeFinder(model, withoutControls(model, values)), 'removed').each;
  const valueOfExpr = evaluatorOf(model, values, formulas.sums);
  // Proportions are only approached.
  const tolerance = working?.basis === 'unsettled' ? 1e-5 : 1e-7;
  const isNear = (value: number, number: number | null | undefined, floor = 0) =>
    typeof number === 'number' && Math.abs(value - number) <= tolerance * (Math.abs(number) + floor);
  const agrees = (formula: Formula | null, number: number | null | undefined, floor = 1e-6) =>
    formula !== null && [formula.short, formula.full].every((expr) => isNear(valueOfExpr(expr), number, floor));
  const matrix = (name: 'F' | 'V') => {
    const floor = 1e-6 * Math.max(...(working?.[name].flat().map(Math.abs) ?? []));
    const holds = formulas[name]?.every((row, i) =>
      row.every((expr, j) => isNear(valueOfExpr(expr), working?.[name][i][j], floor)),
    );
    return holds ? formulas[name] : null;
  };

  const { communities } = new DiseaseFreeFinder(model, values);
  const stated = model.compartments.map(
    ({ name }) => formulas.diseaseFree?.find((each) => each.name === name)?.formula,
  );
  const state = Float64Array.from(stated, (formula) => valueOfExpr(formula?.full ?? 0));
  const isState = stated.every((formula, i) => {
    if (!working) return false;
    const members = communities.find((each) => each.members.includes(i))?.members ?? [i];
    const scale = (working.basis === 'unsettled' && totalOf(state, members) / totalOf(working.state, members)) || 1;
    return agrees(formula ?? { short: 0, full: 0 }, scale * working.state[i], totalOf(state, members) || 1);
  });

  const [diseaseFree, F, V] = [isState ? formulas.diseaseFree : null, matrix('F'), matrix('V')];
  return {
    ...formulas,
    diseaseFree,
    F,
    V,
    problem: formulas.problem ?? (diseaseFree && F && V ? null : DISAGREES),
    populations: formulas.populations.map((population, p) => {
      const { number, routes } = working?.populations[p] ?? { number: null, routes: [] };
      const R0 = agrees(population.R0, basic[p]) ? population.R0 : null;
      if (!agrees(population.Reff, number))
        return { ...population, R0, Reff: null, problem: population.problem ?? DISAGREES, routes: [], sensitivity: [] };
      const hasRoutes = population.routes.every(({ from, formula }) =>
        agrees(formula, routes.find((route) => route.from === from)?.contribution ?? 0, number ?? 0),
      );
      return { ...population, R0, routes: hasRoutes ? population.routes : [] };
    }),
  };
}

/** The same for the sensitivity indices, whose numerical values are differences and so less exact. */
export function indicesCheckedAt(model: Model, values: Values, formulas: Formulas): Formulas {
  if (formulas.populations.every(({ sensitivity }) => sensitivity.length === 0)) return formulas;
  const indices = sensitivityIndices(model, values);
  const valueOfExpr = evaluatorOf(model, values, formulas.sums);
  return {
    ...formulas,
    populations: formulas.populations.map((population, p) => ({
      ...population,
      sensitivity: population.sensitivity.filter(({ parameter, formula }) => {
        const index = indices[p][model.parameters.findIndex(({ name }) => name === parameter)];
        const isNear = (expr: Expr) =>
          index !== null && Math.abs(valueOfExpr(expr) - index) <= 1e-4 * (Math.abs(index) + 0.01);
        return isNear(formula.short) && isNear(formula.full);
      }),
    })),
  };
}
