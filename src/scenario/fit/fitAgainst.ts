import type { Series } from '../../analysis/fit/observations';
import { rankFits } from '../../analysis/fit/rank';
import { InputError } from '../../model/errors';
import { msg } from '../../model/message';
import type { Scenario } from '../../model/scenario';
import type { OnNote } from '../options';
import { type FitContext, fitInParts } from './fit';
import type { FitOptions } from './request';

export interface Contender extends FitContext {
  name: string;
  scenario: Scenario;
  /** Is told what concerns this model alone. */
  onNote: OnNote;
}

/** The fit of one model, with its rank among rivals. `options.fit` names that model's parameters, so they fit their defaults. */
export function fitAgainst(
  own: Contender,
  rivals: readonly Contender[],
  series: Series,
  options: FitOptions,
  onNote: OnNote,
) {
  const enter = (contender: Contender, asked: FitOptions) => ({
    name: contender.name,
    ...fitInParts(contender.scenario, series, asked, contender.onNote, contender),
  });
  const first = enter(own, options);
  const entrants = [first];
  const notRanked: { name: string; why: string }[] = [];
  for (const rival of rivals) {
    try {
      entrants.push(enter(rival, { ...options, fit: undefined }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notRanked.push({ name: rival.name, why: error.message });
      onNote(msg('fit.notRanked', '{name} is not ranked. {why}', { name: rival.name, why: error.description }));
    }
  }
  const ranking = rankFits(entrants).map((row) => {
    const { estimates, reproduction, choices, warnings } = (entrants.find(({ name }) => name === row.name) ?? first)
      .fit;
    return { ...row, estimates, reproduction, choices, warnings };
  });
  return { ...first.setting, ranking, notRanked, ...first.fit };
}
