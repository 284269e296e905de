import { type Expr, namesIn } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import { type Draft, emptyDraft, NotationError } from '../../draft';
import type { Budget } from '../common/budget';
import { minus, over, splitLinear } from '../common/linear';
import { isOperator, type Tree } from '../common/tree';
import { addNote, Definitions, notTime, setSpan } from '../common/values';
import { derivativeParts, Formulas, RATE } from './formulas';
import type { Run } from './runs';
import { contains, flattened, isDerivative, keyOf, numberIn, stopIfUnknown, unnamed } from './terms';

/** Options of dsolve that change the solution, or hand it the system in another way. */
const UNREAD_OPTIONS = ['events', 'stop_cond', 'discrete_variables', 'procedure', 'initial'];

/** `S(t) = …` or `S(0) = …`, as the function's name and its argument. */
export function functionStated(item: Tree): { name: string; at: Tree } | undefined {
  const left = isOperator(item, '=') ? item.args[0] : undefined;
  const name = left?.kind === 'call' && left.args.length === 2 && !isDerivative(left) ? keyOf(left.args[0]) : undefined;
  return left && name ? { name: notTime(name), at: left.args[1] } : undefined;
}

export const hasDerivative = (item: Tree): boolean => contains(item, isDerivative);

/** An expression alone is equal to 0. */
function solvedForRate(item: Tree, formulas: Formulas, budget: Budget): { name: string; expr: Expr } {
  const { line } = item;
  const sides = (isOperator(item, '=') ? item.args : [item]).map((side) => budget.checked(formulas.lower(side), line));
  const rates = [...namesIn(sides[0], namesIn(sides[1] ?? 0))].filter((name) => name.startsWith(RATE));
  const [left, right] = [sides[0], sides[1] ?? 0].map((side) =>
    rates.length === 1 ? splitLinear(side, rates[0]) : null,
  );
  if (!left || !right || left.factor === right.factor)
    throw new NotationError(
      msg('maple.oneDerivative', 'An equation must give one derivative, as in diff(S(t), t) = ….'),
      line,
    );
  const [near, far] = left.factor === 0 ? [right, left] : [left, right];
  return { name: rates[0].slice(RATE.length), expr: over(minus(far.rest, near.rest), minus(near.factor, far.factor)) };
}

function survey(items: Tree[], values: Definitions, line: number) {
  const freeNames = new Set<string>();
  let time: string | undefined;
  for (const item of items)
    contains(item, (part) => {
      stopIfUnknown(part);
      if (part.kind === 'name' || part.kind === 'index') freeNames.add(keyOf(part) ?? '');
      if (!isDerivative(part)) return false;
      const { name, variable } = derivativeParts(part);
      values.compartments.add(name);
      time ??= keyOf(variable);
      return false;
    });
  if (time === undefined)
    throw new NotationError(msg('maple.noEquations', 'No differential equation is given here.'), line);
  return { time, freeNames };
}

