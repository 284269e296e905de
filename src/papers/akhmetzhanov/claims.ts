import type { PaperClaim } from '../claim';
import { FROM_REPOSITORY } from '../repository';
import { peakDensity, prevalenceRange } from './checks';

export const CLAIMS: PaperClaim[] = [
  {
    ...FROM_REPOSITORY,
    id: 'basic-number',
    says: 'R₀ among the rodents is 2.65.',
    reading: 'The authors count infected births as a transition. As new infections, they give a smaller number.',
    states: ['R0 = 2.65'],
  },
  {
    ...FROM_REPOSITORY,
    id: 'prevalence',
    says: 'Over the year, between 29% and 49% of rodents are infected.',
    check: prevalenceRange,
  },
  {
    ...FROM_REPOSITORY,
    id: 'peak',
    says: 'Infected rodents peak at 68 to the hectare.',
    check: peakDensity,
  },
];
