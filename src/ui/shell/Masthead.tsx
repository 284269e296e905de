import { Suspense, useEffect, useState } from 'react';
import { VIEWS } from '../../formats/workspace';
import { capitalise } from '../../model/symbols';
import { redo, undo, useUndo } from '../../store/undo';
import { showView, useWorkspace } from '../../store/workspace';
import { IconButton } from '../controls/Icon';
import { onDemand } from '../onDemand';

const ShareDialog = onDemand(() => import('../share/ShareDialog'), 'ShareDialog');
const ExportDialog = onDemand(() => import('../share/ExportDialog'), 'ExportDialog');

/** Where the browser or the editor has a use of its own for the keys. */
export const isTyping = ({ target }: Event): boolean =>
  target instanceof Element &&
  target.closest('input:not([type="range"], [type="checkbox"]), textarea, [contenteditable]') !== null;

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isTyping(event)) return;
  event.preventDefault();
  (key === 'y' || event.shiftKey ? redo : undo)();
}

export function Masthead({ onPrint }: { onPrint(): void }) {
  const view = useWorkspace((workspace) => workspace.view);
  const canUndo = useUndo(({ past }) => past.length > 0);
  const canRedo = useUndo(({ future }) => future.length > 0);
  const [dialog, setDialog] = useState<'share' | 'export' | null>(null);
  const close = () => setDialog(null);
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return (
    <header className="masthead">
      <h1>Lassa Lab</h1>
      <nav aria-label="Views">
        {VIEWS.map((name) => (
          <button
            key={name}
            type="button"
            aria-current={name === view ? 'page' : undefined}
            onClick={() => showView(name)}
          >
            {capitalise(name)}
          </button>
        ))}
      </nav>
      <span className="spacer" />
      <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={redo} />
      <button type="button" onClick={() => setDialog('share')}>
        Share
      </button>
      <button type="button" onClick={() => setDialog('export')}>
        Export
      </button>
      <Suspense>
        {dialog === 'share' && <ShareDialog onClose={close} />}
        {dialog === 'export' && <ExportDialog onClose={close} onPrint={onPrint} />}
      </Suspense>
    </header>
  );
}
