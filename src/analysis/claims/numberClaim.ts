import { type ClaimStatement, numberName, numberNamed, type Stated } from '../../model/claims';
import { attempt, InputError } from '../../model/errors';
import { evaluate, initialName } from '../../model/expr';
import { type Message, msg, sentences, verbatim } from '../../model/message';
import { changerOf } from '../reproduction/formulaSetting';
import { populationsOf } from '../reproduction/numbers';
import { DIFFERENCES } from '../reproduction/sensitivity';
import { type Comparison, compare, isRight, type Measure, pointsAround } from './compare';
import { hasTwoSteps, underConventions } from './conventions';
import { inPlainText } from './notation';
import { type Convention, numbersIn, OUR_CONVENTION, ParameterPoint, PERIODIC_ERROR } from './parameterPoint';
import { ParameterSpace } from './parameterSpace';

export type NumberStatement = Extract<ClaimStatement, { form: 'number' | 'sensitivity' }>;

const differencesAt = ({ period }: ParameterPoint) => (period === null ? DIFFERENCES.steady : DIFFERENCES.periodic);

/** (p / R) ∂R/∂p. At the edge of where the number exists, as for a share of 1, one side is enough. */
function indexAt(point: ParameterPoint, parameter: string, valueAt: (point: ParameterPoint) => number): number {
  const { step, noise } = differencesAt(point);
  const change = changerOf(point.model, point.values);
  const middle = valueAt(point);
  const [below, above] = [-step, step].map((by) =>
    attempt(() => valueAt(point.with(change(parameter, point.atStart(parameter) * (1 + by))))),
  );
  const width = step * (Number(below !== null) + Number(above !== null));
  const index = ((above ?? middle) - (below ?? middle)) / (middle * width);
  if (!Number.isFinite(index))
    throw new InputError(
      msg('claim.noIndexOfZero', 'A reproduction number of 0 has no sensitivity index.'),
      'not-applicable',
    );
  return Math.abs(index) < noise ? 0 : index;
}

const isWholeIndex = ({ form, stated }: NumberStatement) => form === 'sensitivity' && stated.digits?.unit === 1;

/** An index of exactly a half is common, and rounds to neither neighbour. One digit is a square's only if nearly exact. */
function statedUnder(statement: NumberStatement, { power }: Convention): Stated {
  const { stated } = statement;
  if (!stated.digits || !isWholeIndex(statement)) return stated;
  return { ...stated, digits: { ...stated.digits, unit: power === 1 ? 0.999 : 0.1 } };
}

function measureOf(statement: NumberStatement, convention: Convention): Measure {
  const { left } = statement;
  const stated = statedUnder(statement, convention);
  const [{ kind }] = numbersIn(left);
  const valueAt = (point: ParameterPoint) => evaluate(left, point.whenDiseaseFree(kind, convention));
  return (point) => {
    const common = { id: statement.form, stated, lookUp: point.whenDiseaseFree(kind, convention) };
    const isPeriodic = point.period !== null;
    if (statement.form === 'number') {
      const computed = valueAt(point);
      return [
        { ...common, label: verbatim(inPlainText(left)), computed, noise: isPeriodic ? PERIODIC_ERROR * computed : 0 },
      ];
    }
    const label = msg('claim.indexOf', 'the index of {number} to {parameter}', {
      number: inPlainText(left),
      parameter: inPlainText(statement.parameter),
    });
    return [
      {
        ...common,
        label,
        computed: indexAt(point, statement.parameter, valueAt),
        noise: isPeriodic ? DIFFERENCES.periodic.noise : 1e-8,
      },
    ];
  };
}

/** A reproduction number or a sensitivity index, as a formula or in digits. */
export function checkNumber(space: ParameterSpace, statement: NumberStatement): Comparison {
  const { base } = space;
  const { stated, left } = statement;
  const numbers = numbersIn(left);
  const points = stated.digits ? [] : pointsAround(space);
  const check = (convention: Convention) => compare(space, points, measureOf(statement, convention), 'working');
  // One or two digits can match a square by chance, so digits get that benefit only where the model invites it.
  const isPrecise = stated.digits && Math.abs(evaluate(stated.expr, base.atStart)) >= 10 * stated.digits.unit;
  const powers = !stated.digits
    ? [2, 0.5]
    : (isPrecise || isWholeIndex(statement)) && hasTwoSteps(base, numbers[0])
      ? [2]
      : [];
  const isInvited = ({ power }: Convention) => power === 1 || (power === 2 && hasTwoSteps(base, numbers[0]));
  const isWorthChecking = (convention: Convention, best: Comparison) =>
    (!stated.digits && !best.isMistakeNamed && isInvited(convention)) ||
    measureOf(statement, convention)(base).every(isRight);
  const finding = underConventions(base, numbers, powers, check, isWorthChecking);
  if (finding.verdict !== 'fails') return finding;
  const negligible = statement.form === 'number' && !stated.digits && withoutFirstCases(base, statement);
  if (negligible) {
    const condition = msg(
      'claim.onlyFewFirstCases',
      'It holds only when those infected at the start are too few to count.',
    );
    const agrees = msg(
      'claim.agreesFewFirstCases',
      'It agrees only when those infected at the start are too few to count.',
    );
    return { ...finding, verdict: 'only-if', condition, preface: [agrees, ...(finding.preface ?? [])] };
  }
  const meant = otherNumberMeant(base, statement);
  return meant ? { ...finding, notes: [meant] } : finding;
}

/** A quick test, at one point and under any power, of whether a full check could succeed. */
export const mayHold = (point: ParameterPoint, statement: NumberStatement): boolean =>
  [1, 2, 0.5].some((power) => attempt(() => measureOf(statement, { power, reading: null })(point).every(isRight)));

/** Whether a formula such as β·S(0)/γ is right but for the first cases, whom we count among the susceptible. */
function withoutFirstCases({ model, values, timing }: ParameterPoint, statement: NumberStatement): boolean {
  const none = Object.fromEntries(model.infected.map(({ name }) => [initialName(name), 0]));
  const space = new ParameterSpace(new ParameterPoint(model, { ...values, ...none }, {}, timing));
  const measure = measureOf(statement, OUR_CONVENTION);
  const isRightThere = attempt(() => measure(space.base).every((pair) => isRight(pair) && pair.computed > 0));
  return Boolean(isRightThere) && compare(space, pointsAround(space), measure, 'working').verdict === 'holds';
}

/** Papers often write R₀ for what is R_eff here, or give one population's number for the whole. */
function otherNumberMeant(base: ParameterPoint, statement: NumberStatement): Message | null {
  const named = typeof statement.left === 'string' && numberNamed(statement.left);
  if (!named) return null;
  const populations = populationsOf(base.model);
  const owners = [named.of, ...(populations.length > 1 ? populations.map(({ infected }) => infected[0]) : [])];
  const meant = owners
    .flatMap((of) =>
      ([named.kind, named.kind === 'R0' ? 'Reff' : 'R0'] as const).map((kind) => numberName({ kind, of })),
    )
    .find((left) => attempt(() => measureOf({ ...statement, left }, OUR_CONVENTION)(base).every(isRight)));
  if (!meant) return null;
  return sentences([
    msg('claim.rightForOther', 'At these values it is right for {number} instead.', { number: inPlainText(meant) }),
    numberNamed(meant)?.kind !== named.kind &&
      msg('claim.basicAndEffective', 'R₀ has the controls at 0 and nobody immune; R_eff has them as they are.'),
  ]);
}
