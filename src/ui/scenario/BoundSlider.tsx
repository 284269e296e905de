import type { SliderSpec } from '../../model/sliders';
import type { ShownUnit } from '../../model/timeUnit';
import { own, startValues } from '../../model/values';
import { modelOf } from '../../scenario/scenario';
import { setValue, useWorkspace, withValues } from '../../store/workspace';
import { Slider } from '../controls/Slider';

/** A slider bound to the store. It alone renders again when its value changes. */
export function BoundSlider({
  spec,
  unit,
  origin,
  note,
}: {
  spec: SliderSpec;
  unit: ShownUnit | null /** Where the preset's value is from. */;
  origin?: string;
  note?: string;
}) {
  const value = useWorkspace(
    ({ scenario }) =>
      own(scenario.values, spec.name) ?? startValues(modelOf(scenario.source), scenario.values)(spec.name),
  );
  return (
    <Slider
      spec={spec}
      value={value}
      unit={unit}
      onChange={(next) => setValue(spec.name, next)}
      preview={(next) => withValues(useWorkspace.getState(), { [spec.name]: next })}
    >
      {[origin && (value === spec.mark ? origin : 'your value'), note].filter(Boolean).join(' · ')}
    </Slider>
  );
}
