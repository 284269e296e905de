import { Graph, type NodeId } from '../../model/compile/graph';
import { lowerer } from '../../model/compile/lower';
import { eventExprs } from '../../model/events';
import type { Expr } from '../../model/expr';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import { COMPARISONS } from '../../model/operators';

/** The controls on which some rate depends. One that only sets an initial value cannot vary in time. */
export function plannableControls(model: Model): string[] {
  const graph = new Graph();
  const lower = lowerer(graph, model);
  const used = new Set(graph.reachable(model.compartments.map(({ rate }) => lower(rate))));
  return model.controls.filter((name) => used.has(lower(name)));
}

const JUMPS: readonly string[] = [...COMPARISONS, 'floor', 'ceil', 'factorial'];

/** The adjoint knows nothing of a jump whose time or size a plan can change, so its gradient would be wrong. */
function whyNotSmooth(model: Model, cost: Expr): Message | null {
  const graph = new Graph();
  const lower = lowerer(graph, model);
  const controls = model.controls.map((name) => lower(name));
  const followsPlan = (id: NodeId) =>
    graph.nodes[id].usesState || graph.reachable([id]).some((part) => controls.includes(part));
  const index = model.events.findIndex((event) =>
    [...eventExprs(event), ...event.assignments.map(({ name }) => name)].some((expr) => followsPlan(lower(expr))),
  );
  if (index >= 0) {
    const { label } = model.events[index];
    return msg(
      'plan.event',
      'No best plan can be found with event {event}, which reads or sets a compartment or a control. Only events that change other parameters at set times are supported.',
      { event: label ? `“${label}”` : index + 1 },
    );
  }
  const jumps = (expr: Expr) =>
    graph.reachable([lower(expr)]).some((id) => JUMPS.includes(graph.nodes[id].op) && followsPlan(id));
  const name = model.compartments.find(({ rate }) => jumps(rate))?.name;
  const what = jumps(cost)
    ? msg('plan.theCost', 'the cost')
    : name && msg('plan.theRate', 'the rate of {name}', { name });
  return what
    ? msg(
        'plan.jump',
        'No best plan can be found, because {what} has a condition or a rounding that depends on a compartment or a control. Write it with min, max or a smooth switch such as tanh.',
        { what },
      )
    : null;
}

/** Null where a best plan can be sought. With no `cost`, stated or given, infections are priced. */
export function whyNoPlan(model: Model, seasonal: readonly string[] = [], cost = model.minimize): Message | null {
  if (model.controls.length === 0)
    return msg('plan.noControls', 'This model has no controls. Name them in a line such as “controls: u1, u2”.');
  const names = plannableControls(model);
  if (names.length === 0)
    return msg('plan.idleControls', 'No rate depends on this model’s controls, so they cannot vary in time.');
  if (cost === null && model.measures.incidence === null)
    return msg(
      'plan.noInfections',
      'This model does not say how to count infections. Add an “infected:” or a “new infections:” line, or state the cost with “minimize:”.',
    );
  const name = names.find((each) => seasonal.includes(each));
  return (
    whyNotSmooth(model, cost ?? 0) ??
    (name ? msg('plan.seasonal', 'The control {name} cannot be both seasonal and planned.', { name }) : null)
  );
}

export const notPlannable = (name: string): Message =>
  msg('plan.idleControl', '{name} is not a control on which a rate depends, so it cannot be planned over time.', {
    name,
  });
