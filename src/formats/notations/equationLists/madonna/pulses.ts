import { type Expr, namesIn } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import { minus, plus, splitLinear, times } from '../common/linear';
import { addNote } from '../common/values';
import type { MadonnaSymbolTable, Pulse } from './symbolTable';

/** How much of the pulse at the very start counts, if there is one. */
function shareAtStart({ ask }: MadonnaSymbolTable, line: number): number {
  const choice = ask({
    id: 'madonna-pulse-at-start',
    line,
    question: msg(
      'madonna.howMuchPulse',
      'Madonna spreads a PULSE over the steps on either side of its time, and this one is at the start. How much arrives?',
    ),
    readings: [msg('madonna.wholePulse', 'All of it'), msg('madonna.halfPulse', 'Only the half after the start')],
  });
  return choice === 0 ? 1 : 0.5;
}

function addEvent(
  symbols: MadonnaSymbolTable,
  { volume, first, period, line }: Pulse,
  factors: Map<string, Expr>,
): void {
  const { values, draft, start } = symbols;
  const [firstTime, interval] = [first, period].map((part) => values.numberOf(part, line));
  if (!(firstTime >= start && interval > 0))
    throw new NotationError(
      msg(
        'madonna.pulseTimes',
        'A PULSE needs a constant first time, not before the start, and a constant interval above 0.',
      ),
      line,
    );
  const amounts = [...factors].map(([name, factor]) => ({ name, amount: times(factor, volume) }));
  for (const { amount } of amounts)
    values.replace(amount, line, (name) => {
      if (!values.compartments.has(name) && !symbols.pulses.has(name)) return undefined;
      throw new NotationError(
        msg(
          'madonna.pulseVaries',
          "The size of this PULSE depends on {name}, so what it moves depends on Madonna's method and step. Write it as an event in the model text.",
          { name },
        ),
        line,
      );
    });
  let from = minus(first, start);
  if (firstTime === start) {
    const share = shareAtStart(symbols, line);
    for (const { name, amount } of amounts) {
      const initial = draft.initials.find((entry) => entry.name === name);
      if (!initial)
        throw new NotationError(
          msg('madonna.pulseWithoutInit', '{name} gets a PULSE at the start, and has no INIT.', { name }),
          line,
        );
      initial.expr = plus(initial.expr, times(share, values.atStart(amount, line)));
    }
    from = period;
    addNote(draft, line, msg('madonna.pulseAtStart', 'A PULSE at the start is added to the initial values.'));
  }
  const assignments = amounts.map(({ name, amount }) => ({ name, expr: plus(name, amount) }));
  draft.events.push({ trigger: { type: 'every', period, from, until: null }, assignments, line });
  addNote(
    draft,
    line,
    msg('madonna.pulseAsEvent', 'A PULSE is read as an event, which adds its whole volume at once.'),
  );
}

/** A PULSE in a rate adds its volume within a step or two, which is an event. */
export function turnPulsesIntoEvents(symbols: MadonnaSymbolTable): void {
  const { draft, values, pulses } = symbols;
  const factors = new Map<Pulse, Map<string, Expr>>();
  const withPulses = ({ expr, line }: { expr: Expr; line: number }) =>
    values.replace(expr, line, (name) => (pulses.has(name) ? name : undefined));
  for (const equation of draft.equations) {
    equation.expr = withPulses(equation);
    for (const name of namesIn(equation.expr)) {
      const pulse = pulses.get(name);
      if (!pulse) continue;
      const parts = splitLinear(symbols.budget.checked(equation.expr, pulse.line), name);
      if (!parts)
        throw new NotationError(
          msg('madonna.pulseNotAdded', 'A PULSE is understood only where it adds to a rate.'),
          pulse.line,
        );
      equation.expr = parts.rest;
      if (parts.factor !== 0) factors.set(pulse, (factors.get(pulse) ?? new Map()).set(equation.name, parts.factor));
    }
  }
  for (const { expr, line } of draft.initials)
    if ([...namesIn(withPulses({ expr, line }))].some((name) => pulses.has(name)))
      throw new NotationError(msg('madonna.pulseInInit', 'An initial value cannot depend on a PULSE.'), line);
  for (const [pulse, ofPulse] of factors) addEvent(symbols, pulse, ofPulse);
}
