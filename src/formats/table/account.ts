import { type Message, type MessageValue, msg } from '../../model/message';
import type { Row } from './layout/table';

/** Why a row is skipped. */
export type Reason = 'filtered' | 'untimed' | 'blank' | 'total' | 'duplicate';

interface Tally {
  count: number;
  /** Of their counts, before any differences are taken. */
  sum: number;
}

/** What became of every row under the header: it is used, or skipped for one reason. */
export interface Account {
  /** Where time ran across the columns, each cell is an observation. */
  unit: 'row' | 'cell';
  count: number;
  used: Tally;
  skipped: (Tally & { reason: Reason; firstRows: number[] })[];
}

const ROWS_NAMED = 5;

export class Ledger {
  private readonly used: Tally = { count: 0, sum: 0 };
  private readonly skipped = new Map<Reason, Tally>();
  private readonly reasons = new Map<Row, Reason>();

  use(value: number): void {
    this.used.count++;
    this.used.sum += value;
  }

  skip(reason: Reason, row: Row, value: number | null): void {
    const { count, sum } = this.skipped.get(reason) ?? { count: 0, sum: 0 };
    this.skipped.set(reason, { count: count + 1, sum: sum + (value !== null && Number.isFinite(value) ? value : 0) });
    this.reasons.set(row, reason);
  }

  reasonFor = (row: Row): Reason | undefined => this.reasons.get(row);

  close(rows: Row[], unit: Account['unit']): Account {
    const skipped = [...this.skipped].map(([reason, tally]) => {
      const firstRows = new Set<number>();
      for (const row of rows)
        if (this.reasons.get(row) === reason && firstRows.add(row.number).size === ROWS_NAMED) break;
      return { reason, ...tally, firstRows: [...firstRows] };
    });
    return { unit, count: rows.length, used: this.used, skipped };
  }
}

const SKIPPED: Record<Reason, (count: number) => Message> = {
  filtered: (count) => msg('account.filtered', '{count} filtered out', { count }),
  untimed: (count) => msg('account.untimed', '{count} with no time', { count }),
  blank: (count) => msg('account.blank', '{count} blank (missing, not zero)', { count }),
  total: (count) => msg('account.total', '{count} left out as a total of other rows', { count }),
  duplicate: (count) => msg('account.duplicate', '{count} left out as a duplicate', { count }),
};

/** “row 4”, or “rows 4, 7 and 9”. */
export const rowsNumbered = (numbers: readonly MessageValue[]): Message =>
  msg(
    'table.rows',
    { one: 'row {numbers, plain}', other: 'rows {numbers, plain}' },
    { numbers, count: numbers.length },
  );

function describeSkipped(
  { reason, count, sum, firstRows }: Account['skipped'][number],
  areRunningTotals: boolean,
): Message {
  const skipped = SKIPPED[reason](count);
  if (reason === 'filtered') return skipped;
  const rows =
    firstRows.length === ROWS_NAMED && count > ROWS_NAMED
      ? msg('account.rowsAndMore', 'rows {firstRows, plain, commas} and more', { firstRows })
      : rowsNumbered(firstRows);
  // A sum of running totals means nothing.
  return sum === 0 || sum === count || areRunningTotals
    ? msg('account.skipped', '{skipped}: {rows}', { skipped, rows })
    : msg('account.skippedSum', '{skipped}, holding {sum, 6}: {rows}', { skipped, sum, rows });
}

function describeAccount({ unit, count, used, skipped }: Account, areRunningTotals: boolean): Message {
  const tallies = [
    msg('account.used', '{count} used', { count: used.count }),
    ...skipped.map((tally) => describeSkipped(tally, areRunningTotals)),
  ];
  return unit === 'row'
    ? msg(
        'account.ofRows',
        {
          one: 'Of {count} row in the table, {tallies, semicolons}.',
          other: 'Of {count} rows in the table, {tallies, semicolons}.',
        },
        { count, tallies },
      )
    : msg(
        'account.ofCells',
        {
          one: 'Of {count} cell in the table, {tallies, semicolons}.',
          other: 'Of {count} cells in the table, {tallies, semicolons}.',
        },
        { count, tallies },
      );
}

/** A sentence for the counts, and another for the deaths if they were read from a column of their own. */
export function describeAccounts(
  { account, deathsAccount }: { account?: Account; deathsAccount?: Account },
  areRunningTotals = false,
): Message[] {
  if (!account) return [];
  const counts = describeAccount(account, areRunningTotals);
  if (!deathsAccount) return [counts];
  return [
    counts,
    msg('account.deaths', 'Deaths: {account, lower}', { account: describeAccount(deathsAccount, areRunningTotals) }),
  ];
}
