import { whyNoPlan } from '../analysis/control/plannable';
import { whyNoNumbers } from '../analysis/reproduction/needsInfected';
import { InputError } from '../model/errors';
import { type Message, msg } from '../model/message';
import type { Model } from '../model/model';
import type { Scenario } from '../model/scenario';
import { askAboutUnit } from '../model/timeUnit';
import { modelOf, paperOf } from './scenario';

type Subject = Pick<Scenario, 'source' | 'seasonal'>;

/**
 * Why each analysis does not apply, or null if it does. These go by the model's form. One that applies may still have
 * no answer at some values, and then says so itself.
 */
const OBSTACLES = {
  reproduction: (model) => whyNoNumbers(model),
  seasons: ({ unknownUnit }) => (unknownUnit ? askAboutUnit(unknownUnit) : null),
  claims: (model, { source }) =>
    paperOf(source) || model.claims.length > 0 ? null : msg('applies.noClaims', 'This model makes no claims.'),
  figures: (_, { source }) =>
    paperOf(source) ? null : msg('applies.noFigures', 'Only a built-in paper has figures to compute again.'),
  plan: (model, { seasonal }) => whyNoPlan(model, seasonal),
} satisfies Record<string, (model: Model, subject: Subject) => Message | null>;

export type Analysis = keyof typeof OBSTACLES;

export const whyNot = (analysis: Analysis, subject: Subject): Message | null =>
  OBSTACLES[analysis](modelOf(subject.source), subject);

export const applies = (analysis: Analysis, subject: Subject): boolean => whyNot(analysis, subject) === null;

export function requireApplies(analysis: Analysis, subject: Subject): void {
  const why = whyNot(analysis, subject);
  if (why) throw new InputError(why, 'not-applicable');
}
