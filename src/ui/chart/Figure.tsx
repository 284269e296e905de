import type { ReactNode } from 'react';
import { Notation } from '../controls/Notation';

export interface FigureProps {
  title: string;
  /** Stands in for the plain title. */
  heading?: ReactNode;
  /** Controls beside the title. */
  tools?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** The panel around any chart. */
export function Figure({ title, heading, tools, className = '', children }: FigureProps) {
  return (
    <figure className={`panel ${className}`} aria-label={title}>
      <div className="panel-head">
        <h2>{heading ?? <Notation>{title}</Notation>}</h2>
        {tools}
      </div>
      {children}
    </figure>
  );
}
