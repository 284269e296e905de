import type { Stated } from '../../model/claims';
import { attempt } from '../../model/errors';
import { evaluate } from '../../model/expr';
import { type Message, msg, sentences } from '../../model/message';
import { formatNumber } from '../../model/numbers';
import { seededRandom } from '../../solver/random';
import { agree, type Finding, numerical, type Row } from './finding';
import { diagnoseFormula, type Target } from './formulaMistakes';
import { settingOf } from './notation';
import type { Convention, ParameterPoint } from './parameterPoint';
import type { ParameterSpace } from './parameterSpace';
import { findSpecialCase } from './specialCase';

/** Something that a claim states, beside what the equations give at one point. */
export interface StatedQuantity extends Target {
  /** Tells it from the claim's other quantities, at every point. */
  id: string;
  label: Message;
  stated: Stated;
  /** A difference below this is rounding, even beside 0. */
  noise: number;
}

/** A finding, with what the later steps of a check need to know of it. */
export interface Comparison extends Finding {
  isMistakeNamed?: boolean;
  convention?: Convention;
  agreesEverywhere?: boolean;
  /** Said before `why` and after it. They are kept apart, since algebra can give a better `why`. */
  preface?: Message[];
  notes?: Message[];
}

export const findingOf = ({
  verdict,
  rows,
  why,
  condition,
  example,
  method,
  preface = [],
  notes = [],
}: Comparison): Finding => ({ verdict, rows, why: sentences([...preface, why, ...notes]), condition, example, method });

/** Throws an InputError at a point where there is nothing to compare. */
export type Measure = (point: ParameterPoint) => StatedQuantity[];

export const printedBy = ({ stated, lookUp }: StatedQuantity): number => evaluate(stated.expr, lookUp);

export function isRight(pair: StatedQuantity): boolean {
  const { stated, computed, noise } = pair;
  const difference = Math.abs(printedBy(pair) - computed);
  if (stated.digits) return difference <= 0.5 * stated.digits.unit + noise + 1e-12 * Math.abs(computed);
  return difference <= noise || agree(printedBy(pair), computed);
}

export const rowsOf = (pairs: StatedQuantity[]): Row[] =>
  pairs.map((pair) => ({
    label: pair.label,
    printed: Number.isFinite(printedBy(pair)) ? printedBy(pair) : msg('claim.notANumber', 'no number'),
    computed: pair.computed,
  }));

const SPREADS = [3, 10, 30];
const MOST_NUDGED = 40;
const FEWEST_COMPARED = 5;

/** Each parameter changed alone, and then all at once. Fewer for a large or a periodic model. */
export function pointsAround(space: ParameterSpace): ParameterPoint[] {
  const random = seededRandom(1);
  const isLarge = space.base.model.compartments.length > 25;
  const isCostly = isLarge || space.base.period !== null;
  return [
    ...space.axes.slice(0, isLarge ? 4 : MOST_NUDGED).map((axis) => space.nudged(axis)),
    ...Array.from({ length: isCostly ? 12 : 60 }, (_, i) => space.draw(random, SPREADS[i % SPREADS.length])),
  ].filter((point) => point !== null);
}

