import type { OtherNumbers } from '../../analysis/reproduction/otherNumbers';
import { t } from '../../model/message';
import { showReproduction } from './headlineNotes';

export const MOST_POPULATIONS = 3;

/** “R₀ and R_eff are 2.4 if shedding is a transition.” */
export function describeOther({ R0, Reff, why, populations }: OtherNumbers): string {
  const [basic, overall] = [R0, Reff].map(showReproduction);
  const effective =
    populations.length > 1 && populations.length <= MOST_POPULATIONS
      ? `${overall} (${populations.map((each) => `${each.name} ${showReproduction(each.Reff)}`).join(', ')})`
      : overall;
  return basic === overall
    ? t('other.same', 'R₀ and R_eff are {effective} if {why}.', { effective, why })
    : t('other.both', 'R₀ is {basic} and R_eff {effective} if {why}.', { basic, effective, why });
}
