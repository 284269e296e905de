import { isXml, markedNotation, NOTATIONS } from '../formats/notations/detect';
import { InputError } from '../model/errors';
import { formatMessage, msg } from '../model/message';
import type { ModelSource, Scenario } from '../model/scenario';
import { withSuggestion } from '../model/text/suggest';
import { own } from '../model/values';
import { type OnNote, optionError } from '../scenario/options';
import { modelOf } from '../scenario/scenario';
import { chosenScenario, withSeasonal, withSpan, withValues } from '../scenario/settings';
import type * as Api from './api';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !(Symbol.iterator in value);

const KINDS = {
  number: { holds: (value: unknown) => typeof value === 'number', name: msg('library.number', 'a number') },
  text: { holds: (value: unknown) => typeof value === 'string', name: msg('library.text', 'a string') },
  list: { holds: Array.isArray, name: msg('library.list', 'an array') },
  record: { holds: isRecord, name: msg('library.record', 'an object') },
  function: { holds: (value: unknown) => typeof value === 'function', name: msg('library.function', 'a function') },
};

/** Plain JavaScript has no compiler to catch a misspelt option, which would otherwise be left out in silence. */
export function readOptions<T extends Api.NoteOptions>(
  options: T | undefined,
  kinds: Record<Exclude<keyof T, 'onNote'>, keyof typeof KINDS>,
): Partial<Omit<T, 'onNote'>> & { onNote: OnNote } {
  if (options !== undefined && !isRecord(options))
    throw new InputError(msg('library.options', 'The options must be an object.'));
  const known: Record<string, keyof typeof KINDS> = { ...kinds, onNote: 'function' };
  for (const [name, value] of Object.entries(options ?? {})) {
    const kind = own(known, name);
    if (!kind)
      throw new InputError(
        withSuggestion(msg('library.noOption', 'There is no option {name, quote}', { name }), name, Object.keys(known)),
        'unknown-name',
      );
    if (value !== undefined && !KINDS[kind].holds(value))
      throw optionError(name, msg('library.wrongKind', 'it must be {kind}.', { kind: KINDS[kind].name }));
  }
  return { ...(options as T), onNote: (note) => options?.onNote?.(formatMessage(note)) };
}

/** Every statement of a model has an `=` or a `:`, and no id has. */
export function sourceOf(idOrText: string): ModelSource {
  if (typeof idOrText !== 'string')
    throw new InputError(msg('library.notText', 'A model is given as a string: a paper’s id, or model text.'));
  if (!/[=:\n]/.test(idOrText)) return { paper: idOrText };
  try {
    modelOf({ text: idOrText });
  } catch (error) {
    const marked = markedNotation(idOrText);
    const notation = isXml(idOrText) ? 'SBML' : marked && NOTATIONS[marked];
    if (!(error instanceof InputError) || !notation) throw error;
    throw new InputError(
      msg(
        'library.otherNotation',
        'This looks like {notation}, and not model text. The command “lassa-lab export FILE” turns it into model text, and says what it read. {fault}',
        { notation, fault: error.description },
      ),
      'invalid-model',
    );
  }
  return { text: idOrText };
}

export const publicScenario = ({ source, preset, values, until, seasonal }: Scenario): Api.Scenario => ({
  source,
  preset,
  values,
  until,
  seasonal,
});

/** A caller may have copied the scenario with changes, so those are checked as `load` would. */
export function checkedScenario(given: Api.Scenario): Scenario {
  const source: unknown = given?.source;
  const isScenario =
    isRecord(source) &&
    typeof (source.paper ?? source.text) === 'string' &&
    isRecord(given.values) &&
    Array.isArray(given.seasonal);
  if (!isScenario)
    throw new InputError(msg('library.notScenario', 'This is not a scenario. Get one with “await load(…)”.'));
  const start = withSeasonal(chosenScenario(given.source, given.preset), given.seasonal);
  const changes = Object.entries(given.values).filter(([name, value]) => value !== own(start.values, name));
  return withSpan(withValues(start, Object.fromEntries(changes)), given.until);
}
