import type { PaperClaim } from '../claim';
import { FROM_REPOSITORY } from '../repository';
import { timeToControl } from './checks';

export const CLAIMS: PaperClaim[] = [
  { ...FROM_REPOSITORY, id: 'basic-number', says: 'Without the vaccine, R₀ is 1.5.', states: ['R0 = 1.5'] },
  {
    id: 'time-to-control',
    says: 'When the vaccine has cut infection by 95%.',
    where: 'Computed by us, from the model of Figure 3',
    reading: 'The authors draw the vaccine’s rates from a posterior sample. The preset has its medians.',
    check: timeToControl,
  },
];
