import type { ClaimContext, Finding } from '../../analysis/claims/finding';
import { againstOutput, preciseRun } from '../../analysis/claims/runChecks';
import { msg } from '../../model/message';
import { evenlySpaced } from '../../solver/search';

const ONE_YEAR = msg(
  'akhmetzhanov.method',
  'One run of a year, read at 1,000 even times. A difference of one part in a million is allowed.',
);

/** At these times the extremes are the authors' to every digit; between them they differ in the sixth. */
const overYear = (context: ClaimContext, name: string) =>
  preciseRun(context, 1).sample([name], evenlySpaced(0, 1, 1000))[0];

export function prevalenceRange(context: ClaimContext): Finding {
  const shares = overYear(context, 'prevalence');
  const rows = [
    { label: msg('akhmetzhanov.lowest', 'Lowest share'), printed: 0.29201679, computed: Math.min(...shares) },
    { label: msg('akhmetzhanov.highest', 'Highest share'), printed: 0.49317639, computed: Math.max(...shares) },
  ];
  return againstOutput(rows, 1e-6, ONE_YEAR);
}

export function peakDensity(context: ClaimContext): Finding {
  const computed = Math.max(...overYear(context, 'I'));
  return againstOutput(
    [{ label: msg('akhmetzhanov.density', 'Infected rodents per hectare'), printed: 68.188548, computed }],
    1e-6,
    ONE_YEAR,
  );
}
