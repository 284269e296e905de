import { type ReactNode, useState } from 'react';
import { Icon } from './Icon';

/** Beside the results on a wide screen. On a phone it is a sheet at the bottom, so that the results stay in sight above it. */
export function Sidebar({ label, children }: { label: string; children: ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <section className={`sidebar${isOpen ? ' open' : ''}`} aria-label={label}>
      <button type="button" className="sheet-toggle" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {label} <Icon name="up" />
      </button>
      <div className="sidebar-body">{children}</div>
    </section>
  );
}
