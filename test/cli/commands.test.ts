import { expect, test } from 'vitest';
import { installersFor } from '../../scripts/chromium.mjs';
import { dispatch } from '../../src/cli/commands';
import { nodeVersionFault } from '../../src/cli/nodeVersion';
import { expectClose, fixture, fixturePath, SIR } from '../support';
import { printed, rowsOf, scratchFile } from './support';

test('run prints t and the compartments, counting both ends', async () => {
  const [head, ...rows] = rowsOf(await printed('run', 'enagi-2019', '--points', '3', '--until', '10'));
  expect(head.join()).toBe('t,S_H,E_H,A_H,I_H,T_H,R_H,S_R,I_R');
  expect(rows.map(([t]) => t)).toEqual(['0', '5', '10']);
  expect(rows[0].join()).toBe('0,10000,7000,5600,1400,6500,5500,3000,700');
});

test('run takes --set, --times and any name as a column', async () => {
  const { times, trajectory } = JSON.parse(fixture('reference/osisiogu.json'))[1];
  const [head, ...rows] = rowsOf(
    await printed('run', 'osisiogu', '--set', 'tau=1/4', '--times', times.join(), '--columns', 'J_H,lambda,tau'),
  );
  expect(head).toEqual(['t', 'J_H', 'lambda', 'tau']);
  for (const [k, [, isolated, force, tau]] of rows.entries()) {
    expectClose(Number(isolated), trajectory.J_H[k], 1e-4);
    expectClose(Number(force), 0.2 * (trajectory.I_R[k] + trajectory.I_H[k]), 1e-4);
    expect(tau).toBe('0.25');
  }
});

test('--set reaches an initial value under either spelling', async () => {
  const file = scratchFile('sir.model', SIR);
  expect(rowsOf(await printed('run', file, '--set', 'I(0)=7', '--set', 'S=93', '--times', '0'))[1]).toEqual([
    '0',
    '93',
    '7',
    '0',
  ]);
});

test('analyze prints the reproduction numbers of a model file', async () => {
  const { R0, Reff, populations } = JSON.parse(
    await printed('analyze', fixturePath('reference/enagi.model'), '--set', 'beta=5e-6'),
  );
  expectClose(R0, 1875, 1e-9);
  expectClose(Reff, 1200, 1e-9);
  expect(populations[1]).toMatchObject({
    infected: ['E_H', 'A_H', 'I_H', 'T_H'],
    Reff: expect.closeTo(0.4240088989, 8),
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

test('an old Node is told the least that will do', () => {
  for (const old of ['20.0.0', '18.20.4', '9.11.2']) expect(nodeVersionFault(old)).toContain('Node 20.1 or later');
  for (const recent of ['20.1.0', '20.10.0', '100.0.0']) expect(nodeVersionFault(recent)).toBeNull();
});

test('only root gets a browser from the system’s installer', () => {
  const commands = (machine) => installersFor(machine).map(({ command }) => command.split(' ')[0]);
  expect(commands({ isRoot: true, isDebian: true })).toEqual(['apt-get', 'npx']);
  expect(commands({ isRoot: false, isDebian: true })).toEqual(['npx']);
});

test('the last --set of a value wins, however each is spelled', async () => {
  const set = ['S_H=5', 'S_H(0)=7', 'S_H=9'].flatMap((each) => ['--set', each]);
  expect(rowsOf(await printed('run', 'osisiogu', ...set, '--columns', 'S_H', '--points', '2'))[1]).toEqual(['0', '9']);
});
