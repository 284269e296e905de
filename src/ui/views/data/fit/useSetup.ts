import { useLayoutEffect } from 'react';
import type { Series } from '../../../../analysis/fit/observations';
import type { Fitting } from '../../../../formats/keptFit';
import { seasonSliders } from '../../../../model/seasons';
import { adaptedToCounts, defaultSetup, fittable } from '../../../../scenario/fit/defaults';
import { changeFitting } from '../../../../store/data';
import { openScenario, useWorkspace } from '../../../../store/workspace';
import { useSetting } from '../../../hooks/useSetting';
import { isSameModel, readSetting, settingOf } from './keeping';

export type Setup = NonNullable<Fitting['setup']>;

/** Gives a model that is new to these counts its defaults, and keeps what is fitted in step with the seasons. */
export function useSetup(series: Series): Setup | null {
  const { source, seasonal, preset } = useSetting();
  const setup = useWorkspace(({ fit }) => fit?.setup);
  const isReady = setup?.setting === settingOf({ preset: preset.id, seasonal }) && isSameModel(setup.source, source);
  useLayoutEffect(() => {
    if (isReady) return;
    const { scenario: open, fit } = useWorkspace.getState();
    const current = fit?.setup;
    const isNew = !current || !isSameModel(current.source, open.source);
    const scenario = isNew ? adaptedToCounts(open, series) : open;
    if (scenario !== open) openScenario(scenario);
    const defaults = defaultSetup(scenario, series);
    const made = {
      source: scenario.source,
      setting: settingOf({ ...scenario, preset: scenario === open ? preset.id : scenario.preset }),
    };
    if (isNew) {
      // The range and the noise belong to the counts, so they stay when the model changes.
      const { from, to, likelihood = defaults.likelihood } = current ?? {};
      const own = scenario === open ? undefined : open;
      return changeFitting({ setup: { ...defaults, from, to, likelihood, ...made, own } });
    }
    const before = readSetting(current.setting);
    const newShapes = scenario.seasonal.filter((name) => !before.seasonal.includes(name)).flatMap(seasonSliders);
    // Another of a paper's presets has other bounds.
    const keepsBounds = !('paper' in scenario.source) || before.preset === preset.id;
    const free = fittable(scenario).flatMap((choice) => {
      if (newShapes.some(({ name }) => name === choice.name)) return [choice];
      const mine = current.free.find(({ name }) => name === choice.name);
      return mine ? [keepsBounds ? mine : choice] : [];
    });
    const own = 'paper' in scenario.source || 'text' in (current.own?.source ?? {}) ? current.own : undefined;
    changeFitting({ setup: { ...current, free, ...made, own } });
  }, [isReady, source, preset, seasonal, series]);
  return isReady ? setup : null;
}
