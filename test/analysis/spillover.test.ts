import { expect, test } from 'vitest';
import { casesByRoute, spilloverOf } from '../../src/analysis/reproduction/spillover';
import { solve } from '../../src/analysis/simulation/trajectory';
import { parseModel } from '../../src/model/text/parseModel';
import { printed } from '../cli/support';
import { expectClose, fixture, fixturePath, paperModel, worded } from '../support';

const sis = (infection) =>
  parseModel(`infected: I\nb = 0.06; g = 0.1; z = 1e-6\nS(0) = 1000; I(0) = 0\nN = S + I
dS/dt = g*I - (${infection})\ndI/dt = ${infection} - g*I`);

test.each([
  '(b*I/N + z)*S',
  '(b*I + z*1000)*S/N',
  'b*S*I/N + 0.001',
  '(b*I + z*1000)*(1000 - I)/1000',
  'b*S*I/N + z*(1 + cos(t))*S',
  'b*S*I/N + if(t < 10, 0, z*S)',
])('with infection at %s, each spillover leads to R/(1 − R) more', (infection) => {
  const { without, furtherCases, otherReadings } = spilloverOf(sis(infection), {});
  expect(worded(otherReadings)).toEqual([]);
  expectClose(without.Reff, 0.6, 1e-9);
  expectClose(furtherCases, 1.5, 1e-9);
});

test('above 1 a chain need not end', () =>
  expect(spilloverOf(sis('(b*I/N + z)*S'), { b: 0.2 })).toMatchObject({
    without: { Reff: expect.closeTo(2, 9) },
    furtherCases: null,
  }));

test('there is no spillover at a rate of 0, nor in a model with a reservoir of its own', () => {
  expect(spilloverOf(sis('(b*I/N + z)*S'), { z: 0 })).toBeNull();
  expect(spilloverOf(sis('S*(1 - exp(-b*I/N))'), {})).toBeNull();
  for (const paper of ['enagi-2019', 'osisiogu', 'eli-2022']) expect(spilloverOf(paperModel(paper), {})).toBeNull();
});

test('in a long run the share from earlier cases is R_eff', () => {
  const routes = casesByRoute(solve({ model: sis('(b*I/N + z)*S'), values: {}, until: 1e6 }));
  expect(routes.map(({ route, share }) => [worded(route), share])).toEqual([
    ['spillover', expect.closeTo(0.4, 3)],
    ['earlier cases', expect.closeTo(0.6, 3)],
  ]);
});

test('infected immigrants may be left out, or arrive uninfected', () => {
  const { inflow, without, otherReadings } = spilloverOf(
    parseModel(fixture('meaning/more/imported-latent-tb.model')),
    {},
  );
  const allUninfected = (0.00002 * 80_000 * 0.003) / (0.0155 * 1.0125);
  expect(inflow).toBe('imported cases');
  expectClose(without.Reff, 0.85 * allUninfected, 1e-9);
  expect(worded(otherReadings)).toEqual([
    { Reff: expect.closeTo(allUninfected, 9), why: expect.stringMatching(/^q is 0/) },
  ]);
});

test('analyze keeps R0 null, and gives the number without the inflow', async () => {
  const { R0, spillover } = JSON.parse(
    await printed('analyze', fixturePath('meaning/more/lassa-constant-spillover.model')),
  );
  expect(R0).toBeNull();
  expectClose(spillover.Reff, (0.05 * 0.1) / (0.1002 * 0.0802), 1e-9);
  expect(spillover.routes.map(({ route }) => route)).toEqual(['spillover', 'earlier cases']);
});
