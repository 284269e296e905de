import { type Message, msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import { is, isName, type Token, visible } from './tokens';

/** What takes a model beyond ordinary differential equations. */
export const UNSUPPORTED = {
  integral: msg('paper.integral', 'an integral'),
  sum: msg('paper.sum', 'a sum over an index'),
  product: msg('paper.product', 'a product over an index'),
  partialDerivative: msg('paper.partialDerivative', 'a spatial or other partial derivative'),
  spatialDerivative: msg('paper.spatialDerivative', 'a spatial derivative'),
  secondDerivative: msg('paper.secondDerivative', 'a second derivative'),
  fractionalDerivative: msg('paper.fractionalDerivative', 'a fractional derivative'),
  spaceOrAge: msg('paper.spaceOrAge', 'a spatial or age variable'),
  noise: msg('paper.noise', 'a stochastic term'),
  delay: msg('paper.delay', 'a delay'),
};

export const unsupportedError = (feature: Message, line: number): NotationError =>
  new NotationError(
    msg(
      'paper.unsupported',
      'This has {feature}, which Lassa Lab does not solve: it runs ordinary differential equations.',
      { feature },
    ),
    line,
  );

/** D^α S, d^α S/dt^α and their like on a left side; a copied one is flat, as DαS or CDαt S. */
export function isFractional(left: readonly Token[]): boolean {
  const tokens = visible(left);
  return tokens.some((token, i) => {
    if (!isName(token)) return is(token, '∂') && is(tokens[i + 1], '^') && tokens[i + 2]?.text !== '2';
    const order = token.superscript ?? (is(tokens[i + 1], '^') ? tokens[i + 2]?.text : undefined);
    if (order && /^(?:[A-Z]{0,3}D|d)\p{M}?(?:_|$)/u.test(token.text))
      return order !== '2' && tokens.slice(i + 1).some((next) => isName(next));
    const rest = tokens
      .slice(i, i + 3)
      .map(({ text }) => text)
      .join('');
    return !token.form && /^(?:(?:ABC|CF|C)0?)?D_?t?[α-ω]_?t?[A-Z]|^d[α-ω][A-Z]/.test(rest);
  });
}

const NAMED = new Map(
  Object.entries({
    '∫': UNSUPPORTED.integral,
    '∑': UNSUPPORTED.sum,
    '∏': UNSUPPORTED.product,
    '∂': UNSUPPORTED.partialDerivative,
    '∇': UNSUPPORTED.spatialDerivative,
    '¨': UNSUPPORTED.secondDerivative,
  }),
);

export const isNoise = (tokens: readonly Token[], at: number): boolean => {
  const [token, next] = [tokens[at], tokens[at + 1]];
  if (token.type === 'derivative') return /^[BW](?:_|\d|$)/.test(token.text);
  const text = isName(token, 'd') && isName(next) ? `d${next.text}` : token.text;
  return (
    isName(token) &&
    /d[BW](?:_\w+|\d)?$/.test(text) &&
    tokens.some((other, i) => /dt$/.test(other.text) || (other.text === 'd' && tokens[i + 1]?.text === 't'))
  );
};

/** What in a formula takes it beyond ordinary differential equations. */
export function unsupportedIn(
  tokens: readonly Token[],
  compartments: ReadonlySet<string>,
): { feature: Message; line: number } | undefined {
  let noiseChecks = 50;
  for (const [at, token] of tokens.entries()) {
    const [{ line, text }, next] = [token, tokens[at + 1]];
    const named = token.type === 'symbol' && NAMED.get(text);
    if (named) return { feature: named, line };
    const mayBeNoise = token.type === 'derivative' || /d$|d[BW]/.test(text);
    if (mayBeNoise && noiseChecks-- > 0 && isNoise(tokens, at)) return { feature: UNSUPPORTED.noise, line };
    if (!isName(token)) continue;
    const [base, script] = text.split('_');
    if (compartments.has(base) && /^(?:xx|yy)$/.test(script)) return { feature: UNSUPPORTED.spatialDerivative, line };
    if (!compartments.has(text) || !is(next, '(')) continue;
    const [first, sign] = tokens.slice(at + 2, at + 4);
    if (isName(first, 't') && is(sign, '-')) return { feature: UNSUPPORTED.delay, line };
    if (isName(first) && is(sign, ',')) return { feature: UNSUPPORTED.spaceOrAge, line };
  }
  return undefined;
}
