import { dependenciesOf } from '../dependencies';
import { ModelError, type Place } from '../errors';
import { call, type Expr, evaluate } from '../expr';
import { msg } from '../message';
import type { Model } from '../model';
import { daysIn, parseTimeUnit } from '../timeUnit';
import { startValues } from '../values';
import type { Declarations } from './declarations';
import { parseExpression } from './expression';
import type { Token } from './tokens';

/** `period: 365`, `period: 2*pi/omega`, or with a unit, `period: 1 year`. */
export function readPeriod(
  { body, place }: { body: Token[]; place: Place },
  { unit: modelUnit, unknownUnit }: Pick<Model, 'unit' | 'unknownUnit'>,
  declared: Declarations,
): Expr {
  const last = body.length > 1 ? body[body.length - 1].text : '';
  const isName = [...declared.parameters, ...declared.definitions].some(({ name }) => name === last);
  const unit = isName ? null : parseTimeUnit(last);
  const isModelsOwn = !isName && [last, `${last}s`].some((word) => word.toLowerCase() === unknownUnit);
  const amount = parseExpression(unit || isModelsOwn ? body.slice(0, -1) : body, declared.known, place);
  declared.checkSize(amount, place);
  const dependencies = dependenciesOf(declared);
  if (dependencies.of(amount).has('t') || dependencies.compartmentsIn(amount).length > 0)
    throw new ModelError(
      msg('text.period', 'The period is a number, or an expression of parameters: period: 365.'),
      place,
    );
  const value = evaluate(amount, startValues(declared, {}));
  if (!(value > 0 && Number.isFinite(value)))
    throw new ModelError(msg('text.periodSign', 'The period must be a number above 0.'), place);
  const isConverted = unit !== null && modelUnit !== null && modelUnit !== unit;
  return isConverted ? call('*', amount, daysIn(unit) / daysIn(modelUnit)) : amount;
}
