import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { dispatch } from '../../src/cli/commands';
import { serveFolder } from '../../src/cli/server';
import { expectClose, fixture, fixturePath, SIR } from '../support';
import { cli, rowsOf, scratchFile } from './support';

test('run prints t and the compartments, counting both ends', () => {
  const [head, ...rows] = rowsOf(cli('run', 'enagi-2019', '--points', '3', '--until', '10').stdout);
  expect(head.join()).toBe('t,S_H,E_H,A_H,I_H,T_H,R_H,S_R,I_R');
  expect(rows.map(([t]) => t)).toEqual(['0', '5', '10']);
  expect(rows[0].join()).toBe('0,10000,7000,5600,1400,6500,5500,3000,700');
});

test('run takes --set, --times and any name as a column', () => {
  const { times, trajectory } = JSON.parse(fixture('reference/osisiogu.json'))[1];
  const [head, ...rows] = rowsOf(
    cli('run', 'osisiogu', '--set', 'tau=1/4', '--times', times.join(), '--columns', 'J_H,lambda,tau').stdout,
  );
  expect(head).toEqual(['t', 'J_H', 'lambda', 'tau']);
  for (const [k, [, isolated, force, tau]] of rows.entries()) {
    expectClose(Number(isolated), trajectory.J_H[k], 1e-4);
    expectClose(Number(force), 0.2 * (trajectory.I_R[k] + trajectory.I_H[k]), 1e-4);
    expect(tau).toBe('0.25');
  }
});

test('--set reaches an initial value under either spelling', () => {
  const file = scratchFile('sir.model', SIR);
  expect(rowsOf(cli('run', file, '--set', 'I(0)=7', '--set', 'S=93', '--times', '0').stdout)[1]).toEqual([
    '0',
    '93',
    '7',
    '0',
  ]);
});

test('analyze prints the reproduction numbers of a model file', () => {
  const { R0, Reff, populations } = JSON.parse(
    cli('analyze', fixturePath('reference/enagi.model'), '--set', 'beta=5e-6').stdout,
  );
  expectClose(R0, 1875, 1e-9);
  expectClose(Reff, 1200, 1e-9);
  expect(populations[1]).toMatchObject({
    infected: ['E_H', 'A_H', 'I_H', 'T_H'],
    Reff: expect.closeTo(0.4240088989, 8),
  });
});

test('an error is one line on standard error and a non-zero exit', () => {
  expect(cli('run', scratchFile('bad.model', SIR.replace('tau)*I', 'tua)*I')))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^lassa-lab: .*bad.model: Line 13, column 31: tua is not defined[^\n]*\n$/),
  });
});

test.each([
  ['run', /MODEL is missing/],
  ['run enagi', /neither a file nor a paper.*enagi-2019/],
  ['run osisiogu --set mu_h=1', /did you mean mu_H/],
  ['run osisiogu --set tau=-1', /--set tau: This cannot be negative/],
  ['run enagi-2019 --set rho=2', /at most 1/],
  ['run osisiogu --set tau', /NAME=VALUE/],
  ['run osisiogu --points 1', /--points must be a whole number from 2/],
  ['run osisiogu --points 3 --times 1', /not both/],
  ['run osisiogu --until 5 --times 9', /after --until/],
  ['run osisiogu --columns Q', /“Q” is not a name/],
  ['run osisiogu --fast', /Unknown option '--fast'/],
  ['analyse osisiogu', /did you mean analyze/],
])('%s is refused by name', (line, message) => expect(dispatch(line.split(' '), () => {})).rejects.toThrow(message));

test('the server gives out only the built files, on loopback, and names a busy port', async () => {
  const site = `${import.meta.dirname}/../../dist/site`;
  const server = await serveFolder(site, 0);
  onTestFinished(() => server.close());
  const { address, port } = server.address();
  const statusOf = (path) =>
    new Promise((resolve) =>
      get({ host: address, port, path, agent: false }, (response) => resolve(response.resume().statusCode)),
    );
  expect(address).toBe('127.0.0.1');
  expect(
    await Promise.all(
      ['/', '/icon.svg?x', '/../cli/lassa-lab.js', '/%2e%2e/cli/lassa-lab.js', '/assets', '/%'].map(statusOf),
    ),
  ).toEqual([200, 200, 404, 404, 404, 404]);
  await expect(serveFolder(site, port)).rejects.toThrow(`Port ${port} is already in use`);
});
