import { t } from '../../../model/message';
import { editDraft } from '../../../store/draft';
import { notify } from '../../../store/notices';
import { undo } from '../../../store/undo';
import { useWorkspace } from '../../../store/workspace';

/** Follows a change that replaced the editor's text. */
export function offerTextBack(): void {
  const takeBack = () => {
    undo();
    notify(null);
  };
  notify({
    tone: 'note',
    isPassing: true,
    text: t('editor.replaced', 'The text has been replaced.'),
    action: { label: t('editor.bringBack', 'Bring back mine'), run: takeBack },
  });
}

/** Replaces the editor's text, and offers the old one back. */
export function startFrom(text: string): void {
  const hadText = useWorkspace.getState().draft !== null;
  editDraft(text, { afresh: true });
  if (hadText) offerTextBack();
}
