import { ModelError, type Place } from '../errors';
import { compartmentOf, type Expr, evaluate, isCall, isInitialName, namesIn } from '../expr';
import { LIMITS } from '../limits';
import { type Message, msg, sentences } from '../message';
import type { Compartment, CompartmentRole, Definition, Parameter, Range } from '../model';
import { KINDS, type Kind, ROLE_NAMES } from '../roles';
import type { KnownNames } from './explicit';
import { parseExpression } from './expression';
import type { Statement } from './statements';
import { withSuggestion } from './suggest';
import { placeOf, splitAtCommas, type Token } from './tokens';

type Declaration = Extract<Statement, { ofTime: boolean }>;

export interface Declarations {
  known: KnownNames;
  parameters: Parameter[];
  definitions: Definition[];
  compartments: (Omit<Compartment, 'rate' | 'writtenAs' | 'kind' | keyof CompartmentRole> & { kind?: Kind })[];
  places: Map<string, Place>;
  /** Refuses an expression that would be too large with its definitions written out. */
  checkSize(expr: Expr, place: Place): void;
}

/** Reads the lines that give something a name: parameters, definitions and initial values. */
export function readDeclarations(statements: readonly Statement[]): Declarations {
  const declared = new Map<string, Declaration>();
  for (const statement of statements) {
    if (!('ofTime' in statement)) continue;
    const { name } = statement;
    const earlier = declared.get(name.text);
    if (name.text === 't') throw new ModelError(msg('text.time', 't is time; choose another name.'), name);
    if (earlier)
      throw new ModelError(
        msg('text.defined', '{name} is already defined on line {line, plain}.', {
          name: name.text,
          line: earlier.place.line,
        }),
        name,
      );
    declared.set(name.text, statement);
  }
  const namesWhere = (test: (declaration: Declaration) => boolean) =>
    new Set([...declared].filter(([, declaration]) => test(declaration)).map(([name]) => name));
  const known: KnownNames = {
    names: new Set(declared.keys()),
    compartments: namesWhere(({ type }) => type === 'initial'),
    functionsOfTime: namesWhere(
      ({ type, ofTime, body }) => type === 'initial' || ofTime || body.some((token) => token.type === 'name'),
    ),
  };
  requireCompartments(statements, known, declared);

  const exprs = new Map([...declared].map(([name, { body, place }]) => [name, parseExpression(body, known, place)]));
  const places = new Map([...declared].map(([name, declaration]): [string, Place] => [name, declaration.name]));
  const { order, checkSize } = orderByUse(exprs, places, known);
  const result: Declarations = { known, parameters: [], definitions: [], compartments: [], places, checkSize };
  const definitions = new Map<string, Definition>();
  for (const [name, declaration] of declared) {
    const expr = exprs.get(name) as Expr;
    const label = declaration.label?.trim() || null;
    const value = namesIn(expr).size === 0 ? constant(expr, declaration.body) : null;
    const range = readRange(declaration, value, known);
    if (declaration.type === 'initial')
      result.compartments.push({
        name,
        initial: value ?? expr,
        range,
        label,
        kind: readMeanings(declaration, KINDS, notAKind)[0],
      });
    else if (value !== null)
      result.parameters.push({ name, value, range, label, roles: readMeanings(declaration, ROLE_NAMES, notARole) });
    else if (range || declaration.meaning)
      throw new ModelError(
        msg('text.derived', '{name} is worked out from other names, so it has no slider and takes no range or role.', {
          name,
        }),
        declaration.name,
      );
    else definitions.set(name, { name, expr, label });
  }
  result.definitions = order.flatMap((name) => definitions.get(name) ?? []);
  return result;
}

function requireCompartments(
  statements: readonly Statement[],
  { compartments }: KnownNames,
  declared: Map<string, Declaration>,
): void {
  for (const statement of statements) {
    const changed =
      statement.type === 'flow'
        ? [statement.from, statement.to]
        : statement.type === 'equation'
          ? [statement.name]
          : [];
    for (const token of changed) {
      if (!token || compartments.has(token.text)) continue;
      const name = token.text;
      if (declared.has(name))
        throw new ModelError(
          msg('text.initial', '{name} changes with time, so give its first value as {name}(0) = …', { name }),
          declared.get(name)?.name ?? token,
          [`${name}(0)`],
        );
      throw new ModelError(
        withSuggestion(
          msg('text.noInitial', '{name} has no initial value. Add a line such as {name}(0) = 0', { name }),
          name,
          compartments,
        ),
        token,
      );
    }
  }
  if (compartments.size === 0)
    throw new ModelError(
      msg(
        'text.noCompartment',
        'A model needs a compartment: an initial value such as I(0) = 1, with an equation or a flow.',
      ),
      { line: 1, column: 1, length: 1 },
    );
  const excess = declared.get([...compartments][LIMITS.compartments]);
  if (excess)
    throw new ModelError(
      msg('text.compartments', 'A model has at most {most, plain} compartments; this has {count, plain}.', {
        most: LIMITS.compartments,
        count: compartments.size,
      }),
      excess.name,
    );
}

