import { msg } from '../../../../model/message';
import { printExpression } from '../../../../model/text/printExpression';
import { type Ask, type Draft, emptyDraft, NotationError, type Reader } from '../../draft';
import { askOnce } from '../common/askOnce';
import { Budget } from '../common/budget';
import { labelFrom } from '../common/values';
import type { Run } from './runs';
import { mapleTokens } from './source';
import { readSystem } from './system';
import { gatherRun } from './unsolved';
import { Worksheet } from './worksheet';

const MOST_RUNS = 20;

const statementsOf = ({ equations, initials, values }: Draft): string[] => [
  ...values.map(({ name, expr }) => `${name} = ${printExpression(expr)}`),
  ...initials.map(({ name, expr }) => `${name}(0) = ${printExpression(expr)}`),
  ...equations.map(({ name, expr }) => `${name}' = ${printExpression(expr)}`),
];

/** The first run stands unless another is chosen. One that solves in general, with values left open, comes after the rest. */
function chooseRun(runs: readonly Run[], draft: Draft, ask: Ask, budget: Budget): Draft {
  const distinct = new Map<string, { line: number; read: Draft | NotationError; statements: string[] }>();
  for (const run of runs.slice(0, MOST_RUNS)) {
    try {
      const read = readSystem(run, budget);
      const statements = statementsOf(read);
      const key = [...statements].sort().join('\n');
      if (!distinct.has(key)) distinct.set(key, { line: run.line, read, statements });
    } catch (error) {
      if (!(error instanceof NotationError)) throw error;
      distinct.set(JSON.stringify(error.description), { line: run.line, read: error, statements: [] });
    }
  }
  if (runs.length > MOST_RUNS)
    draft.skipped.push({
      line: runs[MOST_RUNS].line,
      text: msg('maple.laterRuns', 'the runs after the first {most, plain}', { most: MOST_RUNS }),
    });
  const isGeneral = ({ read }: { read: Draft | NotationError }) =>
    !(read instanceof NotationError) && read.initials.length === 0;
  const choices = [...distinct.values()].sort((a, b) => Number(isGeneral(a)) - Number(isGeneral(b)));
  const readings = choices.map(({ line, statements }, i) => {
    const own = statements.filter((statement) => !choices.every((other) => other.statements.includes(statement)));
    const number = i + 1;
    const differences = own.slice(0, 3).join(', ').slice(0, 80);
    return differences
      ? msg('maple.runWith', 'Run {number, plain}, on line {line, plain}: {differences}', { number, line, differences })
      : msg('maple.run', 'Run {number, plain}, on line {line, plain}', { number, line });
  });
  const question = msg(
    'maple.whichRun',
    'The equations are solved more than once, in different ways. Which run is wanted?',
  );
  const chosen =
    choices.length > 1 ? ask({ id: 'maple-run', line: choices[0].line, question, readings, hasDefault: true }) : 0;
  const { read } = choices[chosen] ?? choices[0];
  if (read instanceof NotationError) throw read;
  return read;
}

export const readMaple: Reader = (source, askUser) => {
  const ask = askOnce(askUser);
  const [around, budget] = [emptyDraft(), new Budget()];
  const { tokens, comments } = mapleTokens(source, around);
  const worksheet = new Worksheet(around, budget);
  worksheet.follow(tokens);
  const gathered = worksheet.runs.length === 0 ? gatherRun(worksheet, around, ask, budget) : undefined;
  const runs = gathered ? [gathered] : worksheet.runs;
  if (runs.length === 0) return around;
  const draft = chooseRun(runs, around, ask, budget);

  const entries = [...draft.values, ...draft.initials];
  const signs = new Map<number, number>();
  for (const { text, line } of tokens) if (text === ':=' || text === '=') signs.set(line, (signs.get(line) ?? 0) + 1);
  for (const { name, line } of entries) {
    const label = signs.get(line) === 1 ? labelFrom(comments.get(line)) : undefined;
    if (label) draft.labels.set(name, label);
  }
  const read = new Set(entries.map(({ name, line }) => `${line} ${name}`));
  const unused = worksheet.quantities
    .filter(({ name, line }) => !read.has(`${line} ${name}`))
    .map(({ name, line }) => ({
      line,
      text: msg('maple.unusedValue', 'a value of {name} that the equations do not use', { name }),
    }));
  return {
    ...draft,
    skipped: [...around.skipped, ...draft.skipped, ...unused],
    notes: [...around.notes, ...draft.notes],
  };
};
