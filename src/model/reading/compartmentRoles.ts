import { namesIn } from '../expr';
import { joinedBy } from '../flows/groups';
import type { CompartmentRole } from '../model';
import type { Evidence } from './evidence';
import { sureHosts } from './flows';

/** What each compartment is, once the transfers between compartments are known. */
export function readCompartmentRoles(evidence: Evidence): Map<string, CompartmentRole> {
  const { ledger, stated, sinks, isInfected } = evidence;
  const groups = joinedBy(evidence.names, [...ledger.entries, ...evidence.moves]);
  const sure = sureHosts(evidence);
  const infections = ledger.entries
    .filter(({ label }) => label.kind === 'infection')
    .flatMap(({ monomials }) => monomials);
  const sizes = new Set([
    ...evidence.remainders.flatMap(({ size }) => [...namesIn(size)]),
    ...infections.flatMap(({ varying }) =>
      varying.flatMap(([{ expr }, power]) => (power < 0 && typeof expr === 'string' ? [expr] : [])),
    ),
  ]);
  const isFedByInfected = (group: string[]) => {
    const gains = group.flatMap((name) =>
      ledger.gains(name).map(({ root }) => root.needs.filter((other) => !group.includes(other))),
    );
    return (
      gains.some((sources) => sources.some(isInfected)) &&
      gains.every((sources) => sources.length === 0 || sources.some(isInfected))
    );
  };

  const roleOf = (name: string): Omit<CompartmentRole, 'isSink'> => {
    const group = groups.of(name);
    if (stated.counters.includes(name)) return { role: 'counter', why: 'stated' };
    if (stated.environment.includes(name)) return { role: 'environment', why: 'stated' };
    if (evidence.statedHostOf(name)) return { role: 'host', why: 'stated' };
    if (group.length === 1 && !isInfected(name)) {
      if (sinks.has(name)) return { role: 'counter', why: 'unused' };
      if (sizes.has(name)) return { role: 'total', why: 'size' };
    }
    if (!sure.has(name) && isFedByInfected(group))
      return group.every((member) => sinks.has(member))
        ? { role: 'counter', why: 'unused' }
        : { role: 'environment', why: 'fed' };
    return { role: 'host', why: group.length > 1 ? 'joined' : 'alone' };
  };
  const roles = new Map(evidence.names.map((name) => [name, { ...roleOf(name), isSink: sinks.has(name) }]));
  // A model has a population, even if all that it does is count.
  if (![...roles.values()].some(({ role }) => role === 'host'))
    for (const each of roles.values()) Object.assign(each, { role: 'host', why: 'alone' });
  return roles;
}

/** Books what is left of each equation as coming from outside, or going there. */
export function readRest(evidence: Evidence, roles: ReadonlyMap<string, CompartmentRole>): void {
  const { ledger, isInfected, doubts } = evidence;
  const roleOf = (name: string) => roles.get(name)?.role;
  for (const doubt of doubts)
    if (doubt.topic === 'births' && roleOf(doubt.into) === 'environment') doubt.topic = 'growth';

  for (const name of evidence.names) {
    for (const { root, monomials } of ledger.gains(name)) {
      const isFromInfected = root.needs.length > 0 && root.needs.every(isInfected);
      if (roleOf(name) === 'counter') ledger.book(null, name, { kind: 'count', why: 'unused' }, monomials);
      else if (roleOf(name) === 'environment' && root.needs.some((other) => other !== name && isInfected(other))) {
        ledger.book(null, name, { kind: 'shedding', why: 'shed' }, monomials);
        if (isInfected(name)) doubts.push({ topic: 'shedding', into: name, monomials, isCounted: true });
      } else if (!isInfected(name)) ledger.book(null, name, { kind: 'birth', why: 'unmatchedGain' }, monomials);
      else {
        ledger.book(null, name, { kind: 'infection', why: 'unmatchedGain' }, monomials);
        // With no susceptible in it, this may as well be a stage whose loss is written elsewhere, or is missing.
        if (isFromInfected && root.linearIn !== undefined)
          doubts.push({ topic: 'stage', into: name, monomials, isCounted: true });
      }
    }
    const inflow = ledger.entries.find(({ from, to }) => from === null && to === name);
    for (const { root, monomials } of ledger.parts(name)) {
      const lessensInflow = inflow && root.shape !== '' && !root.needs.includes(name) && roleOf(name) !== 'total';
      if (lessensInflow) ledger.book(null, name, inflow.label, monomials);
      else
        ledger.book(
          name,
          null,
          { kind: 'death', why: 'unmatchedLoss' },
          monomials.map((loss) => loss.scaled(-1)),
        );
    }
  }
}
