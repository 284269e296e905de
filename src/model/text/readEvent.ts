import type { Dependencies } from '../dependencies';
import { ModelError, type Place } from '../errors';
import { assignedBy, type ModelEvent, type Trigger, triggerExprs } from '../events';
import type { Expr } from '../expr';
import { msg } from '../message';
import type { Declarations } from './declarations';
import { parseExpression } from './expression';
import { EVENT_OPTIONS } from './printEvent';
import { withSuggestion } from './suggest';
import { endsValue, isSymbol, opens, placeOf, splitAtCommas, type Token } from './tokens';

/** An event's line, cut at its colon. */
interface Written {
  head: Token[];
  body: Token[];
  place: Place;
}

const CLAUSES = ['from', 'until'];

export function readEvents(lines: Written[], declared: Declarations, dependencies: Dependencies): ModelEvent[] {
  const events = lines.map((line) => readEvent(line, declared));
  const changing = new Set(['t', ...declared.known.compartments, ...assignedBy(events)]);
  events.forEach(({ trigger }, i) => {
    if (trigger.type === 'when') return;
    const moving = triggerExprs(trigger)
      .flatMap((expr) => [...dependencies.of(expr)])
      .find((name) => changing.has(name));
    if (moving)
      throw new ModelError(
        msg(
          'event.moving',
          "This event's time depends on {moving}, which changes during the run. Write a condition instead: when t >= …",
          { moving },
        ),
        placeOf(lines[i].head),
      );
  });
  return events;
}

function readEvent({ head, body, place }: Written, declared: Declarations): ModelEvent {
  const expression = (tokens: Token[]): Expr => {
    const expr = parseExpression(tokens, declared.known, place);
    declared.checkSize(expr, place);
    return expr;
  };
  const label = [head, body].find((tokens) => tokens.at(-1)?.type === 'label')?.at(-1);
  const [[keyword, ...timing], changes] = [head, body].map((tokens) => tokens.filter((token) => token !== label));
  const [first, ...others] = splitAtCommas(timing).filter((part, i) => i === 0 || part.length > 0);
  const wordsOf = (tokens: Token[]) => tokens.map(({ text }) => text).join(' ');
  const has = (option: string) => others.some((part) => wordsOf(part) === option);
  const { notAtStart, ifStillTrue, valuesFromTrigger } = EVENT_OPTIONS;
  const type = keyword.text.toLowerCase();
  const options: string[] = type === 'when' ? [notAtStart, ifStillTrue, valuesFromTrigger] : [valuesFromTrigger];
  const clauses = others.filter((part) => !options.includes(wordsOf(part)));
  const stray = clauses.find(([word]) => type !== 'every' || !CLAUSES.includes(word.text));
  if (stray) {
    const allowed = [...(type === 'every' ? CLAUSES.map((word) => `${word} …`) : []), ...options];
    throw new ModelError(
      msg(
        'event.clause',
        'An event has one trigger, and a line of its own. After the comma can come only {allowed, quote, commas}.',
        { allowed },
      ),
      placeOf(stray),
    );
  }

  const readTrigger = (): Trigger => {
    if (type === 'at')
      return {
        type,
        time: expression(first[0]?.text === 't' && isSymbol(first[1], '=', '==') ? first.slice(2) : first),
      };
    if (type === 'every') return readRepeats([[keyword, ...first], ...clauses], expression);
    const equals = first.find((token) => isSymbol(token, '='));
    if (equals)
      throw new ModelError(msg('event.equals', 'A condition compares with ==, >= or <=.'), equals, ['==', '>=', '<=']);
    const condition = expression(first);
    return { type: 'when', condition, atStart: !has(notAtStart), ...(has(ifStillTrue) && { ifStillTrue: true }) };
  };
  return {
    trigger: readTrigger(),
    assignments: splitAssignments(changes, declared, place).map(([name, tokens]) => ({
      name,
      expr: expression(tokens),
    })),
    ...(label?.text.trim() && { label: label.text.trim() }),
    ...(has(valuesFromTrigger) && { valuesFromTrigger: true }),
  };
}

/** `from` and `until` start a clause only after a comma or between two values, so they can be names too. */
function readRepeats(parts: Token[][], expression: (tokens: Token[]) => Expr): Trigger {
  const clauses = new Map<string, Token[]>();
  let current: Token[] = [];
  for (const part of parts)
    part.forEach((token, i) => {
      const next = part[i + 1];
      const isBetween =
        endsValue(current.at(-1)) && next && (next.type !== 'symbol' || opens(next) || next.text === '-');
      if (i > 0 && !(CLAUSES.includes(token.text) && isBetween)) current.push(token);
      else if (clauses.has(token.text))
        throw new ModelError(
          msg('event.repeated', 'This event already has its “{text}”.', { text: token.text }),
          token,
        );
      else {
        current = [];
        clauses.set(token.text.toLowerCase(), current);
      }
    });
  const [period, from, until] = ['every', ...CLAUSES].map((word) => {
    const tokens = clauses.get(word);
    return tokens ? expression(tokens) : null;
  });
  return { type: 'every', period: period as Expr, from: from ?? (period as Expr), until };
}

/** Each = has its name just before it, so the commas between assignments can be left out. */
function splitAssignments(tokens: Token[], { known, parameters }: Declarations, place: Place): [string, Token[]][] {
  const starts = tokens.flatMap((token, i) => (isSymbol(token, '=') ? i - 1 : []));
  if (starts[0] !== 0)
    throw new ModelError(
      msg('event.changes', 'After the colon, say what changes: beta = 0.05, S = 0.5*S.'),
      tokens[0] ?? place,
    );
  const assignable = new Set([...known.compartments, ...parameters.map(({ name }) => name)]);
  const seen = new Set<string>();
  return starts.map((start, k) => {
    const target = tokens[start];
    const name = target.text;
    const shown = name.slice(0, 40);
    if (target.type !== 'name' || !assignable.has(name))
      throw new ModelError(
        known.names.has(name)
          ? msg(
              'event.derived',
              '{name} is worked out from other names, so an event cannot set it. Set one of those, or give {name} a plain number.',
              { name },
            )
          : withSuggestion(
              msg('event.target', 'An event sets compartments and parameters, and {name} is neither', { name: shown }),
              shown,
              assignable,
            ),
        target,
      );
    if (seen.has(name)) throw new ModelError(msg('event.twice', 'This event sets {name} twice.', { name }), target);
    seen.add(name);
    const value = tokens.slice(start + 2, starts[k + 1]);
    return [name, isSymbol(value.at(-1), ',', ';', 'and') ? value.slice(0, -1) : value];
  });
}
