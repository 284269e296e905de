import { InputError } from '../../../../model/errors';
import { msg, t } from '../../../../model/message';
import type { Model } from '../../../../model/model';
import { namesOf } from '../../../../model/rewrite';
import { printExpression } from '../../../../model/text/printExpression';
import { quoteLabel } from '../../../../model/text/tokens';

export const KINDS = {
  number: 'A reproduction number is…',
  sensitivity: 'A sensitivity index is…',
  'disease-free': 'Without disease, a compartment settles at…',
  endemic: 'At the endemic state, a compartment is…',
  always: 'A quantity never exceeds…',
  'dies out': 'The infection dies out below a threshold',
  trend: 'A compartment rises or falls with a parameter',
};

/** The form's fields. Each kind of claim uses a few of them. */
export interface Entry {
  where: string;
  says: string;
  kind: keyof typeof KINDS;
  number: string;
  compartment: string;
  parameter: string;
  direction: 'falls' | 'rises';
  quantity: string;
  formula: string;
}

const WRAPPING = /\$|\\[[\]()]|\\(?:begin|end|label|tag)\{[^{}]*\}|\\nonumber/g;
const ARITHMETIC = /[/+−-]|\*\s*\w|frac|\\cdot|\\times/;
const NUMBER = /^([-+−]?[\d.]+)(?:\s*\\(?:times|cdot)\s*10\^\{?\s*([-+−]?\d+)\s*\}?)?$/;

/** A formula in the model's syntax, without any "R0 =" before it. A bare number keeps the digits that were typed. */
async function plainFormula(model: Model, typed: string): Promise<string> {
  const sides = typed.replace(WRAPPING, '').split(/=|≈|\\approx/);
  if (sides.length > 2 || (sides.length === 2 && ARITHMETIC.test(sides[0])))
    throw new InputError(
      msg('claim.oneFormula', 'Give one formula or one value. If the paper has both, add each as a claim of its own.'),
      'invalid-value',
    );
  const right = sides[sides.length - 1].trim().replace(/[.,;]$/, '');
  const number = NUMBER.exec(right);
  if (number) return number[2] ? `${number[1]}e${number[2].replace('−', '-')}` : number[1];
  if (/[#"]/.test(right))
    throw new InputError(
      msg('claim.badCharacter', 'A formula cannot have a # or a quotation mark in it.'),
      'invalid-value',
    );
  if (!/[\\$]/.test(typed)) return right;
  const { readLatexFormula } = await import('../../../../formats/notations/papers/latex/readLatexFormula');
  return printExpression(readLatexFormula(right, new Set([...namesOf(model), 'R0', 'Reff'])));
}

async function statementOf(model: Model, entry: Entry): Promise<string> {
  const { kind, number, compartment, parameter, direction } = entry;
  if (kind === 'trend') return `${compartment} ${direction} as ${parameter} rises`;
  const formula = await plainFormula(model, entry.formula);
  if (kind === 'dies out') return `dies out if ${number} < ${formula || 1}`;
  if (kind === 'number') return `${number} = ${formula}`;
  if (kind === 'sensitivity') return `sensitivity of ${number} to ${parameter} = ${formula}`;
  if (kind === 'always') return `always ${await plainFormula(model, entry.quantity)} <= ${formula}`;
  return `${kind} ${compartment} = ${formula}`;
}

export const isFilledIn = ({ kind, formula, quantity }: Entry): boolean =>
  kind === 'trend' || kind === 'dies out' || (formula.trim() !== '' && (kind !== 'always' || quantity.trim() !== ''));

export async function claimLine(model: Model, entry: Entry): Promise<string> {
  const where = entry.where.trim() || t('claim.numbered', 'Claim {number, plain}', { number: model.claims.length + 1 });
  const says = entry.says.trim() && ` ${quoteLabel(entry.says.trim())}`;
  return `claim ${quoteLabel(where)}: ${await statementOf(model, entry)}${says}`;
}
