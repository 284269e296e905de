import { expect, test } from 'vitest';
import { dispatch } from '../../src/cli/commands';
import { notationOf } from '../../src/formats/notations/detect';
import { expectClose, fixture, fixturePath, SIR } from '../support';
import { rowsOf, scratchFile } from './support';

async function attempt(...args) {
  const notes = [];
  try {
    return { output: await dispatch(args, (note) => notes.push(note)), said: notes.join('\n') };
  } catch (error) {
    return { output: null, said: [...notes, error.message].join('\n') };
  }
}

function expectLastRow(output, last) {
  const [head, ...rows] = rowsOf(output);
  for (const [name, value] of Object.entries(last)) expectClose(Number(rows.at(-1)[head.indexOf(name)]), value, 1e-4);
}

test.each(JSON.parse(fixture('notations/cases.json')))('$run', async ({ run, last, says, mayRefuse }) => {
  const [command, file, ...flags] = run.split(' ');
  const { output, said } = await attempt(command, fixturePath(`notations/${file}`), ...flags);
  if (mayRefuse) expect(output, said).toBeNull();
  else expect(output, said).not.toBeNull();
  if (says) expect(says.filter((words) => said.toLowerCase().includes(words))).not.toEqual([]);
  if (output) expectLastRow(output, last);
});

test.each([
  ['align.tex', 'latex'],
  ['no-values.tex', 'latex'],
  ['fractional.tex', 'latex'],
  ['from-pdf.txt', 'copied'],
  ['desolve.R', 'r'],
  ['odin.R', 'r'],
  ['solve-ivp.py', 'python'],
  ['ode45.m', 'matlab'],
  ['xpp.ode', 'xpp'],
  ['madonna.txt', 'madonna'],
  ['maple.txt', 'maple'],
])('%s is known for %s by its content', (file, notation) =>
  expect(notationOf(fixture(`notations/${file}`).replaceAll('\n', '\r\n'))).toBe(notation),
);

test('model text stays model text, with a slip in it or a program in its comments', () => {
  expect(notationOf(`${SIR}\n# library(deSolve); f <- function(t) \\frac{dS}{dt}`)).toBeNull();
  expect(notationOf(SIR.replace('tau)*I', 'tua)*I'))).toBeNull();
});

test('missing values are named at once, and the infected are proposed aloud', async () => {
  const file = fixturePath('notations/no-values.tex');
  expect((await attempt('analyze', file, '--set', 'β=0.3')).said).toContain('no value for gamma, S(0), I(0), R(0).');
  const values = ['β=0.3', 'gamma=1/10', 'S=0.999', 'I(0)=0.001', 'R=0'].flatMap((each) => ['--set', each]);
  const { output, said } = await attempt('analyze', file, ...values);
  expectClose(JSON.parse(output).R0, 3, 1e-9);
  expect(said).toMatch(/read as LaTeX.*no time span.*the infected are I\./s);
});

test('two readings are refused with the flag for each, and each flag gives its reading', async () => {
  const file = scratchFile('paste.txt', 'a = 6\nb = 3\nX(0) = 2\ndX/dt = −a/b X   (1)');
  const { output, said } = await attempt('run', file);
  expect(output).toBeNull();
  const ends = [];
  for (const [, choice] of said.matchAll(/--choose (\S+)/g))
    ends.push(Number(rowsOf((await attempt('run', file, '--choose', choice, '--times', '0.5')).output)[1][1]));
  expect(ends.sort()).toEqual([expect.closeTo(2 / Math.E, 5), expect.closeTo(Math.SQRT2, 5)]);
  expect((await attempt('run', file, '--choose', 'nothing=1')).said).toContain('is not one of its readings');
});

test('a PDF is told what to do instead', async () =>
  expect((await attempt('run', scratchFile('paper.pdf', '%PDF-1.7'))).said).toContain('copy the equations'));
