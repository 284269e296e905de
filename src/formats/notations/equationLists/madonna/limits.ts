import type { ModelEvent } from '../../../../model/events';
import { call, type Expr, isCall } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import { COMPARISONS } from '../../../../model/operators';
import { type Entry, NotationError } from '../../draft';
import { addNote } from '../common/values';
import type { MadonnaSymbolTable } from './symbolTable';

export interface Limit {
  kind: 'least' | 'most';
  bound: Expr;
  line: number;
}

type Range = readonly [least: number, most: number];

const ANY: Range = [-Infinity, Infinity];
const NOT_NEGATIVE: Range = [0, Infinity];

function productRange(a: Range, b: Range): Range {
  const corners = a.flatMap((x) => b.map((y) => (x === 0 || y === 0 ? 0 : x * y)));
  return [Math.min(...corners), Math.max(...corners)];
}

/** Bounds on an expression when one compartment is empty and none is negative. */
function rangeOf(symbols: MadonnaSymbolTable, expr: Expr, empty: string, line: number): Range {
  const { values, budget } = symbols;
  return budget.within(line, () => {
    const value = values.numberOf(expr, line);
    // A constant that is 0 may be raised by a slider.
    if (!Number.isNaN(value)) return [value, value === 0 && expr !== 0 ? 1 : value];
    if (!isCall(expr)) {
      if (expr === empty) return [0, 0];
      const definition = values.exprOf(String(expr));
      if (definition !== undefined) return rangeOf(symbols, definition, empty, line);
      return expr === 't' || values.compartments.has(String(expr)) ? NOT_NEGATIVE : ANY;
    }
    const { op } = expr;
    const [a, b, c] = expr.args.map((arg) => rangeOf(symbols, arg, empty, line));
    if (op === '+') return [a[0] + b[0], a[1] + b[1]];
    if (op === '-') return [a[0] - b[1], a[1] - b[0]];
    if (op === 'negate') return [-a[1], -a[0]];
    if (op === '*') return productRange(a, b);
    if (op === '/') return productRange(a, b[0] >= 0 ? [1 / b[1], 1 / Math.abs(b[0])] : ANY);
    if (op === 'if') return [Math.min(b[0], c[0]), Math.max(b[1], c[1])];
    if (op === 'sin' || op === 'cos') return [-1, 1];
    if ([...COMPARISONS, 'and', 'or', 'not'].includes(op)) return [0, 1];
    return op === 'exp' || (op === '^' && a[0] >= 0) ? NOT_NEGATIVE : ANY;
  });
}

/** No compartment starts negative, and none loses anything while it is empty. */
const staysPositive = (symbols: MadonnaSymbolTable, pulsed: ModelEvent['assignments']): boolean =>
  pulsed.every(({ name, expr }) => rangeOf(symbols, expr, name, 1)[0] >= 0) &&
  symbols.draft.equations.every(({ name, expr, line }) => {
    const start = symbols.draft.initials.find((entry) => entry.name === name);
    const startValue = start ? symbols.values.numberOf(start.expr, line) : Number.NaN;
    return !(startValue < 0) && rangeOf(symbols, expr, name, line)[0] >= 0;
  });

export const clamped = (expr: Expr, limits: readonly Limit[]): Expr =>
  limits.reduce((inner, { kind, bound }) => call(kind === 'least' ? 'max' : 'min', inner, bound), expr);

/** Events hold the compartment from when it reaches the limit until its rate turns back, so that no step jumps past. */
function holdAtLimit(symbols: MadonnaSymbolTable, equation: Entry, rate: Expr, limit: Limit): void {
  const { draft, values } = symbols;
  const { name } = equation;
  const { kind, bound, line } = limit;
  const held = `${name} held at ${kind}`;
  const [reached, outward, inward] = kind === 'least' ? (['<=', '<', '>'] as const) : (['>=', '>', '<'] as const);
  const when = (first: Expr, second: Expr, ...assignments: ModelEvent['assignments']) =>
    draft.events.push({
      trigger: { type: 'when', condition: call('and', first, second), atStart: true },
      assignments,
      line,
    });
  when(call(reached, name, bound), call(outward, rate, 0), { name, expr: bound }, { name: held, expr: 1 });
  when(call('==', held, 1), call(inward, rate, 0), { name: held, expr: 0 });
  values.define({ name: held, line, write: () => 0 });
  equation.expr = symbols.budget.checked(call('*', call('-', 1, held), equation.expr), line);
  addNote(
    draft,
    line,
    msg(
      'madonna.limitByEvents',
      'A LIMIT that a compartment might reach is kept by events, which switch its rate off and on.',
    ),
  );

  const start = draft.initials.find((entry) => entry.name === name);
  if (start && values.numberOf(clamped(start.expr, [limit]), line) !== values.numberOf(start.expr, line))
    start.expr = clamped(start.expr, [limit]);
}

/** A limit of 0 that cannot be passed is left out. */
export function limitCompartments(symbols: MadonnaSymbolTable, limitsOf: (name: string) => Limit[]): void {
  const { draft, values } = symbols;
  const isFloor = ({ kind, bound }: Limit) => kind === 'least' && bound === 0;
  const pulsed = draft.events.flatMap(({ assignments }) => assignments);
  const needsFloors =
    draft.equations.some(({ name }) => limitsOf(name).some(isFloor)) && !staysPositive(symbols, pulsed);
  for (const equation of draft.equations) {
    const { name, expr: rate } = equation;
    for (const limit of limitsOf(name)) {
      const { bound, line } = limit;
      if (isFloor(limit) && !needsFloors)
        draft.skipped.push({
          line,
          text: msg('madonna.needlessLimit', 'a limit that {name} cannot pass anyway', { name }),
        });
      else if (Number.isNaN(values.numberOf(bound, line)) || pulsed.some((change) => change.name === name))
        throw new NotationError(
          msg('madonna.badLimit', 'A LIMIT on a compartment is understood only if it is constant, and with no PULSE.'),
          line,
        );
      else holdAtLimit(symbols, equation, rate, limit);
    }
  }
}
