import { InputError } from '../../model/errors';
import { msg, verbatim } from '../../model/message';
import { parseModel } from '../../model/text/parseModel';

export const NOTATIONS = {
  latex: verbatim('LaTeX'),
  copied: msg('notation.copied', 'text from a PDF or Word'),
  r: verbatim('R'),
  python: verbatim('Python'),
  matlab: verbatim('MATLAB'),
  xpp: verbatim('XPP'),
  madonna: verbatim('Berkeley Madonna'),
  maple: verbatim('Maple'),
};
export type Notation = keyof typeof NOTATIONS;

/** Tried on the start of each line, so that a long one costs no more than a short one. */
const SIGNS: Record<Exclude<Notation, 'copied'>, [sure: RegExp[], likely: RegExp[]]> = {
  latex: [
    [/^\\documentclass|^\\begin ?\{/, /^[^"']*\\([dt]?frac|dot|dv|diff)(?![a-zA-Z])/, /^(\$\$|\\\[)/],
    [/^[^"']*\\(beta|gamma|mu|[lL]ambda)(?![a-zA-Z])/, /& ?=/, /\\\\$/],
  ],
  r: [
    [/^(library|require) ?\(/, /(<-|=) ?function ?\(/, /^deriv ?\(/, /\bas\.list ?\(/, /^```\{r/],
    [/^[\w.]+ ?<-/, /\b(list|return) ?\( ?(c|list) ?\(/, /(<-|=) ?c\(/],
  ],
  python: [
    [/^def \w+ ?\(/, /^(import [a-z]|from [\w.]+ import )/, /\b(solve_ivp|odeint) ?\(/],
    [/\bnp\.\w/, /\blambda \w+ ?,/, /^return /],
  ],
  matlab: [
    [/^function [^=({]{0,200}= ?\w+/, /\b(ode(45|23\w{0,2}|113|15s|78|89)|lsode) ?\(/, /= ?@ ?\(/],
    [/^(clc|clear all|close all|end(function)?);?$/, /\.[*/^]/, /^d\w+\(\d+(,\d)?\) ?=/, /^function \w/],
  ],
  xpp: [
    [/^(p|par|param|params|number) [a-z]\w* ?=/i, /^@ ?\w+ ?=/, /^done$/i, /^init \w+ ?=[^,]*,/i],
    [/^init \w+=/, /^aux \w+ ?=/i, /\bheav\(/i],
  ],
  madonna: [
    [
      /^(METHOD \w+$|(START|STOP)TIME ?=)/i,
      /^INIT ?\(?\w+(\[[^\]]*\])?\)? ?=[^,]*$/,
      /^(next|flow) \w+ ?=/i,
      /\(t ?- ?dt\) ?\+.*\* ?dt/i,
    ],
    [/^d\/dt ?\( ?\w/i, /^init ?\(?\w+\)? = [^,]*$/i, /^DT(OUT)? ?=/],
  ],
  maple: [
    [/\bdiff ?\( ?[\w[\]]+ ?\( ?\w+ ?\) ?, ?\w+ ?\)/, /\bD ?\(\w+\) ?\( ?\w+ ?\)/, /\bdsolve ?\(/],
    [/:=/, /^(> ?)?(restart|with ?\(\w+\)) ?[:;]/],
  ],
};
const SURE = 3;
const MOST_TRIED = 400;

const linesOf = (text: string) =>
  text.split(/[\r\n]+/).map((line) =>
    line
      .trimStart()
      .slice(0, MOST_TRIED)
      .replace(/^%.*|(^|\s)#.*/, '')
      .replace(/\s+/g, ' ')
      .trim(),
  );

/** The notation with the most signs in the text, if there are enough of them. */
export function markedNotation(text: string): Notation | null {
  const lines = linesOf(text);
  // An article may print its own program.
  if (lines.some((line) => /^\\(documentclass|begin\{document\})/.test(line))) return 'latex';
  const count = (signs: RegExp[]) => signs.filter((sign) => lines.some((line) => sign.test(line))).length;
  const [[notation, score]] = Object.entries(SIGNS)
    .map(([id, [sure, likely]]) => [id as Notation, SURE * count(sure) + count(likely)] as const)
    .sort((a, b) => b[1] - a[1]);
  return score >= 2 ? notation : null;
}

function isModelText(text: string): boolean {
  try {
    parseModel(text);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Flows, ranges and labels are ours alone, so such a text is model text with a slip in it. */
const OUR_OWN = /^\w* ?-> ?\w* ?:|^\w+(\(0\))? ?= ?[\w./-]+ (in \[|")/;

/** Null for model text: whatever loads as such, and whatever is plainly meant to. */
export function notationOf(text: string, { isMeantAsModel = false } = {}): Notation | null {
  if (isModelText(text)) return null;
  return markedNotation(text) ?? (isMeantAsModel || linesOf(text).some((line) => OUR_OWN.test(line)) ? null : 'copied');
}

export const isXml = (text: string): boolean => text.trimStart().startsWith('<');
