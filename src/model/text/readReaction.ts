import { ModelError, type Place } from '../errors';
import type { Expr } from '../expr';
import { msg } from '../message';
import type { Participant } from '../model';
import { closes, isSymbol, opens, type Token } from './tokens';

interface Reader {
  compartment(token: Token): string;
  expression(part: { body: Token[]; place: Place }): Expr;
}

/** Reads the two sides of `2*P + Q -> P2`. Either can be empty. */
export function readSides(body: readonly Token[], place: Place, reader: Reader): [Participant[], Participant[]] {
  const misshapen = () =>
    new ModelError(msg('text.reaction', 'A reaction reads like “reaction pairing: 2*P -> P2”.'), place);
  const arrow = body.findIndex((token) => isSymbol(token, '->'));
  if (arrow < 0) throw misshapen();
  const side = (tokens: Token[]): Participant[] => {
    const parts: Token[][] = tokens.length > 0 ? [[]] : [];
    let depth = 0;
    for (const token of tokens) {
      depth += Number(opens(token)) - Number(closes(token));
      if (depth === 0 && isSymbol(token, '+')) parts.push([]);
      else parts[parts.length - 1].push(token);
    }
    return parts.map((part) => {
      const last = part.pop();
      if (!last) throw misshapen();
      if (isSymbol(part.at(-1), '*')) part.pop();
      return { name: reader.compartment(last), count: part.length > 0 ? reader.expression({ body: part, place }) : 1 };
    });
  };
  return [side(body.slice(0, arrow)), side(body.slice(arrow + 1))];
}
