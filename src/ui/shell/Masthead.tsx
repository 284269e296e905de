import { Suspense, useEffect, useState } from 'react';
import { VIEWS, type View } from '../../formats/workspace';
import { redo, undo, useUndo } from '../../store/undo';
import { showView, useWorkspace } from '../../store/workspace';
import { IconButton } from '../controls/Icon';
import { isTyping } from '../keys';
import { onDemand } from '../onDemand';
import { switchTheme } from './theme';
import './Masthead.css';

const ShareDialog = onDemand(() => import('../share/ShareDialog'), 'ShareDialog');
const ExportDialog = onDemand(() => import('../share/ExportDialog'), 'ExportDialog');

const TITLES: Record<View, string> = {
  explore: 'Explore',
  compare: 'Compare',
  check: 'Check',
  data: 'Data',
  learn: 'Learn',
  model: 'Model',
};

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isTyping(event)) return;
  event.preventDefault();
  (key === 'y' || event.shiftKey ? redo : undo)();
}

function present(): void {
  useWorkspace.setState({ presenting: true });
  // Where full screen is refused, presenting in the window is still of use.
  document.documentElement.requestFullscreen?.().catch(() => {});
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
            {TITLES[name]}
          </button>
        ))}
      </nav>
      <span className="spacer" />
      <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={redo} />
      <IconButton icon="theme" label="Switch between light and dark" onClick={switchTheme} />
      <button type="button" className="wide-only" onClick={present}>
        Present
      </button>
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
