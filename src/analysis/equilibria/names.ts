import { type Message, msg } from '../../model/message';
import { type Host, infectedIndices, type Model } from '../../model/model';

export const STABILITY_NAMES = {
  stable: msg('equilibrium.stable', 'stable'),
  unstable: msg('equilibrium.unstable', 'unstable'),
  marginal: msg('equilibrium.marginal', 'marginal'),
};

export const DISEASE_FREE = msg('equilibrium.diseaseFree', 'Disease-free');
export const ENDEMIC = msg('equilibrium.endemic', 'Endemic');

export const withStability = (name: Message, stability: keyof typeof STABILITY_NAMES): Message =>
  msg('equilibrium.withStability', '{name}, {stability}', { name, stability: STABILITY_NAMES[stability] });

/** With the hosts by `key`, its English is the name in the command line's output, which must never change. */
export function nameOf(model: Model, state: Float64Array, lost: Host[], hostsBy: 'name' | 'key'): Message {
  const kind = kindOf(model, state, hostsBy);
  const hosts = lost.map((host) => host[hostsBy]);
  return lost.length > 0 ? msg('equilibrium.extinct', '{kind}, with {hosts, lower} extinct', { kind, hosts }) : kind;
}

function kindOf(model: Model, state: Float64Array, hostsBy: 'name' | 'key'): Message {
  if (model.infected.length === 0) return msg('equilibrium.steady', 'Steady state');
  const present = infectedIndices(model)
    .filter((i) => state[i] > 0)
    .map((i) => model.compartments[i].name);
  const hosts = model.hosts
    .filter(({ compartments }) => compartments.some((name) => present.includes(name)))
    .map((host) => host[hostsBy]);
  if (present.length === 0) return DISEASE_FREE;
  if (hosts.length === 0) return msg('equilibrium.environment', 'In the environment only');
  if (model.hosts.length === 1) return ENDEMIC;
  return hosts.length < model.hosts.length
    ? msg('equilibrium.endemicOnlyIn', 'Endemic in {hosts, lower} only', { hosts })
    : msg('equilibrium.endemicIn', 'Endemic in {hosts, lower}', { hosts });
}
