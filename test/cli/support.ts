import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { dispatch } from '../../src/cli/commands';

export const BIN = `${import.meta.dirname}/../../dist/cli/lassa-lab.js`;

export const cli = (...args) =>
  spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', timeout: 50_000, maxBuffer: 1e8 });

/** What a command prints, from the source and in this process. */
export const printed = (...args) => dispatch(args, () => {});

export const rowsOf = (csv) =>
  csv
    .trim()
    .split('\n')
    .map((line) => line.split(','));

export function scratchFile(name, content) {
  const folder = mkdtempSync(join(tmpdir(), 'lassa-lab-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** The JSON that a command prints for a model’s text. */
export const answerTo = async (command, text) => JSON.parse(await printed(command, scratchFile('m.model', text)));
