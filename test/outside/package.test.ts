import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFile } from '../cli/support';

const ROOT = join(import.meta.dirname, '../..');
const run = (cwd, ...command) =>
  execFileSync(command[0], command.slice(1), { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

test.each([
  ['npm pack', (folder) => join(folder, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder).trim())],
  ['a git URL, at the last commit', () => `git+${pathToFileURL(ROOT).href}`],
])('installed in an empty folder from %s, every command runs', { timeout: 500_000 }, async (_, sourceFor) => {
  const folder = dirname(scratchFile('package.json', '{}'));
  run(folder, 'npm', 'install', sourceFor(folder));
  const lassaLab = (...args) => run(folder, 'npx', '--no', 'lassa-lab', ...args);
  const counts = scratchFile('counts.csv', 't,cases\n0,2\n7,9\n14,12\n21,20\n28,24\n35,31');
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['lassa-lab']);
  expect(lassaLab('run', 'osisiogu')).toMatch(/^t,S_H/);
  expect(JSON.parse(lassaLab('analyze', 'enagi-2019')).equilibria).toHaveLength(3);
  expect(lassaLab('data', counts)).toMatch(/^t,value\n0,2/);
  expect(JSON.parse(lassaLab('fit', 'eli-2022', counts)).estimates).toHaveLength(2);

  const server = spawn(join(folder, 'node_modules/.bin/lassa-lab'), ['--port', '0']);
  onTestFinished(() => server.kill());
  const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));
  const [, script] = /src="\.\/([^"]+)"/.exec(await (await fetch(address)).text());
  expect((await fetch(address + script)).status).toBe(200);
});
