import type { Subject } from '../../analysis/claims/finding';
import { againstOutput, preciseRun } from '../../analysis/claims/runChecks';
import { evenlySpaced } from '../../solver/search';
import type { PaperClaim } from '../claim';
import { FROM_REPOSITORY } from '../repository';

const ONE_YEAR = 'One run of a year, read at 1,000 even times. A difference of one part in a million is allowed.';

/** At these times the extremes are the authors' to every digit; between them they differ in the sixth. */
const overYear = (subject: Subject, name: string) => preciseRun(subject, 1).sample([name], evenlySpaced(0, 1, 1000))[0];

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
    check(subject) {
      const shares = overYear(subject, 'prevalence');
      const rows = [
        { label: 'Lowest share', printed: 0.29201679, computed: Math.min(...shares) },
        { label: 'Highest share', printed: 0.49317639, computed: Math.max(...shares) },
      ];
      return againstOutput(rows, 1e-6, ONE_YEAR);
    },
  },
  {
    ...FROM_REPOSITORY,
    id: 'peak',
    says: 'Infected rodents peak at 68 to the hectare.',
    check(subject) {
      const computed = Math.max(...overYear(subject, 'I'));
      return againstOutput([{ label: 'Infected rodents per hectare', printed: 68.188548, computed }], 1e-6, ONE_YEAR);
    },
  },
];
