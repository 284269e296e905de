import { InputError } from '../../model/errors';
import type { Trigger } from '../../model/events';
import { compartmentOf, type Expr, initialName, isCall, isInitialName, namesIn, substitute } from '../../model/expr';
import { LIMITS } from '../../model/limits';
import { type Message, msg } from '../../model/message';
import { type Draft, type Entry, type Lines, NotationError } from './draft';
import { modelNames } from './modelNames';
import { TOO_LARGE } from './tooLarge';

/** A draft in the names of model text, with only the values that are used. */
export interface TidyDraft extends Draft {
  /** Parameters, and initial values as `S(0)`, that are used and not given. */
  missing: string[];
}

const bare = (name: string) => (isInitialName(name) ? compartmentOf(name) : name);

function mapTrigger(trigger: Trigger, map: (expr: Expr) => Expr): Trigger {
  if (trigger.type === 'at') return { ...trigger, time: map(trigger.time) };
  if (trigger.type === 'when') return { ...trigger, condition: map(trigger.condition) };
  const until = trigger.until === null ? null : map(trigger.until);
  return { ...trigger, period: map(trigger.period), from: map(trigger.from), until };
}

function partsOfEvents({ events }: Draft): (Lines & { expr: Expr })[] {
  return events.flatMap(({ trigger, assignments, line }) => {
    const parts = assignments.flatMap(({ name, expr }) => [name, expr]);
    mapTrigger(trigger, (expr) => parts.push(expr));
    return parts.map((expr) => ({ expr, line }));
  });
}

/** Without recursion, and counting a shared part each time, since a reader may have doubled it many times over. */
function checkSizes(parts: readonly (Lines & { expr: Expr })[]): void {
  let room = LIMITS.characters;
  for (const { expr, line } of parts) {
    const waiting: [Expr, number][] = [[expr, 0]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [part, depth] = next;
      if (--room < 0) throw new NotationError(TOO_LARGE.characters, line);
      if (depth > LIMITS.expressionDepth) throw new NotationError(TOO_LARGE.expressionDepth, line);
      if (typeof part === 'number' && !Number.isFinite(part))
        throw new NotationError(msg('notation.notFinite', 'A number here is not finite.'), line);
      if (isCall(part)) for (const arg of part.args) waiting.push([arg, depth + 1]);
    }
  }
}

function refuseRepeats(entries: readonly Entry[], describe: (first: { name: string; line: number }) => Message): void {
  const seen = new Map<string, number>();
  for (const { name, line } of entries) {
    if (name === 't')
      throw new NotationError(msg('notation.timeGiven', 't is time, and cannot be given a value.'), line);
    const first = seen.get(name);
    if (first !== undefined) throw new NotationError(describe({ name, line: first }), line);
    seen.set(name, line);
  }
}

function namesInUse(draft: Draft): Set<string> {
  const definitions = new Map([...draft.values, ...draft.initials].map((entry) => [entry.name, entry]));
  const used = new Set<string>();
  const use = ({ expr, line }: Lines & { expr: Expr }) => {
    checkSizes([{ expr, line }]);
    for (const name of namesIn(expr)) used.add(bare(name));
  };
  for (const part of [...draft.equations, ...partsOfEvents(draft)]) use(part);
  for (const { name } of draft.equations) used.add(name);
  for (const word of draft.statements.flatMap((statement) => statement.split(/\W+/)))
    if (definitions.has(word)) used.add(word);
  // A set visits what is added to it on the way.
  for (const name of used) {
    const definition = definitions.get(name);
    if (definition) use(definition);
  }
  used.delete('t');
  return used;
}

export function tidyDraft(draft: Draft): TidyDraft {
  if (draft.equations.length === 0)
    throw new InputError(msg('notation.noEquation', 'No differential equation was found in it.'), 'invalid-model');
  if (draft.equations.length > LIMITS.compartments)
    throw new InputError(
      msg('notation.manyCompartments', 'A model has at most {most, plain} compartments; this has {found, plain}.', {
        most: LIMITS.compartments,
        found: draft.equations.length,
      }),
      'invalid-model',
    );
  refuseRepeats(draft.equations, (first) =>
    msg('notation.hasEquation', '{name} already has an equation, on line {line, plain}.', first),
  );
  refuseRepeats([...draft.equations, ...draft.values], (first) =>
    msg('notation.hasEquationOrValue', '{name} already has an equation or a value, on line {line, plain}.', first),
  );
  refuseRepeats([...draft.initials, ...draft.values], (first) =>
    msg('notation.hasValue', '{name} already has a value, on line {line, plain}.', first),
  );
  const used = namesInUse(draft);
  const isUsed = ({ name }: Entry) => used.has(name);
  const [values, initials] = [draft.values.filter(isUsed), draft.initials.filter(isUsed)];
  checkSizes([...draft.equations, ...values, ...initials, ...partsOfEvents(draft)]);

  const names = modelNames([...used]);
  const rename = (name: string): string =>
    isInitialName(name) ? initialName(rename(compartmentOf(name))) : (names.get(name) ?? name);
  const inExpr = (expr: Expr) => substitute(expr, rename);
  const inEntry = <T extends { name: string; expr: Expr }>(entry: T): T => ({
    ...entry,
    name: rename(entry.name),
    expr: inExpr(entry.expr),
  });
  const given = new Set([...values, ...initials].map(({ name }) => name));
  const compartments = new Set(draft.equations.map(({ name }) => name));
  const unused = [...draft.values, ...draft.initials]
    .filter((entry) => !isUsed(entry))
    .map(({ name, line, lastLine }) => ({
      line,
      lastLine,
      text: msg('notation.unused', '{name}, which no equation uses', { name: name.slice(0, 40) }),
    }));
  return {
    ...draft,
    equations: draft.equations.map(inEntry),
    initials: initials.map(inEntry),
    values: values.map(inEntry),
    events: draft.events.map((event) => ({
      ...event,
      trigger: mapTrigger(event.trigger, inExpr),
      assignments: event.assignments.map(inEntry),
    })),
    labels: new Map([...draft.labels].filter(([name]) => used.has(name)).map(([name, text]) => [rename(name), text])),
    skipped: [...draft.skipped, ...unused].sort((a, b) => a.line - b.line),
    missing: [
      ...[...used].filter((name) => !given.has(name) && !compartments.has(name)),
      ...[...compartments].filter((name) => !given.has(name)).map(initialName),
    ].map(rename),
  };
}
