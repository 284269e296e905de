import { useState } from 'react';
import type { TidyDraft } from '../../../../formats/notations/tidyDraft';
import { readValueTable } from '../../../../formats/notations/valueTable';
import { compartmentOf, isInitialName } from '../../../../model/expr';
import { t } from '../../../../model/message';
import { Notation, Sym } from '../../../controls/Notation';
import { NumberField } from '../../../controls/NumberField';
import { amendImport } from './pendingImport';

export function MissingValues({ draft, supplied }: { draft: TidyDraft; supplied: ReadonlyMap<string, number> }) {
  const [table, setTable] = useState({ text: '', taken: 0, unclear: [] as string[] });
  function takeTable(text: string) {
    const { values, unclear } = readValueTable(text, draft.missing);
    setTable({ text, taken: values.size, unclear });
    amendImport({ supplied: new Map([...supplied, ...values]) });
  }
  return (
    <section className="card stack tight" aria-label="Missing values">
      <h2>Values that it does not give</h2>
      <div className="missing-values">
        {draft.missing.map((name) => (
          <div key={name} className="missing-value">
            <Sym name={name} />
            <NumberField
              label={t('review.valueOf', 'Value of {name}', { name })}
              value={supplied.get(name) ?? null}
              onChange={(value) => amendImport({ supplied: new Map([...supplied, [name, value]]) })}
              onClear={() => amendImport({ supplied: new Map([...supplied].filter(([other]) => other !== name)) })}
            />
            <span className="note">{draft.labels.get(isInitialName(name) ? compartmentOf(name) : name)}</span>
          </div>
        ))}
      </div>
      <textarea
        rows={2}
        aria-label="A table of values"
        placeholder="Or paste a table of names and values"
        spellCheck={false}
        value={table.text}
        onChange={({ target }) => takeTable(target.value)}
      />
      {table.text.trim() !== '' && (
        <p className="note" role="status">
          {t('review.tableFills', 'The table fills {taken, plain} of the {missing, plain}.', {
            taken: table.taken,
            missing: draft.missing.length,
          })}{' '}
          {table.unclear.length > 0 && (
            <Notation>
              {t('review.tableUnclear', 'It has no single plain value for {names, symbol}.', { names: table.unclear })}
            </Notation>
          )}
        </p>
      )}
    </section>
  );
}
