import { changeDisplay, useWorkspace } from '../../store/workspace';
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
