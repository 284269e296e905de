import type { Series } from '../analysis/fit/observations';
import { dayOf } from '../model/calendar';
import type { FitOptions } from '../scenario/fit/request';
import { numberOf, UsageError } from './arguments';

const text = { type: 'string' } as const;
export const FIT_FLAGS = {
  fit: { type: 'string', multiple: true },
  observe: text,
  likelihood: text,
  reporting: text,
  'death-reporting': text,
  from: text,
  to: text,
  origin: text,
  starts: text,
  seed: text,
} as const;

type FitFlags = { fit?: string[] } & Partial<Record<Exclude<keyof typeof FIT_FLAGS, 'fit'>, string>>;

/** `NAME` or `NAME=MIN:MAX`. */
function readFitted(spec: string): { name: string; bounds?: [number, number] } {
  const [name, bounds] = spec.split('=').map((part) => part.trim());
  if (bounds === undefined) return { name };
  const [min, max, extra] = bounds.split(':').map((end) => numberOf('fit', end));
  if (min === undefined || max === undefined || extra !== undefined)
    throw new UsageError(`--fit takes NAME or NAME=MIN:MAX, not “${spec}”.`);
  return { name, bounds: [min, max] };
}

function timeOf(flag: string, written: string | undefined, { kind }: Series): number | undefined {
  if (written === undefined) return undefined;
  const date = /^(\d{4})-(\d\d)-(\d\d)$/.exec(written);
  if (kind === 'number') {
    if (date)
      throw new UsageError(`--${flag} ${written}: the file’s times are numbers on the model’s clock, not dates.`);
    return numberOf(flag, written);
  }
  const day = date ? dayOf(Number(date[1]), Number(date[2]), Number(date[3])) : Number.NaN;
  if (Number.isNaN(day)) throw new UsageError(`--${flag} must be a date written as 2021-03-31, not ${written}.`);
  return day;
}

export function readFitOptions(flags: FitFlags, series: Series): FitOptions {
  const [from, to, origin] = (['from', 'to', 'origin'] as const).map((flag) => timeOf(flag, flags[flag], series));
  const [reporting, deathReporting, starts, seed] = (['reporting', 'death-reporting', 'starts', 'seed'] as const).map(
    (flag) => numberOf(flag, flags[flag]),
  );
  if (deathReporting !== undefined && !series.deaths) throw new UsageError('--death-reporting needs --deaths COLUMN.');
  const fit = flags.fit?.flatMap((list) => list.split(',')).map(readFitted);
  const { observe, likelihood } = flags;
  return { fit, observe, likelihood, reporting, deathReporting, from, to, origin, starts, seed };
}
