import { compartmentOf, type Expr, evaluate, initialName, isInitialName } from './expr';
import type { Model } from './model';

/** Parameters by name, and initial values as `S(0)`. What is left out is as the model's text has it. */
export type Values = Readonly<Record<string, number>>;

/** Own entries only: a user may name a parameter `constructor`. */
export const own = <T>(record: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(record, name) ? record[name] : undefined;

type Declarations = Pick<Model, 'parameters' | 'definitions'> & {
  compartments: readonly { name: string; initial: Expr }[];
};

/** The value of any name at t = 0. */
export function startValues(model: Declarations, values: Values): (name: string) => number {
  const sources = new Map<string, Expr>([['t', 0]]);
  for (const { name, value } of model.parameters) sources.set(name, own(values, name) ?? value);
  for (const { name, expr } of model.definitions) sources.set(name, expr);
  for (const { name, initial } of model.compartments) sources.set(name, own(values, initialName(name)) ?? initial);
  const lookUp = (written: string): number => {
    const name = isInitialName(written) ? compartmentOf(written) : written;
    const source = sources.get(name) ?? own(values, name) ?? Number.NaN;
    if (typeof source === 'number') return source;
    const value = evaluate(source, lookUp);
    sources.set(name, value);
    return value;
  };
  return lookUp;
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
