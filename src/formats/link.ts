import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../model/errors';
import { msg } from '../model/message';
import { FORMAT_VERSION, MOST_SAVED_BYTES, readWorkspace, requireKnownVersion } from './savedFile';
import type { Workspace } from './workspace';

const CHUNK = 1024;

/** FNV-1a: deflate has no check of its own, and a changed letter must not open as other values. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The part of an address after `#`: `v1.DATA.CHECKSUM`, where DATA is deflated JSON in base64url. */
export function writeLink(workspace: Workspace): string {
  const json = strToU8(JSON.stringify(workspace));
  if (json.length > MOST_SAVED_BYTES)
    throw new InputError(
      msg(
        'link.full',
        'This work is larger than the {mb} MB that a link or file can hold. Remove some pinned scenarios.',
        { mb: MOST_SAVED_BYTES / 1e6 },
      ),
    );
  return packLink(json);
}

export function packLink(json: Uint8Array, version = FORMAT_VERSION): string {
  const data = btoa(strFromU8(deflateSync(json, { mem: 4 }), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return `v${version}.${data}.${checksum(data)}`;
}

export function readLink(link: string): Workspace {
  if (link.length > 2 * MOST_SAVED_BYTES) throw tooLarge();
  const version = /^v(\d{1,6})\./.exec(link);
  if (!version) throw new InputError(msg('link.other', 'What follows the # in its address is not a Lassa Lab link.'));
  requireKnownVersion(Number(version[1]));
  // Mail and chat programs wrap long links, and take a closing full stop or bracket for part of one.
  const [, data, check] = link
    .replace(/%0[AD]|%20|\s/gi, '')
    .replace(/[.,;)\]]{1,3}$/, '')
    .split('.');
  if (check !== checksum(data ?? '')) throw damaged();
  let json: unknown;
  try {
    json = JSON.parse(inflate(strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true)));
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  return readWorkspace(Number(version[1]), json);
}

const damaged = () =>
  new InputError(
    msg('link.damaged', 'It has been cut short or changed on the way. Ask for it again, or for a saved file.'),
  );
const tooLarge = () =>
  new InputError(msg('link.huge', 'It unpacks to more than the limit of {mb} MB.', { mb: MOST_SAVED_BYTES / 1e6 }));

/** A little at a time, so that a small link cannot unpack to something huge. */
function inflate(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  const stream = new Inflate((chunk, isLast) => {
    size += chunk.length;
    if (size > MOST_SAVED_BYTES) throw tooLarge();
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let at = 0; at < bytes.length; at += CHUNK)
    stream.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  return text;
}
