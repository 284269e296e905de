import { evaluate } from '../../model/expr';
import { sizeOf } from '../../model/hosts';
import type { Host } from '../../model/model';
import type { ExpandedModel } from './reactionsDraft';
import { statedUnit } from './reactionsStated';

/** Proportions often add up to a little more than 1, as with S = 1 and I = 0.01. */
const LARGEST_WHOLE = 1.5;

/** The compartments that are proportions of a population, of those that events change. */
export function sharesOf(expanded: ExpandedModel, changed: ReadonlySet<string>): Set<string> {
  const { model, atStart, dependencies } = expanded;
  const amountOf = (name: string) => atStart(name) * statedUnit(expanded, name);
  const sizeAtStart = (host: Host) =>
    evaluate(sizeOf(host), (name) => (dependencies.isCompartment(name) ? amountOf(name) : atStart(name)));
  const hosts = model.hosts.filter(
    (host) => host.compartments.some((name) => changed.has(name)) && sizeAtStart(host) > 0,
  );
  const inShares = hosts.filter(
    (host) =>
      sizeAtStart(host) <= LARGEST_WHOLE &&
      (host.compartments.some(
        (name) => Math.abs(amountOf(name) - Math.round(amountOf(name))) > 1e-9 * amountOf(name),
      ) ||
        host.remainders.length > 0 ||
        model.flows.some(({ kind, from }) => kind === 'infection' && host.compartments.includes(from ?? ''))),
  );
  if (inShares.length === 0) return new Set();
  if (inShares.length === hosts.length) return new Set(changed);
  // Reactions tie their species to one scale, and a scarce one does not make the others proportions.
  if (model.reactions.length > 0) return new Set();
  const shares = new Set(inShares.flatMap(({ compartments }) => compartments));
  const counted = hosts.flatMap((host) => (inShares.includes(host) ? [] : host.compartments));
  for (const { name, rate } of model.compartments) {
    const used = dependencies.compartmentsIn(rate);
    const isFromShares = used.some((other) => shares.has(other)) && !used.some((other) => counted.includes(other));
    if (isFromShares && !counted.includes(name)) shares.add(name);
  }
  return shares;
}
