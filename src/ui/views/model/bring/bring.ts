import { isXml, notationOf } from '../../../../formats/notations/detect';
import { MOST_SOURCE_CHARACTERS, requireLength } from '../../../../formats/notations/transcribe';
import { describeError } from '../../../../model/errors';
import { LIMITS } from '../../../../model/limits';
import { formatMessage, type Message, msg, sentences } from '../../../../model/message';
import { modelOf } from '../../../../scenario/scenario';
import { notify } from '../../../../store/notices';
import { readFile } from '../../../files';
import { startFrom } from '../startFrom';
import { startReview, usePendingImport } from './pendingImport';

async function open(written: string, isMeantAsModel = false): Promise<void> {
  if (isXml(written)) {
    const { importSbml } = await import('../../../../formats/sbml/importSbml');
    return usePendingImport.setState({ sbml: modelOf({ text: importSbml(written) }).text });
  }
  const text = written.replace(/\r\n?|[\u2028\u2029]/g, '\n');
  const notation = notationOf(text, { isMeantAsModel });
  requireLength(text, notation ? MOST_SOURCE_CHARACTERS : LIMITS.characters);
  if (notation) startReview(text, notation);
  else startFrom(text);
}

const complain = (lead: Message) => (error: unknown) =>
  notify({ tone: 'error', isPassing: true, text: formatMessage(sentences([lead, describeError(error)])) });

/** Model text goes to the editor, and anything else is shown for the user to accept. */
export const bringText = (text: string): Promise<void> =>
  open(text).catch(complain(msg('review.notRead', 'That could not be read.')));

async function openFile(file: File): Promise<void> {
  const { decodeModelFile, MOST_SBML_BYTES } = await import('../../../../formats/modelFile');
  await open(decodeModelFile(await readFile(file, MOST_SBML_BYTES)), file.name.endsWith('.model'));
}

export const bringFile = (file: File): Promise<void> =>
  openFile(file).catch(complain(msg('review.notOpened', '{file} could not be opened.', { file: file.name })));
