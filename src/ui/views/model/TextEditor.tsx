import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightActiveLine } from '@codemirror/view';
import { useEffect, useRef, useState } from 'react';
import { isXml, markedNotation, notationOf } from '../../../formats/notations/detect';
import type { Place } from '../../../model/errors';
import { LIMITS } from '../../../model/limits';
import { t } from '../../../model/message';
import { editDraft } from '../../../store/draft';
import { notify } from '../../../store/notices';
import { session } from '../../../store/session';
import { bringText } from './bring/bring';
import { codeEditor } from './codeEditor';
import { modelLanguage } from './language';
import type { Problem } from './problems';
import './TextEditor.css';

function rangeOf({ state: { doc } }: EditorView, { line, column, length }: Place) {
  const { from: start, to: end } = doc.line(Math.min(line, doc.lines));
  const from = Math.min(end, start + column - 1);
  return { from, to: Math.min(end, from + length) };
}

const withinLimit = EditorState.changeFilter.of(({ newDoc }) => {
  if (newDoc.length > LIMITS.characters)
    notify({
      tone: 'error',
      text: t(
        'editor.tooLong',
        'That would make the text longer than the limit of {most, plain} characters, so it was not added.',
        { most: LIMITS.characters },
      ),
    });
  return newDoc.length <= LIMITS.characters;
});

/** A whole model in another notation is shown for the user to accept. A few lines are typed in, like any others. */
function divertPaste({ clipboardData }: ClipboardEvent, { state }: EditorView, keepTyped: () => void): boolean {
  const pasted = clipboardData?.getData('text/plain') ?? '';
  const { from, to } = state.selection.main;
  const replacesAll = (state.sliceDoc(0, from) + state.sliceDoc(to)).trim() === '';
  const isForeign = isXml(pasted)
    ? /<sbml/.test(pasted)
    : replacesAll
      ? notationOf(pasted)
      : markedNotation(pasted) && notationOf(pasted);
  if (!isForeign) return false;
  keepTyped();
  bringText(pasted);
  return true;
}

/** The text with its problems, each of which leads to its place and offers its fixes. */
export function TextEditor({ text, problems }: { text: string; problems: Problem[] }) {
  const holder = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView | null>(null);
  /** What the store last heard from, or told, this editor. */
  const agreed = useRef(text);

  useEffect(() => {
    const {
      view: editor,
      commit,
      destroy,
    } = codeEditor({
      parent: holder.current,
      label: 'Model text',
      agreed,
      onChange: editDraft,
      extensions: [
        highlightActiveLine(),
        bracketMatching(),
        modelLanguage,
        withinLimit,
        EditorView.domEventHandlers({ paste: (event, pastedInto): boolean => divertPaste(event, pastedInto, commit) }),
      ],
    });
    const beforeLeaving = () => {
      commit();
      session.flush();
    };
    addEventListener('beforeunload', beforeLeaving);
    setView(editor);
    return () => {
      removeEventListener('beforeunload', beforeLeaving);
      destroy();
    };
  }, []);

  useEffect(() => {
    if (!view) return;
    if (text !== agreed.current) view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
    if (text !== agreed.current) agreed.current = view.state.doc.toString();
    view.dispatch(
      setDiagnostics(
        view.state,
        problems.map(({ severity, message, place }) => ({ severity, message, ...rangeOf(view, place) })),
      ),
    );
  }, [view, text, problems]);

  function visit(place: Place, fix?: string) {
    if (!view) return;
    const { from, to } = rangeOf(view, place);
    view.dispatch(
      fix === undefined
        ? { selection: { anchor: from, head: to }, scrollIntoView: true }
        : { changes: { from, to, insert: fix }, selection: { anchor: from + fix.length }, scrollIntoView: true },
    );
    view.focus();
  }

  return (
    <section className="panel editor" aria-label="Editor">
      <div className="editor-text" ref={holder} />
      <div className="problems" role="status">
        {problems.length === 0 && <p className="note">No problems found.</p>}
        {problems.map(({ severity, message, place, fixes }) => (
          <div key={`${place.line} ${message}`} className={`message ${severity}`}>
            <button type="button" className="link" onClick={() => visit(place)}>
              {t('editor.place', 'Line {line, plain}, column {column, plain}', {
                line: place.line,
                column: place.column,
              })}
            </button>{' '}
            {message}
            {fixes.map((fix) => (
              <button key={fix} type="button" className="fix" onClick={() => visit(place, fix)}>
                Use <code>{fix}</code>
              </button>
            ))}
          </div>
        ))}
      </div>
    </section>
  );
}
