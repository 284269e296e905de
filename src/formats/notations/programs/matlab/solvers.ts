import { msg } from '../../../../model/message';
import { callValue } from '../common/externals';
import { entries } from '../common/library';
import type { Builtin, Machine } from '../common/machine';
import { solve } from '../common/runs';
import { lookUp } from '../common/scopes';
import {
  type ArgumentValue,
  entriesOf,
  isFunction,
  type LexicalScope,
  recordOf,
  textOf,
  type Value,
} from '../common/values';

const REFUSED = new Map(
  Object.entries({
    events: msg('matlab.events', 'The solver is given Events, which may end the run, and they are not read.'),
    mass: msg('matlab.massMatrix', 'A mass matrix is not supported.'),
  }),
);

/** Older scripts give a function by its name. */
function functionOf(machine: Machine, given: Value, scope: LexicalScope): Value {
  const name = given.kind === 'external' ? given.name : textOf(given);
  if (name === undefined) return given;
  return (
    lookUp(scope, name, isFunction) ??
    machine.giveUp(
      msg('matlab.otherFile', 'The function {name} is in another file. Paste it below the script.', {
        name: name.slice(0, 40),
      }),
    )
  );
}

const odeset: Builtin = (machine, args) => {
  const options: ArgumentValue[] = [];
  for (let i = 0; i < args.length; i++) {
    const { value } = args[i];
    if (value.kind === 'text') options.push({ name: value.text, value: args[++i]?.value ?? value });
    else if (value.kind === 'list') options.push(...entriesOf(value));
    else machine.giveUp(msg('matlab.options', 'These options are not understood.'), value);
  }
  return recordOf(options);
};

function checkOptions(machine: Machine, options: Value): void {
  if (options.kind !== 'list')
    machine.giveUp(msg('matlab.solverOptions', "The solver's options are not understood."), options);
  for (const { name = '', value } of entriesOf(options)) {
    const refusal = [...REFUSED].find(([option]) => name !== '' && option.startsWith(name.toLowerCase()));
    if (refusal && !(value.kind === 'list' && value.items.length === 0)) machine.giveUp(refusal[1]);
  }
}

const ode: Builtin = (machine, args, scope) =>
  solve(machine, () => {
    const [f, times, start, options] = args.map(({ value }) => value);
    if (!start) machine.giveUp(msg('matlab.odeArguments', 'The solver needs a function, times and starting values.'));
    if (options) checkOptions(machine, options);
    const rates = functionOf(machine, f, scope);
    const isByName =
      f.kind === 'text' &&
      rates.kind === 'closure' &&
      args.length > 4 &&
      rates.node.parameters.length === args.length - 1;
    // A function given by name takes a flag before its parameters.
    const extra = isByName ? [{ value: f }, ...args.slice(4)] : args.slice(4);
    return {
      start,
      times,
      rates: (time, state) => callValue(machine, rates, [{ value: time }, { value: state }, ...extra]),
    };
  });

const lsode: Builtin = (machine, args, scope) =>
  solve(machine, () => {
    const [f, start, times] = args.map(({ value }) => value);
    if (!times) machine.giveUp(msg('matlab.lsodeArguments', 'The solver needs a function, starting values and times.'));
    const rates = functionOf(machine, f, scope);
    const count = rates.kind === 'closure' && rates.node.parameters.length === 1 ? 1 : 2;
    return {
      start,
      times,
      rates: (time, state) => callValue(machine, rates, [{ value: state }, { value: time }].slice(0, count)),
    };
  });

export const SOLVERS: [string, Builtin][] = [
  ...entries('ode45 ode23 ode78 ode89 ode113 ode15s ode23s ode23t ode23tb', ode),
  ['lsode', lsode],
  ['odeset', odeset],
];
