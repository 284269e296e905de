import { InputError } from '../model/errors';
import { msg } from '../model/message';
import { roundTo } from '../model/numbers';
import type { Intervention } from '../model/scenario';
import type { SliderSpec } from '../model/sliders';
import { changeScenario, useWorkspace } from './workspace';

const scenarioNow = () => useWorkspace.getState().scenario;

/** A value far enough from the slider's to be seen at once. */
export function strongerValue({ name, range, domain }: SliderSpec): number {
  const now = scenarioNow().values[name];
  return roundTo(Math.min(domain[1], now > range.max / 100 ? 3 * now : range.max / 3), 3);
}

export function addIntervention(slider: SliderSpec): void {
  const { interventions, until } = scenarioNow();
  const from = roundTo(until * (0.25 + 0.15 * (interventions.length % 5)), 2);
  changeScenario({
    interventions: [...interventions, { parameter: slider.name, value: strongerValue(slider), from, until: null }],
  });
}

export function changeIntervention(index: number, changes: Partial<Intervention>): void {
  const { interventions } = scenarioNow();
  const changed = { ...interventions[index], ...changes };
  if (changed.until !== null && changed.until <= changed.from)
    throw new InputError(msg('change.order', 'A change must end after it starts.'));
  changeScenario({ interventions: interventions.with(index, changed) });
}

export const removeIntervention = (index: number) =>
  changeScenario({ interventions: scenarioNow().interventions.toSpliced(index, 1) });
