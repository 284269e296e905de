import { runFollowing } from '../analysis/control/plan';
import { recentCache } from '../model/cache';
import { InputError } from '../model/errors';
import { msg } from '../model/message';
import type { Model } from '../model/model';
import type { ModelSource, Run, Scenario } from '../model/scenario';
import { seasonSliders } from '../model/seasons';
import { type SliderSpec, slidersOf } from '../model/sliders';
import { parseModel } from '../model/text/parseModel';
import type { ShownUnit, TimeUnit } from '../model/timeUnit';
import { defaultValues } from '../model/values';
import { findPaper, PAPERS } from '../papers/index';
import type { Paper, Preset } from '../papers/paper';

const OWN_VALUES: Preset = {
  id: 'text',
  label: 'Values in the text',
  description: 'The values written in the model’s text.',
  values: {},
  otherValues: { kind: 'assumed', note: 'From the model’s text.' },
};

const parsed = recentCache<Model>();

export const paperOf = (source: ModelSource): Paper | undefined =>
  'paper' in source ? findPaper(source.paper) : undefined;

export function modelOf(source: ModelSource): Model {
  const text = 'text' in source ? source.text : findPaper(source.paper)?.modelText;
  if (text === undefined)
    throw new InputError(
      msg('paper.unknown', 'There is no paper {id, quote}. The papers are {papers, commas}.', {
        id: 'paper' in source ? source.paper : '',
        papers: PAPERS.map(({ id }) => id),
      }),
      'unknown-name',
    );
  return parsed(text, () => parseModel(text));
}

export const presetsOf = (source: ModelSource): readonly Preset[] => paperOf(source)?.presets ?? [OWN_VALUES];

export function presetOf({ source, preset }: Pick<Scenario, 'source' | 'preset'>): Preset {
  const presets = presetsOf(source);
  return presets.find(({ id }) => id === preset) ?? presets[0];
}

/** The scenario that a preset stands for; the first preset when the source has no such one. */
export function presetScenario(source: ModelSource, presetId = ''): Scenario {
  const model = modelOf(source);
  const preset = presetOf({ source, preset: presetId });
  return {
    source,
    preset: preset.id,
    values: { ...defaultValues(model), ...preset.values },
    until: preset.until ?? model.until,
    interventions: [],
    seasonal: [],
    method: 'auto',
  };
}

export const runOf = ({ source, preset, plan, costs, ...settings }: Scenario): Run => ({
  model: modelOf(source),
  unit: unitOf({ source, preset }),
  startsInJanuary: paperOf(source)?.startsInJanuary,
  ...(plan ? { ...runFollowing(settings, plan), followsPlan: true } : settings),
});

/** Null when neither the model nor its preset states one. */
export const unitOf = (scenario: Pick<Scenario, 'source' | 'preset'>): TimeUnit | null =>
  presetOf(scenario).unit ?? modelOf(scenario.source).unit;

/** For labels, which keep the text's own word for a unit that is not known. */
export const shownUnitOf = (scenario: Pick<Scenario, 'source' | 'preset'>): ShownUnit | null =>
  unitOf(scenario) ?? modelOf(scenario.source).unknownUnit;

export const sourceName = (source: ModelSource): string => paperOf(source)?.name ?? modelOf(source).title;

export function slidersFor(scenario: Pick<Scenario, 'source' | 'preset' | 'seasonal'>): SliderSpec[] {
  const { values, ranges } = presetOf(scenario);
  return [...slidersOf(modelOf(scenario.source), values, ranges), ...scenario.seasonal.flatMap(seasonSliders)];
}
