import { describeError, type ErrorCode, InputError } from '../../model/errors';
import { type Message, msg } from '../../model/message';
import type { Notation } from './detect';
import { type Doubt, NotationError, type Reader } from './draft';
import { type TidyDraft, tidyDraft } from './tidyDraft';

export const MOST_SOURCE_CHARACTERS = 1_000_000;
const MOST_DOUBTS = 50;

const READERS: Record<Notation, () => Promise<Reader>> = {
  latex: async () => (await import('./papers/latex/readLatex')).readLatex,
  copied: async () => (await import('./papers/copied/readCopied')).readCopied,
  r: async () => (await import('./programs/r/readR')).readR,
  python: async () => (await import('./programs/python/readPython')).readPython,
  matlab: async () => (await import('./programs/matlab/readMatlab')).readMatlab,
  xpp: async () => (await import('./equationLists/xpp/readXpp')).readXpp,
  madonna: async () => (await import('./equationLists/madonna/readMadonna')).readMadonna,
  maple: async () => (await import('./equationLists/maple/readMaple')).readMaple,
};

export const loadReader = (notation: Notation): Promise<Reader> => READERS[notation]();

export function requireLength(source: string, most: number): void {
  if (source.length > most)
    throw new InputError(
      msg('notation.tooLong', 'It is longer than the limit of {most, plain} characters.', { most }),
      'invalid-model',
    );
}

/** The index of the chosen reading, by the id of its doubt. */
export type Answers = ReadonlyMap<string, number>;

export interface Fault {
  message: Message;
  code: ErrorCode;
  line: number | null;
}

export type Transcription = {
  /** `answer` is null until one is chosen. They are kept after a fault too, since another reading may avoid it. */
  doubts: (Doubt & { answer: number | null })[];
} & ({ draft: TidyDraft; fault: null } | { draft: null; fault: Fault });

export const faultOf = (error: unknown): Fault => ({
  message: describeError(error),
  code: error instanceof InputError ? error.code : 'invalid-model',
  line: error instanceof NotationError ? error.line : null,
});

export function transcribe(read: Reader, source: string, answers: Answers = new Map()): Transcription {
  const doubts = new Map<string, Transcription['doubts'][number]>();
  function ask(doubt: Doubt): number {
    const chosen = answers.get(doubt.id);
    const isValid = chosen !== undefined && chosen < doubt.readings.length;
    doubts.set(doubt.id, { ...doubt, answer: isValid ? chosen : doubt.hasDefault ? 0 : null });
    if (doubts.size > MOST_DOUBTS)
      throw new NotationError(
        msg('notation.manyDoubts', 'More than {most} places can be read two ways. Paste the model alone.', {
          most: MOST_DOUBTS,
        }),
        doubt.line,
      );
    return isValid ? chosen : 0;
  }
  try {
    requireLength(source, MOST_SOURCE_CHARACTERS);
    const draft = tidyDraft(read(source.replace(/\r\n?|[\u2028\u2029]/g, '\n'), ask));
    return { doubts: [...doubts.values()], draft, fault: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { doubts: [...doubts.values()], draft: null, fault: faultOf(error) };
  }
}
