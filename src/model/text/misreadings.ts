import { ModelError, type Place } from '../errors';
import { msg } from '../message';
import type { Statement } from './statements';
import { closes, endsValue, isSymbol, opens, placeOf, type Token } from './tokens';

/** Its first fix is what the text likely means, and its second what it says as arithmetic. */
export class Misreading extends ModelError {
  get asArithmetic(): string {
    return this.fixes[1];
  }
}

/** Pasted text that is also valid arithmetic, and seldom meant so. Each check is narrow, and offers both readings. */
export function refuseMisreadings(statements: readonly Statement[], text: string): void {
  const lines = text.split(/\r\n|[\r\n\u2028\u2029]/);
  const written = ({ line, column, length }: Place) => lines[line - 1].slice(column - 1, column - 1 + length);
  const compartments = new Set(statements.flatMap((each) => (each.type === 'initial' ? each.name.text : [])));
  for (const statement of statements) {
    if (!['equation', 'flow', 'value', 'initial'].includes(statement.type) || !('body' in statement)) continue;
    const { body } = statement;
    const isConstant = body.every(({ type }) => type !== 'name');
    for (let at = 0; at < body.length; at++) {
      if (endsValue(body[at - 1]) && opens(body[at])) refuseAside(body, at, isConstant, written);
      if (body[at].type !== 'number') continue;
      refuseFlatExponent(body, at, written);
      if (compartments.has('E')) refuseCoefficientOfE(body[at], body[at + 1]);
    }
    if (isConstant) refuseBareRange(body, written);
  }
  refuseCodeDerivatives(statements, compartments);
}

type Written = (place: Place) => string;

const gapBetween = (left: Token, right: Token) =>
  left.line === right.line ? right.column - left.column - left.length : Number.POSITIVE_INFINITY;

/** An equation's number, a citation or an interval, at the end of a line. */
function refuseAside(body: readonly Token[], at: number, isConstant: boolean, written: Written): void {
  const end = [at + 2, at + 4].find((i) => closes(body[i]) && body[i + 1]?.line !== body[i].line);
  if (end === undefined || body[end].line !== body[at].line) return;
  const [before, opener, first, dash, last] = body.slice(at - 1, end);
  if (first.type !== 'number' || (dash && !(isSymbol(dash, '-') && last.type === 'number'))) return;
  const [value, low, high] = [before, first, last ?? first].map(({ text }) => Number(text));
  const gap = gapBetween(before, opener);
  const kinds = {
    citation: opener.text === '[' && [low, high].every(Number.isInteger) && low >= 1 && (!dash || low < high),
    interval: isConstant && low < high && (written(dash) === '–' || (low <= value && value <= high)),
    equationNumber:
      !dash &&
      opener.text === '(' &&
      (isConstant ? /^[1-9]\d?$/ : /^[1-9]\d?(\.\d\d?)?$/).test(first.text) &&
      gap >= (isConstant && Number.isInteger(value) ? 2 : 1),
  };
  if (!Object.values(kinds).some(Boolean)) return;
  const place = placeOf(body.slice(at, end + 1));
  const aside = written(place);
  const question = kinds.citation
    ? msg('text.citation', 'Is {aside} a citation or a factor? Write # {aside} or *{aside}.', { aside })
    : kinds.interval
      ? msg('text.interval', 'Is {aside} an interval or a factor? Write # {aside} or *{aside}.', { aside })
      : msg('text.numbered', 'Is {aside} an equation’s number or a factor? Write # {aside} or *{aside}.', { aside });
  throw new Misreading(question, place, [`# ${aside}`, `*${aside}`]);
}

/** 3 × 10⁻¹ comes out of a PDF as 3 × 10−1, and 2 × 10⁴ as 2 × 104. */
function refuseFlatExponent(body: readonly Token[], at: number, written: Written): void {
  const [mantissa, times, ten, minus, exponent] = [-2, -1, 0, 1, 2].map((offset) => body[at + offset]);
  const followsCross = mantissa?.type === 'number' && isSymbol(times, '*') && written(times) !== '*';
  const ask = (place: Place, power: string, plain: string) =>
    new Misreading(
      msg('text.power', 'A power of ten may have lost its raised exponent: do you mean {power} or {plain}?', {
        power,
        plain,
      }),
      place,
      [power, plain],
    );
  if (followsCross && /^10[1-9]$/.test(ten.text) && Number(mantissa.text) >= 1 && Number(mantissa.text) < 10)
    throw ask(placeOf([times, ten]), `*10^${ten.text[2]}`, `*${ten.text}`);
  if (ten.text !== '10' || !isSymbol(minus, '-') || exponent?.type !== 'number' || !/^\d\d?$/.test(exponent.text))
    return;
  const isTypeset = followsCross || (written(minus) !== '-' && gapBetween(ten, minus) === 0);
  if (isTypeset && gapBetween(minus, exponent) === 0)
    throw ask(placeOf([ten, exponent]), `10^-${exponent.text}`, `10 - ${exponent.text}`);
}

function refuseBareRange(body: readonly Token[], written: Written): void {
  const [low, dash, high] = body;
  if (body.length !== 3 || written(dash) !== '–' || !(Number(low.text) < Number(high.text))) return;
  const readings = [`${low.text} in [${low.text}, ${high.text}]`, `${low.text} - ${high.text}`];
  throw new Misreading(
    msg('text.dash', 'Is this a range or a subtraction? Write {readings, or}.', { readings }),
    placeOf(body),
    readings,
  );
}

function refuseCoefficientOfE(number: Token, next: Token | undefined): void {
  const [, coefficient, sign, rest] = /^([\d.]+)E([-+])(\d+)$/.exec(number.text) ?? [];
  if (!coefficient || !(next?.type === 'name' || opens(next))) return;
  const readings = [`${coefficient}*E ${sign} ${rest}`, `${coefficient}e${sign}${rest}*`];
  throw new Misreading(
    msg(
      'text.timesE',
      'E is a compartment, so this can be read two ways: do you mean {sum} or the number {value, plain}?',
      { sum: readings[0], value: Number(number.text) },
    ),
    number,
    readings,
  );
}

/** `dS = …` as a program writes it, which would otherwise define a name and leave S still. */
function refuseCodeDerivatives(statements: readonly Statement[], compartments: ReadonlySet<string>): void {
  const still = new Set(compartments);
  const inRates = new Set<string>();
  for (const statement of statements) {
    if (statement.type !== 'equation' && statement.type !== 'flow') continue;
    for (const moved of statement.type === 'flow' ? [statement.from, statement.to] : [statement.name])
      if (moved) still.delete(moved.text);
    for (const { text } of statement.body) inRates.add(text);
  }
  for (const statement of statements) {
    if (statement.type !== 'value' || statement.body.every(({ type }) => type !== 'name')) continue;
    const { name } = statement;
    const compartment = [/^d(\w+)$/, /^d(\w+?)_?dt$/, /^(\w+?)_?dot$/]
      .map((spelling) => spelling.exec(name.text)?.[1])
      .find((candidate) => candidate !== undefined && still.has(candidate));
    if (compartment && !inRates.has(name.text))
      throw new Misreading(
        msg(
          'text.noEquation',
          '{compartment} has no equation. If this is its rate of change, write d{compartment}/dt. If {compartment} is to stay as it is, add d{compartment}/dt = 0.',
          { compartment },
        ),
        name,
        [`d${compartment}/dt`, `d${compartment}/dt = 0; ${name.text}`],
      );
  }
}
