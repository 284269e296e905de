import { useMemo } from 'react';
import { t } from '../../../model/message';
import { LESSONS } from '../../../papers/lessons';
import { openStop, stopsOf } from '../../../store/lessons';
import { useWorkspace } from '../../../store/workspace';
import { Callout } from '../../controls/Callout';
import { LessonStop } from './LessonStop';
import { SequenceEditor } from './SequenceEditor';
import './Learn.css';

function Contents({ isLost }: { isLost: boolean }) {
  return (
    <div className="page">
      {isLost && <Callout tone="warning">The lesson step in this link does not exist here. Choose one below.</Callout>}
      <div className="stack tight">
        <h2>Seven short lessons</h2>
        <p>
          Each step asks you to predict, then to drag a slider and see. The numbers come from the real models, as you
          move them.
        </p>
      </div>
      <div className="tiles lessons">
        {LESSONS.map(({ id, title, summary, steps }, i) => (
          <button key={id} type="button" className="tile lesson-tile" onClick={() => openStop(id, 0)}>
            <span className="note">
              {t(
                'learn.lessonSteps',
                { one: 'Lesson {number} · {count} step', other: 'Lesson {number} · {count} steps' },
                { number: i + 1, count: steps.length },
              )}
            </span>
            <b>{title}</b>
            <span className="note">{summary}</span>
          </button>
        ))}
      </div>
      <SequenceEditor />
    </div>
  );
}

export function Learn() {
  const id = useWorkspace(({ lesson }) => lesson?.id);
  const index = useWorkspace(({ lesson }) => lesson?.step ?? 0);
  const pinned = useWorkspace((workspace) => workspace.pinned);
  const stops = useMemo(() => (id === undefined ? [] : stopsOf(id, pinned)), [id, pinned]);
  return id !== undefined && stops[index] ? (
    <LessonStop id={id} index={index} stops={stops} />
  ) : (
    <Contents isLost={id !== undefined} />
  );
}
