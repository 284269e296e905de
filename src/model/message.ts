import { formatNumber, formatPercent, formatReproduction, formatTyped } from './numbers';
import { capitalise, plainSymbol, uncapitalise } from './symbols';

/** A string is a name, a formula or a user's text, and is never translated. */
export type MessageValue = string | number | Message | readonly MessageValue[];

/** A whole sentence with `{placeholders}`. Of two forms, the value `count` chooses one. */
export type Template = string | { readonly one: string; readonly other: string };

/** Something found, as a code with its values. Plain data, so it can leave a worker, and be worded in any language. */
export interface Message {
  readonly code: string;
  readonly english: Template;
  readonly values: Readonly<Record<string, MessageValue>>;
}

/** Another language's templates, by code. What it lacks stays English. */
export interface Translation {
  plurals: Intl.PluralRules;
  templates: ReadonlyMap<string, Template>;
}

type Placeholders<T> = T extends `${string}{${infer Inside}}${infer Rest}`
  ? (Inside extends `${infer Name},${string}` ? Name : Inside) | Placeholders<Rest>
  : never;
type NamesIn<T> = T extends { one: infer One; other: infer Other }
  ? Placeholders<One | Other> | 'count'
  : Placeholders<T>;
type ValuesFor<T> = [NamesIn<T>] extends [never] ? [] : [values: Record<NamesIn<T>, MessageValue>];

/** The code and the template are written out in the call, where a test and a translator can find them. */
export const msg = <const T extends Template>(code: string, english: T, ...[values]: ValuesFor<T>): Message => ({
  code,
  english,
  values: values ?? {},
});

/** Text that has no translation, such as a user's own, where a message is expected. */
export const verbatim = (text: string): Message => msg('verbatim', '{text}', { text });

/** Whole sentences, one after another. */
export const sentences = (parts: readonly (Message | null | undefined | false)[]): Message =>
  msg('sentences', '{parts, spaces}', { parts: parts.filter((part): part is Message => Boolean(part)) });

export const isSameMessage = (a: Message, b: Message): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A user's text, quoted and cut short. */
export const quote = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

/** `{x, 5}` gives five significant digits, and `{x}` three. */
const NUMBER_STYLES = new Map<string, (value: number) => string>([
  ['R', formatReproduction],
  ['percent', formatPercent],
  ['typed', formatTyped],
  ['plain', String],
]);
const TEXT_STYLES = new Map<string, (text: string) => string>([
  ['symbol', plainSymbol],
  ['lower', uncapitalise],
  ['upper', capitalise],
  ['quote', quote],
]);
/** A list is otherwise “a, b and c”, or with `or`, “a, b or c”. */
const SEPARATORS = new Map([
  ['commas', ', '],
  ['semicolons', '; '],
  ['spaces', ' '],
]);

export const isStyle = (style: string): boolean =>
  /^(\d+|or)$/.test(style) || [NUMBER_STYLES, TEXT_STYLES, SEPARATORS].some((styles) => styles.has(style));

const styleAmong = <T>(known: ReadonlyMap<string, T>, styles: string[]) =>
  styles.map((style) => known.get(style)).find(Boolean);

function formatValue(value: MessageValue, styles: string[], translation?: Translation): string {
  if (typeof value === 'number')
    return styleAmong(NUMBER_STYLES, styles)?.(value) ?? formatNumber(value, styles.map(Number).find(Boolean));
  if (typeof value === 'string' || 'code' in value)
    return styles.reduce(
      (text, style) => TEXT_STYLES.get(style)?.(text) ?? text,
      typeof value === 'string' ? value : formatMessage(value, translation),
    );
  const items = value.map((item) => formatValue(item, styles, translation));
  const separator = styleAmong(SEPARATORS, styles);
  if (separator || items.length < 2) return items.join(separator);
  const ends = { first: items.slice(0, -1).join(', '), last: items[items.length - 1] };
  return formatMessage(
    styles.includes('or') ? msg('list.or', '{first} or {last}', ends) : msg('list.and', '{first} and {last}', ends),
    translation,
  );
}

/** The words of a message. Call it only where they are shown or printed. */
export function formatMessage({ code, english, values }: Message, translation?: Translation): string {
  const translated = translation?.templates.get(code);
  const template = translated ?? english;
  const count = Number(values.count);
  const isOne = translated ? translation?.plurals.select(count) === 'one' : count === 1;
  return (typeof template === 'string' ? template : isOne ? template.one : template.other).replace(
    /\{(\w+)((?:, \w+)*)\}/g,
    (_, name: string, styles: string) => formatValue(values[name], styles.split(', ').slice(1), translation),
  );
}

export const formatOptional = (message: Message | null | undefined): string | null =>
  message ? formatMessage(message) : null;

/** A sentence of the page's own, worded at once. */
export const t = <const T extends Template>(code: string, english: T, ...values: ValuesFor<T>): string =>
  formatMessage(msg(code, english, ...values));
