import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import { type Basis, DiseaseFreeFinder, type Immunity, type Rule } from '../../model/reading/diseaseFree';
import { type Values, withoutControls } from '../../model/values';
import { numbersFrom, type PopulationInfo, populationsOf } from './numbers';
import { type OtherNumbers, otherNumbers, type Taken } from './otherNumbers';
import { missingNumber } from './problems';
import { cautionAbout } from './selfCheck';

export interface Reproduction {
  R0: number | null;
  Reff: number | null;
  populations: (PopulationInfo & { R0: number | null; Reff: number | null })[];
  /** Stands in place of a number. */
  problem: Message | null;
  /** Stands beside the numbers. */
  caution: Message | null;
  basis: Basis | null;
  rule: Rule | null;
  /** Some are immune or protected at the start, which R_eff counts and R₀ does not. */
  hasImmunity: boolean;
  otherReadings: OtherNumbers[];
}

const STOPPED_AT_ZERO = msg(
  'numbers.stoppedAtZero',
  'R₀ is taken with every control at 0, which here stops all transmission. If 0 does not mean doing nothing, write the control so that it does, as in c = 1 - u.',
);

/** R₀ and R_eff as the model was read, and as it could also be read. */
export function reproduction(model: Model, values: Values): Reproduction {
  const take = (at: Values, immunity: Immunity): Taken => {
    const finder = new DiseaseFreeFinder(model, at);
    return { finder, numbers: numbersFrom(finder, immunity) };
  };
  const effective = take(values, 'kept');
  const { finder, numbers } = effective;
  const hasImmunity =
    numbers.at?.rule !== 'stated' &&
    finder.start('removed').some((value, i) => Math.abs(value - finder.cured[i]) > 1e-12 * value);
  const basic = model.controls.length > 0 || hasImmunity ? take(withoutControls(model, values), 'removed') : effective;
  const isStoppedAtZero = model.controls.length > 0 && basic.numbers.overall === 0 && (numbers.overall ?? 0) > 0;
  return {
    R0: basic.numbers.overall,
    Reff: numbers.overall,
    populations: populationsOf(model).map((info, i) => ({ ...info, R0: basic.numbers.each[i], Reff: numbers.each[i] })),
    problem: missingNumber(model, basic.numbers.problem, numbers.problem),
    caution: (numbers.at && cautionAbout(finder, numbers.at)) ?? (isStoppedAtZero ? STOPPED_AT_ZERO : null),
    basis: numbers.at?.basis ?? null,
    rule: numbers.at?.rule ?? null,
    hasImmunity: hasImmunity && numbers.at?.basis === 'initial',
    otherReadings: otherNumbers(model, basic, effective),
  };
}
