import { NOTATIONS, type Notation } from '../formats/notations/detect';
import type { Remark } from '../formats/notations/draft';
import { draftModel } from '../formats/notations/draftModel';
import { spell } from '../formats/notations/modelNames';
import { linesName, onLines, remarksOn } from '../formats/notations/remarks';
import { loadReader, type Transcription, transcribe } from '../formats/notations/transcribe';
import { compartmentOf, initialName, isInitialName } from '../model/expr';
import { formatMessage, msg, t } from '../model/message';
import { proposeInfected } from '../model/reading/proposeInfected';
import { withInfected } from '../model/text/restate';
import { parseTypedNumber } from '../model/typedNumber';
import { about, numberFlag, splitAssignment, UsageError } from './arguments';
import type { Warn } from './notes';

interface Flags {
  set?: string[];
  choose?: string[];
  infected?: string;
}

const MOST_SKIPPED = 30;

const choices = ({ id, readings }: Transcription['doubts'][number]) =>
  readings.map((reading, i) => `\n  --choose ${id}=${i + 1}  ${formatMessage(reading)}`).join('');

function skippedNote(all: readonly Remark[]): string {
  const skipped = all
    .slice(0, MOST_SKIPPED)
    .map((remark) =>
      msg('cli.skippedLines', '{lines, lower} ({what})', { lines: linesName(remark), what: remark.text }),
    );
  const more = all.length - skipped.length;
  return more > 0
    ? t('cli.skippedAndMore', 'skipped {skipped, commas}, and {more, plain} more.', { skipped, more })
    : t('cli.skipped', 'skipped {skipped, commas}.', { skipped });
}

/** `β` and `beta.h` name what model text calls `beta` and `beta_h`. */
export const plainName = (name: string): string =>
  isInitialName(name) ? initialName(spell(compartmentOf(name))) : spell(name);

/** Model text from another notation. Whatever the page would ask is refused here, with the flag that answers it. */
export async function transcribeFile(source: string, notation: Notation, flags: Flags, warn: Warn): Promise<string> {
  const answers = new Map(
    (flags.choose ?? []).map((choice) => {
      const [id, text] = splitAssignment('choose', choice);
      return [id, Number(numberFlag('choose', text, 'a whole number from 1', (n) => Number.isInteger(n) && n > 0)) - 1];
    }),
  );
  const { draft, doubts, fault } = transcribe(await loadReader(notation), source, answers);
  const readAs = t('cli.readAs', 'Read as {notation}.', { notation: NOTATIONS[notation] });
  const asked = (among: typeof doubts) =>
    among.map((doubt) => `\n${formatMessage(onLines(doubt, doubt.question))}${choices(doubt)}`).join('');
  if (fault) throw new UsageError(`${readAs} ${formatMessage(fault.message)}${asked(doubts)}`, fault.code);
  for (const [id, answer] of answers)
    if (!doubts.some((doubt) => doubt.id === id && doubt.answer === answer))
      throw new UsageError(`--choose ${id}=${answer + 1} is not one of its readings.${asked(doubts)}`);
  const open = doubts.filter(({ answer }) => answer === null);
  if (open.length > 0) throw new UsageError(`${readAs} It has more than one reading.${asked(open)}`, 'ambiguous');

  const supplied = new Map<string, number>();
  for (const assignment of flags.set ?? []) {
    const [name, text] = splitAssignment('set', assignment);
    const missing = draft.missing.find((each) => [plainName(name), initialName(plainName(name))].includes(each));
    if (missing)
      supplied.set(
        missing,
        about(`--set ${name}`, () => parseTypedNumber(text)),
      );
  }
  const remarks = remarksOn(draft).map((remark) => formatMessage(remark));
  const missing = draft.missing.filter((name) => !supplied.has(name));
  if (missing.length > 0) {
    for (const remark of remarks) warn(remark);
    throw new UsageError(
      `${readAs} It gives no value for ${missing.join(', ')}. Supply each with --set, as in --set "${missing[0]}=VALUE".`,
      'invalid-model',
    );
  }

  const model = draftModel(draft, supplied);
  warn(
    t('cli.wasReadAs', 'read as {notation}; export --format model prints what was read.', {
      notation: NOTATIONS[notation],
    }),
  );
  for (const remark of remarks) warn(remark);
  for (const doubt of doubts.filter(({ id }) => !answers.has(id)))
    warn(
      t('cli.firstReading', 'on {lines, lower} the first of these is used. {question}', {
        lines: linesName(doubt),
        question: doubt.question,
      }) + choices(doubt),
    );
  if (draft.skipped.length > 0) warn(skippedNote(draft.skipped));

  const infected = flags.infected === undefined && model.infected.length === 0 ? proposeInfected(model) : [];
  if (infected.length === 0) return model.text;
  warn(
    t(
      'cli.infectedProposed',
      'the equations suggest that the infected are {infected, commas}. If not, give --infected.',
      { infected },
    ),
  );
  return withInfected(model.text, infected);
}
