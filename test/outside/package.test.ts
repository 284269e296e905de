import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFile } from '../cli/support';

const ROOT = join(import.meta.dirname, '../..');
const run = (cwd, ...command) =>
  execFileSync(command[0], command.slice(1), { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

const packInto = (folder) => join(folder, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder).trim());

test.each([
  ['npm pack', packInto],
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

test('the examples of docs/library.md run from the tarball, in Node and bundled, and their types check', {
  timeout: 500_000,
}, async () => {
  const folder = dirname(scratchFile('package.json', '{ "type": "module" }'));
  run(folder, 'npm', 'install', packInto(folder));
  const examples = [...readFileSync(join(ROOT, 'docs/library.md'), 'utf8').matchAll(/```js\n(.*?)```/gs)].map(
    ([, code]) => code,
  );
  const names = examples.map((code, i) => {
    for (const extension of ['js', 'ts']) writeFileSync(join(folder, `example${i}.${extension}`), code);
    return `example${i}`;
  });
  const printed = names.map((name) => run(folder, process.execPath, `${name}.js`));
  expect(printed).toEqual([
    expect.stringMatching(/^(0\.\d+ 53( [\d.]+){3}\n){3}$/),
    expect.stringMatching(/^0\.2\d+ \[.*\]\n[\d.]+ [\d.]+\n$/s),
    expect.stringMatching(/^unknown-name .*did you mean mu_H\?\n$/),
  ]);

  writeFileSync(
    join(folder, 'misuse.ts'),
    "import { load } from 'lassa-lab';\n// @ts-expect-error\nawait load('osisiogu', { set: { tau: 'high' } });",
  );
  for (const [module, moduleResolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2022',
      strict: true,
      noEmit: true,
      skipLibCheck: false,
      types: [],
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.ts'] }));
    expect(run(folder, join(ROOT, 'node_modules/.bin/tsc'))).toBe('');
  }

  const lib = { entry: Object.fromEntries(names.map((name) => [name, join(folder, `${name}.js`)])), formats: ['es'] };
  await build({ root: folder, configFile: false, logLevel: 'error', build: { target: 'es2022', lib } });
  expect(names.map((name) => run(folder, process.execPath, `dist/${name}.js`))).toEqual(printed);
});
