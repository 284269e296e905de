import { ModelError } from '../errors';
import { initialName } from '../expr';
import { LIMITS } from '../limits';
import { msg } from '../message';
import { COMPARISONS, FUNCTIONS } from '../operators';
import { asProduct, nearestName } from './suggest';
import { closes, endsValue, isSymbol, opens, placeOf, type Token } from './tokens';

/** The names that an expression may use. */
export interface KnownNames {
  names: ReadonlySet<string>;
  compartments: ReadonlySet<string>;
  /** Names that may be written `X(t)`: the compartments, and whatever was defined that way. */
  functionsOfTime: ReadonlySet<string>;
}

export type Piece = Omit<Token, 'type'> & { type: Token['type'] | 'function' };

export const FUNCTION_NAMES: ReadonlySet<string> = new Set([...FUNCTIONS, 'ln']);
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** Resolves every name and writes in every implied product, asking wherever two readings are possible. */
export function makeExplicit(tokens: readonly Token[], known: KnownNames): Piece[] {
  const pieces: Piece[] = [];
  /** One for each open bracket. `division` is a / whose right side is still being read. */
  const levels: { opener?: Token; isCall?: boolean; division?: number }[] = [{}];
  let afterValue = false;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const level = levels[levels.length - 1];
    if (token.type === 'label')
      throw new ModelError(
        msg('text.label', 'A label in quotation marks goes after the value, on a line that defines a name.'),
        token,
      );
    if (afterValue && (token.type !== 'symbol' || opens(token))) {
      refuseDoubtfulProduct(tokens, i, level.division);
      pieces.push({ ...token, type: 'symbol', text: '*' });
    }
    if (token.type === 'name') {
      const { piece, extraTokens } = resolveName(tokens, i, known);
      pieces.push(piece);
      i += extraTokens;
      afterValue = piece.type !== 'function';
      continue;
    }
    if (opens(token)) {
      levels.push({ opener: token, isCall: pieces.at(-1)?.type === 'function' });
      if (levels.length > LIMITS.brackets + 1)
        throw new ModelError(
          msg('text.brackets', 'Brackets nest at most {most, plain} deep.', { most: LIMITS.brackets }),
          token,
        );
    } else if (closes(token)) {
      if (CLOSERS.get(level.opener?.text ?? '') !== token.text)
        throw new ModelError(msg('text.unopened', 'This {text} closes nothing.', { text: token.text }), token);
      levels.pop();
    } else if (isSymbol(token, ',') && !level.isCall) throw strayComma(tokens, i);
    else if (isSymbol(token, '=', '->', "'", ';'))
      throw new ModelError(
        msg('text.sign', '{text} cannot stand inside an expression. Each statement has a line of its own.', {
          text: token.text,
        }),
        token,
      );
    else if (token.type === 'symbol' && token.text !== '^' && afterValue)
      level.division = token.text === '/' ? i : undefined;
    pieces.push({ ...token, text: opens(token) ? '(' : closes(token) ? ')' : token.text });
    afterValue = endsValue(token);
  }
  const unclosed = levels[levels.length - 1].opener;
  if (unclosed)
    throw new ModelError(msg('text.unclosed', 'This {text} is never closed.', { text: unclosed.text }), unclosed);
  return bracketNegations(pieces);
}

/** `not t > 5` denies the whole comparison. With no comparison after it, `not` takes only the next value. */
function bracketNegations(pieces: Piece[]): Piece[] {
  const isSign = (at: number, ...texts: readonly string[]) =>
    pieces[at].type === 'symbol' && texts.includes(pieces[at].text);
  for (let at = pieces.length - 1; at >= 0; at--) {
    if (!isSign(at, 'not')) continue;
    let end = at + 1;
    let compares = false;
    for (let depth = 0; end < pieces.length; end++) {
      if (depth === 0 && isSign(end, 'and', 'or', ',', '?', ':', ')')) break;
      depth += Number(isSign(end, '(')) - Number(isSign(end, ')'));
      compares ||= depth === 0 && isSign(end, ...COMPARISONS);
    }
    if (!compares) continue;
    pieces.splice(end, 0, { ...pieces[end - 1], type: 'symbol', text: ')' });
    pieces.splice(at + 1, 0, { ...pieces[at], text: '(' });
  }
  return pieces;
}

