import type { Quantity } from '../../../../analysis/uncertainty/uncertainty';
import { t } from '../../../../model/message';

export const isReproduction = ({ kind }: Quantity): boolean => kind === 'population' || kind === 'overall';

export function nameOf(quantity: Quantity): string {
  if (quantity.kind === 'population') return t('draws.reff', 'R_eff: {population}', quantity);
  if (quantity.kind === 'overall') return t('draws.reffOverall', 'R_eff: overall');
  return quantity.kind === 'incidence' ? t('draws.infections', 'Infections') : t('draws.deaths', 'Deaths');
}

/** For an axis or a menu, where a subscript cannot be drawn. */
export function spelledOut(quantity: Quantity): string {
  if (quantity.kind === 'population') return t('draws.number', 'Reproduction number: {population}', quantity);
  return quantity.kind === 'overall' ? t('draws.numberOverall', 'Reproduction number: overall') : nameOf(quantity);
}
