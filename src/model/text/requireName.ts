import { ModelError } from '../errors';
import { LIMITS } from '../limits';
import { msg } from '../message';
import { nearestName, withSuggestion } from './suggest';
import { isSymbol, type Token } from './tokens';

const NOT_A = {
  compartment: (name: string) => msg('text.notCompartment', '{name} is not a compartment', { name }),
  parameter: (name: string) => msg('text.notParameter', '{name} is not a parameter', { name }),
  named: (name: string) => msg('text.notNamed', '{name} is not a parameter or definition', { name }),
  infected: (name: string) => msg('text.notInfected', '{name} is not a compartment on the infected: line', { name }),
  uninfected: (name: string) => msg('text.notFree', '{name} is not a compartment free of infection', { name }),
};

type Expected = keyof typeof NOT_A;

export function requireName(token: Token, known: ReadonlySet<string>, expected: Expected): string {
  if (token.type === 'name' && known.has(token.text)) return token.text;
  const name = token.text.slice(0, LIMITS.nameLength);
  const nearest = nearestName(name, known);
  throw new ModelError(withSuggestion(NOT_A[expected](name), name, known), token, nearest ? [nearest] : []);
}

/** The names on a line such as `infected: E and I`, each once. */
export function listedNames(
  statement: { body: Token[] } | undefined,
  known: ReadonlySet<string>,
  expected: Expected,
): string[] {
  const listed = (statement?.body ?? []).filter((token) => !isSymbol(token, ',', 'and'));
  return [...new Set(listed.map((token) => requireName(token, known, expected)))];
}
