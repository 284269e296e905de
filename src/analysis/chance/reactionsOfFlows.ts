import { call, type Expr, evaluate } from '../../model/expr';
import { groupBy, type Monomial, negated, partsOf } from '../../model/flows/monomials';
import { type Message, msg } from '../../model/message';
import type { Flow } from '../../model/model';
import { type Draft, type ExpandedModel, exprOf, moving, shortFormula } from './reactionsDraft';

/** The events of the flows among hosts and environments. */
export const flowDrafts = (expanded: ExpandedModel, flows: readonly Flow[]): Draft[] =>
  withBirthsLessened(expanded, flows).flatMap((flow) => bothWays(expanded, flow));

/** Multiplied out, births of 20·(1 − sin t) or 20·(1 − p) hold a loss that is no event: it only lessens them. */
function withBirthsLessened(expanded: ExpandedModel, given: readonly Flow[]): Flow[] {
  const flows = given.map((flow) => ({ ...flow }));
  const swings = ({ constants }: Monomial) =>
    constants.some(([{ expr }]) => expanded.dependencies.of(expr).has('t') && expanded.canBeNegative(expr));
  for (const flow of flows) {
    const { from } = flow;
    const birth = flows.find((other) => other.from === null && other.to === from);
    if (!from || !birth || flow.why === 'written') continue;
    const terms = expanded.termsOf(flow.rate);
    const lessening = terms.filter(
      (term) =>
        expanded.termsOf(birth.rate).some(({ shape }) => shape === term.shape) &&
        (!term.needs.includes(from) ||
          (swings(term) && !terms.some((other) => term.isMultipleOf(other) && other !== term))),
    );
    const lessened = call('-', birth.rate, exprOf(lessening));
    if (lessening.length === 0 || expanded.canBeNegative(lessened)) continue;
    birth.rate = lessened;
    flow.rate = exprOf(terms.filter((term) => !lessening.includes(term)));
    if (flow.to) flows.push({ ...flow, from: null, rate: exprOf(lessening) });
  }
  return flows.filter(({ rate }) => rate !== 0);
}

/** A net rate, such as r·S·(1 − S/K) or m·(A − B), is one event forwards and another backwards. */
function bothWays(expanded: ExpandedModel, { from, to, rate, why }: Flow): Draft[] {
  const whole = [moving(from, to, rate)];
  const terms = expanded.termsOf(rate);
  // An infection of eliminated susceptibles stops when they run out.
  if (why === 'remainder' || terms.every(({ coefficient }) => coefficient > 0)) return whole;
  const backwards = [...groupBy(terms, ({ shape }) => shape).values()]
    .flatMap(partsOf)
    .filter(({ root }) => root.coefficient < 0)
    .flatMap(({ monomials }) => monomials);
  const forwards = terms.filter((term) => !backwards.includes(term));
  if (backwards.length === 0 || forwards.length === 0) return whole;
  const canLeave = (source: string | null, parts: Monomial[]) =>
    source === null || parts.every(({ needs }) => needs.includes(source));
  const isNetGrowth = from === null && backwards.every(({ linearIn }) => linearIn === to);
  // What is left of a lumped loss after its named parts is no birth, even if it is negative.
  const isLeftOver = to === null && why !== 'written' && backwards.some(({ linearIn }) => linearIn === from);
  if (isLeftOver && expanded.model.flows.some((other) => other.from === from && other.to !== null)) return whole;
  return canLeave(from, forwards) && canLeave(to, backwards) && (isNetGrowth || expanded.canBeNegative(rate))
    ? [moving(from, to, exprOf(forwards)), moving(to, from, exprOf(negated(backwards)))]
    : whole;
}

/** An infection that leaves the susceptibles at one rate and arrives at another. */
export function unevenInfection(expanded: ExpandedModel): Message | null {
  const { flows, infected } = expanded.model;
  const isInfected = (name: string) => infected.some((each) => each.name === name);
  for (const gain of flows) {
    if (gain.kind !== 'infection' || (gain.why !== 'unmatchedGain' && gain.why !== 'covered')) continue;
    const gained = expanded.termsOf(gain.rate);
    for (const { from, to, rate, why } of flows) {
      if (!from || to || why === 'written' || isInfected(from)) continue;
      const lost = expanded
        .termsOf(rate)
        .filter(({ needs }) => needs.includes(from) && needs.some(isInfected))
        .filter(({ needs }) => gained.some((term) => needs.every((name) => term.needs.includes(name))));
      const isOff = expanded.samples.every((point) => evaluate(exprOf(lost), point) === 0);
      if (isOff) continue;
      const leaving = exprOf(expanded.termsOf(gain.from === from ? call('+', exprOf(lost), gain.rate) : exprOf(lost)));
      return msg(
        'reactions.uneven',
        'infection leaves {from} at {leaving} but arrives in {to} at {arriving}, so the two are not one flow.',
        { from, leaving: shortFormula(leaving), to: String(gain.to), arriving: shortFormula(gain.rate) },
      );
    }
  }
  return null;
}

/** An event that would take somebody from an empty compartment. */
export function outflowFromEmpty(expanded: ExpandedModel, drafts: readonly Draft[]): Message | null {
  for (const { rate, changes } of drafts)
    for (const [from, by] of changes) {
      if (by >= 0) continue;
      const isPositive = (expr: Expr) =>
        expanded.samples.some((sample) =>
          expanded.isNegative(
            call('negate', expr),
            expanded.point((name) => (name === from ? 0 : sample(name))),
          ),
        );
      const leaks = expanded.termsOf(rate).filter(({ needs }) => !needs.includes(from));
      if (leaks.length > 0 && isPositive(rate))
        return msg(
          'reactions.fromEmpty',
          '{rate} goes on leaving {from} when {from} is empty, and matches no flow of individuals.',
          { rate: shortFormula(exprOf(leaks)), from },
        );
    }
  return null;
}
