import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const FOLDER = `${import.meta.dirname}/../../dist/library`;

test('the built library exports what it declares, and no more', async () => {
  const declared = [...readFileSync(`${FOLDER}/index.d.ts`, 'utf8').matchAll(/^export (?:function|class) (\w+)/gm)];
  const exported = Object.keys(await import(`${FOLDER}/index.js`)).sort();
  expect(exported).toEqual(['LassaLabError', 'analyze', 'fit', 'load', 'optimize', 'run']);
  expect(declared.map(([, name]) => name).sort()).toEqual(exported);
});

test('it imports nothing from outside itself, and holds no React', () => {
  const code = readdirSync(FOLDER)
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(`${FOLDER}/${name}`, 'utf8'))
    .join('\n');
  const imported = [...code.matchAll(/^(?:import|export) .*"([^"]+)";$/gm)].map(([, path]) => path);
  expect(imported.length).toBeGreaterThan(0);
  expect(imported.filter((path) => !path.startsWith('./'))).toEqual([]);
  expect(code.match(/\breact\b|useState|zustand/i)).toBeNull();
});
