import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { extname, join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { UsageError } from './arguments';

const TYPES = new Map(
  Object.entries({
    '.html': 'text/html; charset=utf-8',
    '.js': 'text/javascript; charset=utf-8',
    '.css': 'text/css; charset=utf-8',
    '.txt': 'text/plain; charset=utf-8',
    '.svg': 'image/svg+xml',
    '.png': 'image/png',
    '.woff2': 'font/woff2',
    '.webmanifest': 'application/manifest+json',
  }),
);

/** Serves the files that are in `folder` when it starts, on loopback. A request's path is only ever a key into that list. */
export function serveFolder(folder: string, port: number): Promise<Server> {
  if (!existsSync(join(folder, 'index.html')))
    throw new UsageError('The dashboard is not built yet. Run npm run build.');
  const names = (readdirSync(folder, { recursive: true }) as string[]).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  const files = new Map(names.map((name) => [`/${name.split(sep).join('/')}`, readFileSync(join(folder, name))]));
  const zipped = new Map<string, Buffer>();

  const server = createServer((request, response) => {
    const path = (request.url ?? '/').replace(/\?.*/s, '').replace(/^\/$/, '/index.html');
    const file = files.get(path);
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    if (!file) return void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    const gzip = /\bgzip\b/.test(String(request.headers['accept-encoding']));
    if (gzip && !zipped.has(path)) zipped.set(path, gzipSync(file));
    response.writeHead(200, {
      'Content-Type': TYPES.get(extname(path)) ?? 'application/octet-stream',
      'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      Vary: 'Accept-Encoding',
      ...(gzip && { 'Content-Encoding': 'gzip' }),
    });
    response.end(gzip ? zipped.get(path) : file);
  });
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const cause = error.code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${error.code})`;
      reject(new UsageError(`Port ${port} ${cause}. Choose another with --port, or --port 0 for any free one.`));
    });
    server.listen(port, '127.0.0.1', () => resolve(server));
  });
}
