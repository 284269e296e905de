import { plainTokens } from './plainTokens';
import { isUnit } from './quantities';
import {
  is,
  isName,
  isRelation,
  type Paper,
  type SectionKind,
  sectionKindOf,
  splitAt,
  type Table,
  type Token,
  wordsOf,
} from './tokens';

/** A line outside LaTeX's own tables, with `tab` symbols between its cells. */
export type Line = Token[];

/** Tokens of text that may have cells. */
export const lineTokens = (text: string, line: number): Line =>
  text
    .split('\t')
    .flatMap((cell, i) => [
      ...(i > 0 ? [{ type: 'symbol' as const, text: 'tab', line }] : []),
      ...plainTokens(cell, line).map((token, at) => (i > 0 && at === 0 ? { ...token, spaced: true } : token)),
    ]);

/** A whole number after one of these is part of a description. */
const BEFORE_INDEX =
  /^(?:stage|group|class|type|dose|strain|serotype|patch|phase|level|region|compartment|aged?|within|of|after|than|at|per|in|by|for|from|every|over|under|to|and|the|first|table|eq|equation)$/i;
const isWord = (token: Token | undefined) => token?.type === 'word';
const withoutTabs = (line: Line) => line.filter((token) => !is(token, 'tab'));

function markedCells(line: Line): Token[][] | undefined {
  const mark = is(line[0], '|') ? '|' : 'tab';
  const isMoreTerms =
    is(
      line.find((token) => !is(token, 'tab')),
      '+',
      '-',
      '*',
    ) && mark === 'tab';
  if (
    isMoreTerms ||
    !line.some((token) => is(token, mark)) ||
    line.some((token) => token.type === 'break' || is(token, '='))
  )
    return undefined;
  const cells: Token[][] = [[]];
  for (const token of line) is(token, mark) ? cells.push([]) : cells[cells.length - 1].push(token);
  return cells.filter((cell) => cell.length > 0).length > 1 ? cells : undefined;
}

/** Numbers that only spaces part are columns; a bracket or a unit stays with the number before it. */
function numberCells(tokens: Line): Token[][] {
  const cells: Token[][] = [];
  let depth = 0;
  for (const [i, token] of tokens.entries()) {
    if (depth === 0 && isWord(token) && /^[A-Z]/.test(token.text)) break;
    const before = tokens[i - 1];
    const isNew =
      token.type === 'number' &&
      token.spaced &&
      depth === 0 &&
      (before?.type === 'number' || is(before, ')', ']')) &&
      !/^0\d\d$/.test(token.text);
    if (i === 0 || isNew) cells.push([]);
    cells[cells.length - 1].push(token);
    depth += Number(is(token, '(', '[')) - Number(is(token, ')', ']'));
  }
  return cells;
}

/** "βh Transmission rate 0.08 [12]" or "Transmission rate βh 0.08", as a PDF copies a row. */
function spacedCells(line: Line): Token[][] | undefined {
  if (line.length > 60 || is(line[0], '+', '-') || line.some((token) => isRelation(token) || token.type === 'break'))
    return undefined;
  const lengthOfName = (at: number) => {
    if (line[at]?.text === '1' && is(line[at + 1], '/') && isName(line[at + 2])) return 3;
    return isName(line[at]) ? (is(line[at + 1], '(') && /^[0t]$/.test(line[at + 2]?.text ?? '') ? 4 : 1) : 0;
  };
  const startsNumber = (at: number) =>
    line[at]?.type === 'number' &&
    line[at].spaced &&
    (!isWord(line[at + 1]) ||
      isUnit(line[at + 1]) ||
      /^[A-Z]|^(?:assumed|estimated|fitted|to)$/.test(line[at + 1].text));
  const first = lengthOfName(0);
  if (first > 0 && !/^(?:is|are|and|denotes|represents|was|in|to|of|for|with|at)$/.test(line[first]?.text ?? '')) {
    if (startsNumber(first)) {
      const words = line.findIndex((token) => isWord(token) && /^[A-Z]/.test(token.text));
      return [line.slice(0, first), words < 0 ? [] : line.slice(words), ...numberCells(line.slice(first))];
    }
    if (!isWord(line[first])) return undefined;
    // A number after a capital is a year in a citation, and one before a dash or in brackets is no plain value.
    const value = line.findIndex(
      (_, at) =>
        at > first &&
        startsNumber(at) &&
        !(/^\d+$/.test(line[at].text) && BEFORE_INDEX.test(line[at - 1].text)) &&
        !is(line[at - 1], '.', ',', '-') &&
        !(/^(?:19|20)\d\d$/.test(line[at].text) && at > first + 1 && /^[A-Z]/.test(line[at - 1].text)),
    );
    const description = line.slice(first, value < 0 ? undefined : value);
    const isOpen =
      description.filter((token) => is(token, '(', '[')).length >
      description.filter((token) => is(token, ')', ']')).length;
    return [line.slice(0, first), description, ...(value < 0 || isOpen ? [] : numberCells(line.slice(value)))];
  }
  const name = line.findIndex((_, at) => lengthOfName(at) > 0 && startsNumber(at + lengthOfName(at)));
  if (name < 1 || !isWord(line[0]) || !/^[A-Z]/.test(line[0].text)) return undefined;
  const end = name + lengthOfName(name);
  return [line.slice(name, end), line.slice(0, name), ...numberCells(line.slice(end))];
}

