import type { Expr } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import type { Draft } from '../../draft';
import { compute } from '../common/arithmetic';
import { matched } from '../common/calls';
import { inlinedExpr } from '../common/exported';
import { callValue } from '../common/externals';
import { entries } from '../common/library';
import type { Builtin, Machine } from '../common/machine';
import { solve } from '../common/runs';
import { type ArgumentValue, fieldOf, type List, NOTHING, scalar, textOf, type Value } from '../common/values';

const OPTIONS =
  'rtol atol jacfunc jactype verbose tcrit hmin hmax hini ynames maxordn maxords maxord bandup banddown maxsteps mf lrw liw nnz inz sparsetype'.split(
    ' ',
  );
const REFUSED = ['rootfunc', 'rootfun', 'dllname', 'forcings', 'mass', 'lags', 'initfunc'];
const METHODS = ['replace', 'add', 'multiply'];

/** A data frame with the columns var, time, value and method. */
function tabledEvents(machine: Machine, table: Value, state: List): Draft['events'] {
  const columns = machine.itemsOf(table).map((column) => machine.itemsOf(column));
  if (
    table.kind !== 'list' ||
    table.form !== 'record' ||
    columns.length !== 4 ||
    columns.some(({ length }) => length === 0)
  )
    machine.giveUp(msg('script.eventTable', 'This table of events is not understood.'));
  return machine.filled(Math.max(...columns.map(({ length }) => length)), (row) => {
    const [variable, time, value, method] = columns.map((column) => column[row % column.length]);
    const place = (choice: Value, among: readonly string[] = []) =>
      choice.kind === 'text' ? among.indexOf(choice.text) : machine.numberOf(choice) - 1;
    const target = state.items[place(variable, state.names)];
    const how =
      METHODS[
        place(
          method,
          method.kind === 'text' ? METHODS.map((name) => name.slice(0, Math.max(3, method.text.length))) : [],
        )
      ];
    if (!target || !how) return machine.giveUp(msg('r.eventRow', 'A row of this table of events is not understood.'));
    const next =
      how === 'replace' ? machine.scalarOf(value) : compute(machine, how === 'add' ? '+' : '*', target, value);
    return {
      trigger: { type: 'at', time: machine.numberOf(time) },
      assignments: [{ name: machine.scalarOf(target).expr as string, expr: next.expr }],
      line: machine.line,
    };
  });
}

function eventsOf(
  machine: Machine,
  events: Value,
  state: List,
  call: (f: Value, time: Value, state: Value) => Value,
): Draft['events'] {
  const keys = events.kind === 'list' ? [...(events.names ?? [])].sort().join() : '';
  if (keys === 'data') return tabledEvents(machine, fieldOf(events, 'data') ?? NOTHING, state);
  if (!/^func,times?$/.test(keys))
    machine.giveUp(msg('r.eventKind', 'Only events in a table, or of a function at given times, are read.'));
  const since = machine.quantities.count;
  const { value, writes } = machine.journal.trial(() => call(fieldOf(events, 'func') ?? NOTHING, scalar('t'), state));
  const after = machine.itemsOf(value);
  if (writes.size > 0 || after.length !== state.items.length)
    machine.giveUp(msg('r.eventFunction', 'The function of the events does more than return a new state.'));
  const assignments = state.items
    .map((item, i) => ({ name: machine.scalarOf(item).expr as string, expr: inlinedExpr(machine, after[i], since) }))
    .filter(({ name, expr }) => name !== expr);
  const times = [
    ...new Set(
      machine.itemsOf(fieldOf(events, 'time') ?? fieldOf(events, 'times')).map((time) => machine.numberOf(time)),
    ),
  ];
  const period = times[1] - times[0];
  const isRegular = times.length > 2 && period > 0 && times.every((time, i) => time === times[0] + i * period);
  const at = (time: Expr) => ({ type: 'at', time }) as const;
  const triggers = isRegular
    ? [{ type: 'every', period, from: times[0], until: times[times.length - 1] } as const]
    : times.map(at);
  return assignments.length === 0 ? [] : triggers.map((trigger) => ({ trigger, assignments, line: machine.line }));
}

const solver =
  (fixedMethod?: string): Builtin =>
  (machine, args) =>
    solve(machine, () => {
      const { byName, rest } = matched(machine, ['y', 'times', 'func', 'parms', 'method', '...', 'events'], args);
      const needed = (name: string) =>
        byName.get(name) ?? machine.giveUp(msg('script.solverLacks', 'The solver is not given its {name}.', { name }));
      const refused = rest.find(
        ({ name, value }) =>
          name && value.kind !== 'nothing' && REFUSED.some((option) => name.length > 3 && option.startsWith(name)),
      );
      if (refused?.name)
        machine.giveUp(msg('r.solverOption', "The solver's {option} is not read.", { option: refused.name }));
      const method = fixedMethod ?? textOf(byName.get('method'));
      if (method === 'iteration')
        machine.giveUp(
          msg('r.discreteTime', 'This is a model in discrete time, and not one of differential equations.'),
        );
      const passedOn = rest.filter(
        ({ name }) =>
          name && !OPTIONS.some((option) => option === name || (name.length > 3 && option.startsWith(name))),
      );
      const call = (f: Value, time: Value, state: Value) => {
        const parms = byName.get('parms');
        const given: ArgumentValue[] = [time, state, ...(parms ? [parms] : [])].map((value) => ({ value }));
        return callValue(machine, f, [...given, ...passedOn]);
      };
      const events = byName.get('events');
      return {
        start: needed('y'),
        times: needed('times'),
        // What follows the first item of the list is extra output.
        rates: (time, state) => {
          const result = call(needed('func'), time, state);
          return result.kind === 'list' && result.form !== 'array' && result.items.length > 0
            ? result.items[0]
            : machine.giveUp(msg('r.ratesNotList', 'The function of rates does not return a list.'), result);
        },
        events: (state) => (events && events.kind !== 'nothing' ? eventsOf(machine, events, state, call) : []),
        notes:
          method && /^(euler|rk[24])$/.test(method)
            ? [
                msg(
                  'r.fixedSteps',
                  'The script takes fixed steps ({method}). The equations are solved accurately here, so the numbers may differ.',
                  { method },
                ),
              ]
            : [],
      };
    });

export const SOLVERS: [string, Builtin][] = [
  ...entries('ode lsoda lsode lsodes lsodar vode radau rk', solver()),
  ['rk4', solver('rk4')],
  ['euler', solver('euler')],
];
