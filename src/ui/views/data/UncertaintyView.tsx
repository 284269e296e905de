import type { Remote } from 'comlink';
import { useMemo } from 'react';
import type { Progress } from '../../../analysis/sweeps/sweeps';
import { MOST_DRAWS, type UncertaintyRequest } from '../../../analysis/uncertainty/uncertainty';
import { MOST_UNCERTAIN, type Workspace } from '../../../formats/workspace';
import { t } from '../../../model/message';
import { useWorkspace } from '../../../store/workspace';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Callout } from '../../controls/Callout';
import { Disclosure } from '../../controls/Disclosure';
import { NumberField } from '../../controls/NumberField';
import { Answered, useRun } from '../../hooks/Answered';
import { useJob } from '../../hooks/useJob';
import { PaperBar } from '../../scenario/PaperBar';
import { Sliders } from '../../scenario/Sliders';
import { Bounds } from './Bounds';
import { Spread } from './uncertainty/Spread';
import { DEFAULT_SPREAD, useRanges } from './uncertainty/useRanges';

const draw = (api: Remote<StudyTasks>, request: UncertaintyRequest, progress: Progress) =>
  api.propagate(request, progress);
const change = (changes: Partial<Workspace['uncertainty']>) =>
  useWorkspace.setState(({ uncertainty }) => ({ uncertainty: { ...uncertainty, ...changes } }));

export function UncertaintyView() {
  const run = useRun();
  const { ranges: given, draws, seed } = useWorkspace(({ uncertainty }) => uncertainty);
  const { choices, ranges } = useRanges(run, given);
  const task = useJob(
    draw,
    useMemo(() => (ranges.length > 0 ? { run, ranges, draws, seed } : null), [run, ranges, draws, seed]),
  );
  return (
    <div className="workbench uncertainty">
      <PaperBar />
      <Sliders>
        <Disclosure title="Ranges" open>
          <p className="note">
            Each draw takes every parameter from its range, evenly.{' '}
            {given === null &&
              t(
                'draws.defaultRanges',
                'These start at {share, percent} either side of the sliders, which is only our choice.',
                { share: DEFAULT_SPREAD },
              )}
          </p>
          <Bounds
            addLabel="Give another a range"
            most={MOST_UNCERTAIN}
            choices={choices}
            chosen={ranges}
            onChange={(next) => change({ ranges: next })}
          />
          <div className="row">
            Draws{' '}
            <NumberField
              label="Draws"
              value={draws}
              domain={[50, MOST_DRAWS]}
              onChange={(next) => change({ draws: Math.round(next) })}
            />
            Seed{' '}
            <NumberField
              label="Seed"
              value={seed}
              domain={[0, 1e9]}
              onChange={(next) => change({ seed: Math.round(next) })}
            />
          </div>
          {given !== null && (
            <button type="button" onClick={() => change({ ranges: null })}>
              Follow the sliders again
            </button>
          )}
        </Disclosure>
      </Sliders>
      <div className="results scrolls">
        {ranges.length > 0 ? (
          <Answered task={task} Content={Spread} />
        ) : (
          <Callout>Give at least one parameter a range to see how far the results spread.</Callout>
        )}
      </div>
    </div>
  );
}
