import { msg } from '../../../../model/message';
import { invoke } from './calls';
import { withMissingArguments } from './externals';
import type { Machine } from './machine';
import { compartmentOfRate } from './quantities';
import { flattened, runOf } from './runs';
import type { Run } from './solverRun';
import { type Closure, list, type Value } from './values';

const TIME = /^(t|tt|times?|_t|t_|_|~|temps|tiempo)$/i;

const NOTE = msg('script.takenForRates', 'No call of a solver was found, so this function is taken for the rates.');

const functionsOf = ({ functions, top }: Machine): Closure[] =>
  [...functions.cells.values(), ...top.cells.values()].flatMap(({ value }) =>
    value?.kind === 'closure' ? [value] : [],
  );

/** Follows the functions that nothing calls, for a call of a solver within them. */
export function callUncalled(machine: Machine): void {
  for (const closure of functionsOf(machine)) {
    if (machine.called.has(closure.node)) continue;
    machine.line = closure.node.line;
    const args = withMissingArguments(
      machine,
      closure,
      msg('script.neverCalled', 'The script never calls the function that takes it.'),
    );
    machine.journal.trial(() => machine.attempt(() => invoke(machine, closure, args)));
  }
}

function runWithoutSolver(machine: Machine, closure: Closure): Run | undefined {
  const { parameters, line, name = '', outputs = [] } = closure.node;
  const timeAt = parameters.slice(0, 2).findIndex((parameter) => TIME.test(parameter.name));
  if (timeAt < 0 || parameters.length < 2) return undefined;
  machine.line = line;
  const others = withMissingArguments(
    machine,
    closure,
    msg('script.noSolverValue', 'No call of a solver gives it one.'),
  ).filter((arg) => !parameters.slice(0, 2).some((parameter) => parameter.name === arg.name));
  const rates = (time: Value, state: Value) => {
    const first = (timeAt === 0 ? [time, state] : [state, time]).map((value) => ({ value }));
    const result = invoke(machine, closure, [...first, ...others]);
    return machine.is('r') ? (machine.itemsOf(result)[0] ?? result) : result;
  };
  const unknown = machine.opaque(msg('script.unknownState', 'The state is not known.'));
  const probe = machine.journal.trial(() =>
    machine.attempt(() => machine.during('isInRates', () => rates(unknown, unknown))),
  );
  const returned = flattened(machine, probe.value).map((rate) =>
    compartmentOfRate(
      (rate.kind === 'opaque' ? rate.name : rate.kind === 'scalar' ? machine.quantities.of(rate.expr)?.name : '') ?? '',
    ),
  );
  // A function of time and a vector could as well be one step of a map.
  const isNamedAsRates =
    returned.some(Boolean) ||
    [name, ...outputs].some(
      (word) =>
        compartmentOfRate(word) || /ode|deriv|rhs|rates|diff|eq|model|^f(un|unc)?$|^s[a-z]*i[a-z]*$/i.test(word),
    );
  if (!isNamedAsRates) return undefined;
  const names = returned.every(Boolean) ? (returned as string[]) : undefined;
  const outside = machine.opaque(msg('script.noSolverStart', 'No call of a solver gives them.'), { origin: 'outside' });
  const start =
    probe.value.kind === 'list'
      ? list(
          'array',
          returned.map(() => outside),
          { names },
        )
      : outside;
  const likeliest = runOf(machine, () => ({ rates, start, notes: [NOTE] }));
  const { outcome } = likeliest;
  // R's with() finds compartments by names that only the call of a solver would give.
  const isConstant = outcome.kind === 'system' && !outcome.rates.some((rate) => machine.quantities.facts(rate).varies);
  return isConstant
    ? {
        ...likeliest,
        outcome: machine.opaque(
          msg('script.unknownCompartments', 'No call of a solver says what the compartments of this function are.'),
        ),
      }
    : likeliest;
}

/** A run for each function that is plainly one of rates. Its parameters and its start are missing values. */
export function runsWithoutSolver(machine: Machine): Run[] {
  const runs = functionsOf(machine).flatMap((closure) => runWithoutSolver(machine, closure) ?? []);
  const readable = runs.filter(({ outcome }) => outcome.kind === 'system');
  return readable.length > 0 ? readable : runs;
}
