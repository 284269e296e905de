import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import type { Clause } from './clauses';
import type { System } from './systems';
import { is, isName, isRelation, type Token } from './tokens';

/** In words of prose. */
const NEARBY = 60;

export const unreadDerivative = (line: number): NotationError =>
  new NotationError(
    msg('paper.unreadDerivative', 'A derivative here is not understood. Write its equation on one line, as dS/dt = ….'),
    line,
  );

function isTerms(tokens: readonly Token[], compartments: ReadonlySet<string>): boolean {
  const end = tokens.findIndex((token) => token.type === 'break' || is(token, ',', '.'));
  const row = end < 0 ? tokens : tokens.slice(0, end);
  const hasCompartment = row.some(
    (token) => isName(token) && [...compartments].some((name) => token.text.endsWith(name)),
  );
  return hasCompartment && !row.some((token) => token.type === 'word' || isRelation(token));
}

/** An equation that was not recognised must not simply go missing. `lacking` are the names used and not given. */
export function refuseUnreadEquations(tokens: readonly Token[], system: System, lacking: ReadonlySet<string>): void {
  const [from, to] = [system[0].clause.at, system[system.length - 1].clause.at];
  const own = new Set(system.map(({ name }) => name));
  const read = new Set(system.flatMap(({ clause }) => clause.sides.flat()));
  let [at, section] = [0, 'body'];
  for (const [i, token] of tokens.entries()) {
    if (token.type === 'word') at++;
    else if (token.type === 'break' && token.text !== 'line') [at, section] = [at + 5, token.text];
    if (read.has(token) || at < from - NEARBY || at > to + NEARBY || section !== system[0].clause.section) continue;
    const [before, next] = [tokens[i - 1], tokens[i + 1]];
    const isAmong = at >= from - 1 && at <= to + 1;
    const startsRow = !before || before.type === 'break' || is(before, '⏎');
    const isStep = is(next, '=') && tokens[i + 2]?.type === 'number';
    const isLoose =
      (isName(token, 'dt') && !isStep && (isAmong || ((startsRow || before.line < token.line) && !token.form))) ||
      (isName(token) && startsRow && token.text.startsWith('d') && lacking.has(token.text.slice(1))) ||
      (token.type === 'derivative' &&
        !own.has(token.text) &&
        !isRelation(next) &&
        ((isAmong && startsRow) || lacking.has(token.text)));
    if (isLoose) throw unreadDerivative(token.line);
    if (startsRow && at >= from && is(token, '+', '-') && isTerms(tokens.slice(i + 1, i + 30), own))
      throw new NotationError(
        msg('paper.cutOff', 'These terms are cut off from their equation. Remove what stands between.'),
        token.line,
      );
  }
}

/** S(t⁺) = … or ΔS = … beside the equations. */
export function refusePulses(clauses: readonly Clause[], system: System): void {
  const [from, to] = [system[0].clause.at, system[system.length - 1].clause.at];
  const own = new Set(system.map(({ name }) => name));
  const isJump = ([first, second, ...rest]: Token[]) => {
    if (first.text === 'Δ') return own.has(second?.text);
    const isJustAfter = rest.some(
      (token, i) => token.superscript === '+' || (is(token, '+') && is(rest[i - 1], '^', '{')),
    );
    return own.has(first.text) && is(second, '(') && isJustAfter && rest[0].text !== '0';
  };
  const jump = clauses.find(({ at, sides }) => at >= from && at <= to + NEARBY && isJump(sides[0]));
  if (jump)
    throw new NotationError(
      msg('paper.pulse', 'This is a pulse. Pulses are written as events in model text.'),
      jump.line,
    );
}
