import { differences } from '../../formats/describe';
import { formatMessage, type Message, msg, t } from '../../model/message';
import { formatPercent } from '../../model/numbers';
import { Notation } from '../controls/Notation';
import type { Results } from './LiveResults';

const MOST_DIFFERENCES = 4;
/** What remains can be too few to survive the subtraction. */
const ALMOST_ALL = 1 - 1e-9;

export function listDifferences(changes: Message[]): string {
  const more = changes.length - MOST_DIFFERENCES;
  const first = changes.slice(0, MOST_DIFFERENCES);
  return more > 0
    ? t('averted.andMore', '{first, semicolons}; and {more} more', { first, more })
    : t('averted.all', '{changes, semicolons}', { changes });
}

/** "120 deaths averted (12%)", or "120 more deaths (12%)". */
export function describeAverted(what: 'infections' | 'deaths', baseline: number, now: number): string {
  const averted = baseline - now;
  if (Math.abs(averted) <= 1e-6 * baseline)
    return what === 'deaths'
      ? t('averted.noDeaths', 'no deaths averted')
      : t('averted.noInfections', 'no infections averted');
  const share =
    baseline > 0
      ? ` (${formatPercent(now > 0 && averted > 0 ? Math.min(ALMOST_ALL, averted / baseline) : Math.abs(averted) / baseline)})`
      : '';
  const number = Math.abs(averted);
  const fewer = {
    deaths: msg('averted.deaths', '{number} deaths averted', { number }),
    infections: msg('averted.infections', '{number} infections averted', { number }),
  };
  const more = {
    deaths: msg('averted.moreDeaths', '{number} more deaths', { number }),
    infections: msg('averted.moreInfections', '{number} more infections', { number }),
  };
  return formatMessage((averted > 0 ? fewer : more)[what]) + share;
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
        t('averted.baseline', 'This is the baseline, “{name}”. Move a slider to see what it averts.', { name })
      ) : (
        <>
          {t('averted.against', 'Against “{name}”:', { name })} <b>{t('averted.totals', '{totals}', { totals })}</b>.{' '}
          <Notation>{t('averted.changed', 'Changed: {changes}.', { changes: listDifferences(changes) })}</Notation>
        </>
      )}
    </p>
  );
}
