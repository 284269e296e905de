import type { Series } from '../../../../analysis/fit/observations';
import { MOST_REMARKS, type Ranking } from '../../../../formats/keptFit';
import { t } from '../../../../model/message';
import {
  type Candidate,
  type FittedCandidate,
  type NamedCandidate,
  rankCandidates,
} from '../../../../scenario/fit/candidates';
import { sourceName } from '../../../../scenario/scenario';
import { newWorkId } from '../../../../store/shelf';
import { remark, termsOf } from './keeping';
import type { FitProgress, Fitter } from './useFit';

export function named(candidate: Candidate): NamedCandidate {
  const { source } = candidate.scenario;
  const name = sourceName(source).slice(0, 200);
  return { ...candidate, name: 'text' in source ? t('rank.yours', '{name} (yours)', { name }) : name };
}

/** The ranking as it is kept, and the whole fits behind it. */
export async function compareModels(
  candidates: NamedCandidate[],
  series: Series,
  fitOne: Fitter,
  report: (progress: FitProgress) => void,
): Promise<{ ranking: Ranking; fitted: FittedCandidate[] }> {
  const { fitted, rows, leftOut } = await rankCandidates(candidates, series, (request, index, of) => {
    const words = t('rank.progress', 'Model {number} of {of}', { number: index + 1, of });
    return fitOne(request, ({ done }) => report({ done: (index + done) / of, words }));
  });
  const terms = termsOf(candidates[0].setup);
  return { ranking: { id: newWorkId(), terms, rows, leftOut: leftOut.slice(0, MOST_REMARKS).map(remark) }, fitted };
}
