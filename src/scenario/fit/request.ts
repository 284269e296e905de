import { LIKELIHOODS, type Likelihood } from '../../analysis/fit/likelihood';
import { type Series, within, withoutHeadings } from '../../analysis/fit/observations';
import type { Start } from '../../analysis/fit/optimise';
import { type FitRequest, type FitSetup, type Free, Problem, REPORTING } from '../../analysis/fit/problem';
import { InputError } from '../../model/errors';
import { type Message, msg } from '../../model/message';
import type { Scenario } from '../../model/scenario';
import { requireInDomain } from '../../model/sliders';
import { withSuggestion } from '../../model/text/suggest';
import { aboutOption, OptionError, optionError, requireChoice, requireNumber, requireWhole } from '../options';
import { runOf, slidersFor } from '../scenario';
import { defaultSetup, fittable } from './defaults';

const DEFAULT_STARTS = 8;
const MOST_STARTS = 100;
/** In days from 1970. It is beyond the year 9999. */
const FURTHEST_DAY = 3e6;

export interface FitOptions {
  /** Parameters, initial values such as `S(0)`, or `reporting`. */
  fit?: { name: string; bounds?: [number, number] }[];
  observe?: string;
  likelihood?: string;
  reporting?: number;
  deathReporting?: number;
  /** These three are in the series' own time: days since 1970, for dated counts. */
  from?: number;
  to?: number;
  origin?: number;
  starts?: number;
  seed?: number;
}

/** Only the settings, without what a setup or a request holds beside them. */
export const settingsIn = (setup: FitSetup): FitSetup => ({
  observed: setup.observed,
  likelihood: setup.likelihood,
  reporting: setup.reporting,
  free: setup.free.map(({ name, range: { min, max, log } }) => ({ name, range: { min, max, log } })),
  from: setup.from ?? null,
  to: setup.to ?? null,
  fitsDeaths: setup.fitsDeaths ?? false,
  deathReporting: setup.deathReporting ?? null,
  origin: setup.origin ?? null,
});

/** Without the headings, so that nothing a fit says, and so nothing that is kept or shared of it, can name one. */
export const fitRequest = (scenario: Scenario, setup: FitSetup, series: Series): FitRequest => ({
  ...settingsIn(setup),
  run: runOf(scenario),
  series: withoutHeadings(series),
});

/** The fit as it would be run, or why it cannot be. */
export function poseFit(request: FitRequest): { problem: Problem | null; refusal: Message | null } {
  try {
    return { problem: new Problem(request), refusal: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: null, refusal: error.description };
  }
}

/** Bounds two decades apart or more are searched on a log scale. */
export const freeBetween = (name: string, min: number, max: number): Free => ({
  name,
  range: { min, max, log: min > 0 && max >= 100 * min },
});

function requireFree({ name, bounds }: NonNullable<FitOptions['fit']>[number], scenario: Scenario): Free {
  const choices = fittable(scenario);
  const named = (wanted: string) => choices.find((choice) => choice.name === wanted);
  const free = named(name) ?? (name === 'reporting' ? named(REPORTING) : undefined);
  if (!free) {
    const known = ['reporting', ...choices.map((choice) => choice.name)];
    const complaint = withSuggestion(msg('fit.noSuchName', 'the model has no {name}', { name }), name, known);
    throw optionError('fit', complaint, 'unknown-name');
  }
  if (bounds === undefined) return free;
  const option = `fit ${name}`;
  if (bounds.length !== 2 || !bounds.every(Number.isFinite))
    throw optionError(option, msg('fit.twoBounds', 'the bounds must be two numbers.'));
  const slider = slidersFor(scenario).find((each) => each.name === free.name) ?? { domain: [0, 1] as [number, number] };
  for (const end of bounds) aboutOption(option, () => requireInDomain(slider, end));
  return freeBetween(free.name, ...bounds);
}

const requireShare = (option: string, value: number | undefined) =>
  requireNumber(option, value, msg('fit.share', 'above 0 and at most 1'), (share) => share > 0 && share <= 1);

const requireTime = (option: string, value: number | undefined, { kind }: Series) =>
  kind === 'date'
    ? requireNumber(option, value, msg('fit.day', 'a date, in days since 1970'), (day) => Math.abs(day) < FURTHEST_DAY)
    : requireNumber(option, value, msg('fit.number', 'a number'), () => true);

export function rowsToFit(series: Series, { from, to }: FitOptions): Series {
  const rows = within(series, { from: requireTime('from', from, series), to: requireTime('to', to, series) });
  if (rows.times.length > 0) return rows;
  throw new OptionError(
    msg('fit.emptyRange', 'No row lies in the range that {option} and {otherOption} give.', {
      option: 'from',
      otherOption: 'to',
    }),
    'invalid-data',
  );
}

/** The same starts give the same fit, in whatever order they are tried. */
export function startsFor(options: Pick<FitOptions, 'starts' | 'seed'> = {}): Start[] {
  const of = requireWhole('starts', options.starts, 1, MOST_STARTS) ?? DEFAULT_STARTS;
  const seed = requireNumber('seed', options.seed, msg('fit.seed', 'a whole number'), Number.isInteger) ?? 1;
  return Array.from({ length: of }, (_, index) => ({ index, of, seed }));
}

/** What the options ask for, with the defaults that suit the counts in the range. */
export function setupFor(scenario: Scenario, series: Series, options: FitOptions): FitSetup {
  const defaults = defaultSetup(scenario, rowsToFit(series, options));
  const reporting = requireShare('reporting', options.reporting);
  const deathReporting = requireShare('deathReporting', options.deathReporting);
  if (deathReporting !== undefined && !series.deaths)
    throw new OptionError(
      msg('fit.shareNeedsDeaths', '{option} needs counts with a column of deaths.', { option: 'deathReporting' }),
    );
  const free =
    options.fit?.map((each) => requireFree(each, scenario)) ??
    defaults.free.filter(({ name }) => name !== REPORTING || reporting === undefined);
  return {
    from: options.from,
    to: options.to,
    origin: requireTime('origin', options.origin, series),
    fitsDeaths: series.deaths !== undefined,
    deathReporting,
    observed: options.observe?.replace(/\s*->\s*/, '->') ?? defaults.observed,
    likelihood:
      requireChoice('likelihood', options.likelihood, Object.keys(LIKELIHOODS) as Likelihood[]) ?? defaults.likelihood,
    reporting: reporting ?? defaults.reporting,
    free: [...new Map(free.map((each) => [each.name, each])).values()],
  };
}
