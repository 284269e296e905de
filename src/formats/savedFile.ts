import * as v from 'valibot';
import { describeError, InputError } from '../model/errors';
import { msg } from '../model/message';
import type { Scenario } from '../model/scenario';
import { seasonSliders } from '../model/seasons';
import { requireInDomain } from '../model/sliders';
import { modelOf, presetsOf, slidersFor } from '../scenario/scenario';
import { broughtCounts } from './keptFit';
import { withReleasedMeanings } from './releasedText';
import { VERSION_1 } from './schema';
import type { Workspace } from './workspace';

export const FORMAT_VERSION = 1;
export const MOST_SAVED_BYTES = 1_000_000;
const FORMAT_NAME = 'lassa-lab';

/** One reader for each version that has been released. */
const READERS = new Map([[1, VERSION_1]]);

export function requireKnownVersion(version: number): void {
  if (version > FORMAT_VERSION)
    throw new InputError(
      msg(
        'saved.newer',
        'It was made by a newer Lassa Lab (format {version, plain}; this one reads up to {known}). Open it in an up-to-date copy.',
        { version, known: FORMAT_VERSION },
      ),
    );
  if (!READERS.has(version)) throw new InputError(msg('saved.version', 'Its format version is missing or unknown.'));
}

/** Throws rather than fill in anything that is missing or wrong. */
export function readWorkspace(version: number, data: unknown): Workspace {
  requireKnownVersion(version);
  const result = v.safeParse(READERS.get(version) ?? VERSION_1, data, { abortEarly: true });
  if (!result.success)
    throw new InputError(
      msg('saved.entry', 'Its entry “{path}” is not valid. {why}.', {
        path: v.getDotPath(result.issues[0]) ?? 'workspace',
        why: result.issues[0].message.slice(0, 160),
      }),
    );
  const { counts, ...rest } = result.output;
  const workspace = withReleasedMeanings(rest);
  const { setup, result: fitted } = workspace.fit ?? {};
  if (setup) modelOf(setup.source);
  for (const scenario of [setup?.own, fitted?.scenario]) if (scenario) checkScenario(scenario);
  if (counts) {
    workspace.fit ??= {};
    broughtCounts.set(workspace.fit, counts);
  }
  for (const { scenario } of [workspace, ...workspace.pinned, ...workspace.compare.columns]) checkScenario(scenario);
  if (new Set(workspace.pinned.map(({ name }) => name)).size < workspace.pinned.length)
    throw new InputError(msg('saved.pins', 'Two of its pinned scenarios have the same name.'));
  return workspace;
}

function checkScenario(scenario: Scenario): void {
  const { source, preset, values, interventions, seasonal } = scenario;
  const parameters = modelOf(source).parameters.map(({ name }) => name);
  if (!presetsOf(source).some(({ id }) => id === preset))
    throw new InputError(
      msg('saved.preset', 'It names a preset, {preset, quote}, that its model does not have.', { preset }),
    );
  const planned = scenario.plan?.controls ?? [];
  const sliders = new Map(slidersFor(scenario).map((slider) => [slider.name, slider]));
  const unknown = [
    ...Object.keys(values).filter((name) => !sliders.has(name)),
    ...[...seasonal, ...interventions.map(({ parameter }) => parameter)].filter((name) => !parameters.includes(name)),
    ...[...planned.map(({ name }) => name), ...Object.keys(scenario.costs?.controls ?? {})].filter(
      (name) => !modelOf(source).controls.includes(name),
    ),
  ];
  if (unknown.length > 0)
    throw new InputError(
      msg('saved.unknown', 'It sets {name, quote}, which its model does not have.', { name: unknown[0] }),
    );
  const missing = [...parameters, ...seasonal.flatMap(seasonSliders).map(({ name }) => name)].find(
    (name) => !Object.hasOwn(values, name),
  );
  if (missing !== undefined)
    throw new InputError(msg('saved.missing', 'It has no value for {missing, quote}.', { missing }));
  for (const [name, value] of [
    ...Object.entries(values),
    ...interventions.map(({ parameter, value }) => [parameter, value] as const),
    ...planned.flatMap(({ name, min, values }) => [min, ...values].map((value) => [name, value] as const)),
  ]) {
    try {
      requireInDomain(sliders.get(name) ?? { domain: [0, 0] }, value);
    } catch (error) {
      throw new InputError(
        msg('saved.value', 'Its value of {name} is not allowed. {why}', { name, why: describeError(error) }),
      );
    }
  }
}

export const writeSavedFile = (workspace: Workspace): string =>
  `${JSON.stringify({ format: FORMAT_NAME, version: FORMAT_VERSION, workspace }, null, 1)}\n`;

export function readSavedFile(text: string): Workspace {
  let file: { format?: unknown; version?: unknown; workspace?: unknown } | null;
  try {
    file = JSON.parse(text);
  } catch {
    throw new InputError(msg('saved.cut', 'It is not a file saved by Lassa Lab, or it has been cut short.'));
  }
  if (file?.format !== FORMAT_NAME) throw new InputError(msg('saved.other', 'It is not a file saved by Lassa Lab.'));
  return readWorkspace(Number(file.version), file.workspace);
}
