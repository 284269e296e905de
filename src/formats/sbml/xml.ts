import { DOMParser, type Element } from '@xmldom/xmldom';
import { InputError, messageOf } from '../../model/errors';

export type { Element };

export const MOST_SBML_BYTES = 5_000_000;
const MOST_ELEMENTS = 40_000;

export function parseXml(text: string): Element {
  if (text.length > MOST_SBML_BYTES) throw new InputError(`An SBML file can be at most ${MOST_SBML_BYTES / 1e6} MB.`);
  if (text.split(/<[A-Za-z]/, MOST_ELEMENTS + 1).length > MOST_ELEMENTS)
    throw new InputError(`An SBML file can have at most ${MOST_ELEMENTS} elements.`);
  if (/<!ENTITY/.test(text)) throw new InputError('This file declares XML entities, which SBML does not use.');
  let fault = '';
  const onError = (level: string, message: string) => {
    if (level === 'warning') return;
    fault ||= message;
    throw new Error(message);
  };
  try {
    return new DOMParser({ onError }).parseFromString(text.trim(), 'text/xml').documentElement as Element;
  } catch (error) {
    throw new InputError(`This is not well-formed XML: ${(fault || messageOf(error)).split('\n')[0].slice(0, 160)}`);
  }
}

export const nameOf = (element: Element): string => element.localName ?? '';

export function children(parent: Element | undefined, name?: string): Element[] {
  const elements = Array.from(parent?.childNodes ?? []).filter(
    (node): node is Element => node.nodeType === node.ELEMENT_NODE,
  );
  return name === undefined ? elements : elements.filter((element) => nameOf(element) === name);
}

export const child = (parent: Element | undefined, name: string): Element | undefined => children(parent, name)[0];

/** The items of a `listOf…`, without its notes and annotations. */
export const listed = (parent: Element | undefined, list: string): Element[] =>
  children(child(parent, list)).filter((item) => !['notes', 'annotation'].includes(nameOf(item)));

export const isTrue = (element: Element, attribute: string): boolean =>
  ['true', '1'].includes(element.getAttribute(attribute)?.trim() ?? '');

export function readNumber(text: string, what: string): number {
  const trimmed = text.trim();
  if (/^[+-]?INF$|^NaN$/.test(trimmed)) return Number(trimmed.replace('INF', 'Infinity'));
  if (!/^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/.test(trimmed))
    throw new InputError(`${what} is “${trimmed.slice(0, 30)}”, which is not a number.`);
  return Number(trimmed);
}

export const unsupported = (feature: string) =>
  new InputError(`This model uses ${feature}, which Lassa Lab does not support.`);

export const escapeXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
