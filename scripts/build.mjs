// Builds the site, the single file and the command line, unless dist/ was already built from these sources.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';

const STAMP = 'dist/.source-hash';
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());
const sources = [
  ...filesIn('src'),
  ...filesIn('public'),
  'index.html',
  'vite.config.ts',
  'tsconfig.json',
  'package.json',
  'package-lock.json',
].sort();
const wanted = sources
  .reduce((hash, path) => hash.update(path).update(readFileSync(path)), createHash('sha256'))
  .digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  console.error('Building…');
  rmSync('dist', { recursive: true, force: true });
  process.env.NODE_ENV = 'production';
  for (const mode of ['production', 'single', 'cli']) await build({ mode, logLevel: 'warn' });
  rmSync('dist/single', { recursive: true });
  writeFileSync(STAMP, wanted);
}
