import { ModelError, type Place } from '../errors';
import { LIMITS } from '../limits';
import { msg } from '../message';
import { MEASURE_NAMES, MEASURES, type Measure } from '../model';
import { withSuggestion } from './suggest';
import {
  closes,
  endsValue,
  isSymbol,
  opens,
  placeOf,
  printable,
  splitAtCommas,
  type Token,
  tokeniseLine,
} from './tokens';

/** What may follow a value: `in [0, 1] log "Label" as role`. */
export interface Annotations {
  range?: { tokens: Token[]; log: boolean };
  label?: string;
  meaning?: Token[];
}

const LISTS = ['infected', 'controls', 'disease-free', 'environment', 'counters', 'period', 'minimize'] as const;

export type Statement = { place: Place } & (
  | { type: 'title' | 'time'; text: string }
  | { type: (typeof LISTS)[number]; body: Token[] }
  | { type: 'measure'; measure: Measure; body: Token[] }
  | { type: 'host'; name: string; body: Token[] }
  | { type: 'infections' | 'reaction' | 'individuals'; name: Token; body: Token[] }
  | { type: 'flow'; from?: Token; to?: Token; body: Token[] }
  | { type: 'event'; head: Token[]; body: Token[] }
  | { type: 'claim'; head: Token[]; body: Token[] }
  | { type: 'equation'; name: Token; body: Token[] }
  | ({ type: 'value' | 'initial'; name: Token; ofTime: boolean; body: Token[] } & Annotations)
);

export const HEADINGS = ['title', 'time', ...LISTS, ...Object.values(MEASURES)];

