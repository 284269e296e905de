import { Component, type ReactNode } from 'react';
import { messageOf } from '../../model/errors';
import { t } from '../../model/message';
import { Callout } from '../controls/Callout';

/** A fault in one view is shown on the page and leaves the rest working. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { fault: string | null }> {
  override state = { fault: null };

  static getDerivedStateFromError(error: unknown) {
    return { fault: messageOf(error) };
  }

  override render() {
    if (this.state.fault === null) return this.props.children;
    return (
      <div className="page">
        <Callout tone="error">
          {t('view.failed', 'This view could not be shown: {reason}', { reason: this.state.fault })}{' '}
          <button type="button" onClick={() => location.reload()}>
            Reload
          </button>
        </Callout>
      </div>
    );
  }
}
