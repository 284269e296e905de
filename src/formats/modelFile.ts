import { InputError } from '../model/errors';
import { msg } from '../model/message';
import { decodeText } from './decode';

export { MOST_SBML_BYTES } from './sbml/xml';

export function decodeModelFile(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === '%PDF' || start === 'PK\x03\x04')
    throw new InputError(
      start === '%PDF'
        ? msg(
            'modelFile.pdf',
            'It is a PDF. Open it, copy the equations and the table of values, and paste them as text.',
          )
        : msg(
            'modelFile.packed',
            'It is a packed file, as Word’s and Berkeley Madonna’s are. Open it, copy the equations and the table of values, and paste them as text.',
          ),
      'invalid-model',
    );
  return decodeText(bytes);
}
