// Installs the dependencies when they are missing or older than the lock file.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.lock-hash';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  console.error('Installing dependencies…');
  execSync('npm ci --include=dev --ignore-scripts', { stdio: ['ignore', 2, 2] });
  writeFileSync(STAMP, wanted);
}
