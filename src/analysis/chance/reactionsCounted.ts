import { call, type Expr } from '../../model/expr';
import { groupBy, isNear, type Monomial, negated, Polynomial } from '../../model/flows/monomials';
import { type Draft, type ExpandedModel, exprOf } from './reactionsDraft';

interface Count {
  terms: readonly Monomial[];
  /** Which events it can be counting. */
  among(draft: Draft): boolean;
  mark(draft: Draft): Draft;
}

/**
 * Marks the events that a rate counts. An event of which it counts only a share becomes two, one marked and one not.
 * `rest` is the part of the rate that counts none of them.
 */
export function withCount(
  expanded: ExpandedModel,
  given: readonly Draft[],
  count: Count,
): { drafts: Draft[]; rest: Monomial[] } {
  const rest = new Polynomial(count.terms);
  const shapes = new Set(count.terms.map(({ shape }) => shape));
  const termsOf = ({ rate }: Draft) => expanded.termsOf(rate);
  const open = given.filter((draft) => count.among(draft) && termsOf(draft).some(({ shape }) => shapes.has(shape)));
  const replaced = new Map<Draft, Draft[]>();
  const split = (draft: Draft, counted: Expr, others: Expr) =>
    replaced.set(draft, [count.mark({ ...draft, rate: counted }), { ...draft, rate: others }]);

  // The branches of one outflow, or the routes into one compartment, can be counted as one.
  const sharing = (sign: number, drafts: Draft[]) =>
    [...groupBy(drafts, ({ changes }) => String([...changes].find(([, by]) => sign * by > 0)?.[0])).values()].filter(
      ({ length }) => length > 1,
    );
  const isNamed = (draft: Draft) =>
    termsOf(draft).every((own) => count.terms.some((term) => term.key === own.key || own.isMultipleOf(term)));
  const moves = open.filter(({ changes }) => [...changes.values()].some((by) => by > 0));
  const groups = [
    ...[...moves, ...open.filter((draft) => !moves.includes(draft))].map((draft) => [draft]),
    ...[open.filter(isNamed), moves, open].flatMap((drafts) => [...sharing(-1, drafts), ...sharing(1, drafts)]),
  ].map((drafts) => ({ drafts, terms: new Polynomial(drafts.flatMap(termsOf)).monomials }));
  const isFree = ({ drafts, terms }: (typeof groups)[number]) =>
    terms.length > 0 && !drafts.some((draft) => replaced.has(draft));

  for (const group of groups) {
    if (!isFree(group) || !group.terms.every((term) => rest.has(term))) continue;
    rest.add(negated(group.terms));
    for (const draft of group.drafts) replaced.set(draft, [count.mark(draft)]);
  }
  for (const group of groups) {
    if (!isFree(group)) continue;
    const factors = factorsOf(group.terms, rest);
    const share = exprOf(factors);
    if (factors.length === 0 || expanded.canBeNegative(share) || expanded.canBeNegative(call('-', 1, share))) continue;
    rest.add(negated(factors.flatMap((factor) => group.terms.map((term) => term.times(factor)))));
    for (const draft of group.drafts)
      split(draft, call('*', share, draft.rate), call('*', call('-', 1, share), draft.rate));
  }
  for (const draft of open) {
    if (replaced.has(draft)) continue;
    const part = rest.monomials.filter((term) => termsOf(draft).some((own) => isPartOf(term, own)));
    const others = exprOf(new Polynomial([...termsOf(draft), ...negated(part)]).monomials);
    if (part.length === 0 || expanded.canBeNegative(exprOf(part)) || expanded.canBeNegative(others)) continue;
    rest.add(negated(part));
    split(draft, exprOf(part), others);
  }
  return {
    drafts: given.flatMap((draft) => replaced.get(draft) ?? [draft]).filter(({ rate }) => rate !== 0),
    rest: rest.monomials,
  };
}

const isPartOf = (term: Monomial, whole: Monomial) =>
  term.shape === whole.shape &&
  (term.key === whole.key ||
    term.isMultipleOf(whole) ||
    (whole.constants.length === 0 && isNear(whole.coefficient, Math.abs(term.coefficient))));

/** The constants c for which `within` has c times all of the terms. */
function factorsOf(terms: readonly Monomial[], within: Polynomial): Monomial[] {
  const root = terms.reduce((simplest, term) => (term.constants.length < simplest.constants.length ? term : simplest));
  return within.monomials
    .filter((term) => isPartOf(term, root))
    .map((term) => term.over(root))
    .filter((factor) => terms.every((term) => within.has(term.times(factor))));
}