function refuseDoubtfulProduct(tokens: readonly Token[], at: number, division: number | undefined): void {
  if (tokens[at].type === 'number')
    throw new ModelError(
      msg(
        'text.operator',
        'An operator is missing before {text}. Write * for a product, and no spaces inside a number or name.',
        { text: tokens[at].text },
      ),
      tokens[at],
    );
  if (division === undefined) return;
  const divisor = tokens
    .slice(division + 1, at)
    .map(({ text }) => text)
    .join('');
  if (tokens[at].type !== 'name' || opens(tokens[at + 1]) || isSymbol(tokens[at + 1], '^'))
    throw new ModelError(
      msg(
        'text.divisor',
        'Is this factor above or below the line of /{divisor}? Write * before it, or put the whole divisor in brackets.',
        { divisor },
      ),
      tokens[at],
    );
  const readings = [`/${divisor}*${tokens[at].text}`, `/(${divisor}*${tokens[at].text})`];
  throw new ModelError(
    msg('text.twoWays', 'This can be read two ways: do you mean {readings, or}?', { readings }),
    placeOf(tokens.slice(division, at + 1)),
    readings,
  );
}

function strayComma(tokens: readonly Token[], at: number): ModelError {
  const [before, after] = [tokens[at - 1], tokens[at + 1]];
  if (before?.type !== 'number' || after?.type !== 'number')
    return new ModelError(msg('text.comma', 'A comma separates only the arguments of a function.'), tokens[at]);
  const readings = [`${before.text}.${after.text}`];
  if (/^\d{3}$/.test(after.text) && before.text !== '0') readings.push(before.text + after.text);
  return new ModelError(
    msg('text.commas', 'Write a number without commas: do you mean {readings, or}?', { readings }),
    placeOf([before, after]),
    readings,
  );
}

function resolveName(tokens: readonly Token[], at: number, known: KnownNames): { piece: Piece; extraTokens: number } {
  const token = tokens[at];
  const name = token.text;
  const as = (type: Piece['type'], text: string, extraTokens = 0) => ({ piece: { ...token, type, text }, extraTokens });
  const bracketed = isSymbol(tokens[at + 1], '(');
  const argument = bracketed && isSymbol(tokens[at + 3], ')') ? tokens[at + 2].text : undefined;
  if (known.names.has(name)) {
    if (argument === '0' && known.compartments.has(name)) return as('name', initialName(name), 3);
    if (argument === 't' && known.functionsOfTime.has(name)) return as('name', name, 3);
    if (argument === 't')
      throw new ModelError(
        msg('text.ofTime', 'Do you mean {name} or {name}*t?', { name }),
        placeOf(tokens.slice(at, at + 4)),
        [name, `${name}*t`],
      );
    if (bracketed && known.functionsOfTime.has(name) && tokens[at + 2]?.text === 't')
      throw new ModelError(
        msg('text.delay', 'Delays such as {name}(t - 1) are not supported. For a product, write {name}*(…).', { name }),
        token,
        [`${name}*`],
      );
    if (bracketed && FUNCTION_NAMES.has(name))
      throw new ModelError(
        msg('text.clash', '{name} is both your name and a function. Write {name}*(…) for a product, or rename yours.', {
          name,
        }),
        token,
        [`${name}*`],
      );
    return as('name', name);
  }
  if (FUNCTION_NAMES.has(name) && opens(tokens[at + 1])) return as('function', name === 'ln' ? 'log' : name);
  if (name === 't') return as('name', name);
  if (name === 'pi') return as('number', String(Math.PI));
  if (name === 'e' && isSymbol(tokens[at + 1], '^')) return as('number', String(Math.E));
  if (FUNCTION_NAMES.has(name))
    throw new ModelError(msg('text.function', '{name} is a function: write {name}(…).', { name }), token);
  const nearest =
    asProduct(name, known.names) ?? nearestName(name, bracketed ? [...known.names, ...FUNCTION_NAMES] : known.names);
  if (nearest === undefined)
    throw new ModelError(
      msg('text.define', '{name} is not defined. Add a line such as {name} = 0.1.', { name }),
      token,
    );
  throw new ModelError(
    msg('text.undefined', '{name} is not defined; did you mean {nearest}?', { name, nearest }),
    token,
    [nearest],
  );
}
