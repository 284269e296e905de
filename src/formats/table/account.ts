import { formatNumber, listOf } from '../../model/numbers';
import type { Row } from './layout/table';

export const REASONS = {
  filtered: 'filtered out',
  untimed: 'with no time',
  blank: 'blank (missing, not zero)',
  total: 'left out as a total of other rows',
  duplicate: 'left out as a duplicate',
} as const;
export type Reason = keyof typeof REASONS;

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

export const counted = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

/** A sum of running totals means nothing, so it is not given. */
export function accountInWords({ unit, count, used, skipped }: Account, areRunningTotals = false): string {
  const parts = skipped.map(({ reason, count, sum, firstRows }) => {
    if (reason === 'filtered') return `${formatNumber(count)} ${REASONS.filtered}`;
    const more = firstRows.length === ROWS_NAMED && count > ROWS_NAMED ? ['more'] : [];
    const rows = `row${firstRows.length > 1 ? 's' : ''} ${listOf([...firstRows.map(String), ...more])}`;
    return `${formatNumber(count)} ${REASONS[reason]}${sum === 0 || sum === count || areRunningTotals ? '' : `, holding ${formatNumber(sum, 6)}`}: ${rows}`;
  });
  return `Of ${counted(count, unit)} in the table, ${[`${formatNumber(used.count)} used`, ...parts].join('; ')}.`;
}
