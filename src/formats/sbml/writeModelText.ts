import { InputError } from '../../model/errors';
import { assignedBy, eventExprs, type ModelEvent } from '../../model/events';
import { call, type Expr, evaluate, initialName, namesIn, substitute } from '../../model/expr';
import { LIMITS } from '../../model/limits';
import { msg } from '../../model/message';
import type { Participant } from '../../model/model';
import { printEvent } from '../../model/text/printEvent';
import { printExpression } from '../../model/text/printExpression';
import { quoteLabel, titleLine } from '../../model/text/printModel';
import { printReactions } from '../../model/text/printReaction';
import { idOf } from './attributes';
import type { Quantities, Quantity } from './quantities';
import type { MathReader } from './readMath';
import { timeUnit } from './timeUnit';
import { type Element, unsupported } from './xml';

export function writeModelText(model: Element, quantities: Quantities, events: ModelEvent[], math: MathReader): string {
  for (const [id, feature] of quantities.mustBeConstant)
    if (quantities.get(id).rate !== undefined || varies(quantities.get(id).name, quantities, math))
      throw unsupported(feature, id);
  keepFirstValues(assignedBy(events), quantities, math);
  const all = quantities.all();
  const used = assignedBy(events);
  for (const expr of events.flatMap(eventExprs)) namesIn(expr, used);
  for (const { value = 0, rate = 0 } of all) namesIn(call('+', value, rate), used);
  const blank = all.find(({ value, rate, name }) => value === undefined && (rate !== undefined || used.has(name)));
  if (blank)
    throw new InputError(
      msg('sbml.noValue', '{name} is given no value in this file.', { name: blank.name }),
      'invalid-model',
    );
  // The model text needs something that changes with time.
  if (all.every(({ rate }) => rate === undefined))
    all.push({ name: quantities.claim('clock'), label: 'Time', value: 0, rate: 1 });

  const line = ({ name, label, value = 0, rate, isFormula }: Quantity) => {
    const fixed = rate === undefined && !isFormula ? atStart(value, quantities, math, 0) : value;
    // A parameter must be finite; mentioning t makes it a definition, which need not be.
    const isNotFinite = rate === undefined && namesIn(fixed).size === 0 && !Number.isFinite(evaluate(fixed, Number));
    return `${rate === undefined ? name : initialName(name)} = ${printExpression(math.bounded(isNotFinite ? call('+', fixed, call('*', 0, 't')) : fixed))}${label ? ` ${quoteLabel(label)}` : ''}`;
  };
  const states = all.filter(({ rate }) => rate !== undefined);
  const others = all.filter(({ rate, value }) => rate === undefined && value !== undefined);
  const sections = (reactions: string[]) => [
    [
      titleLine(model.getAttribute('name')?.slice(0, 200) || idOf(model) || 'Imported from SBML'),
      '# SBML gives no time span; this one is only a start.',
      `time: 100${timeUnit(model)}`,
    ],
    others.filter(({ isFormula }) => !isFormula).map(line),
    states.map(line),
    others.filter(({ isFormula }) => isFormula).map(line),
    states.map(({ name, rate = 0 }) => `d${name}/dt = ${printExpression(rate)}`),
    reactions,
    events.map(printEvent),
  ];
  const textWith = (reactions: string[]) =>
    `${sections(reactions)
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join('\n'))
      .join('\n\n')}\n`;
  const reactions = reactionLines(quantities, states);
  const text = textWith(reactions);
  if (text.length <= LIMITS.characters && sections(reactions).flat().length <= LIMITS.statements) return text;
  // One line is kept, so that a run with chance is refused instead of guessing the events from the equations.
  return textWith(
    reactions.length > 2 ? ['# Too many reactions to list, so no runs with chance.', reactions[1]] : reactions,
  );
}

/** The equations alone do not say which changes happen together. */
function reactionLines(quantities: Quantities, states: readonly Quantity[]): string[] {
  const changed = (participants: Participant[]) =>
    participants.flatMap(({ name, count }) => {
      const state = states.find((each) => each.name === quantities.named(name)?.changedAs);
      return state ? [{ name: state.name, count }] : [];
    });
  const reactions = quantities.reactions
    .map(({ rate, takes, gives }) => ({ rate, takes: changed(takes), gives: changed(gives) }))
    .filter(({ takes, gives }) => takes.length + gives.length > 0);
  const individuals = states.flatMap(({ name, size, changedAs }) => (size && changedAs ? [{ name, count: size }] : []));
  return reactions.length > 0
    ? ['# For runs with chance: what each reaction changes at once.', ...printReactions({ reactions, individuals })]
    : [];
}

/**
 * What an event sets stays a parameter if it can. It becomes a compartment that only events change if it starts from a
 * formula, or if a constant is worked out from its first value, which only a compartment remembers.
 */
function keepFirstValues(assigned: ReadonlySet<string>, quantities: Quantities, math: MathReader): void {
  const remember = (expr: Expr, depth: number): void => {
    for (const name of namesIn(expr)) {
      math.spend(1, depth);
      const quantity = quantities.named(name);
      if (quantity?.isFormula) remember(quantity.value ?? 0, depth + 1);
      else if (quantity && assigned.has(name)) quantity.rate ??= 0;
    }
  };
  if (assigned.size === 0) return;
  for (const quantity of quantities.all()) {
    const { name, value = 0, rate, isFormula } = quantity;
    if (isFormula || rate !== undefined) continue;
    if (!assigned.has(name)) remember(value, 0);
    else if (namesIn(value).size > 0) quantity.rate = 0;
  }
}

function varies(expr: Expr, quantities: Quantities, math: MathReader, depth = 0): boolean {
  math.spend(1, depth);
  return [...namesIn(expr)].some((name) => {
    const quantity = quantities.named(name);
    return (
      name === 't' ||
      quantity?.rate !== undefined ||
      (quantity?.isFormula && varies(quantity.value ?? 0, quantities, math, depth + 1))
    );
  });
}

/** An initial assignment holds at t = 0 only, so whatever changes is frozen at its first value. */
function atStart(expr: Expr, quantities: Quantities, math: MathReader, depth: number): Expr {
  return substitute(expr, (name) => {
    math.spend(1, depth);
    if (name === 't') return 0;
    const { rate, isFormula, value = 0 } = quantities.named(name) ?? {};
    return rate !== undefined
      ? initialName(name)
      : isFormula && varies(name, quantities, math)
        ? atStart(value, quantities, math, depth + 1)
        : name;
  });
}
