import { describe, expect, test } from 'vitest';
import { growthOfInfection } from '../../src/analysis/claims/commonChecks';
import { findEquilibria } from '../../src/analysis/equilibria/equilibria';
import { numbersAt } from '../../src/analysis/reproduction/numbers';
import { whatWouldItTake } from '../../src/analysis/reproduction/thresholds';
import { showWorking } from '../../src/analysis/reproduction/working';
import { branches, MAP_SIZE, reproductionMap } from '../../src/analysis/sweeps/sweeps';
import { evaluate, initialName } from '../../src/model/expr';
import { parseModel } from '../../src/model/text/parseModel';
import { printExpression } from '../../src/model/text/printExpression';
import { startValues } from '../../src/model/values';
import { steadyAnalysis } from '../../src/scenario/analyze/steady';
import { seededRandom } from '../../src/solver/random';
import { expectClose, inline, paperModel, randomValues, referenceCases, SIR } from '../support';

const enagi = paperModel('enagi-2019');

function expectSpectrum(actual, expected) {
  expect(actual).toHaveLength(expected.length);
  const left = [...actual];
  for (const [real, imaginary] of expected) {
    const at = left.findIndex(([a, b]) => Math.hypot(a - real, b - imaginary) <= 1e-6 * Math.hypot(real, imaginary));
    expect(at, `${real}, ${imaginary} among ${JSON.stringify(left)}`).toBeGreaterThanOrEqual(0);
    left.splice(at, 1);
  }
}

test.each(referenceCases)('$name: equilibria, eigenvalues and indices', ({ model, values, expected }) => {
  const found = steadyAnalysis(model, values);
  expect(found.equilibria).toHaveLength(expected.equilibria.length);
  for (const [i, { state, stable, eigenvalues }] of expected.equilibria.entries()) {
    for (const [name, value] of Object.entries(state)) expectClose(found.equilibria[i].state[name], value, 1e-8, name);
    expect(found.equilibria[i].stable).toBe(stable);
    expectSpectrum(found.equilibria[i].eigenvalues, eigenvalues);
  }
  expectSpectrum(found.diseaseFreeEigenvalues, expected.diseaseFreeEigenvalues);
  for (const [i, { sensitivity }] of expected.populations.entries())
    for (const [name, index] of Object.entries(sensitivity))
      expect(Math.abs(found.populations[i].sensitivity[name] - index), name).toBeLessThan(1e-6);
});

describe.each(['enagi-2019', 'osisiogu', 'eli-2022'])('%s over random parameters', (paper) => {
  const model = paperModel(paper);

  test('R_eff is below 1 exactly when the infected subsystem is stable', () => {
    const random = seededRandom(11);
    const sides = Array.from({ length: 400 }, () => {
      const values = randomValues(model, random);
      const { overall } = numbersAt(model, values);
      const growth = growthOfInfection({ model, values });
      const where = `R_eff is ${overall} at ${JSON.stringify(values)}`;
      if (overall < 1) expect(growth, where).toBeLessThan(0);
      else expect(growth, where).toBeGreaterThanOrEqual(0);
      return overall < 1;
    });
    expect(new Set(sides).size).toBe(2);
  });

  test('the equilibria are those that the two numbers imply, each with a negligible residual', () => {
    const random = seededRandom(12);
    for (let run = 0; run < 60; run++) {
      const values = randomValues(model, random);
      const { found } = findEquilibria(model, values);
      const implied =
        paper === 'eli-2022' ? 0 : 1 + numbersAt(model, values).each.filter((number) => number > 1).length;
      expect(found, JSON.stringify(values)).toHaveLength(implied);
      for (const { state } of found) {
        const there = startValues(model, {
          ...values,
          ...Object.fromEntries(model.compartments.map(({ name }, i) => [initialName(name), state[i]])),
        });
        for (const { name, rate } of model.compartments) {
          const inflow = model.flows
            .filter(({ to }) => to === name)
            .reduce((total, flow) => total + evaluate(flow.rate, there), 0);
          expect(Math.abs(evaluate(rate, there))).toBeLessThanOrEqual(1e-9 * inflow);
        }
      }
    }
  });
});

test('a closed SIR has no isolated equilibrium, but eigenvalues at its disease-free state', () => {
  const { found, diseaseFree } = findEquilibria(parseModel(SIR), {});
  expect(found).toEqual([]);
  expect(diseaseFree.eigenvalues[0][0]).toBeCloseTo(0.15, 12);
});

