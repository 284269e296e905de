import { LIMITS } from '../../../../model/limits';
import { msg, verbatim } from '../../../../model/message';
import { type Ask, NotationError } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';
import { whatIs } from './questions';
import { fullName, grouped, is, symbol, type Token } from './tokens';

const flat = (name: string) => name.replace(/_/g, '');

/** The names that a paper is known to use, from its left sides and tables. */
export class KnownNames {
  private readonly exact: ReadonlySet<string>;
  private readonly byFlat = new Map<string, string>();

  constructor(
    readonly compartments: ReadonlySet<string>,
    others: Iterable<string>,
    readonly mayLackScripts = false,
  ) {
    this.exact = new Set([...compartments, ...others]);
    for (const name of this.exact) if (!this.byFlat.has(flat(name))) this.byFlat.set(flat(name), name);
  }

  has(name: string): boolean {
    return this.exact.has(name);
  }

  /** The one spelling of a name that is written both with and without the mark of its subscript. */
  spelling(name: string): string | undefined {
    return this.mayLackScripts ? this.find(name) : name;
  }

  /** Copied text may have lost the mark of a subscript. */
  find(written: string): string | undefined {
    const isExact = this.compartments.has(written) || (!this.mayLackScripts && this.exact.has(written));
    return isExact ? written : this.byFlat.get(flat(written));
  }
}

/** Up to four ways to cut a run into pieces, of those that leave the fewest letters unknown. */
function segmentations(
  run: string,
  isKnown: (piece: string) => boolean,
  isPossible: (piece: string) => boolean,
): string[][] {
  const best = [{ cost: 0, ways: [[]] as string[][] }];
  for (let end = 1; end <= run.length; end++) {
    let here = { cost: Number.POSITIVE_INFINITY, ways: [] as string[][] };
    for (let start = Math.max(0, end - 16); start < end && !/[\d_\p{M}]/u.test(run.charAt(end)); start++) {
      const piece = run.slice(start, end);
      if (best[start].ways.length === 0 || piece.endsWith('_') || !(isKnown(piece) || isPossible(piece))) continue;
      const cost = best[start].cost + (isKnown(piece) ? 0 : flat(piece).length + 0.01);
      const ways = best[start].ways.map((way) => [...way, piece]);
      if (cost < here.cost - 1e-6) here = { cost, ways };
      else if (cost < here.cost + 1e-6) here.ways = [...here.ways, ...ways].slice(0, 4);
    }
    best.push(here);
  }
  return best[run.length].ways;
}

function readingsOfTex(run: string, names: KnownNames, superscript = ''): string[][] {
  const stem = /^[A-Za-z]*/.exec(run)?.[0] ?? '';
  if (stem.length < 2 || names.compartments.has(run) || names.has(`${run}^${superscript}`)) return [[run]];
  const letters = [...stem.slice(0, -1), run.slice(stem.length - 1)];
  const [known] = segmentations(
    run,
    (piece) => piece !== run && (names.compartments.has(piece) || (names.has(piece) && /^.(?:_|$)/.test(piece))),
    (piece) => letters.includes(piece),
  );
  const split = known ?? letters;
  const allKnown = split.every((piece) => names.has(piece) || piece === 't');
  if (names.has(run)) return allKnown ? [[run], split] : [[run]];
  return !allKnown && /[a-z]{4}/.test(stem) ? [[run], split] : [split];
}

function readingsOfCopied(run: string, names: KnownNames, isExplicit: boolean, hasTime: boolean): string[][] {
  const whole = names.find(run);
  if (whole && (isExplicit || names.compartments.has(whole))) return [[whole]];
  if (run.length === 1 || (isExplicit && /^[a-z_]+$/.test(run) && run.length > 2)) return [[run]];
  const isKnown = (piece: string) =>
    piece !== run &&
    (names.find(piece) !== undefined ||
      (hasTime && /^[tπ]$/.test(piece)) ||
      (/[23]$/.test(piece) && names.compartments.has(piece.slice(0, -1)) && !names.find(run)));
  const ways = segmentations(
    run,
    isKnown,
    (piece) =>
      /^\p{L}(?:_\p{Script=Greek})?\P{Script=Greek}*$/u.test(piece) && !/^\p{Script=Greek}[A-Za-z]+_/u.test(piece),
  );
  const spelled = (way: string[]) => way.map((piece) => names.find(piece) ?? piece);
  if (whole) return [[whole], ...ways.filter((way) => way.every(isKnown)).map(spelled)];
  if (ways.length === 0) return [[run]];
  // An unknown small letter after a name may be its subscript, and a long unknown piece may be part of a word.
  const joined: string[] = [];
  for (const piece of ways[0]) {
    const isSubscript =
      joined.length > 0 &&
      !isKnown(piece) &&
      !piece.includes('_') &&
      (ways[0].length === 2 ? /^[A-Za-z]/ : /^[a-z]/).test(piece);
    joined.push(isSubscript ? joined.pop() + piece : piece);
  }
  const isWord = ways[0].length > 1 && ways[0].some((piece) => !isKnown(piece) && /[a-z]{3}/.test(piece));
  const other = isWord ? [[run]] : joined.length < ways[0].length ? [joined] : [];
  return [...other, ...ways].map(spelled);
}

