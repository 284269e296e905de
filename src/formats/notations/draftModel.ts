import { InputError, ModelError } from '../../model/errors';
import { msg } from '../../model/message';
import type { Model } from '../../model/model';
import { parseModel } from '../../model/text/parseModel';
import type { TidyDraft } from './tidyDraft';
import { writeDraft } from './writeDraft';

/** The user has not seen the text yet, so a fault quotes its statement in place of a line number. */
export function draftModel(draft: TidyDraft, supplied: ReadonlyMap<string, number>): Model {
  const text = writeDraft(draft, supplied);
  try {
    return parseModel(text);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    throw new InputError(
      msg('notation.inStatement', 'In {statement, quote}: {reason}', {
        statement: text.split('\n')[error.place.line - 1] ?? '',
        reason: error.reason,
      }),
      'invalid-model',
    );
  }
}

/** For questions of structure only: what is missing gets a stand-in value, which is never shown or run. */
export const draftStructure = (draft: TidyDraft): Model =>
  draftModel(draft, new Map(draft.missing.map((name, i) => [name, 0.1 + 0.3 / (i + 1.7)])));