/** Puts each name after those it uses, refusing circles and whatever grows too large or deep when written out. */
function orderByUse(exprs: Map<string, Expr>, places: Map<string, Place>, known: KnownNames) {
  const measured = new Map<string, { size: number; depth: number }>();
  const path: string[] = [];
  const tooDeep = (place: Place) =>
    new ModelError(
      msg('text.deep', 'With its definitions written out, this nests more than {most, plain} deep.', {
        most: 2 * LIMITS.expressionDepth,
      }),
      place,
    );
  const measure = (expr: Expr): { size: number; depth: number } => {
    if (isCall(expr))
      return expr.args
        .map(measure)
        .reduce((all, part) => ({ size: all.size + part.size, depth: Math.max(all.depth, part.depth + 1) }), {
          size: 1,
          depth: 0,
        });
    return (typeof expr === 'string' && !known.compartments.has(expr) && measured.get(expr)) || { size: 1, depth: 0 };
  };
  const checkSize = (expr: Expr, place: Place) => {
    const { size, depth } = measure(expr);
    if (size > LIMITS.expandedSize)
      throw new ModelError(
        msg('text.parts', 'With its definitions written out, this has more than {most, plain} parts.', {
          most: LIMITS.expandedSize,
        }),
        place,
      );
    if (depth > 2 * LIMITS.expressionDepth) throw tooDeep(place);
    return { size, depth: depth + 1 };
  };
  const visit = (name: string): void => {
    const expr = exprs.get(name);
    if (expr === undefined || measured.has(name)) return;
    const place = places.get(name) as Place;
    if (path.includes(name))
      throw new ModelError(
        msg('text.circle', '{name} depends on itself: {circle}.', {
          name,
          circle: [...path.slice(path.indexOf(name)).slice(0, 8), name].join(' → '),
        }),
        place,
      );
    if (path.push(name) > 2 * LIMITS.expressionDepth) throw tooDeep(place);
    for (const used of namesIn(expr)) visit(isInitialName(used) ? compartmentOf(used) : used);
    path.pop();
    measured.set(name, checkSize(expr, place));
  };
  for (const name of exprs.keys()) visit(name);
  return { order: [...measured.keys()], checkSize };
}

function constant(expr: Expr, tokens: readonly Token[]): number {
  const value = evaluate(expr, () => Number.NaN);
  if (!Number.isFinite(value))
    throw new ModelError(msg('text.finite', 'This must work out to a finite number.'), placeOf(tokens));
  return value + 0;
}

function readRange({ range, name }: Declaration, value: number | null, known: KnownNames): Range | null {
  if (!range) return null;
  const ends = splitAtCommas(range.tokens);
  if (ends.length !== 2)
    throw new ModelError(msg('text.rangeEnds', 'A range has two ends, with points for decimals: in [0, 0.5].'), name);
  const [min, max] = ends.map((tokens) => constant(parseExpression(tokens, known, name), tokens));
  const place = placeOf(range.tokens);
  if (!(min < max))
    throw new ModelError(msg('text.rangeOrder', 'A range goes from its lower end to its higher.'), place);
  if (range.log && min < 0) throw new ModelError(msg('text.logRange', 'A logarithmic range cannot go below 0.'), place);
  if (value !== null && (value < min || value > max))
    throw new ModelError(
      msg('text.outside', '{name} is {value, plain}, which is outside its range.', { name: name.text, value }),
      place,
    );
  return { min, max, log: range.log };
}

const notAKind = (words: string) => msg('text.notKind', '“{words}” is not a kind of compartment', { words });
const notARole = (words: string) => msg('text.notRole', '“{words}” is not a role', { words });

function readMeanings<T extends string>(
  { meaning, name }: Declaration,
  known: readonly T[],
  complain: (words: string) => Message,
): T[] {
  return (meaning ? splitAtCommas(meaning) : []).map((tokens) => {
    const words = tokens
      .map(({ text }) => text)
      .join(' ')
      .slice(0, 60);
    const found = known.find((candidate) => candidate === words);
    if (found) return found;
    throw new ModelError(
      sentences([
        withSuggestion(complain(words), words, known),
        msg('text.choices', 'The choices are: {known, commas}.', { known }),
      ]),
      tokens.length > 0 ? placeOf(tokens) : name,
    );
  });
}
