import { create } from 'zustand';
import type { Notation } from '../../../../formats/notations/detect';

/** A source in another notation, with what the user has said about it so far. */
export interface PendingImport {
  source: string;
  notation: Notation;
  answers: ReadonlyMap<string, number>;
  supplied: ReadonlyMap<string, number>;
  /** Null while the proposal stands. */
  infected: string[] | null;
}

/** It outlives the view, so that a look at another tab loses nothing. `sbml` is model text that awaits its infected. */
export const usePendingImport = create<{ pending: PendingImport | null; sbml: string | null }>(() => ({
  pending: null,
  sbml: null,
}));

export const startReview = (source: string, notation: Notation): void =>
  usePendingImport.setState({ pending: { source, notation, answers: new Map(), supplied: new Map(), infected: null } });

export const amendImport = (change: Partial<PendingImport>): void =>
  usePendingImport.setState(({ pending }) => ({ pending: pending && { ...pending, ...change } }));

export const endReview = (): void => usePendingImport.setState({ pending: null, sbml: null });
