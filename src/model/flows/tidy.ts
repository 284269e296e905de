import type { Dependencies } from '../dependencies';
import { balance, type Expr } from '../expr';
import { printExpression } from '../text/printExpression';
import { type Term, TermReader, termToExpr } from './terms';

/** Collects like terms where that is shorter: α(1 − ρ) + αρ + μ becomes α + μ. */
export function tidy(expr: Expr, dependencies: Dependencies): Expr {
  // With no values known, nothing counts as a share, so every bracket is multiplied out.
  const reader = new TermReader(dependencies, () => Number.NaN);
  const collected = new Map<string, Term>();
  for (const term of reader.expand(expr, false)) {
    const key = reader.key({ ...term, coefficient: 1 });
    collected.set(key, { ...term, coefficient: term.coefficient + (collected.get(key)?.coefficient ?? 0) });
  }
  const withSign = (sign: number) =>
    [...collected.values()].filter(({ coefficient }) => Math.sign(coefficient) === sign).map(termToExpr);
  const tidied = balance(withSign(1), withSign(-1));
  return printExpression(tidied).length <= printExpression(expr).length ? tidied : expr;
}