/** The model that one call of dsolve or DEplot is given. */
export function readSystem({ args, line, plotted, blockingError }: Run, budget: Budget): Draft {
  if (blockingError) throw blockingError;
  const draft = emptyDraft();
  const values = new Definitions(budget);
  const isOption = (arg: Tree, i: number) =>
    i > 0 && isOperator(arg, '=') && !hasDerivative(arg) && !functionStated(arg);
  const options = args.filter(isOption);
  const isUnknowns = (item: Tree) => !isOperator(item, '=') && keyOf(item) !== undefined && !hasDerivative(item);
  const items = [
    ...flattened(args.slice(0, 1), budget),
    ...flattened(
      args.filter((arg, i) => i > 0 && !isOption(arg, i)),
      budget,
    ).filter((item) => !isUnknowns(item)),
  ].map(unnamed);
  const { time, freeNames } = survey(items, values, line);
  const formulas = new Formulas(draft, budget, values, time, freeNames);
  for (const {
    args: [option],
  } of options)
    if (UNREAD_OPTIONS.includes(option.text))
      throw new NotationError(
        msg('maple.unknownOption', 'The option {option} is not understood.', { option: option.text }),
        option.line,
      );

  const stated = items
    .filter((item) => !hasDerivative(item))
    .map((item) => {
      const found = functionStated(item);
      if (found) return { ...found, item };
      const what = keyOf(item) ?? (item.kind === 'call' ? keyOf(item.args[0]) : undefined);
      if (what)
        throw new NotationError(
          msg('maple.notAnEquation', '{text, quote} is given as an equation, and is not understood as one.', {
            text: what,
          }),
          item.line,
        );
      if (item.kind === 'number')
        throw new NotationError(
          msg('maple.unnamedStart', 'Write each initial value by name, as in S(0) = 999.'),
          item.line,
        );
      const [left] = item.args;
      if (left?.kind === 'named')
        throw new NotationError(
          msg('maple.assignedInEquation', '{name} already has a value, so this is no equation.', { name: left.text }),
          item.line,
        );
      throw new NotationError(
        msg(
          'maple.algebraic',
          '“A condition with no derivative” makes this an equation to be solved for a value, which is not supported.',
        ),
        item.line,
      );
    });
  const definitions = stated.filter(({ at }) => keyOf(at) === time);
  const starts = stated.filter(({ at }) => keyOf(at) !== time);
  const times = starts.map(({ at }) => numberIn(at, budget));
  const stray = times.findIndex((at) => at !== times[0] || !Number.isFinite(at));
  if (stray >= 0)
    throw new NotationError(
      msg('maple.startTimes', 'The initial values must all be given at one known time.'),
      starts[stray].item.line,
    );
  formulas.start = times[0] ?? 0;

  for (const { name, item } of definitions) {
    if (formulas.defined.has(name) || values.compartments.has(name))
      throw new NotationError(msg('maple.twoEquations', '{name} has two equations.', { name }), item.line);
    formulas.defined.add(name);
  }
  for (const { name, item } of definitions) {
    const expr = budget.checked(formulas.lower(item.args[1]), item.line);
    values.define({ name, line: item.line, write: () => expr });
  }
  const seen = new Set<string>();
  const isNew = (entry: { name: string; expr: Expr }, what: string) => {
    const [key, size] = [JSON.stringify([what, entry.name, entry.expr]), seen.size];
    return seen.add(key).size > size;
  };
  for (const item of items.filter(hasDerivative)) {
    const equation = solvedForRate(item, formulas, budget);
    if (isNew(equation, 'rate')) draft.equations.push({ ...equation, line: item.line });
  }
  for (const { name, item } of starts) {
    if (!values.compartments.has(name) && !formulas.defined.has(name))
      throw new NotationError(
        msg('maple.startWithoutEquation', '{name} has an initial value but no equation.', { name }),
        item.line,
      );
    if (formulas.defined.has(name)) continue;
    const start = { name, expr: values.atStart(formulas.lower(item.args[1]), item.line) };
    if (!isNew(start, 'start')) continue;
    if (!draft.initials.some((other) => other.name === name)) draft.initials.push({ ...start, line: item.line });
    else
      throw new NotationError(
        msg('maple.severalStarts', '{name} has several initial values. Keep one.', { name }),
        item.line,
      );
  }
  const range =
    options.find(({ args: [option] }) => option.text === 'range' || keyOf(option) === time)?.args[1] ?? plotted;
  const end = range && isOperator(range, '..') ? numberIn(range.args[1], budget) : Number.NaN;
  setSpan(draft, formulas.start, end > formulas.start ? end - formulas.start : undefined, line);
  if (time !== 't') addNote(draft, line, msg('maple.timeRenamed', '{time} is time, and is called t here.', { time }));
  values.addTo(draft);
  return draft;
}
