import type { Expr } from '../../model/expr';
import { msg } from '../../model/message';
import { finiteForm } from './readMath';
import { type Element, nameOf, readNumber } from './xml';

export const idOf = (element: Element) => element.getAttribute('id')?.trim() ?? '';

export function numberOf(element: Element, attribute: string): Expr | undefined {
  const text = element.getAttribute(attribute);
  if (text === null) return undefined;
  const id = idOf(element).slice(0, 60);
  const notANumber = (text: string) =>
    id
      ? msg('sbml.attributeNotNumber', 'The {attribute} of {id} is “{text}”, which is not a number.', {
          attribute,
          id,
          text,
        })
      : msg('sbml.unnamedNotNumber', 'The {attribute} of a {element} is “{text}”, which is not a number.', {
          attribute,
          element: nameOf(element),
          text,
        });
  return finiteForm(readNumber(text, notANumber));
}
