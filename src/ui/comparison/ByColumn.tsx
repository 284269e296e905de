import type { ReactNode } from 'react';
import { columnLetter, columnName } from '../../formats/describe';
import type { Column } from '../../formats/workspace';
import { Prose } from '../controls/Prose';
import { Table } from '../controls/Table';

export type Line = [label: string, cells: (string | null | undefined | false)[]];

/** A line that no column has anything for is left out. */
export function ByColumn({ label, columns, lines }: { label: string; columns: Column[]; lines: Line[] }) {
  const cell = (text: Line[1][number]): ReactNode =>
    text ? (
      text.includes('\n') ? (
        text.split('\n').map((line) => (
          <p key={line}>
            <Prose>{line}</Prose>
          </p>
        ))
      ) : (
        <Prose>{text}</Prose>
      )
    ) : (
      <span className="note">none</span>
    );
  return (
    <Table
      label={label}
      head={[label, ...columns.map(columnName)]}
      tags={columns.map((_, i) => columnLetter(i))}
      rows={lines
        .filter(([, cells]) => cells.some(Boolean))
        .map(([heading, cells]) => ({ key: heading, cells: [heading, ...cells].map(cell) }))}
    />
  );
}
