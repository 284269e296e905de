import { type Expr, sum } from './expr';
import { formatMessage, type Message, msg, verbatim } from './message';
import type { Host, HostRole, Model } from './model';
import { uncapitalise } from './symbols';

type Hosts = Pick<Model, 'hosts'>;

/** Those whom the totals count. There is always at least one. */
export const targetHosts = ({ hosts }: Hosts): Host[] => hosts.filter(({ role }) => role === 'target');

export const targetCompartments = (model: Hosts): string[] =>
  targetHosts(model).flatMap(({ compartments }) => compartments);

export const reservoirOf = ({ hosts }: Hosts): Host | undefined => hosts.find(({ role }) => role === 'reservoir');

/** A target of unknown species is taken for people. */
export const hasPeople = (model: Hosts): boolean =>
  targetHosts(model).some(({ species }) => species === 'people' || species === 'unknown');

const ROLE_ORDER: HostRole[] = ['target', 'reservoir', 'other'];

/** For sorting: the order in which hosts and their populations are shown. */
export const byRole = (a: { role: HostRole }, b: { role: HostRole }): number =>
  ROLE_ORDER.indexOf(a.role) - ROLE_ORDER.indexOf(b.role);

/** How many the hosts have, with those who have no compartment. */
export const sizeOf = (...hosts: Host[]): Expr =>
  sum(
    hosts.flatMap(({ compartments, remainders }) => [
      ...remainders.map(({ size }) => size),
      ...compartments.filter((name) => !remainders.some(({ members }) => members.includes(name))),
    ]),
  );

/** Whether any of these compartments, by index, holds members of a host that can be infected. Immune cells or awareness do not. */
export const holdsHostMembers = ({ hosts, compartments, infected }: Model, indices: readonly number[]): boolean =>
  indices.some(
    (i) =>
      compartments[i].role === 'total' ||
      hosts.some(
        (host) =>
          host.compartments.includes(compartments[i].name) &&
          infected.some(({ name }) => host.compartments.includes(name)),
      ),
  );

/** What to call those whom the totals count, inside a sentence. */
export function targetName(model: Hosts): Message {
  const [{ species, name, why }] = targetHosts(model);
  if (hasPeople(model)) return msg('host.people', 'people');
  if (species === 'rodents') return msg('host.rodents', 'rodents');
  return why === 'stated' ? verbatim(uncapitalise(name)) : msg('host.animals', 'animals');
}

export const infectiousTitle = (model: Hosts): Message =>
  msg('host.infectious', 'Infectious {who}', { who: targetName(model) });

/** What to call the reservoirs of these models. A model with no people is all reservoir. */
export const reservoirNames = (models: readonly Hosts[]): Message[] => [
  ...new Map(
    models
      .flatMap((model) => {
        const name = reservoirOf(model)?.name;
        return name ? verbatim(uncapitalise(name)) : hasPeople(model) ? [] : targetName(model);
      })
      .map((name) => [formatMessage(name), name]),
  ).values(),
];

export function reservoirTitle(models: readonly Model[]): Message {
  const who = reservoirNames(models.filter((model) => model.measures.reservoir !== null || !hasPeople(model)));
  return msg('host.infected', 'Infected {who, or}', { who: who.length > 0 ? who : msg('host.rodents', 'rodents') });
}
