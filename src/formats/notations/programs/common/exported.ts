import type { Trigger } from '../../../../model/events';
import type { Expr } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import type { Draft } from '../../draft';
import { callValue } from './externals';
import type { Machine } from './machine';
import { runOf } from './runs';
import { lookUp } from './scopes';
import { type Closure, entriesOf, fieldOf, type List, list, scalar, textOf, type Value } from './values';

const KEYS = 'kind time period from until condition at_start switches if_still_true values_from_trigger new'.split(' ');

/** What an event works out is written into it, and is no definition. */
export function inlinedExpr(machine: Machine, value: Value | undefined, since: number): Expr {
  const { expr } = machine.needed(
    value ?? machine.giveUp(msg('script.incompleteEvent', 'This event is not complete.')),
  );
  const quantity = machine.quantities.of(expr);
  return quantity?.expr !== undefined && machine.quantities.isNewerThan(quantity, since) ? quantity.expr : expr;
}

function eventOf(machine: Machine, event: Value, state: List): Draft['events'][number] {
  const change = fieldOf(event, 'new');
  if (event.kind !== 'list' || change?.kind !== 'closure' || event.names?.some((key) => !KEYS.includes(key)))
    return machine.giveUp(msg('script.eventTable', 'This table of events is not understood.'));
  const since = machine.quantities.count;
  const expr = (value: Value | undefined) => inlinedExpr(machine, value, since);
  const field = (key: string) => {
    const given = machine.needed(
      fieldOf(event, key) ?? machine.giveUp(msg('script.eventLacks', 'This event has no "{key}".', { key })),
    ).expr;
    const quantity = machine.quantities.of(given);
    return quantity?.name === key && quantity.lines[0] === change.node.line ? (quantity.expr ?? given) : given;
  };
  const flag = (key: string, otherwise = false) =>
    fieldOf(event, key) ? machine.numberOf(fieldOf(event, key)) !== 0 : otherwise;
  const now = (key: string) =>
    callValue(
      machine,
      fieldOf(event, key) ?? event,
      [scalar('t'), ...state.items].map((value) => ({ value })),
    );
  const kind = textOf(fieldOf(event, 'kind'));
  const trigger: Trigger =
    kind === 'at'
      ? { type: 'at', time: field('time') }
      : kind === 'every'
        ? {
            type: 'every',
            period: field('period'),
            from: field('from'),
            until: fieldOf(event, 'until') ? field('until') : null,
          }
        : {
            type: 'when',
            condition: expr(now('condition')),
            atStart: flag('at_start', true),
            ifStillTrue: flag('if_still_true'),
          };
  const values = now('new');
  if (values.kind !== 'list' || !values.names)
    return machine.giveUp(msg('script.eventChanges', 'What this event sets is not understood.'), values);
  const assignments = entriesOf(values).map(({ name = '', value }) => {
    const place = change.node.parameters.findIndex((parameter) => parameter.name === name);
    const target = machine.scalarOf(state.items[place - 1] ?? lookUp(machine.top, name) ?? values).expr;
    const quantity = machine.quantities.of(target);
    if (!quantity || (place < 1 && quantity.name !== name))
      return machine.giveUp(
        msg('script.eventTarget', '{name} is no parameter of its own, and an event sets it.', { name }),
      );
    return { name: quantity.id, expr: expr(value) };
  });
  return { trigger, assignments, valuesFromTrigger: flag('values_from_trigger'), line: change.node.line };
}

/** Lassa Lab's own scripts solve piece by piece with a fixed driver. Its first call is read as the whole run. */
export function readsDriver(machine: Machine, { node }: Closure): boolean {
  if (node.name !== 'advance' && node.name !== 'run_events') return false;
  const [rates, state, stops, advance, events] = ['rates', 'state', 'stops', 'advance', 'events'].map((name) =>
    lookUp(machine.top, name),
  );
  const isOurs =
    advance?.kind === 'closure' && advance.node.parameters.map(({ name }) => name).join() === 'state,start,end';
  if (!isOurs || !rates || !state || !stops) return false;
  if (machine.runs.length > 0) return true;
  const run = runOf(machine, () => ({
    start: state,
    times: list('array', [scalar(0), ...machine.itemsOf(stops)]),
    rates: (time, now) => {
      const result = callValue(machine, rates, [{ value: time }, { value: now }]);
      return machine.is('r') ? (machine.itemsOf(result)[0] ?? result) : result;
    },
    events: (now) =>
      node.name === 'run_events' ? machine.itemsOf(events).map((event) => eventOf(machine, event, now)) : [],
  }));
  machine.runs.push({ ...run, isTentative: false });
  return true;
}
