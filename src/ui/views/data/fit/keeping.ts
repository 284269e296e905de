import { DEATH_REPORTING, type FitSetup, REPORTING } from '../../../../analysis/fit/problem';
import type { Curve, Fit } from '../../../../analysis/fit/result';
import { type FitResult, LONGEST_REMARK, MOST_REMARKS, type Rows } from '../../../../formats/keptFit';
import { formatMessage, type Message } from '../../../../model/message';
import type { Model } from '../../../../model/model';
import { roundTo } from '../../../../model/numbers';
import type { ModelSource, Scenario } from '../../../../model/scenario';
import { seasonAspect } from '../../../../model/seasons';
import { startValues } from '../../../../model/values';
import { settingsIn } from '../../../../scenario/fit/request';
import { modelOf, runOf } from '../../../../scenario/scenario';
import { useData } from '../../../../store/data';
import { newWorkId } from '../../../../store/shelf';
import { useWorkspace } from '../../../../store/workspace';
import { withRemedy } from './remedies';

const structureOf = ({ parameters, compartments, definitions, events, measures }: Model) =>
  JSON.stringify([
    parameters.map(({ name }) => name),
    compartments.map(({ name, rate }) => [name, rate]),
    definitions.map(({ name, expr }) => [name, expr]),
    events,
    measures,
  ]);

/** Writing values into a text, or a comment, does not make it another model. */
export const isSameModel = (a: ModelSource, b: ModelSource): boolean =>
  a === b || modelOf(a).text === modelOf(b).text || structureOf(modelOf(a)) === structureOf(modelOf(b));

/** Fits of one series can be ranked where this is equal. */
export const termsOf = (setup: FitSetup): string =>
  [setup.likelihood, setup.from, setup.to, setup.fitsDeaths ?? false].join();

function keyOf(scenario: Scenario, setup: FitSetup): string {
  const { model, values, interventions, seasonal, unit, startsInJanuary = false } = runOf(scenario);
  const atStart = startValues(model, values);
  const names = [...model.parameters, ...model.compartments].map(({ name }) => name);
  const shapes = Object.entries(values).filter(([name]) => seasonAspect(name));
  const timing = [interventions?.map((each) => [each.parameter, each.value, each.from, each.until]), seasonal];
  return JSON.stringify([names.map(atStart), shapes.sort(), timing, unit, startsInJanuary, settingsIn(setup)]);
}

/** Whether what is open is exactly what was fitted. */
export const isAsFitted = (result: FitResult, scenario: Scenario, setup: FitSetup): boolean =>
  isSameModel(result.scenario.source, scenario.source) &&
  keyOf(result.scenario, result.setup) === keyOf(scenario, setup);

export const settingOf = ({ preset, seasonal }: Pick<Scenario, 'preset' | 'seasonal'>) => `${preset} ${seasonal}`;

export function readSetting(setting: string): Pick<Scenario, 'preset' | 'seasonal'> {
  const [preset, ...seasonal] = setting.split(/[ ,]/);
  return { preset, seasonal };
}

/** Puts the sliders and the settings at a fit's. */
export function showResult(result: FitResult): void {
  const { scenario } = result;
  useWorkspace.setState(({ fit, scenario: open, uncertainty }) => {
    const isSame = isSameModel(open.source, scenario.source);
    const own = isSame ? fit?.setup?.own : undefined;
    return {
      scenario,
      uncertainty: isSame ? uncertainty : { ...uncertainty, ranges: null },
      fit: { ...fit, result, setup: { ...result.setup, source: scenario.source, setting: settingOf(scenario), own } },
    };
  });
}

export const remark = (message: Message) => formatMessage(message).slice(0, LONGEST_REMARK);

const columnOf = (values: number[]) => values.map((value) => (Number.isFinite(value) ? roundTo(value, 6) : null));

const rowsOf = ({ expected, residuals, band }: Curve): Rows => ({
  expected: columnOf(expected),
  residuals: columnOf(residuals),
  band: band && { low: columnOf(band.low), high: columnOf(band.high) },
});

/** Splits a fit: its settings and estimates go to the workspace, and all that is row by row stays with the counts. */
export function keepFit(from: Scenario, setup: FitSetup, fit: Fit): void {
  const {
    [REPORTING]: reporting = setup.reporting,
    [DEATH_REPORTING]: _,
    ...fitted
  } = Object.fromEntries(fit.estimates.map(({ name, value }) => [name, roundTo(value, 6)]));
  const { estimates, aic, devianceExplained, spread, observations, starts, warnings, reproduction } = fit;
  const id = newWorkId();
  useData.setState(({ made }) => ({
    made: [...made, id],
    curves: { id, ...rowsOf(fit), deaths: fit.deaths && rowsOf(fit.deaths) },
  }));
  showResult({
    id,
    scenario: { ...from, values: { ...from.values, ...fitted }, until: Math.ceil(fit.until) },
    setup: settingsIn({ ...setup, reporting }),
    summary: {
      estimates: estimates.map((estimate) => ({ ...estimate, label: remark(estimate.label) })),
      aic,
      devianceExplained,
      spread,
      observations,
      starts,
      warnings: warnings.slice(0, MOST_REMARKS).map(withRemedy).map(remark),
      reproduction: {
        periodic: reproduction.periodic,
        populations: reproduction.populations
          .slice(0, MOST_REMARKS)
          .map((each) => ({ ...each, name: each.name.slice(0, LONGEST_REMARK) })),
        problem: reproduction.problem && remark(reproduction.problem),
      },
    },
  });
}
