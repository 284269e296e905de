import { PLAIN_DISPLAY } from '../formats/workspace';
import { InputError } from '../model/errors';
import type { Scenario } from '../model/scenario';
import { reseasoned } from '../model/seasons';
import { defaultValues, own } from '../model/values';
import { modelOf, presetScenario, slidersFor } from '../scenario/scenario';
import { useWorkspace } from './workspace';

/** The scenario for edited text. Sliders stay where the user put them, unless the text now gives another value. */
function carriedOver(previous: Scenario, text: string, wasRunning: boolean): Scenario {
  const plain = presetScenario({ text });
  if (!('text' in previous.source || wasRunning)) return plain;
  const next = {
    ...plain,
    ...reseasoned(
      plain,
      previous.seasonal.filter((name) => Object.hasOwn(plain.values, name)),
    ),
  };
  const [before, after] = [previous, next].map(({ source }) => modelOf(source));
  const defaults = defaultValues(before);
  const sliders = slidersFor(next);
  const allows = (name: string, value: number) =>
    sliders.some(({ name: other, domain }) => other === name && value >= domain[0] && value <= domain[1]);
  const isParameter = (name: string) => after.parameters.some((parameter) => parameter.name === name);
  const kept = Object.entries(previous.values).filter(
    ([name, value]) => own(defaults, name) === own(plain.values, name) && allows(name, value),
  );
  return {
    ...next,
    method: previous.method,
    ...(previous.plan?.controls.every(
      ({ name, min, max }) => after.controls.includes(name) && allows(name, min) && allows(name, max),
    ) && { plan: previous.plan }),
    until: before.until === after.until ? previous.until : next.until,
    values: { ...next.values, ...Object.fromEntries(kept) },
    interventions: previous.interventions.filter(
      ({ parameter, value }) => isParameter(parameter) && allows(parameter, value),
    ),
  };
}

/** Keeps the editor's text, and runs it if it is a model. While it is broken, the last good one stays. */
export function editDraft(draft: string, { afresh = false } = {}): void {
  const { scenario, display, draft: before } = useWorkspace.getState();
  const wasRunning = before === modelOf(scenario.source).text;
  try {
    useWorkspace.setState({
      draft,
      scenario: afresh ? presetScenario({ text: draft }) : carriedOver(scenario, draft, wasRunning),
      display: afresh ? PLAIN_DISPLAY : display,
    });
  } catch (error) {
    useWorkspace.setState({ draft });
    if (!(error instanceof InputError)) throw error;
  }
}

/** Runs a text that states the running values, so that no setting changes. */
export function adoptText(text: string): void {
  const { scenario } = useWorkspace.getState();
  const { source, preset, values } = presetScenario({ text });
  useWorkspace.setState({
    draft: text,
    scenario: { ...scenario, source, preset, values: { ...values, ...scenario.values } },
  });
}
