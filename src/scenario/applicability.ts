import { extinctionOf } from '../analysis/chance/extinction';
import { runnableReactions } from '../analysis/chance/reactions';
import { whyNoPlan } from '../analysis/control/plannable';
import { whyNoNumbers } from '../analysis/reproduction/needsInfected';
import { InputError } from '../model/errors';
import { type Message, msg } from '../model/message';
import type { Model } from '../model/model';
import type { Run, Scenario } from '../model/scenario';
import { withSeasons } from '../model/seasons';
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

/**
 * The same for analyses that apply only at some values. `population` is the size of a model in proportions. They have a
 * table of their own so that a view which asks only `whyNot` is bundled without them.
 */
const OBSTACLES_AT_VALUES = {
  chance: (run, population) => {
    const found = runnableReactions(run, population);
    return 'problem' in found ? found.problem : null;
  },
  extinction: (run, population) => extinctionOf(withSeasons(run), run.values, population).problem,
} satisfies Record<string, (run: Run, population?: number) => Message | null>;

export const whyNotAtValues = (
  analysis: keyof typeof OBSTACLES_AT_VALUES,
  run: Run,
  population?: number,
): Message | null => OBSTACLES_AT_VALUES[analysis](run, population);
