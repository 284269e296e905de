import { Explore } from '../explore/Explore';
import { ErrorBoundary } from './ErrorBoundary';

export function App() {
  return (
    <div className="app">
      <header className="masthead">
        <h1>Lassa Lab</h1>
      </header>
      <main>
        <ErrorBoundary>
          <Explore />
        </ErrorBoundary>
      </main>
    </div>
  );
}
