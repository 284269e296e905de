import { InputError } from '../../../../model/errors';
import { LIMITS } from '../../../../model/limits';
import { isSameMessage, msg } from '../../../../model/message';
import type { Ask, Draft, Remark } from '../../draft';
import { chooseRun } from './chooseRun';
import { type Dialect, LimitExceeded, Machine } from './machine';
import { ownCell } from './scopes';
import type { Program } from './syntax';
import { tooDeep } from './tokens';
import { callUncalled, runsWithoutSolver } from './unsolved';
import { walk } from './walk';

/** The source with plain line ends and spaces, if it is within the limit. */
export function plainSource(source: string): string {
  if (source.length > 2 * LIMITS.characters)
    throw new InputError(
      msg('script.longSource', 'A script has at most {most, plain} characters.', { most: 2 * LIMITS.characters }),
      'invalid-model',
    );
  return source
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\u00A0/g, ' ');
}

/** Neighbouring lines that were skipped for the same reason are listed once. */
function skippedIn(machine: Machine): Remark[] {
  const remarks: Remark[] = [];
  for (const [line, text] of [...machine.skipped].sort(([a], [b]) => a - b)) {
    const last = remarks.at(-1);
    if (last && isSameMessage(last.text, text) && line - (last.lastLine ?? last.line) <= 2) last.lastLine = line;
    else remarks.push({ line, text });
  }
  return remarks;
}

function follow(machine: Machine, { body, functions = [] }: Program): void {
  for (const node of functions)
    ownCell(machine.functions, node.name ?? '').value = { kind: 'closure', node, scope: machine.functions };
  try {
    machine.evaluate({ type: 'block', body, line: 1 }, machine.top);
    if (machine.runs.length === 0) callUncalled(machine);
  } catch (error) {
    // What comes after a run cannot change it.
    if (!(error instanceof LimitExceeded) || machine.runs.every(({ isTentative }) => isTentative)) throw error;
    machine.note(
      msg('script.followedThisFar', 'The script was followed only this far, so later runs are not offered.'),
      error.line,
    );
  }
}

export function readProgram(program: Program, dialect: Dialect, ask: Ask): Draft {
  const machine = new Machine(dialect, walk);
  try {
    follow(machine, program);
    const draft = chooseRun(
      machine,
      machine.runs.length > 0 ? machine.runs : runsWithoutSolver(machine),
      program.comments,
      ask,
    );
    const notes = [...draft.notes, ...machine.notes.values()];
    return { ...draft, notes, skipped: skippedIn(machine) };
  } catch (error) {
    // Containers that hold each other can outrun the stack before any of the counted limits.
    if (error instanceof RangeError) throw tooDeep(machine.line);
    throw error;
  }
}
