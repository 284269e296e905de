import { useEffect, useMemo, useState } from 'react';
import type { Notation } from '../../../../formats/notations/detect';
import type { Reader } from '../../../../formats/notations/draft';
import { draftStructure } from '../../../../formats/notations/draftModel';
import { faultOf, loadReader, type Transcription, transcribe } from '../../../../formats/notations/transcribe';
import { InputError } from '../../../../model/errors';
import { msg } from '../../../../model/message';
import type { Model } from '../../../../model/model';
import { proposeInfected } from '../../../../model/reading/proposeInfected';
import type { PendingImport } from './pendingImport';

export type Review = Transcription & {
  structure: Model | null;
  proposed: string[];
};

const NOT_FETCHED = msg('review.notFetched', 'The reader could not be fetched. Check the connection.');

const failed = (error: unknown): Review => ({
  doubts: [],
  draft: null,
  structure: null,
  proposed: [],
  fault: faultOf(error),
});

function review(read: Reader, source: string, answers: PendingImport['answers']): Review {
  let transcription: Transcription | undefined;
  try {
    transcription = transcribe(read, source, answers);
    const structure = transcription.draft && draftStructure(transcription.draft);
    const stated = structure?.infected.map(({ name }) => name) ?? [];
    return {
      ...transcription,
      structure,
      proposed: structure && stated.length === 0 ? proposeInfected(structure) : stated,
    };
  } catch (error) {
    return { ...failed(error), doubts: transcription?.doubts ?? [] };
  }
}

/** Null while the notation's reader is on its way. */
export function useReview({ source, notation, answers }: PendingImport): Review | null {
  const [loaded, setLoaded] = useState<{ notation: Notation; read?: Reader } | null>(null);
  useEffect(() => {
    let isWanted = true;
    loadReader(notation).then(
      (read) => isWanted && setLoaded({ notation, read }),
      () => isWanted && setLoaded({ notation }),
    );
    return () => {
      isWanted = false;
    };
  }, [notation]);
  return useMemo(() => {
    if (loaded?.notation !== notation) return null;
    return loaded.read ? review(loaded.read, source, answers) : failed(new InputError(NOT_FETCHED));
  }, [loaded, notation, source, answers]);
}
