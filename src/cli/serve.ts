import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { numberFlag, readArguments } from './arguments';
import { serveFolder } from './server';

const DEFAULT_PORT = 4173;

export async function serveCommand(args: string[]): Promise<string> {
  const { flags } = readArguments(args, { port: { type: 'string' } }, []);
  const port = numberFlag(
    'port',
    flags.port,
    'a whole number from 0 to 65535',
    (value) => Number.isInteger(value) && value >= 0 && value <= 65535,
  );
  const server = await serveFolder(
    fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url)),
    port ?? DEFAULT_PORT,
  );
  return `Lassa Lab is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`;
}
