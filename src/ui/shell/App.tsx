import { type ComponentType, Suspense, useState } from 'react';
import type { View } from '../../formats/workspace';
import { useNotices } from '../../store/notices';
import { useWorkspace } from '../../store/workspace';
import { Waiting } from '../controls/Callout';
import { IS_EMBEDDED } from '../environment';
import { onDemand } from '../onDemand';
import { Explore } from '../views/explore/Explore';
import { ErrorBoundary } from './ErrorBoundary';
import { Masthead } from './Masthead';
import { LinkFault, NoticeBar } from './Notices';
import './App.css';

const Handout = onDemand(() => import('../share/Handout'), 'Handout');
const Stage = onDemand(() => import('../stage/Stage'), 'Stage');
const PresenterBar = onDemand(() => import('../stage/PresenterBar'), 'PresenterBar');
const EmbedBar = onDemand(() => import('../stage/EmbedBar'), 'EmbedBar');

const CONTENT: Record<View, ComponentType> = {
  explore: Explore,
  compare: onDemand(() => import('../views/compare/Compare'), 'Compare'),
  check: onDemand(() => import('../views/check/Check'), 'Check'),
  data: onDemand(() => import('../views/data/Data'), 'Data'),
  learn: onDemand(() => import('../views/learn/Learn'), 'Learn'),
  model: onDemand(() => import('../views/model/Editor'), 'Editor'),
};

const LOADING = <Waiting>Loading…</Waiting>;

function Page() {
  const view = useWorkspace((workspace) => workspace.view);
  const linkFault = useNotices((notices) => notices.linkFault);
  const [printing, setPrinting] = useState(false);
  const presenting = useWorkspace((workspace) => workspace.presenting);
  const Content = CONTENT[view];
  if (linkFault) return <LinkFault reason={linkFault} />;
  if (printing) return <Handout onClose={() => setPrinting(false)} />;
  return (
    <div className="app">
      {IS_EMBEDDED ? <EmbedBar /> : presenting ? <PresenterBar /> : <Masthead onPrint={() => setPrinting(true)} />}
      <main>
        <NoticeBar />
        <ErrorBoundary key={view}>
          <Suspense fallback={LOADING}>
            {view === 'explore' && (presenting || IS_EMBEDDED) ? <Stage canChoose={!IS_EMBEDDED} /> : <Content />}
          </Suspense>
        </ErrorBoundary>
      </main>
    </div>
  );
}

export function App() {
  return (
    <ErrorBoundary>
      <Suspense fallback={LOADING}>
        <Page />
      </Suspense>
    </ErrorBoundary>
  );
}
