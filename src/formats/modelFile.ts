import { decodeText } from './decode';
import { importSbml } from './sbml/importSbml';

/** Model text from a `.model` or SBML file, told apart by content. */
export function readModelFile(bytes: Uint8Array): { text: string; isSbml: boolean } {
  const text = decodeText(bytes);
  const isSbml = text.trimStart().startsWith('<');
  return { text: isSbml ? importSbml(text) : text, isSbml };
}

/** The text with its `infected:` line replaced, or added after the title. */
export function withInfected(text: string, names: readonly string[]): string {
  const line = `infected: ${names.join(', ')}`;
  const existing = /^[ \t]*infected[ \t]*:.*$/im;
  if (existing.test(text)) return text.replace(existing, () => line);
  return /^title:.*\n/.test(text) ? text.replace('\n', () => `\n${line}\n`) : `${text}\n${line}\n`;
}

export { MOST_SBML_BYTES } from './sbml/xml';
