import { transferHandlers } from 'comlink';
import { InputError } from '../model/errors';

/** Comlink keeps only an error's English words. The page needs its description, to word it in the reader's language. */
const plain = transferHandlers.get('throw');
if (plain)
  transferHandlers.set('throw', {
    ...plain,
    serialize(thrown) {
      const { value } = thrown as { value: unknown };
      return value instanceof InputError
        ? [{ description: value.description, code: value.code }, []]
        : plain.serialize(thrown);
    },
    deserialize(sent) {
      const { description, code } = sent as Partial<InputError>;
      if (description) throw new InputError(description, code);
      return plain.deserialize(sent);
    },
  });
