import { type Finding, numerical, type Subject, show } from '../../analysis/claims/finding';
import { preciseRun } from '../../analysis/claims/runChecks';
import type { PaperClaim } from '../claim';
import { FROM_REPOSITORY } from '../repository';

const MOST_DAYS = 3650;

function timeToControl(subject: Subject): Finding {
  const days = Array.from({ length: MOST_DAYS + 1 }, (_, day) => day);
  const [infected] = preciseRun(subject, MOST_DAYS).sample(['P'], days);
  const day = infected.findIndex((value) => value < 0.05 * infected[0]);
  return {
    verdict: 'addition',
    rows: day < 0 ? [] : [{ label: 'First day below 5% of the start', computed: day }],
    why: `At these values it ${day < 0 ? 'does not within ten years' : `does by day ${show(day)}`}.`,
    method: numerical('One run of ten years, read once a day.'),
  };
}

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