test('a closed SIS has its equilibria at the initial total', () => {
  const { found, conserved } = findEquilibria(
    inline('infected: I; S(0) = 990; I(0) = 10; S -> I: 0.4*S*I/(S + I); I -> S: 0.1*I'),
    {},
  );
  expect(conserved).toBe(1);
  expect(found.map(({ state, stability }) => [Math.round(state[0]), Math.round(state[1]), stability])).toEqual([
    [1000, 0, 'unstable'],
    [250, 750, 'stable'],
  ]);
});

test('a backward bifurcation has both endemic states below R_eff = 1', () => {
  // At equilibrium 0.2 (1 − I/1000) = 0.1 + 0.2/(1 + I/50), whose roots are 225 ± √25625.
  const model = inline(
    'infected: I; S(0) = 999; I(0) = 1; S -> I: 0.2*S*I/1000; I -> S: 0.09*I + 0.2*I/(1 + I/50); -> S: 10; S -> : 0.01*S; I -> : 0.01*I',
  );
  const endemic = findEquilibria(model, {})
    .found.slice(1)
    .sort((a, b) => a.state[1] - b.state[1]);
  expect(endemic.map(({ stability }) => stability)).toEqual(['unstable', 'stable']);
  for (const [i, sign] of [-1, 1].entries()) expectClose(endemic[i].state[1], 225 + sign * Math.sqrt(25625), 1e-9);
});

test('a state with a whole host extinct is listed apart', () => {
  const { extinctionEquilibria } = steadyAnalysis(referenceCases.at(-1).model, {});
  expect(extinctionEquilibria.map(({ state, stable }) => [Math.round(state.Sh), state.Sv, stable])).toEqual([
    [523, 0, false],
  ]);
});

test('what it would take in Enagi, and the threshold itself is marginal', () => {
  const reach = Object.fromEntries(whatWouldItTake(enagi, {}).map(({ controls, reach }) => [controls.join(), reach]));
  expect(reach.nu).toEqual([
    { kind: 'crosses', belowOne: 'above', values: { nu: expect.closeTo(Math.sqrt(12) - 0.08, 10) } },
    { kind: 'no-effect' },
  ]);
  expect(reach['eta,gamma']).toEqual([
    { kind: 'no-effect' },
    { kind: 'levels-off', lowest: expect.closeTo(206.54, 2), atMost: null },
  ]);
  expect(findEquilibria(enagi, { ...reach.nu[0].values, beta: 1e-6 }).found.map(({ stability }) => stability)).toEqual([
    'marginal',
  ]);
});

test('a share cannot be raised past 1', () => {
  const [condoms] = whatWouldItTake(paperModel('eli-2022'), { epsilon: 0.1 });
  expect(condoms.reach[1]).toEqual({ kind: 'levels-off', lowest: expect.closeTo(1.371915998 * 0.9, 7), atMost: 1 });
});

test('the working has Enagi’s three routes, and V in its symbols', () => {
  const { populations, formulas, K } = showWorking(enagi, {});
  expect(populations[1].routes.map(({ contribution }) => contribution.toFixed(2))).toEqual([
    '1293.80',
    '206.54',
    '195.69',
  ]);
  expect(printExpression(formulas.V[0][0])).toMatch(/^(alpha \+ mu_1|mu_1 \+ alpha)$/);
  expectClose(K[0][0], 1696.035596, 1e-9);
});

test('branches exchange stability at the threshold, and the map crosses 1 there', () => {
  const [model, values, swept] = [enagi, { beta: 5e-6 }, { name: 'nu', range: { min: 0, max: 6, log: false } }];
  const progress = [];
  const found = branches({ model, values, swept }, (done) => progress.push(done));
  const extent = (name, stability) =>
    found
      .filter((branch) => branch.key.startsWith(name) && branch.stability === stability)
      .flatMap(({ x, y }) => x.filter((_, i) => !Number.isNaN(y[i])));
  expect(extent('Endemic', 'stable').at(-1)).toBeCloseTo(3.384, 2);
  expect(extent('Disease-free', 'stable')[0]).toBeCloseTo(3.384, 2);
  expect(progress.at(-1)).toBe(1);
  const grid = reproductionMap({
    model,
    values,
    across: swept,
    up: { name: 'eta', range: { min: 0.5, max: 1, log: false } },
    population: null,
  });
  expect(grid.slice(0, MAP_SIZE).findIndex((number) => number < 1)).toBe(34);
});