export function readStatements(text: string): Statement[] {
  const start = { line: 1, column: 1, length: 1 };
  if (text.length > LIMITS.characters)
    throw new ModelError(
      msg('text.characters', 'A model has at most {most, plain} characters; this has {count, plain}.', {
        most: LIMITS.characters,
        count: text.length,
      }),
      start,
    );
  const prose: Statement[] = [];
  const lines: Token[][] = [];
  text.split(/\r\n|[\r\n\u2028\u2029]/).forEach((source, index) => {
    const heading = /^\s*(title|time)\s*:/i.exec(source);
    if (heading) {
      const type = heading[1].toLowerCase() as 'title' | 'time';
      prose.push({
        type,
        text: printable(source.slice(heading[0].length))
          .replace(/(^|\s)#.*/, '')
          .trim(),
        place: { line: index + 1, column: 1, length: source.length },
      });
      return;
    }
    const tokens = tokeniseLine(source, index + 1);
    const previous = lines.at(-1);
    const runsOn =
      isSymbol(tokens[0], '+', '-', '*', '/') ||
      (isSymbol(tokens[0], '=') && !previous?.some((token) => isSymbol(token, '=', ':'))) ||
      (isSymbol(previous?.at(-1), '+', '-', '*', '/', '(', '=') && !tokens.some((token) => isSymbol(token, '=', ':')));
    if (previous && runsOn) for (const token of tokens) previous.push(token);
    else if (tokens.length > 0) for (const part of splitAssignments(tokens)) lines.push(part);
    if (lines.length > LIMITS.statements)
      throw new ModelError(
        msg('text.statements', 'A model has at most {most, plain} statements.', { most: LIMITS.statements }),
        tokens[0],
      );
  });
  return [...prose, ...lines.map(readStatement)];
}

/** `beta = 0.3; gamma = 0.1` is two statements. A line with a heading is always one. */
function splitAssignments(tokens: Token[]): Token[][] {
  const assigns = (part: Token[]) => part.find((token) => isSymbol(token, '=', ':'))?.text === '=';
  const parts = splitAtCommas(isSymbol(tokens.at(-1), ',') ? tokens.slice(0, -1) : tokens);
  return parts.length > 1 && parts.every(assigns) && colonOfEvent(tokens) < 0 ? parts : [tokens];
}

const startsLikeEvent = ([first]: Token[]) => first.type === 'name' && /^(at|every|when)$/i.test(first.text);

/** Where an event's trigger ends, or −1. Its first word can also be a name, with a value, an equation or a flow. */
function colonOfEvent(tokens: Token[]): number {
  const isOwnLine = /^(=|'|->|\( [0t] \) =)/.test(
    tokens
      .slice(1, 5)
      .map(({ text }) => text)
      .join(' '),
  );
  if (!startsLikeEvent(tokens) || isOwnLine) return -1;
  let choices = 0;
  return tokens.findIndex((token) => {
    choices += Number(isSymbol(token, '?')) - Number(isSymbol(token, ':'));
    return choices < 0;
  });
}

function readStatement(tokens: Token[]): Statement {
  const place = placeOf(tokens);
  const colon = colonOfEvent(tokens);
  if (colon > 0) return { type: 'event', head: tokens.slice(0, colon), body: tokens.slice(colon + 1), place };
  const split = tokens.findIndex((token) => isSymbol(token, ':', '='));
  if (split <= 0)
    throw new ModelError(
      msg('text.statement', 'Expected a value (beta = 0.3), an equation (dS/dt = …) or a flow (S -> I: …).'),
      place,
    );
  const head = tokens.slice(0, split);
  const body = tokens.slice(split + 1, isSymbol(tokens.at(-1), ',') ? -1 : undefined);
  if (/^claim$/i.test(head[0].text) && (head[1]?.type === 'label' || isSymbol(tokens[1], ':'))) {
    if (split !== 2 || tokens[2].text !== ':')
      throw new ModelError(
        msg('text.claimWhere', 'A claim says where it stands, before a colon: claim "Equation 7": R0 = ….'),
        place,
      );
    return { type: 'claim', head: tokens.slice(0, 3), body, place };
  }
  return tokens[split].text === ':' ? readHeaded(head, body, place) : readAssignment(head, body, place);
}

function readHeaded(head: Token[], body: Token[], place: Place): Statement {
  const shape = head.map((token) => (token.type === 'symbol' ? token.text : token.type)).join(' ');
  if (shape === 'name -> name') return { type: 'flow', from: head[0], to: head[2], body, place };
  if (shape === 'name ->') return { type: 'flow', from: head[0], body, place };
  if (shape === '-> name') return { type: 'flow', to: head[1], body, place };
  if (shape.includes('->'))
    throw new ModelError(
      msg('text.flowEnds', 'A flow joins two compartments at most: S -> I, -> S or I ->.'),
      placeOf(head),
    );
  if (head.length === 2 && head[0].text === 'host' && head[1].type !== 'symbol')
    return { type: 'host', name: head[1].text, body, place };
  const words = head
    .map(({ text }) => text.toLowerCase())
    .join(' ')
    .replace(/^disease (- )?free$/, 'disease-free')
    .replace(/^environments$/, 'environment')
    .replace(/^minimise$/, 'minimize')
    .replace(/^counter$/, 'counters');
  if (head.length === 4 && words.startsWith('new infections into '))
    return { type: 'infections', name: head[3], body, place };
  if (shape === 'name name' && words.startsWith('reaction ')) return { type: 'reaction', name: head[1], body, place };
  if (head.length === 5 && words.startsWith('individuals per unit of '))
    return { type: 'individuals', name: head[4], body, place };
  const list = LISTS.find((heading) => heading === words);
  if (list) return { type: list, body, place };
  const measure = MEASURE_NAMES.find((name) => MEASURES[name] === words);
  if (measure) return { type: 'measure', measure, body, place };
  const shown = words.slice(0, 40);
  throw new ModelError(
    withSuggestion(msg('text.heading', '“{shown}:” is not a heading', { shown }), shown, HEADINGS),
    placeOf(head),
  );
}

function readAssignment(head: Token[], body: Token[], place: Place): Statement {
  const left = head.map((token) => (token.type === 'label' ? '"' : token.text)).join(' ');
  const named = (text: string): Token => ({ ...placeOf(head), type: 'name', text });
  const equation =
    /^(?:d ?([A-Za-z_]\w*)(?: \( t \))? \/ d ?[tT]|d \( (\w+) \) \/ dt|d \/ dt (?:\( )?(\w+)(?: \))?|([A-Za-z_]\w*) '(?: \( t \))?)$/.exec(
      left,
    );
  if (equation) return { type: 'equation', name: named(equation.slice(1).join('')), body, place };
  const value = head[0].type === 'name' && /^\w+(?: \( ([0t]) \))?$/.exec(left);
  if (!value)
    throw new ModelError(
      startsLikeEvent(head)
        ? msg('text.eventColon', 'An event has a colon after its trigger: at 20: beta = 0.05.')
        : msg(
            'text.leftSide',
            "The left side must be a name (beta), an initial value (S(0)) or a derivative (dS/dt or S').",
          ),
      placeOf(head),
    );
  return {
    type: value[1] === '0' ? 'initial' : 'value',
    name: head[0],
    ofTime: value[1] === 't',
    place,
    ...splitAnnotations(body),
  };
}

function splitAnnotations(tokens: Token[]): { body: Token[] } & Annotations {
  const isWord = (i: number, word: string) => tokens[i]?.type === 'name' && tokens[i].text === word;
  const startsRange = (i: number) => isWord(i, 'in') && isSymbol(tokens[i + 1], '[');
  const startsMeaning = (i: number) => isWord(i, 'as') && tokens[i + 1]?.type === 'name';
  let at = tokens.findIndex(
    (token, i) => token.type === 'label' || (endsValue(tokens[i - 1]) && (startsRange(i) || startsMeaning(i))),
  );
  if (at < 0) return { body: tokens };
  const result: { body: Token[] } & Annotations = { body: tokens.slice(0, at) };
  while (at < tokens.length) {
    const start = at;
    if (tokens[at].type === 'label' && result.label === undefined) result.label = tokens[at++].text;
    else if (startsRange(at) && !result.range) {
      at += 2;
      for (let depth = 1; depth > 0; at++) {
        if (at === tokens.length)
          throw new ModelError(msg('text.openRange', 'This range has no closing ].'), tokens[start + 1]);
        depth += Number(opens(tokens[at])) - Number(closes(tokens[at]));
      }
      result.range = { tokens: tokens.slice(start + 2, at - 1), log: isWord(at, 'log') };
      if (result.range.log) at++;
    } else if (startsMeaning(at) && !result.meaning) {
      do at++;
      while (at < tokens.length && tokens[at].type !== 'label' && !startsRange(at));
      result.meaning = tokens.slice(start + 1, at);
    } else
      throw new ModelError(
        msg(
          'text.afterValue',
          'After a value come only a range (in [0, 1]), a "label" and a meaning (as treatment), once each.',
        ),
        tokens[at],
      );
  }
  return result;
}
