import { readFileSync, statSync } from 'node:fs';
import { messageOf } from '../model/errors';
import { UsageError } from './arguments';

export function readBytes(path: string, mostBytes: number): Uint8Array {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error('it is a folder');
    if (stats.size > mostBytes) throw new Error(`it is larger than the limit of ${mostBytes / 1e6} MB`);
    return readFileSync(path);
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new UsageError(`Cannot read ${path}: ${missing ? 'there is no such file' : messageOf(error)}.`);
  }
}
