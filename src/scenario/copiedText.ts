import { initialName } from '../model/expr';
import type { Range } from '../model/model';
import type { Scenario } from '../model/scenario';
import { printModel } from '../model/text/printModel';
import { own } from '../model/values';
import { deriveModel } from '../model/variants';
import { modelOf, presetOf, sourceName, unitOf } from './scenario';

/** A paper's model as a text of the user's own, with the scenario's values and its preset's ranges and unit written in. */
export function copiedText(scenario: Scenario): string {
  const model = modelOf(scenario.source);
  const { label, ranges = {} } = presetOf(scenario);
  const rangeOf = (name: string, stated: Range | null) => {
    const [range, value] = [own(ranges, name) ?? stated, own(scenario.values, name)];
    return range && value !== undefined
      ? { ...range, min: Math.min(range.min, value), max: Math.max(range.max, value) }
      : range;
  };
  const text = printModel(
    deriveModel(model, `copy of ${JSON.stringify(scenario)}`, {
      title: `Copy of ${sourceName(scenario.source)}`,
      until: scenario.until,
      unit: unitOf(scenario),
      parameters: model.parameters.map((parameter) => ({
        ...parameter,
        value: own(scenario.values, parameter.name) ?? parameter.value,
        range: rangeOf(parameter.name, parameter.range),
      })),
      compartments: model.compartments.map((compartment) => ({
        ...compartment,
        initial: own(scenario.values, initialName(compartment.name)) ?? compartment.initial,
        range: rangeOf(initialName(compartment.name), compartment.range),
      })),
    }),
  );
  return `# The values are those of the sliders when it was copied, starting from the preset “${label}”.\n${text}`;
}
