import type { Series } from '../../analysis/fit/observations';
import { optimise } from '../../analysis/fit/optimise';
import { DEATH_REPORTING, modelValues, REPORTING } from '../../analysis/fit/problem';
import type { Choice } from '../../analysis/fit/result';
import { summarise } from '../../analysis/fit/summarise';
import { isoDate } from '../../model/calendar';
import type { Scenario } from '../../model/scenario';
import type { OnNote } from '../options';
import { notesOnFit, printedFit } from './printed';
import type { OnProgress } from './progress';
import { type FitOptions, fitRequest, setupFor, startsFor } from './request';

export type { FitOptions } from './request';

export interface FitContext {
  /** What was changed in the scenario to suit the counts, which the result states with its own choices. */
  adaptations?: readonly Choice[];
  onProgress?: OnProgress;
}

function wasAskedFor({ about }: Choice, options: FitOptions): boolean {
  if (about === 'observed') return options.observe !== undefined;
  if (about === 'likelihood') return options.likelihood !== undefined;
  return about === 'reporting' && options.fit !== undefined;
}

/** The answer in its two parts, between which a ranking goes, and the request that it answers. */
export function fitInParts(
  scenario: Scenario,
  series: Series,
  options: FitOptions,
  onNote: OnNote,
  { adaptations = [], onProgress }: FitContext,
) {
  const starts = startsFor(options);
  const request = fitRequest(scenario, setupFor(scenario, series, options), series);
  const attempts = starts.map((start) => optimise(request, start, () => onProgress?.('starts', start.index, start.of)));
  const found = summarise(request, attempts, (done, of) => onProgress?.('intervals', done, of));
  const choices = [...adaptations, ...found.choices].filter((choice) => !wasAskedFor(choice, options));
  const fit = { ...found, choices };
  for (const note of notesOnFit(fit, series)) onNote(note);
  const fitted = Object.fromEntries(fit.estimates.map(({ name, value }) => [name, value]));
  const setting = {
    preset: scenario.preset,
    seasonal: scenario.seasonal,
    observed: request.observed,
    likelihood: request.likelihood,
    origin: fit.origin === null ? null : isoDate(fit.origin),
    reporting: fitted[REPORTING] ?? request.reporting,
    deathReporting: fitted[DEATH_REPORTING] ?? options.deathReporting,
    values: { ...scenario.values, ...modelValues(fitted) },
  };
  return { request, setting, fit: printedFit(fit, series) };
}

/** Fits the scenario as it is given. */
export function fitScenario(
  scenario: Scenario,
  series: Series,
  options: FitOptions,
  onNote: OnNote,
  context: FitContext = {},
) {
  const { setting, fit } = fitInParts(scenario, series, options, onNote, context);
  return { ...setting, ...fit };
}
