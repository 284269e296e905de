import type { PaperClaim } from '../claim';
import { FROM_REPOSITORY } from '../repository';
import { bestDay, meanInfected } from './checks';

export const CLAIMS: PaperClaim[] = [
  { ...FROM_REPOSITORY, id: 'basic-number', says: 'Without the vaccine, R₀ is 2.', states: ['R0 = 2.00'] },
  {
    ...FROM_REPOSITORY,
    id: 'mean-infected',
    says: 'The day of vaccination changes the mean number of infected rodents.',
    reading:
      'This output is for a peak of 1000 rodents and 250 baits a year from year 50 of 100, so those values are used whatever the sliders say. We take the mean over the last year.',
    check: meanInfected,
  },
  {
    id: 'best-day',
    says: 'Vaccinating at the end of the breeding season best reduces the mean number infected.',
    where: 'Abstract',
    reading: 'We take “at the end” to mean within 15 days of it.',
    check: bestDay,
  },
];
