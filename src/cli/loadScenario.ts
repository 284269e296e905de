import { existsSync } from 'node:fs';
import { decodeModelFile, MOST_SBML_BYTES } from '../formats/modelFile';
import { isXml, NOTATIONS, type Notation, notationOf } from '../formats/notations/detect';
import { importSbml } from '../formats/sbml/importSbml';
import { formatMessage } from '../model/message';
import type { ModelSource, Scenario } from '../model/scenario';
import { withInfected } from '../model/text/restate';
import { parseTypedNumber } from '../model/typedNumber';
import { findPaper, PAPERS } from '../papers';
import { requireChoice } from '../scenario/options';
import { modelOf } from '../scenario/scenario';
import { chosenScenario, notesOnScenario, withSeasonal, withValues } from '../scenario/settings';
import { about, blaming, splitAssignment, UsageError } from './arguments';
import { readBytes } from './files';
import type { Warn } from './notes';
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
  warn: Warn,
  prepare = (scenario: Scenario) => scenario,
): Promise<Scenario> {
  const source = await readSource(operand, flags, warn);
  about(operand, () => modelOf(source));
  const start = prepare(chosenScenario(source, flags.preset));
  const seasonal = flags.seasonal?.split(',').map((name) => name.trim());
  const scenario = seasonal
    ? withSeasonal(
        start,
        seasonal.filter((name) => name !== 'none'),
      )
    : start;
  for (const note of notesOnScenario(scenario)) warn(formatMessage(note));
  return (flags.set ?? []).reduce((changed, assignment) => {
    const [written, text] = splitAssignment('set', assignment);
    const name = /^[\w()]+$/.test(written) ? written : plainName(written);
    return withValues(changed, { [name]: about(`--set ${name}`, () => parseTypedNumber(text)) });
  }, scenario);
}

async function readSource(operand: string, flags: ModelFlags, warn: Warn): Promise<ModelSource> {
  const infected = flags.infected?.split(/[,\s]+/);
  if (findPaper(operand) && infected)
    throw new UsageError('--infected is for a file: a paper states its own infected compartments.');
  if (findPaper(operand)) return { paper: operand };
  if (!existsSync(operand))
    throw new UsageError(
      `${operand} is neither a file nor a paper. The papers are ${PAPERS.map(({ id }) => id).join(', ')}.`,
    );
  const bytes = readBytes(operand, MOST_SBML_BYTES);
  const given = requireChoice('notation', flags.notation, Object.keys(NOTATIONS) as Notation[]);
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
