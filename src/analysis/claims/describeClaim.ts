import { type Claim, type ClaimStatement, numberNamed, type Stated } from '../../model/claims';
import { call } from '../../model/expr';
import { type Message, msg, verbatim } from '../../model/message';
import { type Model, namedSymbol } from '../../model/model';
import { inPlainText, inTex } from './notation';

export interface Description {
  says: Message;
  /** TeX. */
  formula?: string;
}

/** The paper's own sentence if the claim has one, or else a plain one. */
export function describeClaim(model: Model, { says, statement }: Claim): Description {
  return { ...describe(model, statement), ...(says ? { says: verbatim(says) } : {}) };
}

const printedNumber = (text: string) => text.replace(/^-/, '−');

/** A bare number keeps its trailing zeros. */
const statedTex = ({ digits, expr }: Stated) => (digits && /^[-\d.]+$/.test(digits.text) ? digits.text : inTex(expr));

const sideBySide = (parts: string[]) => parts.join(',\\quad\\allowbreak ');

function describe(model: Model, statement: ClaimStatement): Description {
  const named = (names: string[]) => names.map((name) => namedSymbol(model, name));
  switch (statement.form) {
    case 'number': {
      const { left, stated } = statement;
      const number = inPlainText(left);
      return stated.digits
        ? { says: msg('claim.saysValue', '{number} is {value}.', { number, value: printedNumber(stated.digits.text) }) }
        : {
            says: msg('claim.saysFormula', '{number} is given by this formula.', { number }),
            formula: `${inTex(left)} = ${inTex(stated.expr)}`,
          };
    }
    case 'sensitivity': {
      const { left, parameter, stated } = statement;
      const names = { number: inPlainText(left), parameter: namedSymbol(model, parameter) };
      if (stated.digits)
        return {
          says: msg('claim.saysIndexValue', 'The sensitivity index of {number} to {parameter} is {value}.', {
            ...names,
            value: printedNumber(stated.digits.text),
          }),
        };
      const [top, bottom] = [inTex(left), inTex(parameter)];
      const index = `\\dfrac{${bottom}}{${top}}\\,\\dfrac{\\partial ${top}}{\\partial ${bottom}}`;
      return {
        says: msg(
          'claim.saysIndexFormula',
          'The sensitivity index of {number} to {parameter} is given by this formula.',
          names,
        ),
        formula: `${index} = ${inTex(stated.expr)}`,
      };
    }
    case 'equilibrium': {
      const names = statement.entries.map(({ name }) => inPlainText(name));
      const mark = statement.which === 'endemic' ? '*' : '0';
      return {
        says:
          statement.which === 'endemic'
            ? msg('claim.saysEndemic', 'The endemic equilibrium has this {names}.', { names })
            : msg('claim.saysDiseaseFree', 'The disease-free equilibrium has this {names}.', { names }),
        formula: sideBySide(
          statement.entries.map(({ name, stated }) => `{${inTex(name)}}^{${mark}} = ${statedTex(stated)}`),
        ),
      };
    }
    case 'always':
      return {
        says: msg('claim.saysInvariant', 'A run that starts in this region stays in it.'),
        formula: sideBySide(statement.bounds.map(({ left, op, right }) => inTex(call(op, left, right)))),
      };
    case 'dies out': {
      const [names, condition] = [named(statement.names), inPlainText(statement.condition)];
      return {
        says:
          names.length > 0
            ? msg('claim.saysDiesOutIn', 'The infection in {names} dies out from any start if {condition}.', {
                names,
                condition,
              })
            : msg('claim.saysDiesOut', 'The infection dies out from any start if {condition}.', { condition }),
      };
    }
    case 'trend': {
      const { quantity, parameters } = statement;
      const name =
        typeof quantity === 'string' && !numberNamed(quantity) ? namedSymbol(model, quantity) : inPlainText(quantity);
      return { says: describeTrend(statement, name, named(parameters)) };
    }
  }
}

function describeTrend(
  { direction, range }: Extract<ClaimStatement, { form: 'trend' }>,
  name: string,
  parameters: string[],
): Message {
  const values = { name, parameters, count: parameters.length };
  if (!range)
    return direction === 'rises'
      ? msg(
          'claim.saysRises',
          { one: '{name} rises as {parameters} rises.', other: '{name} rises as {parameters} rise.' },
          values,
        )
      : msg(
          'claim.saysFalls',
          { one: '{name} falls as {parameters} rises.', other: '{name} falls as {parameters} rise.' },
          values,
        );
  const [from, to] = range;
  return direction === 'rises'
    ? msg(
        'claim.saysRisesOver',
        {
          one: '{name} rises as {parameters} rises from {from, 5} to {to, 5}.',
          other: '{name} rises as {parameters} rise from {from, 5} to {to, 5}.',
        },
        { ...values, from, to },
      )
    : msg(
        'claim.saysFallsOver',
        {
          one: '{name} falls as {parameters} rises from {from, 5} to {to, 5}.',
          other: '{name} falls as {parameters} rise from {from, 5} to {to, 5}.',
        },
        { ...values, from, to },
      );
}
