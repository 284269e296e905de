import { type ClaimContext, type Finding, numerical } from '../../analysis/claims/finding';
import { preciseRun } from '../../analysis/claims/runChecks';
import { msg } from '../../model/message';

const MOST_DAYS = 3650;

export function timeToControl(context: ClaimContext): Finding {
  const days = Array.from({ length: MOST_DAYS + 1 }, (_, day) => day);
  const [infected] = preciseRun(context, MOST_DAYS).sample(['P'], days);
  const day = infected.findIndex((value) => value < 0.05 * infected[0]);
  return {
    verdict: 'addition',
    rows: day < 0 ? [] : [{ label: msg('varrelman.dayRow', 'First day below 5% of the start'), computed: day }],
    why:
      day < 0
        ? msg('varrelman.never', 'At these values it does not within ten years.')
        : msg('varrelman.byDay', 'At these values it does by day {day, 5}.', { day }),
    method: numerical(msg('varrelman.method', 'One run of ten years, read once a day.')),
  };
}
