import type { Sizes } from '../../../analysis/chance/summary';
import { t } from '../../../model/message';
import { shownUnitOf } from '../../../scenario/scenario';
import type { Solved } from '../../hooks/useOutcome';
import { atTime } from '../../time';
import type { Runs } from './useRuns';
import { branchingNote, sentenceOf, spilloverNote } from './words';

export const endOf = ({ input: { scenario } }: Solved) => atTime(scenario.until, shownUnitOf(scenario));

export function wordsOn(solved: Solved, gathered: Runs | null, sizes: Sizes | null) {
  if (!gathered || !sizes || !('ensemble' in gathered.status)) return null;
  const { model } = solved.input.run;
  const { ensemble } = gathered.status;
  const { branching } = ensemble;
  const { main, detail } = sentenceOf(model, ensemble, sizes, gathered.runs.length, endOf(solved));
  const more = [
    (solved.value.totals.spilled ?? 0) > 0 && spilloverNote(model),
    branching !== null && branchingNote(model, branching),
  ];
  return { main, detail, more: more.filter(Boolean).join(' ') };
}

type Words = ReturnType<typeof wordsOn>;

/** It keeps its room while the runs restart, so that the charts hold still in a drag. */
export function Sentence({ words, baseline }: { words: Words; baseline: { name: string; words: Words } | null }) {
  return (
    <div className="chance-words">
      <p className="story">{words?.main ?? 'Drawing runs…'}</p>
      <p className="note">{words && `${words.detail} ${words.more}`}</p>
      {baseline && (
        <p className="note">
          {words &&
            baseline.words &&
            t('runs.inBaseline', 'In “{name}”: {main} {detail}', { name: baseline.name, ...baseline.words })}
        </p>
      )}
    </div>
  );
}
