import { isXml, markedNotation, NOTATIONS } from '../formats/notations/detect';
import { InputError } from '../model/errors';
import { formatMessage, msg } from '../model/message';
import type { ModelSource, Scenario } from '../model/scenario';
import { reseasoned, seasonSliders } from '../model/seasons';
import { withSuggestion } from '../model/text/suggest';
import { own } from '../model/values';
import { type OnNote, optionError } from '../scenario/options';
import { modelOf } from '../scenario/scenario';
import { chosenScenario, withSeasonal, withSpan, withValues } from '../scenario/settings';
import type * as Api from './api';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !(Symbol.iterator in value);

const isText = (value: unknown) => typeof value === 'string';

const KINDS = {
  number: { holds: (value: unknown) => typeof value === 'number', name: msg('library.number', 'a number') },
  text: { holds: isText, name: msg('library.text', 'a string') },
  names: {
    holds: (value: unknown) => Array.isArray(value) && value.every(isText),
    name: msg('library.names', 'an array of strings'),
  },
  list: {
    holds: (value: unknown) => typeof value === 'object' && value !== null && 'length' in value,
    name: msg('library.list', 'an array'),
  },
  record: { holds: isRecord, name: msg('library.record', 'an object') },
  function: { holds: (value: unknown) => typeof value === 'function', name: msg('library.function', 'a function') },
};

type Kinds<Key extends PropertyKey> = Record<Key, keyof typeof KINDS>;

/** Plain JavaScript has no compiler to catch a misspelt key, which would otherwise be left out in silence. */
export function requireKeys<T extends object>(given: T, kinds: Kinds<keyof T>): T {
  const known: Kinds<string> = kinds;
  const keys = Object.keys(known);
  if (!isRecord(given))
    throw new InputError(msg('library.notRecord', 'An object is expected, with keys among {keys}.', { keys }));
  for (const [name, value] of Object.entries(given)) {
    const kind = own(known, name);
    if (!kind)
      throw new InputError(
        withSuggestion(msg('library.noKey', '{name, quote} is not one of {keys, commas}', { name, keys }), name, keys),
        'unknown-name',
      );
    if (value !== undefined && !KINDS[kind].holds(value))
      throw optionError(name, msg('library.wrongKind', 'it must be {kind}.', { kind: KINDS[kind].name }));
  }
  return given;
}

export function readOptions<T extends Api.NoteOptions>(
  options: T = {} as T,
  kinds: Kinds<Exclude<keyof T, 'onNote'>>,
): Omit<T, 'onNote'> & { onNote: OnNote } {
  requireKeys(options, { ...kinds, onNote: 'function' } as Kinds<keyof T>);
  return { ...options, onNote: (note) => options.onNote?.(formatMessage(note)) };
}

export const fittedNames = (list: Api.FitOptions['fit']) =>
  list &&
  Array.from(list, (each) =>
    typeof each === 'string'
      ? { name: each }
      : { ...requireKeys(each, { name: 'text', bounds: 'list' }), name: each.name ?? '' },
  );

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

/** The preset lies within `source`, since changing it in a copy would change none of the values. */
export const publicScenario = ({ source, preset, values, until, seasonal }: Scenario): Api.Scenario => ({
  source: 'paper' in source ? { ...source, preset } : source,
  values,
  until,
  seasonal: [...seasonal],
});

/** A caller may have copied the scenario with changes, so those are checked as `load` would. */
export function checkedScenario(given: Api.Scenario): Scenario {
  const loaded: unknown = given?.source;
  if (!isRecord(loaded) || !isText(loaded.paper ?? loaded.text) || !given.values || !given.seasonal)
    throw new InputError(msg('library.notScenario', 'This is not a scenario. Get one with “await load(…)”.'));
  const { source, values, until, seasonal } = requireKeys(given, {
    source: 'record',
    values: 'record',
    until: 'number',
    seasonal: 'names',
  });
  const chosen = 'paper' in source ? chosenScenario({ paper: source.paper }, source.preset) : chosenScenario(source);
  // The shape of a season that the copy has switched off goes with it.
  const parameters = modelOf(chosen.source).parameters.map(({ name }) => name);
  const isShapeOnly = (name: string) => seasonSliders(name).every((shape) => !parameters.includes(shape.name));
  const inUse = reseasoned({ values, seasonal: parameters.filter(isShapeOnly) }, seasonal).values;
  const start = withSeasonal(chosen, seasonal);
  const changes = Object.entries(inUse).filter(([name, value]) => value !== own(start.values, name));
  return withSpan(withValues(start, Object.fromEntries(changes)), until);
}
