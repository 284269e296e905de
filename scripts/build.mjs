// Builds the site, the single file, the command line and the library, unless dist/ was already built from these sources.
import { fork } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';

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

const bundle = (...modes) =>
  new Promise((done) => {
    let packages = [];
    fork('scripts/bundle.mjs', modes, { env: { ...process.env, NODE_ENV: 'production' } })
      .on('message', (folders) => (packages = folders))
      .on('close', (status) => done(status === 0 ? packages : null));
  });

/** The built files carry other people's code, and so must carry their notices. */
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
  const packages = await Promise.all([bundle('production', 'cli'), bundle('single', 'library')]);
  if (packages.includes(null)) process.exit(1);
  const bundled = new Set([resolve('node_modules/@fontsource-variable/inter'), ...packages.flat()]);
  writeFileSync('dist/site/licenses.txt', [...bundled].sort().map(noticeOf).join('\n'));
  renameSync('dist/single/index.html', 'dist/site/lassa-lab.html');
  rmSync('dist/single', { recursive: true });
  copyFileSync('src/library/api.d.ts', 'dist/library/index.d.ts');
  writeFileSync(STAMP, wanted);
}
