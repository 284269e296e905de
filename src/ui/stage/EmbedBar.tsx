import { addressOf } from '../../store/session';
import { useWorkspace } from '../../store/workspace';

export function EmbedBar() {
  // The address is worked out when it is wanted, rather than at every move of a slider.
  const refresh = ({ currentTarget }: { currentTarget: HTMLAnchorElement }) => {
    currentTarget.href = addressOf(useWorkspace.getState());
  };
  return (
    <header className="slim-bar">
      <h1>Lassa Lab</h1>
      <a
        className="note"
        href={addressOf(useWorkspace.getState())}
        target="_blank"
        rel="noreferrer"
        onClick={refresh}
        onPointerDown={refresh}
      >
        Open in a full window
      </a>
    </header>
  );
}
