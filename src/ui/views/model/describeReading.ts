import { groupBy } from '../../../model/flows/monomials';
import { formatMessage, type Message, msg, sentences } from '../../../model/message';
import type { Flow, FlowKind, Host, Model } from '../../../model/model';
import { REASONS } from '../../../model/reading/reasons';

const MOST_NAMED = 12;

const nameAll = (names: readonly string[]): Message =>
  names.length > MOST_NAMED
    ? msg('reading.many', '{count} compartments', { count: names.length })
    : msg('reading.names', '{names, symbol}', { names });

function describeHost({ compartments, remainders: [remainder], why }: Host): Message {
  const names = nameAll(compartments);
  const members = !remainder
    ? names
    : remainder.isSusceptible
      ? msg('reading.withSusceptibles', '{names}, with susceptibles that have no compartment', { names })
      : msg('reading.withOthers', '{names}, with others that have no compartment', { names });
  return why === 'alone'
    ? msg('reading.members', '{members}.', { members })
    : msg('reading.membersWhy', '{members}, because {why}.', { members, why: REASONS[why] });
}

const OTHER_ROLES = {
  environment: {
    heading: msg('reading.environment', 'Environment'),
    effect: msg('reading.environmentEffect', 'It is not counted among people, infections or deaths.'),
  },
  counter: {
    heading: msg('reading.counter', 'Counter'),
    effect: msg('reading.counterEffect', 'It is left out of the equilibria.'),
  },
  total: {
    heading: msg('reading.total', 'Total'),
    effect: msg('reading.totalEffect', 'It is not counted a second time.'),
  },
};

type Headed = [heading: string, description: Message];

/** Each host, and then the compartments that belong to none, by role. */
export const describeCompartments = ({ hosts, compartments }: Model): Headed[] => [
  ...hosts.map((host): Headed => [host.name, describeHost(host)]),
  ...[...groupBy(compartments, ({ role, why }) => `${role} ${why}`).values()].flatMap((same): Headed[] => {
    const [{ role, why }] = same;
    if (role === 'host') return [];
    const { heading, effect } = OTHER_ROLES[role];
    const reason = msg(
      'reading.roleWhy',
      { one: '{names}, because {why}.', other: 'each of {names}, because {why}.' },
      { names: nameAll(same.map(({ name }) => name)), why: REASONS[why], count: same.length },
    );
    return [[formatMessage(heading), sentences([reason, effect])]];
  }),
];

const KINDS: Record<FlowKind, Message> = {
  infection: msg('reading.infection', 'New infection'),
  progress: msg('reading.progress', 'Progress'),
  shedding: msg('reading.shedding', 'Shedding'),
  birth: msg('reading.birth', 'Birth'),
  death: msg('reading.death', 'Death'),
  count: msg('reading.count', 'Count'),
};

export function describeFlow({ kind, isInfection, sources, why }: Flow): Message {
  const flow =
    sources.length > 0
      ? msg('reading.flowBy', '{kind} by {names}', { kind: KINDS[kind], names: nameAll(sources) })
      : KINDS[kind];
  return isInfection && kind !== 'infection'
    ? msg('reading.flowCounted', '{flow}, counted as new infections: {why}.', { flow, why: REASONS[why] })
    : msg('reading.flow', '{flow}: {why}.', { flow, why: REASONS[why] });
}
