import { closes, endsValue, is, isName, isNumeric, isRelation, opens, type SectionKind, type Token } from './tokens';

/** Mathematics with at least one `=`, and what stands around it. */
export interface Clause {
  /** What the equals signs join. */
  sides: Token[][];
  /** The tokens before it, back to the last word or statement. */
  before: Token[];
  /** The next few tokens, up to the end of the row. */
  after: Token[];
  line: number;
  lastLine: number;
  /** How many words come before it: a measure of distance that does not depend on how lines are wrapped. */
  at: number;
  section: SectionKind;
  /** Its sentence says "if" or "when", so it may be one case among several. */
  isSupposed: boolean;
  /** Its sentence speaks of the start. */
  isInitial: boolean;
}

/** The tokens that belong to prose: words, and punctuation and brackets that are not part of a formula. */
function boundaries(tokens: readonly Token[]): Uint8Array {
  const ends = new Uint8Array(tokens.length);
  let open: { at: number; commas: number[] }[] = [];
  let cases = 0;
  const abandon = () => {
    for (const { at, commas } of open) for (const index of [at, ...commas]) ends[index] = 1;
    open = [];
  };
  tokens.forEach((token, at) => {
    if (token.type === 'break') cases = 0;
    if (is(token, '⟦')) cases++;
    if (cases > 0) cases -= Number(is(token, '⟧'));
    else if (token.type === 'word' || token.type === 'break') {
      abandon();
      ends[at] = 1;
    } else if (isRelation(token)) abandon();
    else if (opens(token)) open.push({ at, commas: [] });
    else if (closes(token)) ends[at] = Number(!open.pop());
    else if (is(token, ',', ';', '.', ':', '"', '“', '•', '?', '⇒')) {
      if (open.length > 0) open[open.length - 1].commas.push(at);
      else ends[at] = 1;
    }
  });
  abandon();
  return ends;
}

/**
 * Where a new left side starts in `0.3 γ`, between two equals signs with only a space to part the statements: 0 if
 * none does, and undefined if one may, as in `λ = β I k = γ + μ`.
 */
function startOfNextLeft(side: readonly Token[], isFirst: boolean): number | undefined {
  const hasArgument = is(side.at(-1), ')') && is(side.at(-3), '(') && isName(side.at(-4));
  const start = side.length - (hasArgument ? 4 : 1);
  const [left, before] = [side[start], side[start - 1]];
  if (!endsValue(before)) return 0;
  if (isFirst) return left.spaced && !before.form && (before.type === 'number' || closes(before)) ? start : 0;
  if (left.type === 'derivative') return start;
  if (!isName(left) || !(left.spaced || left.thin || left.line > before.line)) return 0;
  const standsApart =
    (left.form && left.spaced) || side.at(-2)?.text === '0' || (start < 50 && isNumeric(side.slice(0, start)));
  return standsApart ? start : undefined;
}

const SUPPOSING = /^(?:if|when|whenever|unless|suppose|absence|without|case|putting|substituting)$/i;

export function findClauses(tokens: readonly Token[]): Clause[] {
  const ends = boundaries(tokens);
  const clauses: Clause[] = [];
  let context = { at: 0, section: 'body' as SectionKind, isSupposed: false, isInitial: false };
  let sides: Token[][] = [[]];
  /** After an inequality the sides are no longer equal to the first. */
  let isEquality = true;
  let cases = 0;
  const finish = (end: number) => {
    const all = sides.flat();
    if (sides.length > 1 && sides[0].length > 0) {
      const after = tokens.slice(end, end + 24);
      const rowEnd = after.findIndex(({ type }) => type === 'break');
      const lines = { line: all[0].line, lastLine: all[all.length - 1].line };
      const start = end - all.length - (sides.length - 1);
      const behind = tokens.slice(Math.max(0, start - 40), Math.max(0, start));
      const before = behind.slice(
        behind.findLastIndex((token) => token.type === 'word' || token.type === 'break' || isRelation(token)) + 1,
      );
      clauses.push({ sides, before, after: rowEnd < 0 ? after : after.slice(0, rowEnd), ...lines, ...context });
    }
    sides = [[]];
  };
  tokens.forEach((token, index) => {
    cases = token.type === 'break' ? 0 : Math.max(0, cases + Number(is(token, '⟦')) - Number(is(token, '⟧')));
    if (ends[index]) {
      finish(index);
      isEquality = true;
      if (token.type === 'word') {
        context.at++;
        context.isSupposed ||= SUPPOSING.test(token.text);
        context.isInitial ||= /^(?:initial|start)/i.test(token.text);
      } else if (is(token, '.')) context = { ...context, isSupposed: false, isInitial: false };
      else if (token.type === 'break' && token.text !== 'line')
        context = { at: context.at + 5, section: token.text as SectionKind, isSupposed: false, isInitial: false };
    } else if (cases === 0 && isRelation(token)) {
      const side = sides[sides.length - 1];
      const start = startOfNextLeft(side, sides.length === 1 && isEquality);
      // Left in its side, the sign stops the reading if that side is ever needed.
      if (start === undefined && is(token, '=')) {
        side.push(token);
        return;
      }
      if (start) {
        const left = side.splice(start);
        finish(index - left.length);
        [sides, isEquality] = [[left], true];
      }
      isEquality &&= is(token, '=', '≈');
      if (isEquality) sides.push([]);
      else finish(index);
    } else sides[sides.length - 1].push(token);
  });
  finish(tokens.length);
  return clauses;
}
