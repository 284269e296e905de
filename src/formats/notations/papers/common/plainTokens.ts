import { is, OPERATIONS, symbol, type Token, withGreekLetters } from './tokens';

const SPELLINGS = new Map(
  Object.entries({
    '-': '− – — ‐ ‑ --',
    '*': '× · ⋅ ∗ ∙',
    '/': '÷ ∕ ⁄',
    '^': '**',
    "'": '′ ’',
    '=': ':= ≡ ≔ ==',
    '≈': '≃ ≅',
    '<=': '≤ ⩽',
    '>=': '≥ ⩾',
    '!=': '≠',
    '~': '∼',
    '→': '->',
    '(': '〖',
    ')': '〗',
  }).flatMap(([plain, others]) => others.split(' ').map((other): [string, string] => [other, plain])),
);
export const plainSymbol = (written: string): string => SPELLINGS.get(written) ?? written;

export const FUNCTIONS = new Set('exp ln log log10 sqrt abs min max sin cos tan sinh cosh tanh floor ceil'.split(' '));
const SMALL_WORDS = new Set(
  'and where with for if is in of to or at as by on be we it so an the per We If So An By On To Of'.split(' '),
);

/** Mathematical italics as plain letters. Scripts, and the letters that have two forms, keep their meaning. */
export function plainLetters(source: string): string {
  const hasBoth = (one: RegExp, other: RegExp) => one.test(source) && other.test(source);
  const kept = [
    hasBoth(/[ε𝜀]/u, /[ϵ𝜖]/u) && 'ϵ𝜖',
    hasBoth(/[φ𝜑]/u, /[ϕ𝜙]/u) && 'ϕ𝜙',
    hasBoth(/[θ𝜃]/u, /[ϑ𝜗]/u) && 'ϑ𝜗',
  ].filter((forms) => forms !== false);
  return source
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/[\u200b-\u200f\u2061-\u2064\ufeff\u00ad]/g, '')
    .replace(/[₀-₉ₐ-ₜᵢ-ᵥ]+/gu, (script) => `_{${script.normalize('NFKC')}}`)
    .replace(/[⁰¹²³⁴-⁹⁻]+/gu, (script) => `^{${script.normalize('NFKC')}}`)
    .replace(
      /[^\0-\x7f˙…]/gu,
      (letter) => kept.find((forms) => forms.includes(letter))?.[0] ?? letter.normalize('NFKD'),
    )
    .replace(/=\u0338/g, '≠')
    .replace(/∆/g, 'Δ')
    .replace(/[∧⋀]/g, 'Λ');
}

const PIECE =
  /(\s+)|((?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+−–]?\d+(?!\.\d))?)|(\p{L}(?:_\{[\p{L}\d,]{1,20}\}|_\([\p{L}\d]{1,20}\)|[\p{L}\p{M}\d_])*)|->|--|\*\*|[<>!:=]=|./gsu;

function runToken(written: string, line: number, spaced: boolean): Token {
  const text = withGreekLetters(written.replace(/[{}(),]|\u0307/g, ''));
  if (written.includes('\u0307')) return { type: 'derivative', text, line, spaced };
  return { type: FUNCTIONS.has(text) ? 'function' : 'name', text, line, spaced };
}

/** A run of letters is a word unless it looks like mathematics or stands in some. */
function isWord({ text }: Token, before: Token | undefined, after: Token | undefined): boolean {
  if (!/^(?:[A-Za-z]\p{M}*){2,}$|^[^\p{Script=Latin}\p{Script=Greek}]/u.test(text) || text === 'dt') return false;
  const hyphen = (token: Token | undefined) => is(token, '-') && !token?.spaced && /^[A-Za-z][a-z]{2}/.test(text);
  const isAfterDash = is(before, '-') && after?.spaced && /^[a-z]{2,}$/.test(text) && /^[a-z]{3,}$/.test(after.text);
  if (isAfterDash) return true;
  if (is(before, '=', ...OPERATIONS) && !(hyphen(before) && !is(after, ...OPERATIONS))) return false;
  if (SMALL_WORDS.has(text)) return true;
  if (is(after, '=', "'", '+', '*', '/', '^')) return false;
  return /^[a-z\p{M}]+$|^[A-Z][a-z\p{M}]{2,}$|^[^A-Za-z]/u.test(text);
}

/** One line, or a part of one, that is not LaTeX. */
export function plainTokens(text: string, line: number): Token[] {
  const tokens: Token[] = [];
  let spaced = false;
  for (const [piece, space, number, run] of text
    .replace(/(?<last>[\p{L}\d)])(d[A-Z][A-Za-z\d]{0,2}(?:\(t\))?\/?dt ?=)/gu, '$<last> $2')
    .matchAll(PIECE)) {
    const last = tokens.at(-1);
    if (space) spaced = true;
    else if (last?.type === 'name' && /˙|\u0307/.test(piece) && !run) last.type = 'derivative';
    else {
      if (number) tokens.push({ type: 'number', text: number.replace(/[−–]/, '-'), line, spaced });
      else if (run) tokens.push(runToken(run, line, spaced));
      else if (piece === '√') tokens.push({ type: 'function', text: 'sqrt', line, spaced });
      else tokens.push({ ...symbol(plainSymbol(piece), line), spaced });
      spaced = false;
    }
  }
  return tokens
    .map((token, i): Token => {
      const [before, after] = [tokens[i - 1], tokens[i + 1]];
      if (token.type === 'name' && isWord(token, before, after)) return { ...token, type: 'word' };
      const isTimes = token.text === 'x' && before?.type === 'number' && /^10/.test(after?.text ?? '');
      return isTimes ? symbol('*', line) : token;
    })
    .flatMap((token, i) =>
      token.text === 'x10' && tokens[i - 1]?.type === 'number'
        ? [symbol('*', line), { type: 'number' as const, text: '10', line }]
        : token,
    );
}
