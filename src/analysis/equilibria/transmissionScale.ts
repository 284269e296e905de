import { dependenciesOf } from '../../model/dependencies';
import { call, sum } from '../../model/expr';
import type { Model } from '../../model/model';
import { isSameState } from '../../model/reading/settle';
import { claimName, namesOf } from '../../model/rewrite';
import { startValues, type Values } from '../../model/values';
import { auxiliaryParameter, deriveModel } from '../../model/variants';
import { numbersAt } from '../reproduction/numbers';

/** A way to multiply transmission by a factor, and leave all else alone. */
export interface TransmissionScale {
  model: Model;
  /** The parameters that are multiplied. Empty if it is the new infections themselves. */
  parameters: string[];
  valuesAt(factor: number): Values;
}

const ROLES = ['transmission', 'spillover', 'rodent transmission'];
const ROUNDING = 1e-7;

/** As a paper would: by β, so that reinfection and the like go along with it. */
export function scaleByParameters(model: Model, values: Values): TransmissionScale | null {
  const base = numbersAt(model, values).at;
  if (!base) return null;
  const valueOfName = startValues(model, values);
  const scaled = (names: string[], factor: number) => ({
    ...values,
    ...Object.fromEntries(names.map((name) => [name, factor * valueOfName(name)])),
  });
  const entries = base.matrices.length / 2;
  /** The share of F that halving these takes away, or 0 if it does anything else, or halves an entry twice. */
  function effectOf(names: string[]): number {
    const { at } = numbersAt(model, scaled(names, 0.5));
    if (!at || !base || !isSameState(at.state, base.state)) return 0;
    let effect = 0;
    for (const [i, before] of base.matrices.entries()) {
      const lost = before === at.matrices[i] ? 0 : 1 - at.matrices[i] / before;
      if (!(lost > -ROUNDING && lost < (i < entries ? 0.5 : 0) + ROUNDING)) return 0;
      effect += lost;
    }
    return effect;
  }
  const candidates = model.parameters
    .map(({ name, roles }) => ({
      name,
      effect: effectOf([name]),
      isNamed: roles.some((role) => ROLES.includes(role)) || /^beta/i.test(name),
    }))
    .filter(({ effect }) => effect > ROUNDING)
    .sort((a, b) => Number(b.isNamed) - Number(a.isNamed) || b.effect - a.effect);
  // Shedding and infected births may count as new infections, but a paper leaves them as they are.
  const dependencies = dependenciesOf(model);
  const inContacts = new Set(
    model.flows.flatMap(({ kind, rate }) => (kind === 'infection' ? [...dependencies.of(rate)] : [])),
  );
  const parameters: string[] = [];
  for (const { name } of candidates)
    if (inContacts.has(name) && effectOf([...parameters, name]) > 0) parameters.push(name);
  return parameters.length > 0 ? { model, parameters, valuesAt: (factor) => scaled(parameters, factor) } : null;
}

/** For a model with no such parameter, as when its rates are bare numbers. */
export function scaleByFlows(model: Model, values: Values): TransmissionScale {
  const scale = claimName('scale', namesOf(model));
  const infections = model.flows.filter(({ isInfection }) => isInfection);
  const total = (end: 'from' | 'to', name: string) =>
    sum(infections.filter((flow) => flow[end] === name).map(({ rate }) => rate));
  return {
    parameters: [],
    valuesAt: (factor) => ({ ...values, [scale]: factor }),
    model: deriveModel(model, 'infections scaled', {
      parameters: [...model.parameters, auxiliaryParameter(scale, 1)],
      compartments: model.compartments.map((each) => ({
        ...each,
        rate: call(
          '+',
          each.rate,
          call('*', call('-', scale, 1), call('-', total('to', each.name), total('from', each.name))),
        ),
      })),
      flows: model.flows.map((flow) => (flow.isInfection ? { ...flow, rate: call('*', scale, flow.rate) } : flow)),
      infected: model.infected.map((each) => ({ ...each, newInfections: call('*', scale, each.newInfections) })),
    }),
  };
}
