import type { NumberRef } from '../../model/claims';
import { formatMessage } from '../../model/message';
import { nextGeneration } from '../reproduction/nextGeneration';
import type { Compared } from './compare';
import { attempt, type Convention, OURS, type Point, populationsNamed } from './point';

/** Whether infection passes through two kinds of case in a round, so that a generation can be counted in two ways. */
export const hasTwoSteps = ({ model }: Point, { of }: NumberRef): boolean =>
  populationsNamed(model, of).some((p) => nextGeneration(model).populations[p].entries.length > 1);

function wordsFor({ model }: Point, { power, reading }: Convention): string {
  const number = reading === null ? 'ours' : `the one that the model has if ${reading}`;
  const what = power === 1 ? number : `the square${power === 2 ? '' : ' root'} of ${number}`;
  const hasSameThreshold = reading === null || model.otherReadings.some(({ why }) => formatMessage(why) === reading);
  return `its reproduction number is ${what}.${hasSameThreshold ? ' Both cross 1 together.' : ''}`;
}

/** A slip that can be named shows which convention a wrong formula was meant in. */
const merit = ({ verdict, isSlipNamed }: Compared): number =>
  verdict === 'holds' ? 3 : verdict === 'only-if' ? 2 : Number(verdict === 'fails' && isSlipNamed === true);

/** The finding under our convention, unless another one in print does better. */
export function underConventions(
  base: Point,
  numbers: NumberRef[],
  powers: number[],
  check: (convention: Convention) => Compared,
  isWorthChecking: (convention: Convention, best: Compared) => boolean,
): Compared {
  let best = check(OURS);
  if (best.verdict === 'holds' || numbers.length === 0) return best;
  const readings = attempt(() => base.otherReadings(numbers[0].kind).map(({ why }) => why)) ?? [];
  const others = [1, ...powers].flatMap((power) => [null, ...readings].map((reading) => ({ power, reading }))).slice(1);
  for (const convention of others) {
    const finding = attempt(() => (isWorthChecking(convention, best) ? check(convention) : null));
    if (!finding || merit(finding) <= merit(best)) continue;
    const ours = attempt(() => base.number(numbers[0]));
    const rows = [...finding.rows, ...(ours === null ? [] : [{ label: 'By our convention', computed: ours }])];
    const follows = finding.verdict === 'fails' ? 'seems to follow' : 'follows';
    const why = `The claim ${follows} another convention: ${wordsFor(base, convention)} ${finding.why}`;
    best = { ...finding, rows, convention, why };
    if (best.verdict === 'holds') break;
  }
  return best;
}
