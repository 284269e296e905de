import type { Expr } from './expr';
import { MEASURE_NAMES, type Model, type Parameter } from './model';

/** The key of the model that a text gives: two independent 32-bit hashes of it, and its length. */
export function keyOfText(text: string): string {
  let [a, b] = [0x811c9dc5, 0x41c6ce57];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = Math.imul((b ^ (b >>> 15)) + text.charCodeAt(i), 0x5f356495);
  }
  return [a, b, text.length].map((part) => (part >>> 0).toString(36)).join('.');
}

/** The one way to change a model. Caches go by the key, so `variant` must differ whenever `changes` do. */
export const deriveModel = (model: Model, variant: string, changes: Partial<Omit<Model, 'key' | 'text'>>): Model => ({
  ...model,
  ...changes,
  key: `${model.key}/${variant}`,
});

/** A summary is read off a run, and does not drive it. */
export type ExpressionUse = 'definition' | 'rate' | 'summary';

/** Changes every expression that is evaluated along a run, for `deriveModel`. Initial values and events are not among them. */
export function mapExpressions(model: Model, change: (expr: Expr, use: ExpressionUse) => Expr) {
  const summary = (expr: Expr | null) => (expr === null ? null : change(expr, 'summary'));
  return {
    definitions: model.definitions.map((each) => ({ ...each, expr: change(each.expr, 'definition') })),
    compartments: model.compartments.map((each) => ({ ...each, rate: change(each.rate, 'rate') })),
    flows: model.flows.map((each) => ({ ...each, rate: change(each.rate, 'rate') })),
    infected: model.infected.map((each) => ({ ...each, newInfections: change(each.newInfections, 'rate') })),
    measures: Object.fromEntries(
      MEASURE_NAMES.map((name) => [name, summary(model.measures[name])]),
    ) as Model['measures'],
    spillover: summary(model.spillover),
    minimize: summary(model.minimize),
  } satisfies Partial<Model>;
}

/** A parameter that a variant adds for its own use. */
export const auxiliaryParameter = (name: string, value = 0): Parameter => ({
  name,
  value,
  range: null,
  label: null,
  roles: [],
});