/** Bare numbers speak only of the values checked. Formulas are compared at the other `points` too. */
export function compare(
  space: ParameterSpace,
  points: ParameterPoint[],
  measure: Measure,
  tab: 'working' | 'equilibria',
): Comparison {
  const formulasAt = (point: ParameterPoint) => {
    const pairs = attempt(() =>
      measure(point).filter((pair) => !pair.stated.digits && Number.isFinite(printedBy(pair) * 0 + pair.computed)),
    );
    return pairs?.length ? pairs : null;
  };
  const agreesAt = (point: ParameterPoint) => formulasAt(point)?.every(isRight) ?? null;
  const here = attempt(() => measure(space.base));
  const isDigits = here?.every(({ stated }) => stated.digits);
  const elsewhere = (isDigits ? [] : points).flatMap((point) => {
    const pairs = formulasAt(point);
    return pairs ? [{ point, pairs }] : [];
  });
  // With too little to go on, the measure's own error says why.
  if (!here && elsewhere.length < FEWEST_COMPARED) measure(space.base);
  const method = numerical(
    isDigits
      ? msg('claim.digitsMethod', 'Computed at these values, and compared to the digits printed.')
      : describeSearch(here !== null, elsewhere.length),
  );
  const failing = elsewhere.filter(({ pairs }) => !pairs.every(isRight));
  const wrongHere = here?.find((pair) => !isRight(pair));
  const rows = rowsOf(here ?? []);
  if (!wrongHere && failing.length === 0) {
    if (isDigits)
      return {
        verdict: 'holds',
        rows,
        method,
        why: msg('claim.agreesToDigits', 'The equations give {computed, commas}, which agrees to the digits printed.', {
          computed: givenBy(here ?? []),
        }),
      };
    if (elsewhere.length < FEWEST_COMPARED && space.axes.length > 0)
      return {
        verdict: 'unchecked',
        rows,
        why: msg('claim.tooFewTried', 'It agrees at these values, but too few others could be tried.'),
      };
    const why = here
      ? msg('claim.agreesEverywhere', 'It agrees with the equations at these values, and at all the others tried.')
      : msg(
          'claim.agreesElsewhere',
          'There is nothing to compare at these values, but it agrees with the equations at all the others tried.',
        );
    return { verdict: 'holds', rows, method, why, agreesEverywhere: here !== null };
  }

  const point = wrongHere ? space.base : failing[0].point;
  const wrong = wrongHere ?? (failing[0].pairs.find((pair) => !isRight(pair)) as StatedQuantity);
  const targets = elsewhere.flatMap(({ pairs }) => pairs.filter(({ id }) => id === wrong.id)).reverse();
  const mistake = wrong.stated.digits
    ? diagnoseDigits(wrong)
    : diagnoseFormula(point.model, wrong.stated.expr, [...targets, wrong]);
  const printed = wrong.stated.digits?.text.replace(/^-/, '−') ?? printedBy(wrong);
  const contrast = { printed, quantity: wrong.label, computed: givenBy([wrong]) };
  const caption = wrongHere
    ? msg(
        'claim.differsHere',
        'At these values the claim gives {printed, 5} for {quantity}, and the equations give {computed}.',
        contrast,
      )
    : msg(
        'claim.differsElsewhere',
        'With {setting}, the claim gives {printed, 5} for {quantity}, and the equations give {computed}.',
        { ...contrast, setting: settingOf(point.changes) },
      );
  const common = { rows, method, isMistakeNamed: mistake !== null, example: { values: point.changes, tab, caption } };
  const why = sentences([caption, mistake]);
  if (wrongHere || !here) return { ...common, verdict: 'fails', why };
  const specialCase = findSpecialCase(space, point, agreesAt);
  return { ...common, verdict: 'only-if', condition: specialCase.condition, why: sentences([specialCase.why, why]) };
}

function describeSearch(isComparedHere: boolean, count: number): Message {
  const values = { count, spread: Math.max(...SPREADS) };
  return isComparedHere
    ? msg(
        'claim.comparedHereAndElsewhere',
        {
          one: 'Compared at these values and {count} other set of values, with each parameter up to {spread} times larger or smaller, within its range.',
          other:
            'Compared at these values and {count} other sets of values, with each parameter up to {spread} times larger or smaller, within its range.',
        },
        values,
      )
    : msg(
        'claim.comparedElsewhere',
        {
          one: 'Compared at {count} other set of values, with each parameter up to {spread} times larger or smaller, within its range.',
          other:
            'Compared at {count} other sets of values, with each parameter up to {spread} times larger or smaller, within its range.',
        },
        values,
      );
}

/** With enough digits to tell it from what was printed. */
function givenBy(pairs: StatedQuantity[]): string[] {
  return pairs.map((pair) => {
    const unit = pair.stated.digits?.unit ?? Math.abs(printedBy(pair) - pair.computed);
    const digits = Math.ceil(Math.log10(Math.abs(pair.computed) / unit)) + 1;
    return formatNumber(pair.computed, Math.min(12, Math.max(5, digits || 5)));
  });
}

function diagnoseDigits(pair: StatedQuantity): Message | null {
  const [printed, unit] = [printedBy(pair), pair.stated.digits?.unit ?? 0];
  if (Math.abs(printed + pair.computed) <= unit / 2) return msg('claim.wrongSign', 'Its sign is wrong.');
  const cut = Math.abs(pair.computed) - Math.abs(printed);
  return printed * pair.computed > 0 && cut > 0 && cut < unit
    ? msg('claim.truncated', 'Its digits were cut off, not rounded.')
    : null;
}
