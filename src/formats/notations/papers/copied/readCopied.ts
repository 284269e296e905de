import type { Reader } from '../../draft';
import { takeStatements } from '../common/modelStatements';
import { lineTokens, readLines } from '../common/plainLines';
import { plainLetters } from '../common/plainTokens';
import { readPaper } from '../common/readPaper';
import { mendStackedEquations } from './stackedEquations';

const isComment = (line: string) => line.trimStart().startsWith('#') && line.includes('=');

/** Text copied from a PDF, from Word or from a web page. */
export const readCopied: Reader = (source, ask) => {
  const { rest, statements } = takeStatements(source);
  const lines = mendStackedEquations(plainLetters(rest).split('\n')).map((text, index) =>
    isComment(text) ? [] : lineTokens(text, index + 1),
  );
  return { ...readPaper(readLines(lines, 'row', true), ask, true), statements };
};
