import type { Sizes } from '../../../analysis/chance/summary';
import { reservoirOf, targetName } from '../../../model/hosts';
import { formatMessage } from '../../../model/message';
import { uncapitalise } from '../../../model/symbols';
import { unitOf } from '../../../scenario/scenario';
import type { Solved } from '../../hooks/useOutcome';
import { atTime } from '../../time';
import type { Runs } from './useRuns';
import { branchingNote, sentenceOf } from './words';

export const byEnd = ({ input: { scenario } }: Solved) => `by ${atTime(scenario.until, unitOf(scenario))}`;

export function wordsOn(solved: Solved, gathered: Runs | null, sizes: Sizes | null) {
  if (!gathered || !sizes || !('setting' in gathered.readiness)) return null;
  const { model } = solved.input.run;
  const { start, branching, hasInflow } = gathered.readiness.setting;
  const { main, detail } = sentenceOf(model, start, sizes, gathered.runs.length, byEnd(solved), hasInflow);
  const more = [
    (solved.value.totals.spilled ?? 0) > 0 &&
      `Sizes count ${formatMessage(targetName(model))} only, with those infected by ${uncapitalise(reservoirOf(model)?.name ?? '')}, which can restart a chain that has ended.`,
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
          {words && baseline.words && `In “${baseline.name}”: ${baseline.words.main} ${baseline.words.detail}`}
        </p>
      )}
    </div>
  );
}
