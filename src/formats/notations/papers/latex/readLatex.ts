import type { Reader } from '../../draft';
import { takeStatements } from '../common/modelStatements';
import { plainLetters } from '../common/plainTokens';
import { readPaper } from '../common/readPaper';
import { greekLetters } from './commands';
import { readDocument } from './document';
import { expandMacros } from './macros';
import { piecesOf } from './pieces';

/** Markdown's fenced programs, blanked. A fence with no language may hold values. */
function withoutCode(source: string): string {
  let isCode = false;
  const lines = source.split('\n').map((line) => {
    const language = /^ {0,3}``` ?\{?(\w*)/.exec(line)?.[1];
    if (language !== undefined) isCode = !/^(?:math|latex|tex|text|)$/.test(language);
    return isCode || language !== undefined ? '' : line;
  });
  return lines.join('\n');
}

/** LaTeX: a few equations, a whole article, or Markdown with LaTeX's formulas. */
export const readLatex: Reader = (source, ask) => {
  const { rest, statements } = takeStatements(source);
  const pieces = expandMacros(piecesOf(plainLetters(withoutCode(rest))));
  const commands = new Set(pieces.map(({ text }) => text));
  const { title, ...paper } = readDocument(
    pieces,
    greekLetters((command) => commands.has(command)),
  );
  return { ...readPaper(paper, ask, false), title, statements };
};
