import { type ReactNode, Suspense, useRef, useState } from 'react';
import { t } from '../../model/message';
import { IconButton } from '../controls/Icon';
import { Prose } from '../controls/Prose';
import { onDemand } from '../onDemand';
import type { FigureData } from './figureData';

const FigureDialog = onDemand(() => import('./FigureDialog'), 'FigureDialog');

export interface FigureProps {
  title: string;
  /** Written along the y-axis of a downloaded picture. On the page, the title says what that axis is. */
  exportedYTitle?: string;
  /** Stands in for the plain title. */
  heading?: ReactNode;
  /** Controls beside the title. */
  tools?: ReactNode;
  /** The chart as a table, made only when asked for. */
  data(): FigureData;
  className?: string;
  children: ReactNode;
}

/** The panel around any chart, with its data table and downloads. */
export function Figure({ title, exportedYTitle, heading, tools, data, className = '', children }: FigureProps) {
  const figure = useRef<HTMLElement>(null);
  const [isOpen, setOpen] = useState(false);
  return (
    <figure ref={figure} className={`panel ${className}`} aria-label={title}>
      <div className="panel-head">
        <h2>{heading ?? <Prose>{title}</Prose>}</h2>
        {tools}
        <IconButton
          icon="more"
          label={t('chart.more', 'Table and downloads: {title}', { title })}
          onClick={() => setOpen(true)}
        />
      </div>
      {children}
      {isOpen && figure.current && (
        <Suspense>
          <FigureDialog
            figure={figure.current}
            title={title}
            yTitle={exportedYTitle}
            data={data()}
            onClose={() => setOpen(false)}
          />
        </Suspense>
      )}
    </figure>
  );
}
