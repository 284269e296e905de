import { formatMessage, type Message } from '../../model/message';
import { labelOf, type Model } from '../../model/model';
import { formatNumber } from '../../model/numbers';
import { letterFor, symbolParts } from '../../model/symbols';
import { shorten } from '../diagram/geometry';
import { type Block, type Column, type Formula, type Span, spansOf, type Text } from './document';

/** A row cannot run over a page, so a label is cut to what one holds. */
const LONGEST_LABEL = 300;
const LONGEST_SUBSCRIPT = 10;
const SUBSCRIPTED = /(^|[^\p{L}\d_])(\p{L})_([A-Za-z\d]{1,3})(?!\w)/u;

/** One of our own sentences, in which R_eff or I_H gets a real subscript. */
export const prose = (sentence: string): Span[] =>
  sentence
    .split(SUBSCRIPTED)
    .map((text, i): Span => (i % 4 < 2 ? text : { text, style: i % 4 === 2 ? 'italic' : 'subscript' }))
    .filter((span) => span !== '');

export const bold = (text: string): Span => ({ text, style: 'bold' });

export function symbol(name: string): Span[] {
  const { base, subscript, suffix } = symbolParts(name);
  // A subscript cannot be broken over lines.
  if (subscript.length > LONGEST_SUBSCRIPT) return [{ text: name, style: 'italic' }];
  const lowered: Span[] = subscript ? [{ text: subscript, style: 'subscript' }] : [];
  return [{ text: letterFor(base), style: 'italic' }, ...lowered, suffix];
}

export const meaningOf = (model: Model, name: string): string =>
  labelOf(model, name) === name ? '' : shorten(labelOf(model, name), LONGEST_LABEL);

/** "Susceptible, S", or the symbol alone. */
export const named = (model: Model, name: string): Span[] => [
  meaningOf(model, name) && `${meaningOf(model, name)}, `,
  ...symbol(name),
];

export const figureOf = (value: number | null, digits = 6): string =>
  value === null ? 'none' : formatNumber(value, digits);

export const paragraph = (...parts: Text[]): Block => ({ type: 'paragraph', text: parts.flatMap(spansOf) });

/** A paragraph of our own sentences. Those that do not apply are left out, and with none there is no paragraph. */
export function say(...sentences: (string | Message | false | null | undefined)[]): Block[] {
  const said = sentences
    .flatMap((each) => (!each ? [] : typeof each === 'string' ? each : formatMessage(each)))
    .join(' ');
  return said ? [paragraph(prose(said))] : [];
}

export const heading = (text: Text): Block => ({ type: 'heading', text });

export const formulas = (list: Formula[]): Block[] => (list.length > 0 ? [{ type: 'formulas', formulas: list }] : []);

export const table = (caption: Text | null, columns: Column[], rows: Text[][]): Block[] =>
  rows.length > 0 ? [{ type: 'table', caption, columns, rows }] : [];

export const numeric = (head: Text, width = 2): Column => ({ head, width, isNumeric: true });

export const inGroupsOf = <T>(size: number, items: readonly T[]): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
