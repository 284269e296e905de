import type { Workspace } from '../../formats/workspace';
import type { SliderSpec } from '../../model/sliders';

const MOST_BY_DEFAULT = 3;

/** The sliders that the lecturer chose, or the first few when none of those belongs to this model. */
export function chosenSliders(sliders: SliderSpec[], chosen: Workspace['stageSliders']): SliderSpec[] {
  const found = sliders.filter(({ name }) => chosen.includes(name));
  return found.length > 0 ? found : sliders.filter(({ group }) => group === sliders[0].group).slice(0, MOST_BY_DEFAULT);
}
