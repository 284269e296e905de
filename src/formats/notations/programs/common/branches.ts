import { type Expr, isCall } from '../../../../model/expr';
import type { Machine } from './machine';
import { named } from './naming';
import { contentsOf, lookUp, type Place } from './scopes';
import { NOTHING, type Opaque, OpaqueResult, unwrapped, type Value, withItems } from './values';

/** Settled, open until the model runs, or not understood. */
export type Condition = Expr | Opaque;

const isUnknown = (condition: Condition): condition is Opaque => typeof condition === 'object' && 'kind' in condition;
const MOST_PASSES = 12;

export function conditionOf(machine: Machine, given: Value): Condition {
  const value = unwrapped(given);
  if (machine.is('python')) {
    if (value.kind === 'nothing') return 0;
    if (value.kind === 'text') return Number(value.text !== '');
    if (value.kind === 'closure') return 1;
    if (value.kind === 'list' && value.form !== 'array') return Number(value.items.length > 0 || !!value.type);
  }
  const read = machine.attempt(() => machine.scalarOf(value));
  if (read.kind === 'opaque') return { ...read, origin: read.origin === 'run' ? 'run' : undefined };
  const known = machine.quantities.facts(read.expr).value;
  if (known === undefined) return read.expr;
  // Within the rates a test of a parameter stays, so that its slider works.
  return machine.isInRates && !machine.quantities.isConstant(read.expr) ? read.expr : Number(known !== 0);
}

export function choose(
  machine: Machine,
  condition: Condition,
  yes: Value,
  no: Value,
  since = Infinity,
  depth = 0,
): Value {
  if (typeof condition === 'number') return condition ? yes : no;
  if (yes === no || (yes.kind === 'text' && no.kind === 'text' && yes.text === no.text)) return yes;
  const [a, b] = yes.kind === no.kind ? [yes, no] : [unwrapped(yes), unwrapped(no)];
  if (a.kind === 'scalar' && b.kind === 'scalar' && a.expr === b.expr) return a;
  if (a.kind === 'list' && b.kind === 'list' && a.items.length === b.items.length && depth < 4) {
    machine.spend(a.items.length);
    const isAlike = a.form === 'array' && a.items.length === 1 ? true : String(a.names) === String(b.names);
    if (isAlike && a.rows === b.rows && a.openFrom === b.openFrom)
      return withItems(
        a,
        a.items.map((item, i) => choose(machine, condition, item, b.items[i], since, depth + 1)),
      );
  }
  if (isUnknown(condition)) return a.kind === 'opaque' && b.kind === 'opaque' && !b.origin ? b : condition;
  const merged = machine.attempt((): Value => {
    const sides = [a, b].map((side) => machine.scalarOf(side));
    // What a branch worked out is written into the choice; a plain number keeps a slider.
    const [x, y] = sides.map(({ expr }) => {
      const quantity = machine.quantities.of(expr);
      const isOwn = quantity && machine.quantities.isNewerThan(quantity, since);
      return isOwn && quantity.expr !== undefined && (typeof quantity.expr !== 'number' || quantity.expr === 0)
        ? quantity.expr
        : expr;
    });
    const isItself = x === 1 && y === 0 && isCall(condition, '<', '<=', '>', '>=', '==', '!=', 'and', 'or', 'not');
    const expr = isItself ? condition : machine.apply('if', condition, x, y);
    return { kind: 'scalar', expr, isTruth: sides.every(({ isTruth }) => isTruth) };
  });
  const known = machine.quantities.facts(condition).value;
  if (merged.kind !== 'opaque' || known === undefined) return merged;
  machine.quantities.fix(condition);
  return known ? yes : no;
}

/** Follows both sides of a condition, and leaves in each variable the choice between them. */
export function branch(machine: Machine, condition: Condition, yes: () => Value, no: () => Value): Value {
  if (typeof condition === 'number') return condition ? yes() : no();
  const since = machine.quantities.count;
  const follow = () => [yes, no].map((side) => machine.journal.trial(side));
  const sides = isUnknown(condition) ? machine.during('isTentative', follow) : follow();
  const places = [...new Set(sides.flatMap(({ writes }) => [...writes.keys()]))];
  machine.spend(places.length);
  // Containers come first, since a variable's two values may be containers that have changed.
  for (const place of places.sort((a, b) => Number(a.kind === 'cell') - Number(b.kind === 'cell'))) {
    const shadowed =
      place.kind === 'cell' && place.name && machine.is('r') ? lookUp(place.outerScope, place.name) : undefined;
    const [a, b] = sides.map(({ writes }) => (writes.has(place) ? writes.get(place) : contentsOf(place)) ?? shadowed);
    // Where one side leaves it unset, the script can only go on by the other.
    const value = a && b ? choose(machine, condition, a, b, since) : (a ?? b);
    const isNew = value?.kind === 'scalar' && value !== a && value !== b;
    machine.journal.write(
      place,
      isNew && place.kind === 'cell' && place.name ? named(machine, value, place.name) : value,
    );
  }
  return choose(machine, condition, sides[0].value, sides[1].value, since);
}

function unknownsIn(value: Value | undefined, depth = 0): number {
  if (value?.kind !== 'list' || depth > 2) return value?.kind === 'opaque' ? 1e6 ** (3 - depth) : Number(!!value);
  return value.items.reduce((total, item) => total + unknownsIn(item, depth + 1), 1);
}

/** Follows code that runs an unknown number of times, until all that it could change is opaque. */
export function runToFixedPoint(machine: Machine, why: Opaque, action: () => Value): Value {
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { value, writes } = machine.journal.trial(action);
    const before = new Map<Place, number>([...writes.keys()].map((place) => [place, unknownsIn(contentsOf(place))]));
    for (const [place, written] of writes) {
      const old = contentsOf(place);
      const isFunction = !old && written?.kind === 'closure';
      const cause = written?.kind === 'opaque' && written.origin === 'run' ? written : why;
      machine.journal.write(
        place,
        old && written ? choose(machine, cause, written, old) : isFunction ? written : cause,
      );
    }
    if ([...before].every(([place, count]) => unknownsIn(contentsOf(place)) === count)) return value;
  }
  for (const place of machine.journal.trial(action).writes.keys()) machine.journal.write(place, why);
  throw new OpaqueResult(why);
}

export function runTentatively(machine: Machine, why: Opaque, action: () => unknown): void {
  machine.during('isTentative', () =>
    runToFixedPoint(machine, why, () => {
      action();
      return NOTHING;
    }),
  );
}
