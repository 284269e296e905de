import { isSameMessage, type Message, type MessageValue, msg, sentences } from '../model/message';
import { formatTyped } from '../model/numbers';
import type { Intervention, Scenario } from '../model/scenario';
import { seasonAspect, seasonalParameter } from '../model/seasons';
import { plainSymbol } from '../model/symbols';
import { startValues } from '../model/values';
import { modelOf, presetOf, presetScenario, sourceName } from '../scenario/scenario';
import type { Column, Workspace } from './workspace';

/** As many digits as are shown, so that two changes that read alike count as the same. */
const rounded = (value: number) => Number(formatTyped(value));

function describeIntervention({ parameter: name, value, from, until }: Intervention): Message {
  const change = { name, value: rounded(value), from: rounded(from) };
  return until === null
    ? msg('diff.from', '{name, symbol} = {value, 4} from t = {from, 4}', change)
    : msg('diff.between', '{name, symbol} = {value, 4} from t = {from, 4} until {until, 4}', {
        ...change,
        until: rounded(until),
      });
}

const changesOverTime = ({ interventions, seasonal, plan }: Scenario): Message[] => [
  ...(plan
    ? [
        msg('diff.plan', 'a plan over time for {names, symbol, commas}', {
          names: plan.controls.map(({ name }) => name),
        }),
      ]
    : []),
  ...interventions.map(describeIntervention),
  ...seasonal.map((name) => msg('diff.seasonal', 'seasonal {name, symbol} (our extension)', { name })),
];

function describeName(name: string): MessageValue {
  const aspect = seasonAspect(name);
  if (!aspect) return plainSymbol(name);
  const values = { name: seasonalParameter(name, aspect) };
  return {
    size: msg('diff.size', '{name, symbol} season size', values),
    peak: msg('diff.peak', '{name, symbol} season peak', values),
    sharpness: msg('diff.sharpness', '{name, symbol} season sharpness', values),
  }[aspect];
}

const describeValue = (name: MessageValue, before: number, after: number): Message =>
  Number.isNaN(before)
    ? msg('diff.set', '{name} = {after, 4}', { name, after })
    : msg('diff.moved', '{name} {before, 4} → {after, 4}', { name, before, after });

const missingFrom = (others: Message[], changes: Message[]) =>
  changes.filter((change) => !others.some((other) => isSameMessage(change, other)));

/** How a scenario differs from another of the same model. Each difference is a noun phrase. */
export function differences(from: Scenario, to: Scenario): Message[] {
  const [before, after] = [from, to].map(({ source, values }) => startValues(modelOf(source), values));
  const names = [...new Set([...Object.keys(from.values), ...Object.keys(to.values)])].filter(
    (name) => before(name) !== after(name) && !Number.isNaN(after(name)),
  );
  const [timedBefore, timedAfter] = [from, to].map(changesOverTime);
  return [
    ...(modelOf(from.source).text === modelOf(to.source).text ? [] : [msg('diff.text', 'the model’s text')]),
    ...names.map((name) => describeValue(describeName(name), before(name), after(name))),
    ...(from.plan && to.plan && JSON.stringify(from.plan) !== JSON.stringify(to.plan)
      ? [msg('diff.otherPlan', 'another plan')]
      : []),
    ...missingFrom(timedBefore, timedAfter),
    ...missingFrom(timedAfter, timedBefore).map((change) => msg('diff.without', 'without {change}', { change })),
  ];
}

export function describeScenario(scenario: Scenario): Message {
  const changes = differences(presetScenario(scenario.source, scenario.preset), scenario);
  const { label, id, otherValues } = presetOf(scenario);
  return sentences([
    msg('caption.model', 'Model of {name}.', { name: sourceName(scenario.source) }),
    id === 'field' || id === 'threshold'
      ? msg('caption.ours', 'Preset: {label}, chosen by Lassa Lab.', { label })
      : otherValues.kind === 'repository'
        ? msg('caption.repository', 'Preset: {label}, from their repository, not the article.', { label })
        : msg('caption.preset', 'Preset: {label}.', { label }),
    changes.length > 0 && msg('caption.changed', 'Changed: {changes, semicolons}.', { changes }),
  ]);
}

/** The scenarios that the open view shows. */
export const shownColumns = ({ view, compare, scenario }: Workspace): Column[] =>
  view === 'compare' ? compare.columns : [{ name: null, scenario }];

export const DISCLAIMER = msg(
  'caption.disclaimer',
  'Computed with Lassa Lab, a teaching and research tool. Not a forecast.',
);

export function captionOf(workspace: Workspace): Message {
  const lines = shownColumns(workspace).map(({ scenario }) => describeScenario(scenario));
  const lettered = lines.map((line, i) => msg('caption.column', '{letter}: {line}', { letter: columnLetter(i), line }));
  return sentences([...(lines.length > 1 ? lettered : lines), DISCLAIMER]);
}

export const columnLetter = (index: number): string => 'ABCD'[index];

export const columnName = ({ name, scenario }: Column, index: number): string =>
  `${columnLetter(index)}: ${name ?? sourceName(scenario.source)}`;
