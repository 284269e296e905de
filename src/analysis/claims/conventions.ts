import type { NumberRef } from '../../model/claims';
import { attempt } from '../../model/errors';
import { isSameMessage, type Message, msg, sentences } from '../../model/message';
import { nextGeneration } from '../reproduction/nextGeneration';
import type { Comparison } from './compare';
import type { Verdict } from './finding';
import { type Convention, OUR_CONVENTION, type ParameterPoint, populationsNamed } from './parameterPoint';

/** Whether infection passes through two kinds of case in a round, so that a generation can be counted in two ways. */
export const hasTwoSteps = ({ model }: ParameterPoint, { of }: NumberRef): boolean =>
  populationsNamed(model, of).some((p) => nextGeneration(model).populations[p].entries.length > 1);

function definitionUnder({ power, reading }: Convention): Message {
  if (reading === null)
    return power === 2
      ? msg('claim.square', 'its reproduction number is the square of ours.')
      : msg('claim.root', 'its reproduction number is the square root of ours.');
  if (power === 1)
    return msg('claim.otherReading', 'its reproduction number is the one that the model has if {reading}.', {
      reading,
    });
  return power === 2
    ? msg(
        'claim.squareOfOtherReading',
        'its reproduction number is the square of the one that the model has if {reading}.',
        { reading },
      )
    : msg(
        'claim.rootOfOtherReading',
        'its reproduction number is the square root of the one that the model has if {reading}.',
        { reading },
      );
}

function describeConvention({ model }: ParameterPoint, convention: Convention, verdict: Verdict): Message {
  const { reading } = convention;
  const definition = definitionUnder(convention);
  const hasSameThreshold = reading === null || model.otherReadings.some(({ why }) => isSameMessage(why, reading));
  return sentences([
    verdict === 'fails'
      ? msg('claim.seemsOtherConvention', 'The claim seems to follow another convention: {definition}', { definition })
      : msg('claim.otherConvention', 'The claim follows another convention: {definition}', { definition }),
    hasSameThreshold && msg('claim.sameThreshold', 'Both cross 1 together.'),
  ]);
}

/** A mistake that can be named shows which convention a wrong formula was meant in. */
const merit = ({ verdict, isMistakeNamed }: Comparison): number =>
  verdict === 'holds' ? 3 : verdict === 'only-if' ? 2 : Number(verdict === 'fails' && isMistakeNamed === true);

/** The finding under our convention, unless another one in print does better. */
export function underConventions(
  base: ParameterPoint,
  numbers: NumberRef[],
  powers: number[],
  check: (convention: Convention) => Comparison,
  isWorthChecking: (convention: Convention, best: Comparison) => boolean,
): Comparison {
  let best = check(OUR_CONVENTION);
  if (best.verdict === 'holds' || numbers.length === 0) return best;
  const readings = attempt(() => base.otherReadings(numbers[0].kind).map(({ why }) => why)) ?? [];
  const others = [1, ...powers].flatMap((power) => [null, ...readings].map((reading) => ({ power, reading }))).slice(1);
  for (const convention of others) {
    const finding = attempt(() => (isWorthChecking(convention, best) ? check(convention) : null));
    if (!finding || merit(finding) <= merit(best)) continue;
    const ours = attempt(() => base.number(numbers[0]));
    const rows = [
      ...finding.rows,
      ...(ours === null ? [] : [{ label: msg('claim.byOurConvention', 'By our convention'), computed: ours }]),
    ];
    best = { ...finding, rows, convention, preface: [describeConvention(base, convention, finding.verdict)] };
    if (best.verdict === 'holds') break;
  }
  return best;
}
