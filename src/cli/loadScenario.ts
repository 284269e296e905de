import { existsSync } from 'node:fs';
import { MOST_SBML_BYTES, readModelFile, withInfected } from '../formats/modelFile';
import { InputError } from '../model/errors';
import { initialName } from '../model/expr';
import { parseTypedNumber } from '../model/numbers';
import type { ModelSource, Scenario } from '../model/scenario';
import { reseasoned } from '../model/seasons';
import { requireInDomain } from '../model/sliders';
import { didYouMean } from '../model/text/suggest';
import { findPaper, PAPERS } from '../papers';
import { modelOf, presetScenario, presetsOf, slidersFor } from '../papers/scenarios';
import { about, choiceFlag, splitAssignment } from './arguments';
import { readBytes } from './files';

export const MODEL_FLAGS = {
  set: { type: 'string', multiple: true },
  preset: { type: 'string' },
  infected: { type: 'string' },
  seasonal: { type: 'string' },
} as const;

export interface ModelFlags {
  set?: string[];
  preset?: string;
  infected?: string;
  seasonal?: string;
}

/** `prepare` adjusts the preset before --seasonal and --set are applied. */
export function loadScenario(operand: string, flags: ModelFlags, prepare = (scenario: Scenario) => scenario): Scenario {
  const source = readSource(operand, flags.infected?.split(/[,\s]+/));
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
  const sliders = slidersFor(scenario);
  const changes = (flags.set ?? []).map((assignment) => {
    const [name, text] = splitAssignment('set', assignment);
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

function readSource(operand: string, infected: string[] | undefined): ModelSource {
  if (findPaper(operand) && infected)
    throw new InputError('--infected is for a file: a paper states its own infected compartments.');
  if (findPaper(operand)) return { paper: operand };
  if (!existsSync(operand))
    throw new InputError(
      `${operand} is neither a file nor a paper. The papers are ${PAPERS.map(({ id }) => id).join(', ')}.`,
    );
  const bytes = readBytes(operand, MOST_SBML_BYTES);
  const { text } = about(operand, () => readModelFile(bytes));
  return { text: infected ? withInfected(text, infected) : text };
}
