import { useRef, useState } from 'react';
import { t } from '../../model/message';

export function CopyField({ label, text }: { label: string; text: string }) {
  const field = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState('');
  async function copy() {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setStatus('Copied.');
    } catch {
      setStatus('Selected: press Ctrl+C to copy.');
    }
  }
  return (
    <div className="row">
      <input
        ref={field}
        className="text spacer"
        readOnly
        aria-label={label}
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <button type="button" className="primary" aria-label={t('copy.field', 'Copy: {label}', { label })} onClick={copy}>
        Copy
      </button>
      <span className="note" role="status">
        {status}
      </span>
    </div>
  );
}
