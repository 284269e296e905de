import { type ComponentType, lazy, Suspense } from 'react';
import { VIEWS, type View } from '../../formats/workspace';
import { capitalise } from '../../model/symbols';
import { showView, useWorkspace } from '../../store/workspace';
import { Waiting } from '../controls/Message';
import { Explore } from '../explore/Explore';
import { ErrorBoundary } from './ErrorBoundary';

const CONTENT: Record<View, ComponentType> = {
  explore: Explore,
  check: lazy(async () => ({ default: (await import('../check/Check')).Check })),
};

export function App() {
  const view = useWorkspace((workspace) => workspace.view);
  const Content = CONTENT[view];
  return (
    <div className="app">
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
      </header>
      <main>
        <ErrorBoundary key={view}>
          <Suspense fallback={<Waiting>Loading…</Waiting>}>
            <Content />
          </Suspense>
        </ErrorBoundary>
      </main>
    </div>
  );
}
