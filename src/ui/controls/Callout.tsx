import type { ReactNode } from 'react';
import { Prose } from './Prose';
import './Callout.css';

export function Callout({ tone = 'note', children }: { tone?: 'note' | 'warning' | 'error'; children: ReactNode }) {
  return (
    <div className={`message ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
      {typeof children === 'string' ? <Prose>{children}</Prose> : children}
    </div>
  );
}

export const Waiting = ({ children = 'Calculating…' }: { children?: string }) => <p className="waiting">{children}</p>;
