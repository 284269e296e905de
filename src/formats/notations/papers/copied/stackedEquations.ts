const NUMBER = /^\(\d+(?:\.\d+)*[a-z]?\)$/;
const NUMERATOR = /^d ?[^\s=+−-]{1,12} ?(?:\(t\))?$/u;

const piecesOf = (line: string) =>
  line
    .trim()
    .split(/\s{2,}/)
    .filter((piece) => !NUMBER.test(piece));

/** The pieces on the main line with a fraction between each two, or undefined if the counts do not agree. */
function interleave(above: readonly string[], middle: readonly string[], below: readonly string[]): string | undefined {
  const count = above.length;
  if (below.length !== count || middle.length < count || middle.length > count + 1) return undefined;
  if ([...above, ...below, ...middle.slice(1)].some((piece) => /=|[a-z]{4}|^$/.test(piece))) return undefined;
  return middle.map((piece, i) => (i < count ? `${piece} ((${above[i]})/(${below[i]}))` : piece)).join(' ');
}

interface Mended {
  text: string;
  /** The lines that it takes, of which the first holds it. */
  length: number;
}

/** With the page's layout kept: numerators on one line, "= …" on the next, denominators on the third. */
function fromColumns(lines: readonly string[]): Mended | undefined {
  const [[top, ...above], middle, [dt, ...below]] = lines.slice(0, 3).map(piecesOf);
  if (!NUMERATOR.test(top ?? '') || !middle[0]?.startsWith('=') || dt !== 'dt') return undefined;
  const right = above.length + below.length === 0 ? middle.join(' ') : interleave(above, middle, below);
  return right ? { text: `${top}/dt ${right}`, length: 3 } : undefined;
}

/** With each piece on a line of its own. The order of several fractions is not certain, so only one is read. */
function fromPieces(written: readonly string[]): Mended | undefined {
  const lines = written.map((line) => line.trim());
  const dt = lines.indexOf('dt');
  if (!NUMERATOR.test(lines[0]) || dt < 2) return undefined;
  const between = lines.slice(1, dt).filter((line) => line !== '' && !NUMBER.test(line));
  if (between.length === 1 && between[0].startsWith('='))
    return { text: `${lines[0]}/dt ${between[0]}`, length: dt + 1 };
  const right =
    between[1]?.startsWith('=') && interleave(between.slice(0, 1), between.slice(1), lines.slice(dt + 1, dt + 2));
  return right ? { text: `${lines[0]}/dt ${right}`, length: dt + 2 } : undefined;
}

/** Some programs copy an equation by height on the page: all that is above the bars, then beside them, then below. */
export function mendStackedEquations(written: readonly string[]): string[] {
  const lines = [...written];
  for (let at = 0; at + 2 < lines.length; at++) {
    if (!/^d/.test(lines[at].trimStart())) continue;
    const window = lines.slice(at, at + 8);
    const mended = fromColumns(window) ?? fromPieces(window);
    if (mended) lines.fill('', at, at + mended.length)[at] = mended.text;
  }
  return lines;
}
