import { LIMITS } from '../../../../model/limits';
import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';
import type { Budget } from '../common/budget';
import { plainText } from '../common/tokens';

export interface XppLine {
  text: string;
  line: number;
  lastLine: number;
  /** At its end, or alone on the line above. */
  comment?: string;
  fromArray?: boolean;
}

const RANGE = /\[ *(\d+) *\.\. *(\d+) *\]/;
const SUBSCRIPT = /\[ *(?:j *(?:([-+*]) *(\d+) *)?|(\d+) *)\]/gi;

function joinedLines(source: string): XppLine[] {
  const lines: XppLine[] = [];
  let continues = false;
  for (const [i, written] of plainText(source).split('\n').entries()) {
    const text = written.trim();
    const kept = text.endsWith('\\') ? text.slice(0, -1) : text;
    if (continues)
      Object.assign(lines[lines.length - 1], { text: lines[lines.length - 1].text + kept, lastLine: i + 1 });
    else lines.push({ text: kept, line: i + 1, lastLine: i + 1 });
    continues = kept !== text;
  }
  return lines;
}

/** XPP writes an array out as text: with j at 2, x[j+1] is x3 and [j] is 2. */
function member(entry: XppLine, j: number): XppLine {
  const text = entry.text.replace(RANGE, String(j)).replace(SUBSCRIPT, (_, op, by, fixed) => {
    const value = fixed ?? (op === '*' ? j * Number(by) : j + Number(op ? op + by : 0));
    // XPP would paste the sign in, and x[j-1] would become x minus 1.
    return Number(value) < 0 ? `(${value})` : String(value);
  });
  return { ...entry, text, comment: undefined, fromArray: true };
}

/** A comment of one line, over a statement that stands alone. The first line is the file's own heading. */
function commentAbove(lines: readonly XppLine[], i: number): string | undefined {
  const isComment = (place: number) => lines[place]?.text.startsWith('#');
  return i > 1 && isComment(i - 1) && !isComment(i - 2) && (isComment(i + 1) || !lines[i + 1]?.text)
    ? lines[i - 1].text
    : undefined;
}

/** The statements up to `done`, with arrays written out. `after` is the first line of any text beyond it. */
export function xppLines(source: string, budget: Budget): { lines: XppLine[]; after?: number } {
  const all = joinedLines(source);
  const lines: XppLine[] = [];
  let block: { range: RegExpExecArray; lines: XppLine[]; line: number } | undefined;
  const writeOut = (range: RegExpExecArray, entries: XppLine[], line: number) => {
    for (const j of budget.range(Number(range[1]), Number(range[2]), line))
      for (const entry of entries) {
        budget.spend(line, entry.text.length);
        lines.push(member(entry, j));
      }
  };
  let after: number | undefined;
  for (const [i, entry] of all.entries()) {
    const { text, line } = entry;
    if (/^#include\b/.test(text))
      throw new NotationError(msg('xpp.include', 'It includes another file. Paste that in its place.'), line);
    if (/^(?:done\b(?! *['=(/])|d$|don?$)/i.test(text)) {
      after = all.slice(i + 1).find((rest) => rest.text)?.line;
      break;
    }
    const range = RANGE.exec(text.split('#')[0]);
    if (text.startsWith('%')) {
      if (block) writeOut(block.range, block.lines, block.line);
      block = range ? { range, lines: [], line } : undefined;
    } else if (text && !/^[#"]/.test(text)) {
      const cut = /\bint *[[{]/i.test(text) ? -1 : text.indexOf('#');

      const statement =
        cut < 0
          ? { ...entry, comment: commentAbove(all, i) }
          : { ...entry, text: text.slice(0, cut).trim(), comment: text.slice(cut) };
      if (block) block.lines.push(statement);
      else if (range) writeOut(range, [statement], line);
      else lines.push({ ...statement, text: statement.text.replace(/\[(\d+)\]/g, '$1') });
    }
    if (lines.length > LIMITS.statements) throw new NotationError(TOO_LARGE.statements, line);
  }
  if (block) throw new NotationError(msg('xpp.openBlock', 'This block of arrays has no closing %.'), block.line);
  return { lines, after };
}
