import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import type { MethodFault } from './nextGeneration';

const MOST_NAMED = 6;

/** The first few of these infected compartments, by index. */
export const memberNames = (model: Model, members: readonly number[]): string[] =>
  members.slice(0, MOST_NAMED).map((i) => model.infected[i].name);

export const METHOD_FAULTS: Record<MethodFault, (names: string[]) => Message> = {
  'not-finite': (names) =>
    msg(
      'numbers.notFinite',
      'the rate of infection of {names} is not a number at the disease-free state. Check for a division by a population or parameter of 0.',
      { names },
    ),
  'negative-infections': (names) =>
    msg('numbers.negative', 'new infections of {names} are negative at these values.', { names }),
  'negative-transition': (names) =>
    msg('numbers.backwards', 'a flow among {names} runs backwards at these values.', { names }),
  'no-exit': (names) =>
    msg(
      'numbers.noExit',
      'infection in {names} never ends at these values, so each case would cause infections without limit.',
      { names },
    ),
};

export const noDiseaseFreeState = (name: string): Message =>
  msg('numbers.inflow', '{name} gains members even when nobody is infected, so there is no disease-free state.', {
    name,
  });

/** Which of R₀ and R_eff is missing, given why each would be. */
export function missingNumber(model: Model, basic: Message | null, effective: Message | null): Message | null {
  if (effective)
    return basic
      ? msg('numbers.none', 'No reproduction number: {why}', { why: effective })
      : msg('numbers.noReff', 'No R_eff: {why}', { why: effective });
  if (!basic) return null;
  return model.controls.length > 0
    ? msg('numbers.noR0Uncontrolled', 'No R₀: with the controls at 0, {why}', { why: basic })
    : msg('numbers.noR0Susceptible', 'No R₀: with nobody immune, {why}', { why: basic });
}
