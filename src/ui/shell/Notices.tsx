import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { runsOneOfTwoReadings } from '../../formats/releasedText';
import { freshWorkspace } from '../../formats/workspace';
import { notify, useNotices } from '../../store/notices';
import { session } from '../../store/session';
import { listShelf } from '../../store/shelf';
import { showView, useWorkspace } from '../../store/workspace';
import { Callout } from '../controls/Callout';
import { IconButton } from '../controls/Icon';
import './Notices.css';

export function NoticeBar() {
  const notice = useNotices((notices) => notices.notice);
  const { draft, source, view } = useWorkspace(
    useShallow(({ draft, scenario, view }) => ({ draft, source: scenario.source, view })),
  );
  const isInDoubt = useMemo(() => runsOneOfTwoReadings(draft, source), [draft, source]);
  return (
    <div role="status" className="notice-bar">
      {isInDoubt && view !== 'model' && (
        <Callout tone="warning">
          <span>Part of this model’s text may be misread, as when an equation’s number is taken for a factor.</span>
          <button type="button" onClick={() => showView('model')}>
            See both readings
          </button>
        </Callout>
      )}
      {notice && (
        <Callout tone={notice.tone}>
          <span>{notice.text}</span>
          {notice.action && (
            <button type="button" onClick={notice.action.run}>
              {notice.action.label}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => notify(null)} />
        </Callout>
      )}
    </div>
  );
}

/** Shown in place of every view, so that a bad link is never mistaken for the defaults. */
export function LinkFault({ reason }: { reason: string }) {
  const [latest] = listShelf();
  return (
    <main className="page narrow">
      <h1>Lassa Lab could not open this link</h1>
      <Callout tone="error">{reason}</Callout>
      <p>Nothing of yours has been changed.</p>
      <div className="row">
        {latest && (
          <button type="button" className="primary" onClick={() => session.resume(latest)}>
            Open my own work
          </button>
        )}
        <button type="button" onClick={() => session.open(freshWorkspace())}>
          Start afresh
        </button>
      </div>
      <NoticeBar />
    </main>
  );
}
