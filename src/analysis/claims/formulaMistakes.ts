import { call, type Expr, evaluate, isCall, substitute } from '../../model/expr';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import { printExpression } from '../../model/text/printExpression';
import { nextGeneration } from '../reproduction/nextGeneration';
import { agree } from './finding';
import { bracketed, inPlainText } from './notation';
import type { LookUp } from './parameterPoint';
import { constantParts, partsOf } from './parameterSpace';

/** What a formula should come to, and the values of its names there. */
export interface Target {
  lookUp: LookUp;
  computed: number;
}

const FEWEST_TARGETS = 4;
const LONGEST_FORMULA = 300;
const MOST_WORK = 2e6;

const MISTAKES = {
  sign: msg('mistake.sign', 'A sign is wrong'),
  extraTerm: msg('mistake.extraTerm', 'A term is too many'),
  inverted: msg('mistake.inverted', 'A fraction is upside down'),
  missingSquare: msg('mistake.missingSquare', 'A square is missing'),
  extraPower: msg('mistake.extraPower', 'A power is too many'),
  complement: msg('mistake.complement', 'A share is the wrong way round'),
  parameter: msg('mistake.parameter', 'A parameter is mistaken'),
  missingTerm: msg('mistake.missingTerm', 'A term is missing'),
  missingFactor: msg('mistake.missingFactor', 'A factor is missing'),
  missingDivisor: msg('mistake.missingDivisor', 'A divisor is missing'),
  part: msg('mistake.part', 'A part is mistaken'),
};

/** Each part of the formula, with a way to put something else in its place. */
function* placesIn(part: Expr, put: (other: Expr) => Expr = (other) => other): Generator<[Expr, typeof put]> {
  yield [part, put];
  if (!isCall(part)) return;
  for (const [i, arg] of part.args.entries())
    yield* placesIn(arg, (other) => put(call(part.op, ...part.args.map((each, j) => (j === i ? other : each)))));
}

export const factorTooMany = (factor: Expr): Message =>
  msg('claim.divideBy', 'It is off by a factor of {factor}: divide by that and it agrees.', {
    factor: bracketed(factor),
  });

const factorTooFew = (factor: Expr): Message =>
  msg('claim.multiplyBy', 'It is off by a factor of {factor}: multiply by that and it agrees.', {
    factor: bracketed(factor),
  });

/** One small correction after another, the likeliest first, each with what it says of the formula. */
function* corrections(formula: Expr, parameters: string[], factors: Expr[]): Generator<[Expr, () => Message]> {
  yield [call('negate', formula), () => msg('claim.wrongSign', 'Its sign is wrong.')];
  for (const factor of factors) {
    yield [call('/', formula, factor), () => factorTooMany(factor)];
    yield [call('*', formula, factor), () => factorTooFew(factor)];
  }
  const places = [...placesIn(formula)].sort(([a], [b]) => partsOf(a).length - partsOf(b).length);
  const instead = ([part, put]: (typeof places)[number], other: Expr, mistake: Message): [Expr, () => Message] => [
    put(other),
    () =>
      msg('claim.agreesInstead', '{mistake}: it agrees with {right} in place of {wrong}.', {
        mistake,
        right: bracketed(other),
        wrong: bracketed(part),
      }),
  ];
  for (const place of places) {
    const [part] = place;
    if (isCall(part, '+', '-')) {
      yield instead(place, call(part.op === '+' ? '-' : '+', ...part.args), MISTAKES.sign);
      for (const kept of part.args) yield instead(place, kept, MISTAKES.extraTerm);
    }
    if (isCall(part, '/')) yield instead(place, call('/', part.args[1], part.args[0]), MISTAKES.inverted);
    if (typeof part === 'string' || isCall(part, '+', '-'))
      yield instead(place, call('^', part, 2), MISTAKES.missingSquare);
    if (isCall(part, '^', 'sqrt')) yield instead(place, part.args[0], MISTAKES.extraPower);
    if (typeof part === 'string') yield instead(place, call('-', 1, part), MISTAKES.complement);
  }
  for (const name of parameters)
    for (const place of places) {
      const [part] = place;
      if (typeof part === 'string') yield instead(place, name, MISTAKES.parameter);
      if (typeof part === 'string' || isCall(part, '+', '-'))
        for (const op of part === name ? (['+'] as const) : (['+', '-'] as const))
          yield instead(place, call(op, part, name), MISTAKES.missingTerm);
    }
  for (const factor of factors)
    for (const place of places) {
      yield instead(place, call('*', factor, place[0]), MISTAKES.missingFactor);
      yield instead(place, call('/', place[0], factor), MISTAKES.missingDivisor);
      if (isCall(place[0], '+', '-') || typeof place[0] === 'string') yield instead(place, factor, MISTAKES.part);
    }
  for (const [i, a] of parameters.entries())
    for (const b of parameters.slice(0, i))
      yield [
        substitute(formula, (name) => (name === a ? b : name === b ? a : name)),
        () =>
          msg('claim.swapped', '{first} and {second} have changed places.', {
            first: inPlainText(b),
            second: inPlainText(a),
          }),
      ];
}

/** The one small change that makes the formula right at every target, if there is one. */
export function diagnoseFormula(model: Model, formula: Expr, targets: readonly Target[]): Message | null {
  const size = partsOf(formula).length;
  if (targets.length < FEWEST_TARGETS || size > LONGEST_FORMULA) return null;
  const ratios = targets.map(({ lookUp, computed }) => evaluate(formula, lookUp) / computed);
  if (ratios[0] > 0 && ratios.every((ratio) => agree(ratio, ratios[0])))
    return msg('claim.constantFactor', 'It is off by a factor of {factor, 5} at all the values tried.', {
      factor: ratios[0],
    });
  const parameters = model.parameters.map(({ name }) => name);
  const sums = [formula, ...constantParts(model), ...(nextGeneration(model).formulas() ?? [])]
    .flatMap(partsOf)
    .filter((part) => isCall(part, '+', '-'))
    .slice(0, 200);
  const factors = [...new Map([...parameters, ...sums].map((part) => [printExpression(part), part])).values()];
  let work = 0;
  for (const [corrected, describe] of corrections(formula, parameters, factors)) {
    if (targets.every(({ lookUp, computed }) => agree(evaluate(corrected, lookUp), computed))) return describe();
    work += size;
    if (work > MOST_WORK) break;
  }
  return null;
}