const oneName = (name: string) => msg('paper.oneName', 'one name, {name}', { name });

function withSuperscript(token: Token, names: KnownNames, ask: Ask): Token[] {
  const { text, superscript, line } = token;
  if (!superscript) return [token];
  const label: Token = { type: 'name', text: fullName(token), line, form: 'whole' };
  const isNumber = /^\d+$/.test(superscript);
  const exponent = isNumber
    ? [{ type: 'number' as const, text: superscript, line }]
    : Array.from(superscript, (letter): Token => ({ type: 'name', text: letter, line }));
  const power = [{ ...token, superscript: undefined }, symbol('^', line), ...grouped(exponent, line)];
  if (names.compartments.has(label.text) || superscript === '0' || (/[*+]|\D\d|\d\D/.test(superscript) && text !== 'e'))
    return [label];
  if (names.has(label.text) && !(isNumber && names.has(text))) return [label];
  if (isNumber || text === 'e' || (names.has(superscript) && !names.compartments.has(superscript))) return power;
  const readings = [
    msg('paper.labelledName', 'one name, with the label {label}', { label: superscript }),
    msg('paper.power', '{base} to the power {exponent}', { base: text, exponent: superscript }),
  ];
  return ask({ id: `upper-${label.text}`, line, question: whatIs(label.text), readings }) === 0 ? [label] : power;
}

/** Makes each name token one name. */
export function separateNames(tokens: readonly Token[], names: KnownNames, ask: Ask): Token[] {
  const hasTime = tokens.some(({ type }) => type === 'function');
  const separate: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const [token, next] = [tokens[at], tokens[at + 1]];
    if (token.type !== 'name') {
      separate.push(token);
      continue;
    }
    const { line, form } = token;
    let { text } = token;
    if (text.length > LIMITS.nameLength) throw new NotationError(TOO_LARGE.nameLength, line);
    const mayBeSubscript = !form && (next?.type === 'number' || (next?.type === 'name' && !names.find(next.text)));
    if (mayBeSubscript && names.find(text + next.text)) text += tokens[++at].text;
    const isExplicit = is(tokens[at - 1], '*') || is(next, '*');
    const readings =
      form === 'whole'
        ? [[text]]
        : form
          ? readingsOfTex(text, names, token.superscript)
          : readingsOfCopied(text, names, isExplicit, hasTime);
    const shown = readings.map((pieces) => (pieces.length > 1 ? verbatim(pieces.join(' × ')) : oneName(pieces[0])));
    const choice =
      readings.length > 1
        ? ask({
            id: `run-${text}`,
            line,
            question: msg('paper.howRead', 'How is {text, quote} to be read?', { text }),
            readings: shown,
          })
        : 0;
    const pieces = readings[choice] ?? readings[0];
    pieces.forEach((piece, i) => {
      const square = !form && !names.find(piece) ? /^(.+)([23])$/.exec(piece) : null;
      const base = square && names.find(square[1]);
      const isPower =
        base &&
        names.compartments.has(base) &&
        ask({
          id: `power-${piece}`,
          line,
          question: whatIs(piece),
          readings: [verbatim(`${base}^${square[2]}`), oneName(piece)],
        }) === 0;
      const superscript = isPower ? square[2] : i === pieces.length - 1 ? token.superscript : undefined;
      separate.push(...withSuperscript({ ...token, text: isPower ? base : piece, superscript }, names, ask));
    });
  }
  return separate;
}
