import { DOMParser, type Element } from '@xmldom/xmldom';
import { InputError, messageOf } from '../../model/errors';
import { type Message, msg } from '../../model/message';

export type { Element };

export const MOST_SBML_BYTES = 5_000_000;
const MOST_ELEMENTS = 40_000;

export function parseXml(text: string): Element {
  if (text.length > MOST_SBML_BYTES)
    throw new InputError(
      msg('sbml.tooLong', 'An SBML file can be at most {megabytes} MB.', { megabytes: MOST_SBML_BYTES / 1e6 }),
      'invalid-model',
    );
  if (text.split(/<[A-Za-z]/, MOST_ELEMENTS + 1).length > MOST_ELEMENTS)
    throw new InputError(
      msg('sbml.manyElements', 'An SBML file can have at most {most, plain} elements.', { most: MOST_ELEMENTS }),
      'invalid-model',
    );
  if (/<!ENTITY/.test(text))
    throw new InputError(
      msg('sbml.entities', 'This file declares XML entities, which SBML does not use.'),
      'invalid-model',
    );
  let fault = '';
  const onError = (level: string, message: string) => {
    if (level === 'warning') return;
    fault ||= message;
    throw new Error(message);
  };
  try {
    return new DOMParser({ onError }).parseFromString(text.trim(), 'text/xml').documentElement as Element;
  } catch (error) {
    throw new InputError(
      msg('sbml.malformed', 'This is not well-formed XML: {fromParser}', {
        fromParser: (fault || messageOf(error)).split('\n')[0].slice(0, 160),
      }),
      'invalid-model',
    );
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

export function readNumber(text: string, notANumber: (text: string) => Message): number {
  const trimmed = text.trim();
  if (/^[+-]?INF$|^NaN$/.test(trimmed)) return Number(trimmed.replace('INF', 'Infinity'));
  if (!/^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/.test(trimmed))
    throw new InputError(notANumber(trimmed.slice(0, 30)), 'invalid-model');
  return Number(trimmed);
}

/** `where` is the id or the name of the element that has the feature. */
export const unsupported = (feature: Message, where = '') =>
  new InputError(
    where
      ? msg('sbml.unsupportedIn', 'This model uses {feature} ({where}), which Lassa Lab does not support.', {
          feature,
          where,
        })
      : msg('sbml.unsupported', 'This model uses {feature}, which Lassa Lab does not support.', { feature }),
    'invalid-model',
  );

export const escapeXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
