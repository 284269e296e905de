import { compiled } from '../../model/compile/compile';
import { RESERVED_CONSTANTS } from '../../model/compile/emit';
import { constantNames } from '../../model/compile/lower';
import { assignedBy } from '../../model/events';
import type { Model } from '../../model/model';
import type { Community } from '../../model/reading/demography';
import type { Run } from '../../model/scenario';
import { startValues } from '../../model/values';
import { deriveModel } from '../../model/variants';
import type { Segment } from '../../solver/integrate';
import { findJumps, JUMP_SCAN_POINTS } from '../simulation/segments';
import { rhythmReader } from './rhythm';

/** The kind of a community is read at t = 0, which may lie outside its breeding season. */
export function isRenewed(model: Model, { values }: Run, { kind, members }: Community): boolean {
  if (kind === 'open') return true;
  const names = members.map((i) => model.compartments[i].name);
  const read = rhythmReader(model, startValues(model, values));
  const assigned = assignedBy(model.events.filter(({ trigger }) => trigger.type !== 'at'));
  const isSwitched = model.parameters.some(({ name }) => assignedBy(model.events).has(name));
  const births = model.flows.filter(
    ({ from, to, kind }) => from === null && kind === 'birth' && names.includes(to ?? ''),
  );
  return (
    births.some(({ rate }) => isSwitched || read(rate).periods.length > 0 || read(rate).from > 0) ||
    (kind === 'draining' && names.some((name) => assigned.has(name)))
  );
}

/** The model in which the `fixed` compartments never change. */
export function holding(model: Model, fixed: readonly number[]): Model {
  const names = fixed.map((i) => model.compartments[i].name);
  return deriveModel(model, `holding ${fixed} through events`, {
    compartments: model.compartments.map((each, i) => (fixed.includes(i) ? { ...each, rate: 0 } : each)),
    events: model.events.map((event) => ({
      ...event,
      assignments: event.assignments.filter(({ name }) => !names.includes(name)),
    })),
  });
}

/** The segments of a run of `holding(model, …)`, with the whole model's constants, and cut where any of its rates jumps. */
export function cutAtJumps(model: Model, start: number, segments: readonly Segment[]): Segment[] {
  const code = compiled(model);
  const names = constantNames(model);
  const span = segments[segments.length - 1].end - start;
  return segments.flatMap(({ end, constants }, k) => {
    const from = segments[k - 1]?.end ?? start;
    const inForce = (name: string) => constants[RESERVED_CONSTANTS + names.indexOf(name)];
    const stops = [...findJumps(code, inForce, from, end, Math.ceil((JUMP_SCAN_POINTS * (end - from)) / span)), end];
    return stops.map((stop, i) => ({ end: stop, constants: code.constants(inForce, stops[i - 1] ?? from, stop) }));
  });
}
