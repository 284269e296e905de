import { observables, type Series } from '../../analysis/fit/observations';
import { type FitSetup, type Free, REPORTING, SHARE_RANGE } from '../../analysis/fit/problem';
import type { Choice } from '../../analysis/fit/result';
import { DAYS_A_YEAR } from '../../model/calendar';
import { dependenciesOf } from '../../model/dependencies';
import { evaluate } from '../../model/expr';
import { msg } from '../../model/message';
import type { Model } from '../../model/model';
import type { RoleName } from '../../model/roles';
import type { Scenario } from '../../model/scenario';
import { reseasoned } from '../../model/seasons';
import { sweepRange } from '../../model/sliders';
import { daysIn } from '../../model/timeUnit';
import { isOpening } from '../opening';
import { modelOf, presetScenario, presetsOf, slidersFor, unitOf } from '../scenario';

/** Tried with every name below 1, so that the u of (1 - u) lowers it and any value of 0 hides nothing. */
function raisesIncidence(model: Model, parameter: string): boolean {
  const incidenceAt = (value: number) => {
    const known = new Map([[parameter, value]]);
    const lookUp = (name: string): number => {
      const definition = model.definitions.find((each) => each.name === name);
      if (!known.has(name)) known.set(name, definition ? evaluate(definition.expr, lookUp) : 0.3);
      return known.get(name) as number;
    };
    return evaluate(model.measures.incidence ?? 0, lookUp);
  };
  return incidenceAt(0.4) > incidenceAt(0.3);
}

/** The parameters that drive new infections in the first host: those with the role, or else the first that raises the rate. */
function drivers(model: Model): string[] {
  const among: RoleName[] = model.hosts.length === 1 ? ['rodent transmission'] : [];
  const withRole = (['spillover', 'transmission', ...among] as const)
    .map((role) => model.parameters.filter(({ roles }) => roles.includes(role)))
    .find((found) => found.length > 0);
  const inRate = [...dependenciesOf(model).of(model.measures.incidence ?? 0)].flatMap((name) =>
    model.parameters.filter((parameter) => parameter.name === name),
  );
  const raising = inRate.filter(({ name }) => !model.controls.includes(name) && raisesIncidence(model, name));
  return (withRole ?? [...raising, ...inRate, ...model.parameters].slice(0, 1)).slice(0, 2).map(({ name }) => name);
}

const hasClock = (series: Series) => series.kind === 'date' || series.unit !== null;

/**
 * Dates need a unit of time, which a paper's own values lack; so a paper starts from its field-informed preset. The
 * seasons of a first visit were not the user's choice, so they are left behind.
 */
export const presetForData = (scenario: Scenario, series: Series): Scenario =>
  isOpening(scenario) ||
  (hasClock(series) &&
    (unitOf(scenario) === null || scenario.preset === 'paper') &&
    presetsOf(scenario.source).some(({ id }) => id === 'field'))
    ? presetScenario(scenario.source, 'field')
    : scenario;

/** Counts that span more than a year and a half get seasonal transmission, unless the model already varies in time. */
export function seasonsForData(scenario: Scenario, series: Series): Scenario {
  const model = modelOf(scenario.source);
  const days =
    (series.times[series.times.length - 1] - series.times[0]) * (series.kind === 'date' ? 1 : daysIn(series.unit));
  const isWanted =
    hasClock(series) && days > 1.5 * DAYS_A_YEAR && scenario.seasonal.length === 0 && !model.dependsOnTime;
  return isWanted ? { ...scenario, ...reseasoned(scenario, drivers(model)) } : scenario;
}

/** With the preset and the seasons that suit the counts, except where its user chose them. */
export function adaptedToCounts(
  scenario: Scenario,
  series: Series,
  { keepsPreset = false, keepsSeasons = false } = {},
): Scenario {
  const timed = keepsPreset ? scenario : presetForData(scenario, series);
  return keepsSeasons ? timed : seasonsForData(timed, series);
}

/** What `adaptedToCounts` changed. */
export function scenarioChoices(own: Scenario, used: Scenario): Choice[] {
  const added = used.seasonal.filter((name) => !own.seasonal.includes(name));
  const choices: Choice[] = [];
  if (used.preset !== own.preset)
    choices.push({
      about: 'preset',
      text: msg(
        'fit.fieldValues',
        'The fit starts from the field-informed values, since the counts need a unit of time.',
      ),
      ownPreset: own.preset,
    });
  if (added.length > 0)
    choices.push({
      about: 'seasons',
      text: msg(
        'fit.seasonsAdded',
        'The counts span over a year and a half, so seasons were added to {added}. That is wrong for one long outbreak.',
        { added },
      ),
    });
  return choices;
}

/** Everything that can be fitted, with its default bounds. */
export function fittable(scenario: Scenario): Free[] {
  return [
    { name: REPORTING, range: SHARE_RANGE },
    ...slidersFor(scenario).map((slider) => ({ name: slider.name, range: sweepRange(slider) })),
  ];
}

export function defaultSetup(scenario: Scenario, series: Series): FitSetup {
  const model = modelOf(scenario.source);
  const seasons = slidersFor(scenario)
    .filter(({ group }) => group === 'seasons')
    .map(({ name }) => name);
  const chosen = [REPORTING, ...drivers(model).slice(0, 1), ...seasons];
  const choices = observables(model).map(({ id }) => id);
  return {
    observed: choices.find((id) => id === series.name || (id === 'deaths' && /death/i.test(series.name))) ?? choices[0],
    likelihood: [...series.values, ...(series.deaths?.values ?? [])].every(
      (value) => value === null || (Number.isInteger(value) && value >= 0),
    )
      ? 'negative-binomial'
      : 'least-squares',
    reporting: 1,
    free: fittable(scenario).filter(({ name }) => chosen.includes(name)),
  };
}
