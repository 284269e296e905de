import { call, type Expr, initialName, substitute } from './expr';
import { MEASURE_NAMES, type Model, type Range } from './model';
import type { Run } from './scenario';
import { own, startValues } from './values';

export const namesOf = (model: Model): Set<string> =>
  new Set([...model.parameters, ...model.compartments, ...model.definitions].map(({ name }) => name));

/** `wanted`, lengthened until it is not taken, and from then on taken. */
export function claimName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  while (taken.has(name)) name += '_';
  taken.add(name);
  return name;
}

/**
 * The model with some parameters replaced, in every rate, by expressions of time. Initial values keep the plain
 * parameters. `variant` tells the result apart from the original wherever models are remembered by their text.
 */
export function varyInTime(model: Model, replacements: ReadonlyMap<string, Expr>, variant: string): Model {
  if (replacements.size === 0) return model;
  const taken = namesOf(model);
  const standIns = new Map([...replacements.keys()].map((name) => [name, claimName(`${name}_now`, taken)]));
  const inTime = (expr: Expr) => substitute(expr, (name) => standIns.get(name) ?? name);
  return {
    ...model,
    text: `${model.text}\n# ${variant}`,
    dependsOnTime: true,
    definitions: [
      ...[...replacements].map(([name, expr]) => ({ name: standIns.get(name) as string, expr, label: null })),
      ...model.definitions.map((definition) => ({ ...definition, expr: inTime(definition.expr) })),
    ],
    compartments: model.compartments.map((compartment) => ({ ...compartment, rate: inTime(compartment.rate) })),
    flows: model.flows.map((flow) => ({ ...flow, rate: inTime(flow.rate) })),
    infected: model.infected.map((infected) => ({ ...infected, newInfections: inTime(infected.newInfections) })),
    measures: Object.fromEntries(
      MEASURE_NAMES.map((name) => [name, model.measures[name] === null ? null : inTime(model.measures[name])]),
    ) as Model['measures'],
  };
}

/** A model that needs no settings: the run's values are its own, and its timed changes are written into the rates. */
export function standalone({ model, values, until = model.until, interventions = [] }: Run): Model {
  const atStart = startValues(model, values);
  const widened = (range: Range | null, value: number) =>
    range && { min: Math.min(range.min, value), max: Math.max(range.max, value), log: range.log && value >= 0 };
  const timed = new Map<string, Expr>();
  for (const { parameter, value, from, until: to } of [...interventions].sort((a, b) => a.from - b.from)) {
    const isActive = to === null ? call('>=', 't', from) : call('and', call('>=', 't', from), call('<', 't', to));
    timed.set(parameter, call('if', isActive, value, timed.get(parameter) ?? parameter));
  }
  const valued: Model = {
    ...model,
    until,
    parameters: model.parameters.map((parameter) => ({
      ...parameter,
      value: atStart(parameter.name),
      range: widened(parameter.range, atStart(parameter.name)),
    })),
    compartments: model.compartments.map((compartment) => {
      const isFixed = timed.size > 0 || own(values, initialName(compartment.name)) !== undefined;
      return isFixed
        ? {
            ...compartment,
            initial: atStart(compartment.name),
            range: widened(compartment.range, atStart(compartment.name)),
          }
        : compartment;
    }),
  };
  return varyInTime(valued, timed, JSON.stringify(interventions));
}
