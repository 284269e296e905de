import { msg } from '../../../../model/message';
import { matched } from '../common/calls';
import { callValue } from '../common/externals';
import type { Builtin, Machine } from '../common/machine';
import { solve } from '../common/runs';
import type { ArgumentValue, Value } from '../common/values';

const given = (values: readonly Value[]): ArgumentValue[] => values.map((value) => ({ value }));

function argumentsOf(machine: Machine, names: string, args: ArgumentValue[]) {
  const { byName } = matched(machine, names.split(' '), args);
  const optional = (name: string) => (byName.get(name)?.kind === 'nothing' ? undefined : byName.get(name));
  const needed = (name: string) =>
    optional(name) ?? machine.giveUp(msg('script.solverLacks', 'The solver is not given its {name}.', { name }));
  const extra = optional('args');
  return { optional, needed, extra: extra ? machine.itemsOf(extra) : [] };
}

export const odeint: Builtin = (machine, args) =>
  solve(machine, () => {
    const { optional, needed, extra } = argumentsOf(
      machine,
      'func y0 t args Dfun col_deriv full_output ... tfirst',
      args,
    );
    const isTimeFirst = optional('tfirst') && machine.numberOf(optional('tfirst')) !== 0;
    return {
      start: needed('y0'),
      times: needed('t'),
      rates: (time, state) =>
        callValue(machine, needed('func'), given([...(isTimeFirst ? [time, state] : [state, time]), ...extra])),
    };
  });

export const solveIvp: Builtin = (machine, args) =>
  solve(machine, () => {
    const { optional, needed, extra } = argumentsOf(
      machine,
      'fun t_span y0 method t_eval dense_output events vectorized args',
      args,
    );
    const events = optional('events');
    if (events && !(events.kind === 'list' && events.items.length === 0))
      machine.giveUp(msg('python.events', 'The solver is given events, which may end the run, and they are not read.'));
    return {
      start: needed('y0'),
      times: needed('t_span'),
      rates: (time, state) => callValue(machine, needed('fun'), given([time, state, ...extra])),
    };
  });
