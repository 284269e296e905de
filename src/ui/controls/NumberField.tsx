import { useId, useState } from 'react';
import { messageOf } from '../../model/errors';
import { formatTyped } from '../../model/numbers';
import { requireInDomain } from '../../model/sliders';
import { parseTypedNumber } from '../../model/typedNumber';

/** The field widens to hold this many characters. */
const LONGEST = 14;

interface Props {
  label: string;
  value: number | null;
  domain?: [number, number];
  /** May throw, to refuse the value with a message. */
  onChange(value: number): void;
  /** When given, the field may be left empty. */
  onClear?(): void;
  placeholder?: string;
}

/** Takes a value on Enter or on leaving. What it cannot take stays in the field, with the reason beside it. */
export function NumberField({ label, value, domain, onChange, onClear, placeholder }: Props) {
  const messageId = useId();
  const [draft, setDraft] = useState<{ text: string; over: number | null; fault?: string } | null>(null);
  if (draft && !Object.is(draft.over, value)) setDraft(null);

  function commit() {
    if (!draft) return;
    try {
      if (onClear && draft.text.trim() === '') onClear();
      else {
        const typed = parseTypedNumber(draft.text);
        if (domain) requireInDomain({ domain }, typed);
        onChange(typed);
      }
      setDraft(null);
    } catch (error) {
      setDraft({ ...draft, fault: messageOf(error) });
    }
  }

  const text = draft?.text ?? (value === null || Number.isNaN(value) ? '' : formatTyped(value));
  return (
    <>
      <input
        className="number"
        aria-label={label}
        aria-invalid={draft?.fault !== undefined}
        aria-describedby={draft?.fault && messageId}
        autoComplete="off"
        spellCheck={false}
        placeholder={placeholder}
        value={text}
        style={{ minWidth: `calc(${Math.min(LONGEST, text.length)}ch + 1.2rem)` }}
        onChange={(event) => setDraft({ text: event.target.value, over: value })}
        onBlur={commit}
        onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setDraft(null))}
      />
      {draft?.fault && (
        <span className="field-fault" id={messageId} role="alert">
          {draft.fault}
        </span>
      )}
    </>
  );
}
