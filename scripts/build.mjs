// Builds the site, the single file and the command line, unless dist/ was already built from these sources.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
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

/** The built files carry other people's code, and so must carry their notices. */
const bundled = new Set([resolve('node_modules/@fontsource-variable/inter')]);
const notePackages = () => ({
  name: 'note-packages',
  renderChunk(_, { modules }) {
    for (const id of Object.keys(modules)) {
      const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replace('\0', ''))?.[0];
      if (folder) bundled.add(folder);
    }
  },
});

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'));
  return [`===== ${name} ${version} (${license}) =====`, ...texts].join('\n\n');
}

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  console.error('Building…');
  rmSync('dist', { recursive: true, force: true });
  process.env.NODE_ENV = 'production';
  for (const mode of ['production', 'single', 'cli'])
    await build({ mode, logLevel: 'warn', plugins: [notePackages()], worker: { plugins: () => [notePackages()] } });
  writeFileSync('dist/site/licenses.txt', [...bundled].sort().map(noticeOf).join('\n'));
  rmSync('dist/single', { recursive: true });
  writeFileSync(STAMP, wanted);
}
