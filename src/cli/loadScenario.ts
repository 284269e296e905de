import { existsSync } from 'node:fs';
import { decodeModelFile, MOST_SBML_BYTES } from '../formats/modelFile';
import { isXml, NOTATIONS, type Notation, notationOf } from '../formats/notations/detect';
import { importSbml } from '../formats/sbml/importSbml';
import { InputError } from '../model/errors';
import { initialName } from '../model/expr';
import { formatMessage } from '../model/message';
import type { ModelSource, Scenario } from '../model/scenario';
import { reseasoned } from '../model/seasons';
import { requireInDomain } from '../model/sliders';
import { withInfected } from '../model/text/restate';
import { didYouMean } from '../model/text/suggest';
import { askAboutUnit } from '../model/timeUnit';
import { parseTypedNumber } from '../model/typedNumber';
import { findPaper, PAPERS } from '../papers';
import { modelOf, presetOf, presetScenario, presetsOf, slidersFor } from '../scenario/scenario';
import { about, blaming, choiceFlag, splitAssignment } from './arguments';
import { readBytes } from './files';
import { plainName, transcribeFile } from './transcribeFile';

export const MODEL_FLAGS = {
  set: { type: 'string', multiple: true },
  preset: { type: 'string' },
  infected: { type: 'string' },
  seasonal: { type: 'string' },
  notation: { type: 'string' },
  choose: { type: 'string', multiple: true },
} as const;

export interface ModelFlags {
  set?: string[];
  preset?: string;
  infected?: string;
  seasonal?: string;
  notation?: string;
  choose?: string[];
}

/** `prepare` adjusts the preset before --seasonal and --set are applied. */
export async function loadScenario(
  operand: string,
  flags: ModelFlags,
  warn: (message: string) => void,
  prepare = (scenario: Scenario) => scenario,
): Promise<Scenario> {
  const source = await readSource(operand, flags, warn);
  const model = about(operand, () => modelOf(source));
  const start = prepare(
    presetScenario(
      source,
      choiceFlag(
        'preset',
        flags.preset,
        presetsOf(source).map(({ id }) => id),
      ),
    ),
  );
  const { otherValues, description } = presetOf(start);
  if (otherValues.kind === 'repository') warn(description);
  const named = flags.seasonal
    ?.split(',')
    .map(
      (name) =>
        choiceFlag('seasonal', name.trim(), ['none', ...model.parameters.map((parameter) => parameter.name)]) as string,
    );
  const scenario = named
    ? {
        ...start,
        ...reseasoned(
          start,
          [...new Set(named)].filter((name) => name !== 'none'),
        ),
      }
    : start;
  if (model.unknownUnit && scenario.seasonal.length === 0) warn(formatMessage(askAboutUnit(model.unknownUnit)));
  const sliders = slidersFor(scenario);
  const changes = (flags.set ?? []).map((assignment) => {
    const [written, text] = splitAssignment('set', assignment);
    const name = /^[\w()]+$/.test(written) ? written : plainName(written);
    const slider = sliders.find((candidate) => candidate.name === name || candidate.name === initialName(name));
    if (model.definitions.some((definition) => definition.name === name))
      throw new InputError(`--set ${name}: it is worked out from other names, so set one of those.`);
    if (!slider)
      throw new InputError(
        `--set ${name}: the model has no such parameter or compartment${didYouMean(
          name,
          sliders.map((known) => known.name),
        )}`,
      );
    return about(`--set ${name}`, () => {
      const value = parseTypedNumber(text);
      requireInDomain(slider, value);
      return [slider.name, value];
    });
  });
  return { ...scenario, values: { ...scenario.values, ...Object.fromEntries(changes) } };
}

async function readSource(operand: string, flags: ModelFlags, warn: (message: string) => void): Promise<ModelSource> {
  const infected = flags.infected?.split(/[,\s]+/);
  if (findPaper(operand) && infected)
    throw new InputError('--infected is for a file: a paper states its own infected compartments.');
  if (findPaper(operand)) return { paper: operand };
  if (!existsSync(operand))
    throw new InputError(
      `${operand} is neither a file nor a paper. The papers are ${PAPERS.map(({ id }) => id).join(', ')}.`,
    );
  const bytes = readBytes(operand, MOST_SBML_BYTES);
  const given = choiceFlag('notation', flags.notation, Object.keys(NOTATIONS) as Notation[]);
  try {
    const source = decodeModelFile(bytes);
    const notation =
      given ?? (isXml(source) ? null : notationOf(source, { isMeantAsModel: operand.endsWith('.model') }));
    const text = notation
      ? await transcribeFile(source, notation, flags, warn)
      : isXml(source)
        ? importSbml(source)
        : source;
    return { text: infected ? withInfected(text, infected) : text };
  } catch (error) {
    throw blaming(operand, error);
  }
}
