import { changeDisplay, showView, useWorkspace } from '../../store/workspace';
import { Callout } from '../controls/Callout';
import { IconButton } from '../controls/Icon';
import { Notation } from '../controls/Notation';

/** Says what to look at, after a claim or figure has opened a scenario. */
export function Caption() {
  const caption = useWorkspace(({ display }) => display.caption);
  return (
    caption && (
      <div className="message caption">
        <span>
          <Notation>{caption}</Notation>
        </span>
        <IconButton icon="close" label="Dismiss the caption" onClick={() => changeDisplay({ caption: null })} />
      </div>
    )
  );
}

/** Outside the editor, says when the model that runs is not the text as last typed. */
export function OlderModelNote() {
  const isOlder = useWorkspace(
    ({ draft, view, scenario: { source } }) =>
      (view === 'explore' || view === 'check') && draft !== null && 'text' in source && source.text !== draft,
  );
  return (
    isOlder && (
      <Callout tone="warning">
        This is not the text in the editor, which may have an error.{' '}
        <button type="button" className="link" onClick={() => showView('model')}>
          Open the editor
        </button>
      </Callout>
    )
  );
}
