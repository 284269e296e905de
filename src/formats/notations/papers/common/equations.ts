import { type Message, msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import type { Clause } from './clauses';
import { targetOf } from './givens';
import {
  fullName,
  grouped,
  is,
  isName,
  isNumeric,
  isRelation,
  opens,
  printTokens,
  splitAt,
  symbol,
  type Token,
  visible,
} from './tokens';
import { isFractional, isNoise, UNSUPPORTED, unsupportedError, unsupportedIn } from './unsupported';

export interface Equation {
  name: string;
  right: Token[];
  clause: Clause;
  /** Stops the reading if this equation turns out to be one of the model's. */
  fault?: NotationError;
  /** What makes it no ordinary differential equation. */
  unsupported?: Message;
}

const isDerivative = (token: Token) => token.type === 'derivative';
const CONNECTIVES =
  /^(?:where|with|and|subject|in|is|are|which|so|thus|then|hence|here|we|the|this|that|together|given|under|respectively|avec|donde|onde|con|com|où)$/i;

/** What follows an equation on its row must not change it. */
function faultAfter(name: string, { after, lastLine }: Clause): NotationError | undefined {
  const [first] = after;
  if (!first) return undefined;
  const fault = (reason: Message) => new NotationError(reason, lastLine);
  const index = after.find(
    (token, i) => /^[ijkn]$/.test(token.text) && (is(after[i + 1], '=', '∈') || is(after[i - 1], '<=')),
  );
  if (index && name.slice(1).includes(index.text))
    return unsupportedError(
      msg('paper.family', 'a family of equations with the index {index}', { index: index.text }),
      lastLine,
    );
  const time = after.findIndex(
    (token, i) => i < 6 && isName(token, 't') && (isRelation(after[i + 1]) || isRelation(after[i - 1])),
  );
  const isAlways =
    time >= 0 &&
    after.slice(Math.max(0, time - 2), time + 5).some(({ text }) => /^(?:0|t_0)$/.test(text)) &&
    !is(after[time + 1], '!=');
  if (time >= 0)
    return isAlways
      ? undefined
      : fault(
          msg(
            'paper.sometimes',
            'This equation holds only at some times. Pulses and switches are written as events in model text.',
          ),
        );
  if (
    is(first, ',', ';', '.', ':') &&
    is(after[1], '+', '-', '*', '/') &&
    (after[1].form || !first.form) &&
    !after.some(isRelation) &&
    after[2]?.type !== 'word' &&
    after.length > 2
  )
    return fault(msg('paper.punctuation', 'A punctuation mark stands within this equation.'));
  if (isRelation(first) || is(first, ',', ';', '.', ':', '}', '"', '“', '⇒')) return undefined;
  if (first.type !== 'word' && !opens(first) && after.slice(1, 5).some(isRelation) && !is(first, ')', ']'))
    return undefined;
  const goesOn =
    after.some((token) => token.form === 'tex' && token.type !== 'symbol' && token.text !== 't') &&
    !after.some(isRelation);
  const isRemark = opens(first) && after[1]?.type === 'word';
  const isProse =
    first.type === 'word' &&
    !/^(?:if|when)$/.test(first.text) &&
    (CONNECTIVES.test(first.text) || (first.form ? !goesOn : after[1]?.type === 'word'));
  if (isRemark || isProse) return undefined;
  return fault(
    opens(first) || is(first, ')', ']')
      ? msg('paper.equationBrackets', 'The brackets of this equation do not match.')
      : msg('paper.goesOn', 'This equation goes on with “{text}”, which is not understood.', {
          text: printTokens(after, 30),
        }),
  );
}

/** The last name on the left that is not time, an order or an operator. */
function subjectOf(left: readonly Token[]): string {
  const names = left.filter((token) => isName(token) && !/^(?:d?t|[α-ω]|[A-Z]{0,3}D(?:_.*)?|d)$/.test(token.text));
  return (names.at(-1)?.text ?? 'D').replace(/^d(?=.)/, '');
}

/** `acceptsBare` allows `dS = …` without a dt. */
export function equationOf(clause: Clause, acceptsBare: (name: string) => boolean): Equation | undefined {
  const [written, ...others] = clause.sides;
  const left = visible(written);
  const right = others.find((side) => !side.some(isDerivative) && !(others.length > 1 && targetOf(side))) ?? others[0];
  const refused = (name: string, unsupported: Message) => ({
    name,
    right,
    clause,
    unsupported,
    fault: unsupportedError(unsupported, clause.line),
  });
  if (left.length <= 40 && isFractional(written)) return refused(subjectOf(left), UNSUPPORTED.fractionalDerivative);
  if (
    is(left[0], '¨') ||
    (isDerivative(left[0] ?? symbol('', 0)) && is(left[1], "'")) ||
    (left[0]?.text === 'd' && left[0].superscript === '2')
  )
    return refused(left.find(isDerivative)?.text ?? subjectOf(left), UNSUPPORTED.secondDerivative);
  const derivatives = left.filter(isDerivative);
  const hasOtherVariable =
    left.length <= 40 &&
    left.some((token, i) => is(token, ',') && (isName(left[i - 1], 't') || isName(left[i + 1], 't')));
  if (hasOtherVariable && (is(left[0], '∂') || left[0].type === 'derivative' || /^d|_t$/.test(left[0].text)))
    return refused(subjectOf(left.slice(0, 2)), UNSUPPORTED.spaceOrAge);
  if (derivatives.length === 0) {
    const bare =
      isName(left[0], 'd') && isName(left[1])
        ? fullName(left[1])
        : /^d_?(\p{L}.*)/u.exec(isName(left[0]) ? fullName(left[0]) : '')?.[1];
    if (
      !bare ||
      !/^[^(]{1,30}(?:\(t\))?$/.test(left.map(({ text }) => text).join('')) ||
      left.some((token) => is(token, '/', '+', '-'))
    )
      return undefined;
    if (right.length < 500 && right.some((_, at) => isNoise(right, at))) return refused(bare, UNSUPPORTED.noise);
    return acceptsBare(bare) && !isNumeric(right) && left[0].text[1] !== '_'
      ? { name: bare, right, clause, fault: faultAfter(bare, clause) }
      : undefined;
  }
  const name = derivatives[0].text;
  const found = unsupportedIn([...written.filter((token) => !isDerivative(token)), ...right], new Set([name]));
  if (found) return refused(name, found.feature);
  const fault = faultAfter(name, clause);
  if (left.length === 1) return { name, right, clause, fault };
  // A factor before the derivative, as in τ dE/dt.
  const { line } = clause;
  const factor = written.slice(0, -1);
  const isFactor =
    written.at(-1) === derivatives[0] && factor.length === 1 && (is(factor[0], '-') || factor[0].form === 'tex');
  if (isFactor && splitAt(factor, '+').length === 1)
    return {
      name,
      clause,
      fault,
      right: is(factor[0], '-')
        ? [factor[0], ...grouped(right, line)]
        : [...grouped(right, line), symbol('/', line), ...factor],
    };
  return {
    name,
    right,
    clause,
    fault: new NotationError(
      msg('paper.leftSide', 'The left side “{text}” is not understood. It should be one derivative.', {
        text: printTokens(written, 40),
      }),
      line,
    ),
  };
}
