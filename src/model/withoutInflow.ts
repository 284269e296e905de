import { perModel } from './cache';
import { dependenciesOf } from './dependencies';
import { balance, call, type Expr, isCall, substitute, sum } from './expr';
import type { Flow, Model } from './model';
import { deriveModel } from './variants';

/** A flow into the infected, in the part that the infected cause and the part that comes from outside. */
export interface Gain {
  flow: Flow;
  caused: Expr;
  outside: Expr;
}

type Parts = [caused: Expr, outside: Expr];

const plus = (a: Expr, b: Expr) => (a === 0 ? b : b === 0 ? a : call('+', a, b));
const scaled = (op: '*' | '/', parts: Parts, by: Expr) => parts.map((part) => part && call(op, part, by)) as Parts;

/** Splits by terms, so that the N of a divisor, or the I of 1 − I, is not taken for a cause. */
function splitter(model: Model): (expr: Expr) => Parts {
  const dependencies = dependenciesOf(model);
  const isInfected = (name: string) => model.infected.some((each) => each.name === name);
  const usesInfected = (expr: Expr) => dependencies.compartmentsIn(expr).some(isInfected);
  const atNoInfection = (expr: Expr): Expr =>
    substitute(expr, (name) =>
      isInfected(name) ? 0 : usesInfected(name) ? atNoInfection(dependencies.bodyOf(name) as Expr) : name,
    );
  return function split(expr: Expr): Parts {
    if (!usesInfected(expr)) return [0, expr];
    if (!isCall(expr)) return isInfected(String(expr)) ? [expr, 0] : split(dependencies.bodyOf(String(expr)) as Expr);
    const [a, b, c] = expr.args;
    const first = split(a);
    if (expr.op === '/') return scaled('/', first, b);
    if (expr.op === '^' && first[1] === 0) return [expr, 0];
    if (expr.op === 'if') {
      const [yes, no] = [b, c].map(split);
      return yes.map((part, i) => (part === 0 && no[i] === 0 ? 0 : call('if', a, part, no[i]))) as Parts;
    }
    if (expr.op === '+') return split(b).map((part, i) => plus(first[i], part)) as Parts;
    if (expr.op === '*') {
      const second = split(b);
      return first[0] === 0 || (second[1] === 0 && first[1] !== 0) ? scaled('*', second, a) : scaled('*', first, b);
    }
    if (expr.op === '-' && first[0] === 0 && !isCall(b, 'exp', '^')) return [0, expr];
    const outside = atNoInfection(expr);
    return [call('-', expr, outside), outside];
  };
}

export const gainsOf = perModel((model: Model): Gain[] => {
  const split = splitter(model);
  const isInfected = (name: string | null) => model.infected.some((each) => each.name === name);
  return model.flows
    .filter(({ from, to }) => isInfected(to) && !isInfected(from))
    .map((flow) => {
      const [caused, outside] = split(flow.rate);
      return { flow, caused, outside };
    });
});

/** The model with no infection but what the infected cause. */
export const withoutInflow = perModel((model: Model): Model => {
  const gains = gainsOf(model).filter(({ outside }) => outside !== 0);
  const split = splitter(model);
  const changed = new Set(gains.flatMap(({ flow }) => [flow.from, flow.to]));
  const keyOf = (flow: Flow) => JSON.stringify(flow);
  const caused = new Map(gains.map((gain) => [keyOf(gain.flow), gain.caused]));
  const flows = model.flows
    .map((flow) => ({ ...flow, rate: caused.get(keyOf(flow)) ?? flow.rate }))
    .filter(({ rate }) => rate !== 0);
  const ratesWhere = (test: (flow: Flow) => boolean) => flows.filter(test).map(({ rate }) => rate);
  return deriveModel(model, 'without inflow', {
    flows,
    otherReadings: [],
    compartments: model.compartments.map((each) =>
      changed.has(each.name)
        ? {
            ...each,
            rate: balance(
              ratesWhere(({ to }) => to === each.name),
              ratesWhere(({ from }) => from === each.name),
            ),
          }
        : each,
    ),
    infected: model.infected.map((each) => ({
      ...each,
      newInfections: each.stated
        ? split(each.newInfections)[0]
        : sum(ratesWhere(({ to, isInfection }) => isInfection && to === each.name)),
    })),
  });
});
