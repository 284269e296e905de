import { InputError } from '../../../../model/errors';
import { call, initialName } from '../../../../model/expr';
import { roundTo } from '../../../../model/numbers';
import { printExpression } from '../../../../model/text/printExpression';
import { type Ask, type Draft, NotationError, type Remark } from '../../draft';
import type { Machine, Run } from './machine';
import { type System, shiftedTime, toDraft } from './toDraft';

interface Reading {
  run: Run;
  /** Its values, starts and equations as text, by name. */
  parts: Map<string, string>;
}

function readingOf(machine: Machine, run: Run): Reading {
  const { outcome, line } = run;
  if (outcome.kind === 'opaque') return { run, parts: new Map([['', `${outcome.line} ${outcome.reason}`]]) };
  const { values, initials, equations, events } = toDraft(machine, outcome, line, new Map());
  const entries = [
    ...values,
    ...initials.map((start) => ({ ...start, name: initialName(start.name) })),
    ...equations.map((rate) => ({ ...rate, name: `d${rate.name}/dt` })),
  ];
  const parts = new Map(entries.map(({ name, expr }) => [name, printExpression(expr)]));
  parts.set('the start', String(outcome.from)).set('the end', String(outcome.to && roundTo(outcome.to, 12)));
  return { run, parts: parts.set('events', JSON.stringify(events)) };
}

function describe({ run, parts }: Reading, all: readonly Reading[]): string {
  if (run.outcome.kind === 'opaque') return `The run at line ${run.line}, which cannot be read`;
  const differences = [...parts]
    .filter(
      ([name, text]) =>
        text.length <= 24 &&
        name !== 'events' &&
        all.some((other) => other.run.outcome.kind === 'system' && other.parts.get(name) !== text),
    )
    .slice(0, 3)
    .map(([name, text]) => `${name} ${name.startsWith('the ') ? 'at' : '='} ${text}`);
  return `The run at line ${run.line}${differences.length > 0 ? `, with ${differences.join(', ')}` : ''}`;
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
  const counted = `Count time from the start: time 0 here is the script's ${start}`;
  const waits =
    from > 0 &&
    ask({
      id: `start-time-${line}`,
      line,
      question: `The script starts at time ${start}, and a model starts at 0. Which clock should be used?`,
      readings: [counted, `Keep the script's times: nothing changes before ${start}`],
    }) === 1;
  const draft = toDraft(machine, system, line, comments, waits ? 't' : shiftedTime(from));
  const until = to === undefined ? 0 : roundTo(waits ? to : to - from, 12);
  if (Number.isFinite(until) && until > 0) draft.until = until;
  if (waits)
    for (const equation of draft.equations) equation.expr = call('if', call('>=', 't', from), equation.expr, 0);
  else if (from !== 0) draft.notes.push({ line, text: `Time 0 here is the script's time ${start}.` });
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
      'No call of a solver and no function of rates was found in the script. A loop that steps through time by hand is not read.',
    );
  const distinct = new Map<string, Reading>();
  for (const reading of fresh.map((run) => readingOf(machine, run))) {
    const key = JSON.stringify([...reading.parts].sort());
    if (!distinct.has(key)) distinct.set(key, reading);
  }
  const all = [...distinct.values()];
  const isRead = ({ run }: Reading) => run.outcome.kind === 'system';
  const offered = all.some(isRead) ? [...all.filter(isRead), ...all.filter((reading) => !isRead(reading))] : [all[0]];
  const index =
    offered.length > 1
      ? ask({
          id: 'run',
          line: offered[0].run.line,
          question: `The script solves ${offered.length} different problems. Which should be read?`,
          readings: offered.map((reading, i) => `${i + 1}. ${describe(reading, offered)}`),
          hasDefault: isRead(all[0]),
        })
      : 0;
  const { outcome, line } = (offered[index] ?? offered[0]).run;
  if (outcome.kind === 'opaque') throw new NotationError(outcome.reason, outcome.line);
  const draft = draftFromTimeZero(machine, outcome, line, comments, ask);
  const continuations: Remark[] = [...new Set(runs.filter(follows).map((run) => run.line))].map((at) => ({
    line: at,
    text: 'A run here goes on from the result of an earlier one. It is not read, so the model holds only until the first ends.',
  }));
  return { ...draft, notes: [...draft.notes, ...continuations] };
}
