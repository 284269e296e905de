import { SEQUENCE } from '../../../formats/workspace';
import { t } from '../../../model/message';
import { sourceName } from '../../../scenario/scenario';
import { openStop } from '../../../store/lessons';
import { moveEarlier, setCaption, unpin } from '../../../store/pins';
import { showView, useWorkspace } from '../../../store/workspace';
import { IconButton } from '../../controls/Icon';

export function SequenceEditor() {
  const pinned = useWorkspace((workspace) => workspace.pinned);
  return (
    <section className="card" aria-label="Your own sequence">
      <div className="stack tight">
        <h2>Your own sequence</h2>
        <p>
          {pinned.length === 0
            ? 'Pin scenarios in Explore, then give each a caption here. They become steps to present, or to share as one link.'
            : 'Your pinned scenarios, in order. Start the sequence, then present it or share its link.'}
        </p>
      </div>
      {pinned.map(({ name, caption, scenario }, i) => (
        <div key={name} className="stack tight pin">
          <div className="row nowrap">
            <span className="spacer">
              <b>
                {i + 1}. {name}
              </b>{' '}
              <span className="note">{sourceName(scenario.source)}</span>
            </span>
            <IconButton
              icon="up"
              label={t('learn.moveEarlier', 'Move {name} earlier', { name })}
              disabled={i === 0}
              onClick={() => moveEarlier(i)}
            />
            <IconButton icon="close" label={t('learn.remove', 'Remove {name}', { name })} onClick={() => unpin(name)} />
          </div>
          <textarea
            key={caption}
            aria-label={t('learn.caption', 'Caption for {name}', { name })}
            placeholder="What should the class look at?"
            rows={2}
            maxLength={1000}
            defaultValue={caption}
            onBlur={({ target }) => target.value !== caption && setCaption(i, target.value)}
          />
        </div>
      ))}
      <div>
        {pinned.length > 0 ? (
          <button type="button" className="primary" onClick={() => openStop(SEQUENCE, 0)}>
            Start the sequence
          </button>
        ) : (
          <button type="button" onClick={() => showView('explore')}>
            Go to Explore
          </button>
        )}
      </div>
    </section>
  );
}
