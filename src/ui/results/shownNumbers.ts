import { createContext } from 'react';
import type { Reproduction } from '../../analysis/reproduction/reproduction';
import { t, verbatim } from '../../model/message';
import type { Refinement } from '../hooks/useRefined';
import { showReproduction } from './headlineNotes';

/** Apart from the results, so that its arrival redraws no chart. */
export const RefinementContext = createContext<Refinement | null>(null);

/** What the numbers come from. While a refinement has no value, only the populations' names may be shown. */
export const reproductionShown = (live: Reproduction, refinement: Refinement | null): Reproduction =>
  !refinement
    ? live
    : (refinement.value?.reproduction ?? {
        ...live,
        problem: refinement.error ? verbatim(refinement.error) : null,
        caution: null,
        otherReadings: [],
      });

/** How R_eff is written, and what stands under it. */
export function wordsFor(refinement: Refinement | null) {
  const isWaiting = refinement !== null && refinement.value === null;
  const show = (number: number | null) => (isWaiting ? '…' : showReproduction(number));
  const inflow = refinement?.value?.inflow;
  return {
    show,
    isWaiting,
    under: (R0: number | null) =>
      inflow ? t('stat.without', 'without {name}', { name: inflow.name }) : `R₀ ${show(R0)}`,
  };
}

/** The class that fades what waits for the slower numbers. */
export const lagClass = (isBehind: boolean | undefined): string => (isBehind ? ' behind' : '');
