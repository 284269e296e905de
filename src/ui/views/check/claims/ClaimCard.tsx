import { formatRow, type Verdict } from '../../../../analysis/claims/finding';
import { formatMessage } from '../../../../model/message';
import { formatNumber } from '../../../../model/numbers';
import type { CheckedClaim } from '../../../../scenario/claims';
import { Formula } from '../../../controls/Formula';
import { Notation } from '../../../controls/Notation';
import { Prose } from '../../../controls/Prose';
import { Table } from '../../../controls/Table';
import { useAttempt } from '../../../controls/useAttempt';
import { removeClaim, showExample } from './actions';

export const VERDICTS: Record<Verdict, { label: string; tone: string }> = {
  holds: { label: 'Holds', tone: 'good' },
  'only-if': { label: 'Holds only if', tone: 'warn' },
  fails: { label: 'Does not hold', tone: 'bad' },
  addition: { label: 'Not in the paper', tone: '' },
  unchecked: { label: 'Not checked', tone: '' },
};

const METHODS = { exact: 'Exact algebra.', numerical: 'Numerical, not a proof.' };

const cell = (value: number | string | undefined) =>
  typeof value === 'number' ? formatNumber(value, 6) : <Notation>{value ?? ''}</Notation>;

export function ClaimCard({ claim }: { claim: CheckedClaim }) {
  const { where, formula, reading, verdict, why, example, method, line } = claim;
  const says = formatMessage(claim.says);
  const rows = claim.rows.map(formatRow);
  const [attempt, fault] = useAttempt();
  const printedBy = rows.some(({ printed }) => printed !== undefined)
    ? [claim.printedBy ?? (line ? 'As claimed' : 'By the paper')]
    : [];
  return (
    <article id={`claim-${claim.id}`} className="card claim" aria-label={says}>
      <div className="stack tight">
        <p className="note">{where}</p>
        <h3>
          <Prose>{says}</Prose>
        </h3>
        {formula && <Formula tex={formula} label={says} />}
        {reading && (
          <p className="note">
            <Notation>{reading}</Notation>
          </p>
        )}
      </div>
      <div className="stack">
        <p>
          <span className={`tag ${VERDICTS[verdict].tone}`}>{VERDICTS[verdict].label}</span>{' '}
          <Prose>{formatMessage(why)}</Prose>
        </p>
        {rows.length > 0 && (
          <Table
            numeric
            label={says}
            head={['Quantity', ...printedBy, 'Computed']}
            rows={rows.map(({ label, printed, computed }, i) => ({
              key: `${i} ${label}`,
              cells: [label, ...printedBy.map(() => printed), computed].map(cell),
            }))}
          />
        )}
        {method && (
          <p className="note">
            <b>{METHODS[method.kind]}</b> <Notation>{formatMessage(method.detail)}</Notation>
          </p>
        )}
        {(example || line) && (
          <div className="row">
            {example && (example.plot || example.tab !== 'equilibria') && (
              <button type="button" onClick={() => showExample(example)}>
                Show me
              </button>
            )}
            {example?.tab && (
              <button type="button" onClick={() => showExample(example, example.tab)}>
                {example.tab === 'working' ? 'See the working' : 'See the equilibria'}
              </button>
            )}
            <span className="spacer" />
            {line && (
              <button type="button" className="quiet" onClick={() => attempt(() => removeClaim(line))}>
                Remove
              </button>
            )}
          </div>
        )}
        {fault}
      </div>
    </article>
  );
}
