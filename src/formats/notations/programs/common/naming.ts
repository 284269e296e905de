import { type Expr, isCall, namesIn, substitute } from '../../../../model/expr';
import type { Machine } from './machine';
import { AUTHORS_NAME, compartmentOfRate, ELEMENT_NAME } from './quantities';
import type { List, Value } from './values';

const MOST_NAMED_ITEMS = 200;

/** `total = total + x` is one definition, and not a chain of them. A parameter that is rescaled keeps its slider. */
function withoutEarlier(machine: Machine, expr: Expr, earlier: Value | undefined): Expr {
  const before = earlier?.kind === 'scalar' ? machine.quantities.of(earlier.expr) : undefined;
  if (before?.expr === undefined || !(before.varies || before.expr === 0)) return expr;
  const { id, expr: replacement } = before;
  const { size, depth } = machine.quantities.facts(replacement);
  if (size * machine.quantities.facts(expr).size > 5000 || depth > 100 || !namesIn(expr).has(id)) return expr;
  if (isCall(expr, '+') && expr.args[0] === id && replacement === 0) return expr.args[1];
  return substitute(expr, (name) => (name === id ? replacement : name));
}

function nameItems(machine: Machine, value: List, name: string, line: number, depth: number): Value[] {
  const { items, names, rows = 1 } = value;
  if (items.length > MOST_NAMED_ITEMS || depth > 1) return items;
  machine.spend(items.length);
  if (items.length === 1 && value.form === 'array' && depth === 0) return [named(machine, items[0], name, { line })];
  const place = (i: number) =>
    rows > 1 && rows < items.length ? `${(i % rows) + 1}_${Math.floor(i / rows) + 1}` : i + 1;
  return items.map((item, i) =>
    item.kind === 'scalar' && item.expr === 0
      ? item
      : named(machine, item, names?.[i] || `${name}_${place(i)}`, { line, nameRank: ELEMENT_NAME, depth: depth + 1 }),
  );
}

/** The value under a name of the script's, so that the model text keeps it as a parameter or a definition. */
export function named(
  machine: Machine,
  value: Value,
  name: string,
  { line = machine.line, nameRank = AUTHORS_NAME, depth = 0, earlier = undefined as Value | undefined } = {},
): Value {
  const { quantities } = machine;
  if (nameRank === AUTHORS_NAME)
    quantities.namesByLine.set(line, (quantities.namesByLine.get(line) ?? new Set()).add(name));
  if (value.kind === 'opaque') {
    if (
      nameRank < AUTHORS_NAME ||
      value.asked ||
      (value.name && !value.name.endsWith(']') && value.origin === 'outside')
    )
      return value;
    return value.origin === 'outside' ? Object.assign(value, { name }) : { ...value, name };
  }
  // Naming changes no value, so it is safe to do in place, which keeps Python's aliases.
  if (value.kind === 'list')
    return value.form === 'record'
      ? value
      : Object.assign(value, { items: nameItems(machine, value, name, line, depth) });
  if (value.kind !== 'scalar' || value.expr === 't' || name === '_') return value;
  if (value.isTruth && typeof value.expr === 'number') return value;
  const same = quantities.of(value.expr);
  if (
    same &&
    !(same.varies && nameRank === AUTHORS_NAME && compartmentOfRate(name) && same.nameRank === AUTHORS_NAME)
  ) {
    const isBetter =
      nameRank > same.nameRank ||
      (nameRank === ELEMENT_NAME && same.nameRank === ELEMENT_NAME && same.expr === undefined);
    if (isBetter) Object.assign(same, { name, nameRank });
    if (nameRank === AUTHORS_NAME && same.lines.length < 4) same.lines.push(line);
    return value;
  }
  return {
    ...value,
    expr: quantities.add(name, nameRank, line, { expr: withoutEarlier(machine, value.expr, earlier) }).id,
  };
}
