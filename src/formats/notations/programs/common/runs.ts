import type { Expr } from '../../../../model/expr';
import { LIMITS } from '../../../../model/limits';
import { type Message, msg } from '../../../../model/message';
import type { Draft, Remark } from '../../draft';
import { runToFixedPoint } from './branches';
import type { Machine } from './machine';
import { AUTHORS_NAME, GENERATED_NAME } from './quantities';
import type { Run } from './solverRun';
import { type List, list, type Opaque, OpaqueResult, scalar, type Value } from './values';

const MOST_RUNS = 24;
const MOST_GUESSED = 40;

export interface Problem {
  /** Calls the script's function as its solver would. */
  rates: (time: Value, state: Value) => Value;
  start: Value;
  times?: Value;
  events?: (state: List) => Draft['events'];
  notes?: Message[];
}

export function flattened(machine: Machine, value: Value, depth = 0): Value[] {
  if (value.kind !== 'list' || value.invalidatedBy || depth > 3) return [value];
  machine.spend(value.items.length);
  return value.items.flatMap((item) => flattened(machine, item, depth + 1));
}

function spanOf(machine: Machine, times: Value | undefined): { from: number; to?: number } | undefined {
  if (times?.kind === 'span') return { from: times.first, to: times.first + (times.count - 1) * times.step };
  if (times?.kind !== 'list') return undefined;
  const [from, to] = [times.items[0], times.items.at(-1)].map((end) => machine.attempt(() => machine.numberOf(end)));
  if (typeof from !== 'number' && from.origin === 'run') throw new OpaqueResult(from);
  return typeof from === 'number' ? { from, to: typeof to === 'number' ? to : undefined } : undefined;
}

/** A start from outside the script has as many values as the rates need, if only one number of them will do. */
function withInferredSize(machine: Machine, problem: Problem, start: Opaque): Run['outcome'] {
  const ofSize = (count: number) =>
    machine.attempt(() =>
      systemOf(machine, {
        ...problem,
        start: list(
          'array',
          machine.filled(count, () => start),
        ),
      }),
    );
  const failures: Opaque[] = [];
  for (let count = 1; count <= MOST_GUESSED && !machine.is('r'); count++) {
    const outcome = ofSize(count);
    if (outcome.kind === 'opaque') failures.push(outcome);
    else if (ofSize(2 * count).kind === 'opaque') return outcome;
    else break;
  }
  const cause = failures.find(({ isSizeMismatch }) => !isSizeMismatch);
  return (
    cause ?? {
      ...start,
      reason: msg('script.unknownStart', 'The starting values are not known. {reason}', { reason: start.reason }),
    }
  );
}

const wrongRateCount = (count: number, rates: number) =>
  msg(
    'script.wrongRateCount',
    {
      one: 'The solver is given {count, plain} starting value, and the function returns {rates}.',
      other: 'The solver is given {count, plain} starting values, and the function returns {rates}.',
    },
    {
      count,
      rates: msg('script.rateCount', { one: '{count, plain} rate', other: '{count, plain} rates' }, { count: rates }),
    },
  );

function systemOf(machine: Machine, problem: Problem): Run['outcome'] {
  const { line, quantities } = machine;
  const start = machine.resolved(problem.start);
  const given = flattened(machine, start);
  const unknown = given.find((item): item is Opaque => item.kind === 'opaque' && item.origin !== 'outside');
  if (unknown) return unknown;
  if (start.kind === 'opaque') return withInferredSize(machine, problem, start);
  if (given.length === 0 || given.length > LIMITS.compartments)
    machine.giveUp(
      msg('script.compartmentCount', 'A model has 1 to {most, plain} compartments; this has {count, plain}.', {
        most: LIMITS.compartments,
        count: given.length,
      }),
    );
  const names = start.kind === 'list' && machine.is('r') ? start.names : undefined;
  const states = given.map(
    (_, i) =>
      quantities.add(names?.[i] || `y${i + 1}`, names?.[i] ? AUTHORS_NAME : GENERATED_NAME, 0, { varies: true }).id,
  );
  const state = () =>
    list('array', states.map(scalar), { names, rows: machine.is('matlab') ? states.length : undefined });
  const memory = machine.opaque(
    msg(
      'script.ratesRemember',
      'The rates change a variable that their next call uses, so they depend on the steps of the solver.',
    ),
  );
  const rates = machine.during('isInRates', (): Expr[] => {
    const outer = machine.isInHelper;
    machine.isInHelper = false;
    const result = runToFixedPoint(machine, memory, () => {
      const passed = state();
      const value = problem.rates(scalar('t'), passed);
      const isChanged = passed.items.some((item, i) => item.kind !== 'scalar' || item.expr !== states[i]);
      if (isChanged)
        machine.giveUp(msg('script.ratesWriteState', 'The rates write to the state that the solver gave them.'));
      return list('array', flattened(machine, value));
    });
    machine.isInHelper = outer;
    // A rate is never asked for: one that comes from outside is not understood.
    return machine
      .itemsOf(result)
      .map((rate) =>
        rate.kind === 'scalar'
          ? rate.expr
          : machine.giveUp(msg('script.ratesNotNumbers', 'The function of rates does not return numbers.'), rate),
      );
  });
  if (rates.length !== states.length) machine.giveUpOnSize(wrongRateCount(states.length, rates.length));
  const span = spanOf(machine, problem.times);
  if (span?.to !== undefined && span.to < span.from)
    machine.giveUp(msg('script.backwards', 'Time runs backwards in this call.'));
  const notes: Remark[] = (problem.notes ?? []).map((text) => ({ text, line }));
  if (!span && problem.times)
    notes.push({
      line,
      text: msg('script.unknownTimes', 'The times of the run are not known, so it is taken to start at 0.'),
    });
  return {
    kind: 'system',
    states,
    rates,
    starts: given.map((item) =>
      item.kind === 'scalar'
        ? item.expr
        : item.kind === 'opaque' && item.asked
          ? item.asked.expr
          : machine.resolved(item).kind === 'opaque'
            ? undefined
            : machine.giveUp(msg('script.startNotNumber', 'A starting value is not a number.')),
    ),
    events: machine.during('isInRates', () => problem.events?.(state()) ?? []),
    from: span?.from ?? 0,
    to: span?.to,
    notes,
  };
}

export const runOf = (machine: Machine, pose: () => Problem): Run => ({
  line: machine.line,
  isTentative: machine.isTentative,
  outcome: machine.attempt(() => systemOf(machine, pose())),
});

/** Notes a call of a solver, with the values that stand at that moment. */
export function solve(machine: Machine, pose: () => Problem): Value {
  if (machine.isInRates) return machine.opaque(msg('script.solverInRates', 'A solver is called within the rates.'));
  const alike = machine.runs.filter(({ isTentative }) => isTentative === machine.isTentative);
  const here = alike.filter(({ line }) => line === machine.line);
  if (alike.length < 2 * MOST_RUNS && here.length < MOST_RUNS) machine.runs.push(runOf(machine, pose));
  else if (!machine.isTentative) machine.note(msg('script.manyRuns', 'The script makes more runs than are offered.'));
  return machine.opaque(msg('script.fromEarlierRun', 'This comes from the result of an earlier run.'), {
    origin: 'run',
  });
}
