import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { msg } from '../../../model/message';
import { decodeText } from '../../decode';
import { MOST_UNPACKED_BYTES } from '../limits';
import { DataError } from '../remedy';
import { damagedWorkbook } from './damaged';

const CHUNK = 8192;
const isXml = (name: string) => /\.(xml|rels)$/.test(name);

/** The XML files of an archive, unpacked a little at a time, since the sizes that it declares may be false. */
export function unpack(bytes: Uint8Array): Map<string, Uint8Array> {
  const parts = new Map<string, Uint8Array>();
  let declared = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!isXml(name)) return false;
      declared += originalSize;
      if (declared > MOST_UNPACKED_BYTES)
        throw new DataError(
          msg('workbook.tooLarge', 'The workbook unpacks to more than {megabytes} MB. Save the sheet as CSV.', {
            megabytes: MOST_UNPACKED_BYTES / 1e6,
          }),
        );
      parts.set(name, new Uint8Array(originalSize));
      return false;
    },
  });
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    const part = parts.get(file.name);
    if (!part) return;
    let at = 0;
    file.ondata = (error, chunk) => {
      if (error) throw error;
      unpacked += chunk.length;
      if (at + chunk.length > part.length || unpacked > declared)
        throw damagedWorkbook(msg('workbook.overlong', 'it is larger than it declares'));
      part.set(chunk, at);
      at += chunk.length;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  if (unpacked < declared) throw damagedWorkbook(msg('workbook.short', 'it is smaller than it declares'));
  return parts;
}

interface Visitor {
  open?(name: string, attribute: (name: string) => string | undefined): void;
  /** `text` is what stood since the last opening tag. */
  close?(name: string, text: string): void;
}

const local = (name: string) => name.slice(name.indexOf(':') + 1);

/** Goes through XML without building a tree. Names come without their prefixes. */
export function walk(xml: Uint8Array | undefined, { open, close }: Visitor): void {
  if (!xml) return;
  const parser = new Parser();
  let text = '';
  parser.on('openTag', (name, attributes, decode) => {
    text = '';
    open?.(local(name), (wanted) => {
      const all = attributes();
      const value = all[wanted] ?? all[Object.keys(all).find((key) => local(key) === wanted) ?? ''];
      return value && decode(value);
    });
  });
  parser.on('text', (more, decode) => {
    text += decode(more);
  });
  parser.on('cdata', (more) => {
    text += more;
  });
  parser.on('closeTag', (name) => close?.(local(name), text));
  parser.parse(decodeText(xml));
}
