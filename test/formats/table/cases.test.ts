import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dispatch } from '../../../src/cli/commands';
import { InputError } from '../../../src/model/errors';
import { rowsOf } from '../../cli/support';
import { fixturePath } from '../../support';

const cases = JSON.parse(readFileSync(fixturePath('tables/cases.json'), 'utf8'));

test.each(cases.filter(({ run }) => run.startsWith('data ')))(
  '$run',
  async ({ run, says, rows, sum, last, mayRefuse }) => {
    const [command, file, ...flags] = run.split(' ');
    const path = fixturePath(`tables/${file}`);
    const said = [];
    const output = await dispatch([command, path, ...flags], (note) => said.push(note)).catch((error) => {
      if (!mayRefuse || !(error instanceof InputError)) throw error;
      said.push(error.message.replace(path, ''));
    });
    if (says) expect(said.join(' ')).toMatch(new RegExp(says.join('|'), 'i'));
    if (output === undefined) return;
    expect(mayRefuse).not.toBe('must');
    const [, ...got] = rowsOf(output);
    if (rows) expect(got).toEqual(rows);
    if (sum) expect(got.reduce((total, [, value]) => total + Number(value), 0)).toBe(sum);
    if (last) expect(got.at(-1)[0]).toBe(last.t);
  },
);
