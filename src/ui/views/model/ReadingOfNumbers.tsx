import { useMemo } from 'react';
import { stateLine } from '../../../analysis/reproduction/otherNumbers';
import { formatMessage, t } from '../../../model/message';
import type { Model } from '../../../model/model';
import { RULE_TEXT } from '../../../model/reading/diseaseFree';
import { describeState } from '../../../model/reading/otherStates';
import { withLines, withoutDiseaseFree } from '../../../model/text/restate';
import { editDraft } from '../../../store/draft';
import { useWorkspace } from '../../../store/workspace';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Prose } from '../../controls/Prose';
import { needsRefining, useRefined } from '../../hooks/useRefined';
import { describeOther } from '../../results/otherReading';
import { lagClass, reproductionShown } from '../../results/shownNumbers';

type Working = NonNullable<ReturnType<StudyTasks['working']>['working']>;

function DiseaseFreeState({
  model,
  text,
  working: { rule, state },
  isAverage,
}: {
  model: Model;
  text: string;
  working: Working;
  isAverage: boolean;
}) {
  const isStale = model.text !== text;
  const held = rule === 'proportions' ? '' : formatMessage(describeState(model, state));
  return (
    <li>
      <b>{isAverage ? 'Disease-free state, without the seasons:' : 'Disease-free state:'}</b>{' '}
      <Prose>
        {held
          ? t('reading.state', '{rule}: {held}.', { rule: RULE_TEXT[rule], held })
          : t('reading.rule', '{rule}.', { rule: RULE_TEXT[rule] })}
      </Prose>{' '}
      {rule !== 'proportions' && (
        <button
          type="button"
          className="link"
          disabled={isStale}
          onClick={() =>
            editDraft(rule === 'stated' ? withoutDiseaseFree(text) : withLines(text, [stateLine(model, state)]))
          }
        >
          {rule === 'stated' ? 'Find it from the equations' : 'Write it out, to change it'}
        </button>
      )}
    </li>
  );
}

/** The disease-free state and the other readings of `model`, which may lag the `text` by a moment. */
export function ReadingOfNumbers({
  model,
  text,
  working,
  reproduction,
}: { model: Model; text: string } & ReturnType<StudyTasks['working']>) {
  const scenario = useWorkspace((workspace) => workspace.scenario);
  const toRefine = needsRefining(scenario, reproduction) ? scenario : null;
  const [refinement] = useRefined(useMemo(() => [toRefine], [toRefine]));
  const { otherReadings } = reproductionShown(reproduction, refinement);
  if (!working && otherReadings.length === 0) return null;
  const isStale = model.text !== text;
  return (
    <ul className="reading-list">
      {working && (
        <DiseaseFreeState model={model} text={text} working={working} isAverage={scenario.seasonal.length > 0} />
      )}
      {otherReadings.map((other) => (
        <li key={formatMessage(other.why)} className={lagClass(refinement?.isBehind)}>
          <b>Another reading:</b> <Prose>{describeOther(other)}</Prose>{' '}
          {other.lines.length > 0 && (
            <button
              type="button"
              className="link"
              disabled={isStale || refinement?.isBehind}
              onClick={() => editDraft(withLines(text, other.lines))}
            >
              Use this reading
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
