import { Groups } from '../flows/groups';
import { groupBy } from '../flows/monomials';
import type { CompartmentRole, Host } from '../model';
import type { Evidence } from './evidence';
import type { Reason } from './reasons';
import { nameHosts, withRoles, withSpecies } from './species';
import { speciesNamedBy } from './speciesWords';

/** Past this many separate groups, they are taken for strata (ages, places) of one host. */
const MOST_HOSTS = 3;

/** The stated hosts, then one for each group of the other compartments that belong together. */
export function readHosts(evidence: Evidence, roles: ReadonlyMap<string, CompartmentRole>): Host[] {
  const { ledger, stated, isInfected } = evidence;
  const members = evidence.names.filter((name) => roles.get(name)?.role === 'host');
  const groups = new Groups(members);
  const reasons = new Map<string, Reason>();
  const statedIn = (name: string) =>
    groups
      .of(name)
      .map((member) => evidence.statedHostOf(member))
      .find(Boolean);
  const join = (names: readonly string[], why: Reason) => {
    const known = names.filter((name) => groups.of(name).length > 0);
    if (new Set(known.map((name) => groups.of(name))).size < 2) return;
    if (stated.hosts.length > 0 && new Set(known.map(statedIn).filter(Boolean)).size > 1) return;
    groups.join(known);
    for (const name of groups.of(known[0])) reasons.set(name, why);
  };

  for (const { compartments } of stated.hosts) groups.join(compartments);
  for (const { from, to } of [...ledger.entries, ...evidence.moves]) if (from && to) join([from, to], 'joined');
  for (const remainder of evidence.remainders) join(remainder.members, 'joined');
  for (const { from, to, label, monomials } of ledger.entries) {
    if (from || !to) continue;
    for (const { linearIn, needs, value } of monomials.filter((monomial) => monomial.value > 0)) {
      if (label.kind === 'birth' && linearIn) join([to, linearIn], 'joined');
      const susceptible = needs.filter((name) => !isInfected(name));
      if (label.kind === 'infection' && value > 0)
        join([to, ...(susceptible.length > 0 || label.why === 'remainder' ? susceptible : needs)], 'joined');
    }
  }
  for (const counted of evidence.headCounts) join(counted, 'sharedTotal');
  for (const sharing of sharingARate(evidence)) join(sharing, 'sharedRate');

  const free = () => groups.all.filter(([first]) => !statedIn(first));
  const infectable = free().filter((group) => group.some(isInfected));
  if (infectable.length > MOST_HOSTS) join(infectable.flat(), 'manyGroups');
  groups.join(
    free()
      .filter((group) => !group.some(isInfected))
      .flat(),
  );

  const inferred = free().sort((a, b) => Number(b.some(isInfected)) - Number(a.some(isInfected)));
  const named = nameHosts(stated, inferred);
  const hosts = [
    ...stated.hosts.map(({ name, compartments }) => ({
      name,
      key: name,
      species: speciesNamedBy(name).species,
      compartments: [
        ...compartments,
        ...members.filter((member) => groups.of(compartments[0]).includes(member) && !compartments.includes(member)),
      ],
      why: 'stated' as Reason,
    })),
    ...named.map(({ name, species, compartments }) => ({
      name,
      species,
      key: stated.hosts.length + named.length === 1 ? 'Population' : `Host of ${compartments[0]}`,
      compartments,
      why: reasons.get(compartments[0]) ?? 'alone',
    })),
  ];
  return withRoles(withSpecies(stated, hosts)).map((host) => ({
    ...host,
    remainders: evidence.remainders.filter(({ members: [first] }) => host.compartments.includes(first)),
  }));
}

/** Infected compartments that are left at one named rate, other than natural death: two ages with one recovery rate. */
function sharingARate({ ledger, isInfected }: Evidence): string[][] {
  const outflows = ledger.entries.flatMap(({ from, monomials }) =>
    monomials
      .filter(({ linearIn, constants }) => linearIn === from && constants.length > 0)
      .map(({ constantsKey }) => ({ from: from as string, constantsKey })),
  );
  return [...groupBy(outflows, ({ constantsKey }) => constantsKey).values()]
    .map((same) => same.map(({ from }) => from))
    .filter((sharing) => sharing.every(isInfected));
}
