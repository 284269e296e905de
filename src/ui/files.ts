import { InputError } from '../model/errors';
import { msg } from '../model/message';

export function download(name: string, content: BlobPart, type: string): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export const fileStem = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 60) || 'lassa-lab';

export async function readFile(file: File, mostBytes: number): Promise<Uint8Array> {
  if (file.size > mostBytes)
    throw new InputError(msg('file.overLimit', 'It is larger than the limit of {most} MB.', { most: mostBytes / 1e6 }));
  return new Uint8Array(await file.arrayBuffer());
}
