import { call, type Expr, initialName } from './expr';
import type { Model, Range } from './model';
import { varyInTime } from './rewrite';
import { type Intervention, type Run, valuesInForce } from './scenario';
import { withSeasons } from './seasons';
import { own, startValues } from './values';
import { deriveModel } from './variants';

const MOST_NESTED = 20;

/** A plan has too many steps to nest one within another, so the span is halved instead. */
function stepsOf(parameter: string, changes: readonly Intervention[]): Expr {
  const starts = [...new Set([0, ...changes.flatMap(({ from, until }) => [from, until ?? 0])])].sort((a, b) => a - b);
  const between = (low: number, high: number): Expr => {
    if (high - low === 1) return own(valuesInForce({}, changes, starts[low]), parameter) ?? parameter;
    const middle = (low + high) >> 1;
    return call('if', call('<', 't', starts[middle]), between(low, middle), between(middle, high));
  };
  return between(0, starts.length);
}

/** A model that needs no settings: the run's values are its own, and its timed changes and seasons are written into the rates. */
export function standalone(run: Run): Model {
  const model = withSeasons(run);
  const { values, until = model.until, unit = model.unit, interventions = [] } = run;
  const atStart = startValues(run.model, values);
  const widened = (range: Range | null, value: number) =>
    range && { min: Math.min(range.min, value), max: Math.max(range.max, value), log: range.log && value >= 0 };
  const timed = new Map<string, Expr>();
  for (const { parameter, value, from, until: to } of [...interventions].sort((a, b) => a.from - b.from)) {
    const isActive = to === null ? call('>=', 't', from) : call('and', call('>=', 't', from), call('<', 't', to));
    timed.set(parameter, call('if', isActive, value, timed.get(parameter) ?? parameter));
  }
  for (const parameter of timed.keys()) {
    const changes = interventions.filter((change) => change.parameter === parameter);
    if (changes.length > MOST_NESTED) timed.set(parameter, stepsOf(parameter, changes));
  }
  const valued = deriveModel(model, JSON.stringify([values, until, unit, timed.size]), {
    until,
    unit,
    period: timed.size > 0 ? null : model.period,
    parameters: model.parameters.map((parameter) => ({
      ...parameter,
      value: atStart(parameter.name),
      range: widened(parameter.range, atStart(parameter.name)),
    })),
    compartments: model.compartments.map((compartment) => {
      const isFixed = timed.size > 0 || model !== run.model || own(values, initialName(compartment.name)) !== undefined;
      return isFixed
        ? {
            ...compartment,
            initial: atStart(compartment.name),
            range: widened(compartment.range, atStart(compartment.name)),
          }
        : compartment;
    }),
  });
  return varyInTime(valued, timed, JSON.stringify(interventions));
}
