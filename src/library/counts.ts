import type { Series } from '../analysis/fit/observations';
import { dayOf } from '../model/calendar';
import { InputError } from '../model/errors';
import { type Message, msg } from '../model/message';
import type { Counts } from './api';
import { requireKeys } from './inputs';

const invalid = (message: Message) => new InputError(message, 'invalid-data');

function dayWritten(text: unknown): number {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(String(text)) ?? [];
  return dayOf(Number(year), Number(month), Number(day));
}

export function seriesOf(counts: Counts): Series {
  const written = Array.from<unknown>(counts?.t ?? []);
  if (written.length === 0)
    throw invalid(
      msg('library.noCounts', 'The counts are an object with the times under “t”, and a count for each under “cases”.'),
    );
  requireKeys(counts, { t: 'list', cases: 'list', deaths: 'list' });
  const kind = typeof written[0] === 'number' ? 'number' : 'date';
  const times = (kind === 'date' ? written.map(dayWritten) : written) as number[];
  const at = times.findIndex(
    (time, i) => !Number.isFinite(time) || time <= times[i - 1] || (kind === 'number' && time < 0),
  );
  if (at >= 0)
    throw invalid(
      msg(
        'library.badTime',
        't[{at, plain}] is {time, quote}. The times must rise, and be all numbers from 0 on, or all dates written as 2021-03-31.',
        { at, time: String(written[at]) },
      ),
    );
  const column = (name: 'cases' | 'deaths') => {
    const values = Array.from(counts[name] ?? []);
    if (values.length !== times.length)
      throw invalid(
        msg('library.unequal', 'The length of “{name}” is {found}, and that of “t” is {wanted}.', {
          name,
          found: values.length,
          wanted: times.length,
        }),
      );
    const at = values.findIndex((value) => value !== null && !Number.isFinite(value));
    if (at >= 0)
      throw invalid(
        msg(
          'library.badCount',
          '{name}[{at, plain}] is {value, quote}. A count is a number, or null if it is missing.',
          { name, at, value: String(values[at]) },
        ),
      );
    return { name, values };
  };
  return {
    ...column('cases'),
    kind,
    unit: null,
    marksEnd: false,
    times,
    ...(counts.deaths && { deaths: column('deaths') }),
  };
}
