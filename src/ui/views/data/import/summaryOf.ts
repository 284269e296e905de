import type { Series } from '../../../../analysis/fit/observations';
import { isoDate } from '../../../../model/calendar';
import { msg, t } from '../../../../model/message';
import { formatNumber } from '../../../../model/numbers';

const sumOf = (values: (number | null)[]) => values.reduce((sum: number, value) => sum + (value ?? 0), 0);

export function summaryOf({ times, values, kind, deaths }: Series): string {
  const present = values.filter((value) => value !== null);
  const [first, last] = [times[0], times[times.length - 1]].map((t) =>
    kind === 'date' ? isoDate(t) : formatNumber(t, 6),
  );
  const peak = present.reduce((most, value) => Math.max(most, value), Number.NEGATIVE_INFINITY);
  const facts = [
    msg(
      'import.span',
      { one: '{count} row from {first} to {last}', other: '{count} rows from {first} to {last}' },
      { count: times.length, first, last },
    ),
    msg('import.missing', '{count} missing', { count: times.length - present.length }),
  ];
  if (present.length > 0)
    facts.push(msg('import.sumAndPeak', 'sum {sum, 6}; peak {peak, 6}', { sum: sumOf(values), peak }));
  if (deaths)
    facts.push(
      msg('import.deaths', { one: '{count, 6} death', other: '{count, 6} deaths' }, { count: sumOf(deaths.values) }),
    );
  return t('import.summary', '{facts, semicolons}.', { facts });
}
