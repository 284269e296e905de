import { InputError } from '../../model/errors';
import { assignedBy, eventExprs, type ModelEvent, type Trigger, triggerExprs } from '../../model/events';
import { call, type Expr, evaluate, isCall, namesIn } from '../../model/expr';
import { msg } from '../../model/message';
import { idOf } from './attributes';
import type { Quantities } from './quantities';
import type { MathReader } from './readMath';
import { repeatsIn, TURNS } from './repeats';
import { child, type Element, isTrue, listed, unsupported } from './xml';

/** Level 2 leaves these attributes out, and means true. */
const isSet = (element: Element | undefined, attribute: string) =>
  !element?.hasAttribute(attribute) || isTrue(element, attribute);

/** Each as a `when`. One with no trigger, or that sets nothing, does nothing and is left out. */
export function readEvents(model: Element, quantities: Quantities, math: MathReader): ModelEvent[] {
  const formulaOf = (owner: Element | undefined) => math.mathOf(owner, quantities.resolve);
  return listed(model, 'listOfEvents').flatMap((element): ModelEvent | [] => {
    const trigger = child(element, 'trigger');
    const condition = formulaOf(trigger);
    const label = (element.getAttribute('name')?.trim() || idOf(element)).slice(0, 80);
    const assignments = listed(element, 'listOfEventAssignments').flatMap((assignment) => {
      const { name, isFormula } = quantities.get(assignment.getAttribute('variable')?.trim() ?? '');
      const expr = formulaOf(assignment);
      if (expr !== null && isFormula)
        throw new InputError(
          msg('sbml.ruleAndEvent', '{name} is set both by a rule and by an event.', { name }),
          'invalid-model',
        );
      return expr === null ? [] : { name, expr };
    });
    if (condition === null || assignments.length === 0) return [];
    const delay = formulaOf(child(element, 'delay')) ?? 0;
    // Even a parameter at 0 is refused, as it would get a slider that does nothing.
    if (namesIn(delay).size > 0 || evaluate(delay, Number) !== 0)
      throw unsupported(msg('sbml.delay', 'an event with a delay'), label);
    if (formulaOf(child(element, 'priority')) !== null)
      throw unsupported(msg('sbml.priority', 'an event with a priority'), label);
    return {
      trigger: {
        type: 'when',
        condition,
        atStart: !isSet(trigger, 'initialValue'),
        ifStillTrue: !isSet(trigger, 'persistent'),
      },
      assignments,
      label,
      valuesFromTrigger: isSet(element, 'useValuesFromTriggerTime'),
    };
  });
}

/** The same events as a person would write them: with set times where they have them, and no option that cannot matter. */
export function simplifyEvents(events: ModelEvent[], quantities: Quantities, math: MathReader): ModelEvent[] {
  const assigned = assignedBy(events);
  const reach = (exprs: Expr[], found = new Set<string>(), depth = 0): Set<string> => {
    for (const name of exprs.flatMap((expr) => [...namesIn(expr)])) {
      math.spend(1, depth);
      const { isFormula, value = 0 } = quantities.named(name) ?? {};
      if (!found.has(name) && found.add(name) && isFormula) reach([value], found, depth + 1);
    }
    return found;
  };
  const isFixed = (exprs: Expr[]) =>
    [...reach(exprs)].every(
      (name) => name !== 't' && !assigned.has(name) && quantities.named(name)?.rate === undefined,
    );

  const withSetTimes = (event: ModelEvent): ModelEvent => {
    const { trigger, assignments } = event;
    if (trigger.type !== 'when') return event;
    const { condition, atStart } = trigger;
    const [left, time] = isCall(condition, '>=') ? condition.args : [];
    if (left === 't' && isFixed([time]) && (atStart || (typeof time === 'number' && time > 0)))
      return { ...event, trigger: { type: 'at', time } };
    const { name, expr } = assignments[assignments.length - 1];
    const repeats = atStart && name.startsWith(TURNS) && assignments.length > 1 && repeatsIn(condition, name);
    if (!repeats || !isFixed(triggerExprs(repeats))) return event;
    const repeating = { ...event, trigger: repeats, assignments: assignments.slice(0, -1) };
    const others = [repeating, ...events.filter((other) => other !== event)];
    const elsewhere = [
      ...others.flatMap(eventExprs),
      ...assignedBy(others),
      ...quantities.all().flatMap(({ value = 0, rate = 0 }) => [value, rate]),
    ];
    const counter = quantities.get(name);
    const onlyCounts = counter.value === 0 && JSON.stringify(expr) === JSON.stringify(call('+', name, 1));
    if (!onlyCounts || counter.rate !== undefined || elsewhere.some((other) => namesIn(other).has(name))) return event;
    counter.value = undefined;
    return repeating;
  };

  return events.map(withSetTimes).map((event, i) => {
    const byOthers = assignedBy(events.filter((_, other) => other !== i));
    const isDisturbed = (exprs: Expr[]) => [...reach(exprs)].some((name) => byOthers.has(name));
    const trigger: Trigger =
      event.trigger.type === 'when' && event.trigger.ifStillTrue
        ? { ...event.trigger, ifStillTrue: isDisturbed([event.trigger.condition]) }
        : event.trigger;
    const valuesFromTrigger =
      event.valuesFromTrigger === true && isDisturbed(event.assignments.map(({ expr }) => expr));
    return { ...event, trigger, valuesFromTrigger };
  });
}
