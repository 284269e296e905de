import { type Message, msg } from '../../../../model/message';
import type { ValueFault } from './quantities';

/** Why the value of a name is asked for, although the paper has `text` for it. */
export function explainValueFault(fault: ValueFault, name: string, text: string): Message {
  switch (fault.kind) {
    case 'range':
      return msg('paperValue.range', 'What is given for {name}, {text}, is a range, so its value is asked for.', {
        name,
        text,
      });
    case 'powerInUnit':
      return msg(
        'paperValue.powerInUnit',
        'What is given for {name}, {text}, has a power of ten in its unit, so its value is asked for.',
        { name, text },
      );
    case 'twoValues':
      return msg(
        'paperValue.twoValues',
        'What is given for {name}, {text}, may be two values, so its value is asked for.',
        { name, text },
      );
    case 'raisedCitation':
      return msg(
        'paperValue.raisedCitation',
        'What is given for {name}, {text}, may have a citation above it, so its value is asked for.',
        { name, text },
      );
    case 'twoDivisors':
      return msg(
        'paperValue.twoDivisors',
        'What is given for {name}, {text}, may mean to divide by both numbers, so its value is asked for.',
        { name, text },
      );
    case 'citation':
      return msg('paperValue.citation', 'What is given for {name}, {text}, is a citation, so its value is asked for.', {
        name,
        text,
      });
    case 'scaledColumn':
      return msg(
        'paperValue.scaledColumn',
        'What is given for {name}, {text}, has a scale in its heading or description, so its value is asked for.',
        { name, text },
      );
    case 'goesOn':
      return msg(
        'paperValue.goesOn',
        'What is given for {name}, {text}, goes on with “{words}”, so its value is asked for.',
        { name, text, words: fault.words },
      );
  }
}