/** A table copied with each cell on a line of its own: a name, then words, then a number. */
function stackedCells(lines: readonly Line[], at: number): Token[][] | undefined {
  const [name, words, value] = lines.slice(at, at + 3);
  const isAlone = isName(name[0]) && (name.length === 1 || (name.length === 4 && is(name[1], '(')));
  if (!isAlone || !isWord(words?.[0]) || value?.[0]?.type !== 'number' || [...words, ...value].some(isRelation))
    return undefined;
  return [name, words, ...numberCells(value)];
}

function headingOf(line: Line): SectionKind | undefined {
  const start = line.findIndex((token) => !is(token, '#', '*', '^', '.') && token.type !== 'number');
  const first = line[start];
  if (!isWord(first) || !/^[A-Z]/.test(first.text)) return undefined;
  if (/^(?:Proof|Theorem|Lemma|Proposition|Corollary)$/.test(first.text) && !/^[a-z]/.test(line[start + 1]?.text ?? ''))
    return 'analysis';
  const isTitle = line.length < 16 && !line.some(isRelation) && !is(line.at(-1), '.', ',', ':');
  const isPlain =
    line.length < 7 &&
    line.every((token) => isWord(token) || is(token, '-')) &&
    /model|simulation|analysis|result|method|equilibri|number|stability/i.test(wordsOf(line));
  return isTitle && (start > 0 || isPlain) ? sectionKindOf(wordsOf(line)) : undefined;
}

/** Parts the tables from the running text. `ending` says whether a formula may go on past a line's end unmarked. */
export function readLines(all: readonly Line[], ending: 'row' | 'line', findsHeadings: boolean): Paper {
  const lines = all.filter((line) => line.length > 0);
  const tokens: Token[] = [];
  const tables: Table[] = [];
  let rows: { cells: Token[][]; at: number; last: number }[] = [];
  /** The lines of tables, and whether each is one cell alone. */
  const inTables = new Map<number, boolean>();
  const close = () => {
    if (rows.length > 1) {
      const { at } = rows[0];
      const caption = [...lines.slice(Math.max(0, at - 3), at)].map((line) => wordsOf(line.slice(0, 40))).join(' ');
      tables.push({ rows: rows.map(({ cells }) => cells), caption, line: lines[at][0].line });
      for (const row of rows) for (let i = row.at; i <= row.last; i++) inTables.set(i, row.last > row.at);
    }
    rows = [];
  };
  for (let at = 0; at < lines.length; at++) {
    const stacked = stackedCells(lines, at);
    const cells = stacked ?? markedCells(lines[at]) ?? spacedCells(withoutTabs(lines[at]));
    if (!cells) continue;
    if (rows.length > 0 && at - rows[rows.length - 1].last > 3) close();
    rows.push({ cells, at, last: stacked ? at + 2 : at });
    if (stacked) at += 2;
  }
  close();
  lines.forEach((line, at) => {
    const { line: number } = line[line.length - 1];
    const section = findsHeadings && !inTables.has(at) && headingOf(line);
    if (section) tokens.push({ type: 'break', text: section, line: number });
    // What looked like a row may be the rest of a formula, which must never be lost.
    const isRow = inTables.has(at) && (inTables.get(at) || line.some(isWord) || splitAt(line, 'tab', '|').length > 1);
    const comment = line.findIndex((token, i) => i > 0 && is(token, '#') && token.spaced && !is(line[0], '#'));
    for (const token of withoutTabs(comment < 0 ? line : line.slice(0, comment)))
      if (!isRow || isWord(token)) tokens.push(token);
    tokens.push({ type: 'break', text: ending, line: number });
  });
  return { tokens, tables };
}
