import { InputError } from '../../../../model/errors';
import { call, initialName } from '../../../../model/expr';
import { type Message, msg } from '../../../../model/message';
import { roundTo } from '../../../../model/numbers';
import { printExpression } from '../../../../model/text/printExpression';
import { type Ask, type Draft, NotationError, type Remark } from '../../draft';
import type { Machine } from './machine';
import type { Run } from './solverRun';
import { type System, shiftedTime, toDraft } from './toDraft';

interface Reading {
  run: Run;
  /** Its values, starts and equations as text, by name. */
  formulas: Map<string, string>;
  /** The same for two runs that solve the same problem, or fail in the same way. */
  key: string;
}

const endOf = ({ to }: System) => to && roundTo(to, 12);

function readingOf(machine: Machine, run: Run): Reading {
  const { outcome, line } = run;
  if (outcome.kind === 'opaque')
    return { run, formulas: new Map(), key: JSON.stringify([outcome.line, outcome.reason]) };
  const { values, initials, equations, events } = toDraft(machine, outcome, line, new Map());
  const entries = [
    ...values,
    ...initials.map((start) => ({ ...start, name: initialName(start.name) })),
    ...equations.map((rate) => ({ ...rate, name: `d${rate.name}/dt` })),
  ];
  const formulas = new Map(entries.map(({ name, expr }) => [name, printExpression(expr)]));
  return {
    run,
    formulas,
    key: JSON.stringify([[...formulas].sort(), String(outcome.from), String(endOf(outcome)), events]),
  };
}

function describe({ run: { outcome, line }, formulas }: Reading, number: number, all: readonly Reading[]): Message {
  if (outcome.kind === 'opaque')
    return msg('script.unreadableRun', '{number, plain}. The run at line {line, plain}, which cannot be read', {
      number,
      line,
    });
  const others = all.flatMap(({ run, formulas }) =>
    run.outcome.kind === 'system' ? { system: run.outcome, formulas } : [],
  );
  const [from, to] = [outcome.from, endOf(outcome)];
  const differences: (string | Message)[] = [...formulas]
    .filter(([name, text]) => text.length <= 24 && others.some((other) => other.formulas.get(name) !== text))
    .map(([name, text]) => `${name} = ${text}`);
  if (others.some(({ system }) => system.from !== from))
    differences.push(msg('script.startAt', 'the start at {from, plain}', { from }));
  if (to !== undefined && others.some(({ system }) => endOf(system) !== to))
    differences.push(msg('script.endAt', 'the end at {to, plain}', { to }));
  return differences.length === 0
    ? msg('script.run', '{number, plain}. The run at line {line, plain}', { number, line })
    : msg('script.runWith', '{number, plain}. The run at line {line, plain}, with {differences, commas}', {
        number,
        line,
        differences: differences.slice(0, 3),
      });
}

/** The model's time starts at 0, and the script's may not. */
function draftFromTimeZero(
  machine: Machine,
  system: System,
  line: number,
  comments: Map<number, string>,
  ask: Ask,
): Draft {
  const { from, to } = system;
  const start = roundTo(from, 12);
  const counted = msg('script.shiftClock', "Count time from the start: time 0 here is the script's {start, plain}", {
    start,
  });
  const waits =
    from > 0 &&
    ask({
      id: `start-time-${line}`,
      line,
      question: msg(
        'script.whichClock',
        'The script starts at time {start, plain}, and a model starts at 0. Which clock should be used?',
        { start },
      ),
      readings: [
        counted,
        msg('script.keepClock', "Keep the script's times: nothing changes before {start, plain}", { start }),
      ],
    }) === 1;
  const draft = toDraft(machine, system, line, comments, waits ? 't' : shiftedTime(from));
  const until = to === undefined ? 0 : roundTo(waits ? to : to - from, 12);
  if (Number.isFinite(until) && until > 0) draft.until = until;
  if (waits)
    for (const equation of draft.equations) equation.expr = call('if', call('>=', 't', from), equation.expr, 0);
  else if (from !== 0)
    draft.notes.push({
      line,
      text: msg('script.clockShifted', "Time 0 here is the script's time {start, plain}.", { start }),
    });
  return draft;
}

/** The draft of one of the script's runs: the first, unless another is chosen. */
export function chooseRun(machine: Machine, runs: readonly Run[], comments: Map<number, string>, ask: Ask): Draft {
  const certain = runs.filter(({ isTentative }) => !isTentative);
  const follows = ({ outcome }: Run) => outcome.kind === 'opaque' && outcome.origin === 'run';
  const fresh = [certain.filter((run) => !follows(run)), runs.filter((run) => !follows(run)), runs].find(
    (some) => some.length > 0,
  );
  if (!fresh)
    throw new InputError(
      msg(
        'script.noRates',
        'No call of a solver and no function of rates was found in the script. A loop that steps through time by hand is not read.',
      ),
      'invalid-model',
    );
  const distinct = new Map<string, Reading>();
  for (const reading of fresh.map((run) => readingOf(machine, run)))
    if (!distinct.has(reading.key)) distinct.set(reading.key, reading);
  const all = [...distinct.values()];
  const isRead = ({ run }: Reading) => run.outcome.kind === 'system';
  const offered = all.some(isRead) ? [...all.filter(isRead), ...all.filter((reading) => !isRead(reading))] : [all[0]];
  const index =
    offered.length > 1
      ? ask({
          id: 'run',
          line: offered[0].run.line,
          question: msg(
            'script.whichRun',
            'The script solves {count, plain} different problems. Which should be read?',
            { count: offered.length },
          ),
          readings: offered.map((reading, i) => describe(reading, i + 1, offered)),
          hasDefault: isRead(all[0]),
        })
      : 0;
  const { outcome, line } = (offered[index] ?? offered[0]).run;
  if (outcome.kind === 'opaque') throw new NotationError(outcome.reason, outcome.line);
  const draft = draftFromTimeZero(machine, outcome, line, comments, ask);
  const continuations: Remark[] = [...new Set(runs.filter(follows).map((run) => run.line))].map((at) => ({
    line: at,
    text: msg(
      'script.continuedRun',
      'A run here goes on from the result of an earlier one. It is not read, so the model holds only until the first ends.',
    ),
  }));
  return { ...draft, notes: [...draft.notes, ...continuations] };
}
