import { LIKELIHOODS, type Likelihood } from '../analysis/fit/likelihood';
import { type Series, within } from '../analysis/fit/observations';
import { type FitRequest, type Free, REPORTING } from '../analysis/fit/problem';
import type { Choice } from '../analysis/fit/result';
import { dayOf } from '../model/calendar';
import type { Scenario } from '../model/scenario';
import { requireInDomain } from '../model/sliders';
import { didYouMean } from '../model/text/suggest';
import { defaultSetup, fittable, presetForData, scenarioChoices, seasonsForData } from '../scenario/fit/defaults';
import { requireChoice } from '../scenario/options';
import { runOf, slidersFor } from '../scenario/scenario';
import { about, numberFlag, UsageError } from './arguments';
import { loadScenario, type ModelFlags } from './loadScenario';
import type { Warn } from './notes';

const text = { type: 'string' } as const;
export const REQUEST_FLAGS = {
  fit: { type: 'string', multiple: true },
  observe: text,
  likelihood: text,
  reporting: text,
  'death-reporting': text,
  from: text,
  to: text,
  origin: text,
} as const;

export type RequestFlags = ModelFlags & { fit?: string[] } & Partial<
    Record<Exclude<keyof typeof REQUEST_FLAGS, 'fit'>, string>
  >;

/** `NAME` or `NAME=MIN:MAX`. */
function readFree(spec: string, scenario: Scenario): Free {
  const [written, bounds] = spec.split('=').map((part) => part.trim());
  const choices = fittable(scenario);
  const free = choices.find(({ name }) => name === written) ?? (written === 'reporting' ? choices[0] : undefined);
  if (!free)
    throw new UsageError(
      `--fit: the model has no ${written}${didYouMean(written, ['reporting', ...choices.map(({ name }) => name)])}`,
    );
  if (bounds === undefined) return free;
  const [min, max, extra] = bounds.split(':').map((end) => numberFlag('fit', end, '', () => true));
  if (min === undefined || max === undefined || extra !== undefined)
    throw new UsageError(`--fit takes NAME or NAME=MIN:MAX, not “${spec}”.`);
  const slider = slidersFor(scenario).find(({ name }) => name === free.name) ?? { domain: [0, 1] as [number, number] };
  for (const end of [min, max]) about(`--fit ${written}`, () => requireInDomain(slider, end));
  return { name: free.name, range: { min, max, log: min > 0 && max >= 100 * min } };
}

function timeFlag(flag: string, written: string | undefined, { kind }: Series): number | undefined {
  if (written === undefined) return undefined;
  const date = /^(\d{4})-(\d\d)-(\d\d)$/.exec(written);
  if (kind === 'number') {
    if (date)
      throw new UsageError(`--${flag} ${written}: the file’s times are numbers on the model’s clock, not dates.`);
    return numberFlag(flag, written, 'a number', Number.isFinite);
  }
  const day = date ? dayOf(Number(date[1]), Number(date[2]), Number(date[3])) : Number.NaN;
  if (Number.isNaN(day)) throw new UsageError(`--${flag} must be a date written as 2021-03-31, not ${written}.`);
  return day;
}

const shareFlag = (flag: string, written: string | undefined) =>
  numberFlag(flag, written, 'above 0 and at most 1', (value) => value > 0 && value <= 1);

/** What the flags ask for, with the defaults that suit the counts in the range. */
export async function readRequest(
  operand: string,
  series: Series,
  flags: RequestFlags,
  warn: Warn,
): Promise<{ scenario: Scenario; request: FitRequest }> {
  const [from, to, origin] = (['from', 'to', 'origin'] as const).map((flag) => timeFlag(flag, flags[flag], series));
  const fitted = within(series, { from, to });
  if (fitted.times.length === 0) throw new UsageError('No row lies in the range that --from and --to give.');
  let choices: Choice[] = [];
  const scenario = await loadScenario(operand, flags, warn, (start) => {
    const timed = flags.preset === undefined ? presetForData(start, fitted) : start;
    const used = flags.seasonal === undefined ? seasonsForData(timed, fitted) : timed;
    choices = scenarioChoices(start, used);
    return used;
  });
  const defaults = defaultSetup(scenario, fitted);
  const reporting = shareFlag('reporting', flags.reporting);
  const deathReporting = shareFlag('death-reporting', flags['death-reporting']);
  if (deathReporting !== undefined && !series.deaths) throw new UsageError('--death-reporting needs --deaths COLUMN.');
  const free =
    flags.fit?.flatMap((list) => list.split(',')).map((spec) => readFree(spec, scenario)) ??
    defaults.free.filter(({ name }) => name !== REPORTING || reporting === undefined);
  const request = {
    run: runOf(scenario),
    series,
    from,
    to,
    origin,
    choices,
    fitsDeaths: series.deaths !== undefined,
    deathReporting,
    observed: flags.observe?.replace(/\s*->\s*/, '->') ?? defaults.observed,
    likelihood:
      requireChoice('likelihood', flags.likelihood, Object.keys(LIKELIHOODS) as Likelihood[]) ?? defaults.likelihood,
    reporting: reporting ?? defaults.reporting,
    free: [...new Map(free.map((each) => [each.name, each])).values()],
  };
  return { scenario, request };
}
