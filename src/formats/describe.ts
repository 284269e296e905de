import { formatNumber } from '../model/numbers';
import type { Intervention, Scenario } from '../model/scenario';
import { plainSymbol } from '../model/symbols';
import { startValues } from '../model/values';
import { modelOf, presetOf, presetScenario, sourceName } from '../scenario/scenario';
import type { Column, Workspace } from './workspace';

const describeIntervention = ({ parameter, value, from, until }: Intervention): string =>
  `${plainSymbol(parameter)} = ${formatNumber(value, 4)} from t = ${formatNumber(from, 4)}${until === null ? '' : ` until ${formatNumber(until, 4)}`}`;

/** How a scenario differs from another of the same model, in words. */
export function differences(from: Scenario, to: Scenario): string[] {
  const [before, after] = [from, to].map(({ source, values }) => startValues(modelOf(source), values));
  const names = [...new Set([...Object.keys(from.values), ...Object.keys(to.values)])].filter(
    (name) => before(name) !== after(name) && !Number.isNaN(after(name)),
  );
  const [timedBefore, timedAfter] = [from, to].map(({ interventions, seasonal, plan }) => [
    ...(plan ? [`a plan over time for ${plan.controls.map(({ name }) => plainSymbol(name)).join(', ')}`] : []),
    ...interventions.map(describeIntervention),
    ...seasonal.map((name) => `seasonal ${plainSymbol(name)} (our extension)`),
  ]);
  return [
    ...(modelOf(from.source).text === modelOf(to.source).text ? [] : ['the model’s text']),
    ...names.map(
      (name) =>
        `${name.split('_season_').map(plainSymbol).join(' season ')} ${Number.isNaN(before(name)) ? '=' : `${formatNumber(before(name), 4)} →`} ${formatNumber(after(name), 4)}`,
    ),
    ...(from.plan && to.plan && JSON.stringify(from.plan) !== JSON.stringify(to.plan) ? ['another plan'] : []),
    ...timedAfter.filter((change) => !timedBefore.includes(change)),
    ...timedBefore.filter((change) => !timedAfter.includes(change)).map((change) => `without ${change}`),
  ];
}

const changesFromPreset = (scenario: Scenario): string[] =>
  differences(presetScenario(scenario.source, scenario.preset), scenario);

export function describeScenario(scenario: Scenario): string {
  const changes = changesFromPreset(scenario);
  const { label, id, otherValues } = presetOf(scenario);
  const whose =
    id === 'field' || id === 'threshold'
      ? ', chosen by Lassa Lab'
      : otherValues.kind === 'repository'
        ? ', from their repository, not the article'
        : '';
  return `Model of ${sourceName(scenario.source)}. Preset: ${label}${whose}.${changes.length > 0 ? ` Changed: ${changes.join('; ')}.` : ''}`;
}

/** The scenarios that the open view shows. */
export const shownColumns = ({ view, compare, scenario }: Workspace): Column[] =>
  view === 'compare' ? compare.columns : [{ name: null, scenario }];

export const DISCLAIMER = 'Computed with Lassa Lab, a teaching and research tool. Not a forecast.';

export function captionOf(workspace: Workspace): string {
  const columns = shownColumns(workspace);
  const lines = columns.map(
    ({ scenario }, i) => `${columns.length > 1 ? `${columnLetter(i)}: ` : ''}${describeScenario(scenario)}`,
  );
  return [...lines, DISCLAIMER].join(' ');
}

export const columnLetter = (index: number): string => 'ABCD'[index];

export const columnName = ({ name, scenario }: Column, index: number): string =>
  `${columnLetter(index)}: ${name ?? sourceName(scenario.source)}`;
