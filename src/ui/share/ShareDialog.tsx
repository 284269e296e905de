import { useMemo, useState } from 'react';
import { decodeText } from '../../formats/decode';
import { MOST_SAVED_BYTES, readSavedFile, writeSavedFile } from '../../formats/savedFile';
import { freshWorkspace } from '../../formats/workspace';
import { formatMessage, t } from '../../model/message';
import { useData } from '../../store/data';
import { addressOf, session } from '../../store/session';
import { discard, listShelf } from '../../store/shelf';
import { useWorkspace } from '../../store/workspace';
import { Callout } from '../controls/Callout';
import { Checkbox } from '../controls/Choice';
import { CopyField } from '../controls/CopyField';
import { Dialog } from '../controls/Dialog';
import { Disclosure } from '../controls/Disclosure';
import { FileButton } from '../controls/FileButton';
import { IconButton } from '../controls/Icon';
import { useAttempt } from '../controls/useAttempt';
import { download, readFile } from '../files';
import { withCounts } from './withCounts';

const LONG_LINK = 8000;

export function ShareDialog({ onClose }: { onClose(): void }) {
  const workspace = useWorkspace();
  const [shelf, setShelf] = useState(listShelf);
  const [attempt, fault] = useAttempt();
  const data = useData();
  const [sharesCounts, setSharesCounts] = useState(false);
  const { shared, refusal } = useMemo(
    () => (sharesCounts ? withCounts(workspace, data) : { shared: workspace, refusal: null }),
    [sharesCounts, workspace, data],
  );
  const address = useMemo(() => addressOf(shared), [shared]);
  const leaving = (action: () => void) => () => {
    action();
    onClose();
  };
  async function openFile(file: File) {
    // A saved file is indented, so it is larger than what it holds.
    session.open(readSavedFile(decodeText(await readFile(file, 3 * MOST_SAVED_BYTES))));
    onClose();
  }
  return (
    <Dialog title="Share and save" onClose={onClose}>
      <p>This link holds the whole view, with your pinned scenarios. Nothing is sent to a server.</p>
      {data.series && (
        <div className="stack tight">
          <Checkbox checked={sharesCounts} onChange={setSharesCounts}>
            Include my counts in the link and the file
          </Checkbox>
          {refusal ? (
            <Callout tone="error">{formatMessage(refusal)}</Callout>
          ) : (
            <p className="note">
              {sharesCounts
                ? 'Anyone who has the link or the file can read the counts. It opens on the Data view.'
                : 'They are left out, as they may be confidential. A fit’s settings and estimates are included.'}
            </p>
          )}
        </div>
      )}
      <CopyField label="Link to this view" text={address} />
      {address.length > LONG_LINK && (
        <p className="note">This link is long, and some mail programs cut long links. A file is safer.</p>
      )}
      {!/^https?:\/\/(?!localhost|127\.0\.0\.1)/.test(address) && (
        <p className="note">
          This copy runs on your own computer, so its links open only here. For others, save a file, or put the site on
          a web host.
        </p>
      )}
      <div className="row">
        <button type="button" onClick={() => download('lassa-lab.json', writeSavedFile(shared), 'application/json')}>
          Save to a file
        </button>
        <FileButton
          accept=".json,application/json"
          onFile={(file) =>
            attempt(() => openFile(file), t('share.unopened', '{name} could not be opened.', { name: file.name }))
          }
        >
          Open a file
        </FileButton>
        <button type="button" onClick={leaving(() => session.open(freshWorkspace()))}>
          Start afresh
        </button>
      </div>
      {fault}
      <div>
        <Disclosure title="Embed in a course page">
          <p className="note">
            This shows the view without the menus. In Explore it has the sliders that you chose under Present. It never
            holds counts.
          </p>
          <CopyField
            label="HTML to embed"
            text={`<iframe src="${addressOf(workspace, '?embed').replaceAll('"', '%22')}" title="Lassa Lab" width="100%" height="640" style="border:0"></iframe>`}
          />
        </Disclosure>
        <Disclosure title={t('share.kept', 'Work kept in this browser ({count, plain})', { count: shelf.length })}>
          {shelf.length === 0 && <p className="note">Your work is kept here as you go.</p>}
          {shelf.map((work) => (
            <div key={work.id} className="row">
              <span className="spacer">
                {work.title}{' '}
                <span className="note">
                  {new Date(work.savedAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}
                </span>
              </span>
              <button
                type="button"
                aria-label={t('share.open', 'Open {title}', { title: work.title })}
                onClick={leaving(() => session.resume(work))}
              >
                Open
              </button>
              <IconButton
                icon="close"
                label={t('share.delete', 'Delete {title}', { title: work.title })}
                onClick={() => {
                  if (confirm(t('share.confirmDelete', 'Delete “{title}” from this browser?', { title: work.title })))
                    discard(work.id);
                  setShelf(listShelf());
                }}
              />
            </div>
          ))}
        </Disclosure>
      </div>
    </Dialog>
  );
}
