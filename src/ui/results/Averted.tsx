import { differences } from '../../formats/describe';
import { formatMessage, type Message } from '../../model/message';
import { formatNumber, formatPercent, listOf } from '../../model/numbers';
import { Notation } from '../controls/Notation';
import type { Results } from './LiveResults';

const MOST_DIFFERENCES = 4;
/** What remains can be too few to survive the subtraction. */
const ALMOST_ALL = 1 - 1e-9;

export function listDifferences(changes: Message[]): string {
  const more = changes.length - MOST_DIFFERENCES;
  return (
    changes
      .slice(0, MOST_DIFFERENCES)
      .map((change) => formatMessage(change))
      .join('; ') + (more > 0 ? `; and ${more} more` : '')
  );
}

/** "120 deaths averted (12%)", or "120 more deaths (12%)". */
export function describeAverted(what: string, baseline: number, now: number): string {
  const averted = baseline - now;
  if (Math.abs(averted) <= 1e-6 * baseline) return `no ${what} averted`;
  const share =
    baseline > 0
      ? ` (${formatPercent(now > 0 && averted > 0 ? Math.min(ALMOST_ALL, averted / baseline) : Math.abs(averted) / baseline)})`
      : '';
  return averted > 0
    ? `${formatNumber(averted)} ${what} averted${share}`
    : `${formatNumber(-averted)} more ${what}${share}`;
}

export function Averted({ solved, ghost }: Results) {
  if (!ghost?.isBaseline) return null;
  const { name } = ghost;
  const changes = differences(ghost.input.scenario, solved.input.scenario);
  const totals = (['infections', 'deaths'] as const).flatMap((what) => {
    const [before, now] = [ghost, solved].map(({ value }) => value.totals[what]);
    return before === null || now === null ? [] : [describeAverted(what, before, now)];
  });
  return (
    <p className="message averted">
      {changes.length === 0 ? (
        `This is the baseline, “${name}”. Move a slider to see what it averts.`
      ) : (
        <>
          Against “{name}”: <b>{listOf(totals)}</b>. <Notation>{`Changed: ${listDifferences(changes)}.`}</Notation>
        </>
      )}
    </p>
  );
}
