import { balance, call, evaluate, sum } from '../../model/expr';
import type { Monomial } from '../../model/flows/monomials';
import { sizeOf } from '../../model/hosts';
import type { Compartment, Model } from '../../model/model';
import { withCount } from './reactionsCounted';
import { agree, changing, type Draft, type ExpandedModel, exprOf, moving } from './reactionsDraft';

const rateIn = (model: Model, member: string) => model.compartments.find(({ name }) => name === member)?.rate ?? 0;

const gainOf = ({ changes }: Draft, members: readonly string[]) =>
  members.reduce((total, member) => total + (changes.get(member) ?? 0), 0);

/** The host, or hosts, of which a compartment is the sum at the start and by its equation ever after. */
export function summedBy(expanded: ExpandedModel, { name, rate }: Compartment): string[] | undefined {
  const { model, atStart } = expanded;
  const isSumOf = (members: string[]) =>
    agree(members.map(atStart), atStart(name)) &&
    expanded.samples.every((sample) => {
      const point = expanded.point((other) => (other === name ? evaluate(sum(members), sample) : sample(other)));
      return agree(
        members.map((member) => evaluate(rateIn(model, member), point)),
        evaluate(rate, point),
      );
    });
  const lists = model.hosts.map(({ compartments }) => compartments.filter((other) => other !== name));
  return [...lists, lists.flat()].find((members) => members.length > 1 && isSumOf(members));
}

/** A population's size with an equation of its own changes when one of its members is born or dies. */
export function withTotal(expanded: ExpandedModel, given: readonly Draft[], total: Compartment): Draft[] {
  const { model, dependencies, expander } = expanded;
  const { name } = total;
  const whole = summedBy(expanded, total);
  if (whole) return given.map((draft) => changing(draft, name, gainOf(draft, whole)));

  // Some of its members have no compartment, so only their births and deaths are events of its own.
  const host =
    model.hosts.find((each) => dependencies.of(sizeOf(each)).has(name)) ??
    model.hosts.find(({ compartments }) =>
      compartments.some((member) => dependencies.of(rateIn(model, member)).has(name)),
    );
  const members = host?.compartments ?? [];
  const termsAt = (end: 'from' | 'to') =>
    expanded.termsOf(sum(model.flows.filter((flow) => flow[end] === name).map((flow) => flow.rate)));
  const losses = termsAt('from');
  const perHead = losses.filter(({ needs }) => needs.includes(name)).map((term) => term.over(expander.whole(name)));
  const follow = (drafts: readonly Draft[], terms: Monomial[], by: number) =>
    withCount(expanded, drafts, {
      terms,
      among: (draft) => gainOf(draft, members) === by && !draft.changes.has(name),
      mark: (draft) => changing(draft, name, by),
    });
  const born = follow(given, termsAt('to'), 1);
  const died = follow(
    born.drafts,
    [
      ...losses.filter(({ needs }) => !needs.includes(name)),
      ...members.flatMap((member) => perHead.map((term) => term.times(expander.whole(member)))),
    ],
    -1,
  );
  return [
    ...died.drafts,
    moving(null, name, exprOf(born.rest)),
    moving(name, null, exprOf(died.rest)),
    moving(name, null, perHead.length > 0 ? call('*', exprOf(perHead), balance([name], members)) : 0),
  ].filter((draft) => draft.rate !== 0);
}
