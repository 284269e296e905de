import { InputError } from './errors';
import { type Expr, evaluate, initialName } from './expr';
import { msg } from './message';
import type { Model } from './model';

/** Parameters by name, and initial values as `S(0)`. What is left out is as the model's text has it. */
export type Values = Readonly<Record<string, number>>;

/** Own entries only: a user may name a parameter `constructor`. */
export const own = <T>(record: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(record, name) ? record[name] : undefined;

type Declarations = Pick<Model, 'parameters' | 'definitions'> & {
  compartments: readonly { name: string; initial: Expr }[];
};

/** For each name, what the text makes it at t = 0, and the key under which `Values` can say otherwise. */
const indexes = new WeakMap<Declarations, Map<string, { key: string | null; expr: Expr }>>();

function indexOf(model: Declarations) {
  let index = indexes.get(model);
  if (!index) {
    index = new Map([['t', { key: null, expr: 0 }]]);
    for (const { name, value } of model.parameters) index.set(name, { key: name, expr: value });
    for (const { name, expr } of model.definitions) index.set(name, { key: null, expr });
    for (const { name, initial } of model.compartments)
      for (const written of [name, initialName(name)]) index.set(written, { key: initialName(name), expr: initial });
    indexes.set(model, index);
  }
  return index;
}

/** The value of any name at t = 0. */
export function startValues(model: Declarations, values: Values): (name: string) => number {
  const index = indexOf(model);
  const workedOut = new Map<Expr, number>();
  const lookUp = (name: string): number => {
    const { key, expr } = index.get(name) ?? { key: name, expr: Number.NaN };
    const source = (key === null ? undefined : own(values, key)) ?? expr;
    if (typeof source === 'number') return source;
    if (!workedOut.has(source)) workedOut.set(source, evaluate(source, lookUp));
    return workedOut.get(source) as number;
  };
  return lookUp;
}

export function initialState(model: Model, values: Values): Float64Array {
  const atStart = startValues(model, values);
  const state = new Float64Array(model.compartments.length);
  model.compartments.forEach(({ name }, i) => {
    state[i] = atStart(name);
    if (!Number.isFinite(state[i]))
      throw new InputError(
        msg(
          'value.initial',
          'The initial value of {name} is not a number at these values. Check for a division by zero.',
          { name },
        ),
      );
  });
  return state;
}

/** Every parameter, and every initial value that is a plain number. */
export function defaultValues(model: Model): Values {
  return Object.fromEntries([
    ...model.parameters.map(({ name, value }) => [name, value]),
    ...model.compartments.flatMap(({ name, initial }) =>
      typeof initial === 'number' ? [[initialName(name), initial]] : [],
    ),
  ]);
}

export const withoutControls = (model: Model, values: Values): Values => ({
  ...values,
  ...Object.fromEntries(model.controls.map((name) => [name, 0])),
});
