import { type ReactNode, useRef } from 'react';
import { t } from '../../model/message';
import './Table.css';

export interface Row {
  key: string;
  /** The first is the row's heading. */
  cells: ReactNode[];
  highlight?: boolean;
}

/** Scrolls sideways by itself when the page is too narrow. */
export function Scrollable({ label, children }: { label: string; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section className="table-scroll" tabIndex={0} aria-label={label}>
      {children}
    </section>
  );
}

export function Table({
  label,
  head,
  rows,
  numeric,
  tags,
  exact,
  isForm,
}: {
  label: string;
  head: ReactNode[];
  rows: Row[];
  numeric?: boolean;
  /** Short names for the columns after the first, by which a phone can stack the cells. */
  tags?: string[];
  /** The head and rows unrounded, to download in place of what is shown. */
  exact?: (string | number)[][];
  /** Its cells are controls, so there is nothing to download. */
  isForm?: boolean;
}) {
  const table = useRef<HTMLTableElement>(null);
  const save = async () => table.current && (await import('./tableCsv')).downloadTable(table.current, label, exact);
  return (
    <div className="table-holder">
      <Scrollable label={t('table.region', 'Table: {label}', { label })}>
        <table ref={table} className={numeric ? 'numeric' : undefined}>
          <thead>
            <tr>
              {head.map((cell, column) => (
                <th key={column} scope="col">
                  {cell}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ key, cells: [first, ...rest], highlight }) => (
              <tr key={key} className={highlight ? 'highlight' : undefined}>
                <th scope="row">{first}</th>
                {rest.map((cell, column) => (
                  <td key={column} data-tag={tags?.[column]}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scrollable>
      {!isForm && (
        <button
          type="button"
          className="link table-download"
          aria-label={t('table.csvOf', 'CSV of {label}', { label })}
          onClick={save}
        >
          CSV
        </button>
      )}
    </div>
  );
}
