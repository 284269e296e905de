import { InputError } from '../model/errors';
import { initialName } from '../model/expr';
import { type Message, msg, verbatim } from '../model/message';
import type { ModelSource, Scenario } from '../model/scenario';
import { reseasoned } from '../model/seasons';
import { requireInDomain } from '../model/sliders';
import { withSuggestion } from '../model/text/suggest';
import { askAboutUnit, NO_UNIT_FOR_SEASONS } from '../model/timeUnit';
import type { Values } from '../model/values';
import { requireApplies } from './applicability';
import { aboutOption, requireChoice, requirePositive } from './options';
import { modelOf, presetOf, presetScenario, presetsOf, slidersFor, unitOf } from './scenario';

/** Unlike `presetScenario`, which must open any link, this refuses a preset that the source lacks. */
export const chosenScenario = (source: ModelSource, preset?: string): Scenario =>
  presetScenario(
    source,
    requireChoice(
      'preset',
      preset,
      presetsOf(source).map(({ id }) => id),
    ),
  );

/** With exactly these parameters seasonal. */
export function withSeasonal(scenario: Scenario, names: readonly string[]): Scenario {
  const parameters = modelOf(scenario.source).parameters.map(({ name }) => name);
  for (const name of names) requireChoice('seasonal', name, parameters);
  if (names.length > 0) requireApplies('seasons', scenario);
  return { ...scenario, ...reseasoned(scenario, [...new Set(names)]) };
}

/** A compartment's name stands for its initial value. */
export function withValues(scenario: Scenario, changes: Values): Scenario {
  const sliders = slidersFor(scenario);
  const checked = Object.entries(changes).map(([name, value]) =>
    aboutOption(`set ${name}`, () => {
      const slider = sliders.find((each) => each.name === name || each.name === initialName(name));
      if (modelOf(scenario.source).definitions.some((definition) => definition.name === name))
        throw new InputError(msg('set.derived', 'it is worked out from other names, so set one of those.'));
      if (!slider) {
        const complaint = msg('set.unknown', 'the model has no such parameter or compartment');
        throw new InputError(
          withSuggestion(
            complaint,
            name,
            sliders.map((known) => known.name),
          ),
          'unknown-name',
        );
      }
      if (!Number.isFinite(value)) throw new InputError(msg('set.notANumber', 'it must be a finite number.'));
      requireInDomain(slider, value);
      return [slider.name, value];
    }),
  );
  return { ...scenario, values: { ...scenario.values, ...Object.fromEntries(checked) } };
}

export const withSpan = (scenario: Scenario, until: number | undefined): Scenario => ({
  ...scenario,
  until: requirePositive('until', until) ?? scenario.until,
});

/** What must be known of a scenario, whatever is asked of it. */
export function notesOnScenario(scenario: Scenario): Message[] {
  const { otherValues, description } = presetOf(scenario);
  const { unknownUnit } = modelOf(scenario.source);
  return [
    ...(otherValues.kind === 'repository' ? [verbatim(description)] : []),
    ...(unknownUnit ? [askAboutUnit(unknownUnit)] : []),
    ...(scenario.seasonal.length > 0 && unitOf(scenario) === null ? [NO_UNIT_FOR_SEASONS] : []),
  ];
}
