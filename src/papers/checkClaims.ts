import { messageOf } from '../model/errors';
import type { Claim, Finding, Subject } from './claim';
import { ELI_CLAIMS } from './eli/claims';
import { ENAGI_2019_CLAIMS } from './enagi/claims2019';
import { ENAGI_2020_CLAIMS } from './enagi/claims2020';
import { OSISIOGU_CLAIMS } from './osisiogu/claims';

/** Apart from the papers' list, so that the page does not load the checks until they are wanted. */
const CLAIMS = new Map([
  ['enagi-2019', ENAGI_2019_CLAIMS],
  ['enagi-2020', ENAGI_2020_CLAIMS],
  ['osisiogu', OSISIOGU_CLAIMS],
  ['eli-2022', ELI_CLAIMS],
]);

export type CheckedClaim = Omit<Claim, 'check'> & Finding;

export function checkClaims({ paper, ...subject }: Subject & { paper: string }): CheckedClaim[] {
  return (CLAIMS.get(paper) ?? []).map(({ check, ...claim }) => {
    try {
      return { ...claim, ...check(subject) };
    } catch (error) {
      return {
        ...claim,
        verdict: 'unchecked',
        rows: [],
        why: `This cannot be checked at these values. ${messageOf(error)}`,
      };
    }
  });
}
