import type { LatexCursor } from './pieces';

/** The number that starts with `first`, such as 20{,}000, 0{,}5 or 2e-5. */
export function numberAt(cursor: LatexCursor, first: string): string {
  let text = first + cursor.takeWhile(/^\d$/);
  const extend = (pattern: RegExp): boolean => {
    const mark = pattern.exec(cursor.ahead(4))?.[0] ?? '';
    for (const _ of mark) cursor.next();
    if (mark) text += mark.replace(/[{}]/g, '') + cursor.takeWhile(/^\d$/);
    return mark !== '';
  };
  while (text.length < 100 && !text.includes('.') && extend(/^(?:\{[,.]\}|\.)(?=\d)/));
  extend(/^[eE][-+]?(?=\d)/);
  return /^[1-9]\d{0,2}(?:,\d{3})+$/.test(text) ? text.replace(/,/g, '') : text;
}
