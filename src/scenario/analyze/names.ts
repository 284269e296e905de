import type { PopulationInfo } from '../../analysis/reproduction/numbers';
import type { OtherNumbers } from '../../analysis/reproduction/otherNumbers';
import { type Message, msg, t } from '../../model/message';

type Numbers = { R0: number | null; Reff: number | null };

/** In the output `name` is the key that programs rely on, and `label` what the page calls it. */
export const printedPopulation = ({ key, name, infected, R0, Reff }: PopulationInfo & Numbers) => ({
  name: key,
  infected,
  R0,
  Reff,
  label: name,
});

export const printedCondition = (why: Message): string => t('analyze.if', 'If {why}.', { why });

export const printedReading = (other: OtherNumbers) => ({
  ...other,
  why: printedCondition(other.why),
  populations: other.populations.map(({ key, Reff }) => ({ name: key, Reff })),
});

export const numberOrNone = (number: number | null): number | Message => number ?? msg('number.none', 'none');
