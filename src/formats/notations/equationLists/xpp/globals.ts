import { call, type Expr, isCall } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import { type Draft, NotationError } from '../../draft';
import { addNote } from '../common/values';
import { nameIn, readFormula, type XppSymbolTable } from './formulas';
import type { XppLine } from './lines';

/** `global 1 x-1 {x=0}` acts when x-1 rises through 0, and `global -1` when it falls. */
export function readGlobal(
  { text, line, lastLine }: XppLine,
  symbols: XppSymbolTable,
  changeable: Set<string>,
): Draft['events'] {
  const opening = text.lastIndexOf('{');
  const [, direction, test] = /^([-+]?[01])[\s{](.*)$/.exec(text.slice(0, Math.max(opening, 0))) ?? [];
  if (!direction || !text.endsWith('}'))
    throw new NotationError(
      msg('xpp.expectedGlobal', 'Expected global, then 1 or -1, a formula and {changes}.', {
        changes: '{name=formula}',
      }),
      line,
    );
  if (Number(direction) === 0)
    throw new NotationError(
      msg('xpp.globalZero', 'global 0 acts only if a step lands exactly on zero. Write 1 or -1, for a crossing.'),
      line,
    );
  const crossing = readFormula(symbols, test.replace(/[{}]/g, ''), line);
  if (isCall(crossing, '<', '<=', '>', '>=', '==', '!=', 'and', 'or'))
    throw new NotationError(
      msg('xpp.globalCondition', 'A global needs a formula that crosses zero, as t-5 does, and this is a condition.'),
      line,
    );

  const changed = new Map<string, Expr>();
  for (const item of text.slice(opening + 1, -1).split(';')) {
    if (!item.trim()) continue;
    const sign = item.indexOf('=');
    const name = nameIn(symbols, item.slice(0, Math.max(sign, 0)).trim());
    if (!changeable.has(name))
      throw new NotationError(
        msg('xpp.globalTarget', '{text, quote} must set a compartment or a parameter.', { text: item.trim() }),
        line,
      );
    // A formula sees the compartments that were set before it, but fixed variables and parameters as they were.
    const justSet = new Map([...changed].filter(([other]) => symbols.values.compartments.has(other)));
    changed.set(name, symbols.budget.checked(readFormula({ ...symbols, justSet }, item.slice(sign + 1), line), line));
  }
  if (changed.size === 0) return [];
  addNote(
    symbols.draft,
    line,
    msg('xpp.globalTiming', 'A global acts at the very time of its crossing. XPP can miss one that falls on a step.'),
  );
  const sides = isCall(crossing, '-') ? crossing.args : [crossing, 0];
  const condition = symbols.budget.checked(call(Number(direction) > 0 ? '>=' : '<=', ...sides), line);
  const assignments = [...changed].map(([name, expr]) => ({ name, expr }));
  return [{ trigger: { type: 'when', condition, atStart: false }, assignments, line, lastLine }];
}
