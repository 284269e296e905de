import { dependenciesOf } from './dependencies';
import { assignedBy, type ModelEvent, mapTrigger } from './events';
import { type Expr, substitute } from './expr';
import type { Model } from './model';
import { deriveModel, mapExpressions } from './variants';

export const namesOf = (model: Model): Set<string> =>
  new Set([...model.parameters, ...model.compartments, ...model.definitions].map(({ name }) => name));

/** `wanted`, lengthened until it is not taken, and from then on taken. */
export function claimName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  while (taken.has(name)) name += '_';
  taken.add(name);
  return name;
}

/**
 * The model with some parameters replaced, in every rate, by expressions of time. Initial values keep the plain
 * parameters.
 */
export function varyInTime(model: Model, replacements: ReadonlyMap<string, Expr>, variant: string): Model {
  if (replacements.size === 0) return model;
  const taken = namesOf(model);
  const standIns = new Map([...replacements.keys()].map((name) => [name, claimName(`${name}_now`, taken)]));
  const inTime = (expr: Expr) => substitute(expr, (name) => standIns.get(name) ?? name);
  const mapped = mapExpressions(model, inTime);
  return deriveModel(model, variant, {
    ...mapped,
    dependsOnTime: true,
    otherReadings: [],
    events: eventsInTime(model, standIns),
    definitions: [
      ...[...replacements].map(([name, expr]) => ({ name: standIns.get(name) as string, expr, label: null })),
      ...mapped.definitions,
    ],
    reactions: model.reactions.map((reaction) => ({ ...reaction, rate: standIns.get(reaction.rate) ?? reaction.rate })),
  });
}

/**
 * Set times keep the plain parameters. So does a parameter's new value, of those that events set: otherwise
 * `beta = beta/2` would leave the season of that day in beta for good.
 */
function eventsInTime(model: Model, standIns: ReadonlyMap<string, string>): ModelEvent[] {
  const assigned = assignedBy(model.events);
  const dependencies = dependenciesOf(model);
  const inTime = (expr: Expr, staysPlain: (name: string) => boolean): Expr =>
    substitute(expr, (name) => {
      const body = dependencies.bodyOf(name);
      if (body === undefined) return staysPlain(name) ? name : (standIns.get(name) ?? name);
      const hidesPlain = [...dependencies.of(name)].some((used) => standIns.has(used) && staysPlain(used));
      return hidesPlain ? inTime(body, staysPlain) : name;
    });
  return model.events.map((event) => ({
    ...event,
    trigger: mapTrigger(event.trigger, (expr) => inTime(expr, () => event.trigger.type !== 'when')),
    assignments: event.assignments.map(({ name, expr }) => ({
      name,
      expr: inTime(expr, (used) => assigned.has(used) && !model.compartments.some((each) => each.name === name)),
    })),
  }));
}
