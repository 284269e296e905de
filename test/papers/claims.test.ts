import { expect, test } from 'vitest';
import { PAPERS } from '../../src/papers';
import { checkClaims } from '../../src/papers/checkClaims';
import { presetScenario } from '../../src/papers/scenarios';
import { paperModel } from '../support';

function claimsOf(paper, changes = {}, preset = 'paper') {
  const { values, until } = presetScenario({ paper }, preset);
  return Object.fromEntries(
    checkClaims({ paper, model: paperModel(paper), values: { ...values, ...changes }, until }).map((claim) => [
      claim.id,
      claim,
    ]),
  );
}
const near = (value, digits = 2) => expect.closeTo(value, digits);
const pairs = ({ rows }) => rows.map(({ printed, computed }) => [printed, computed]);

test.each([
  ['enagi-2019', 'holds holds holds holds holds holds holds fails'],
  ['enagi-2020', 'holds holds fails addition'],
  ['osisiogu', 'holds holds fails fails holds only-if only-if'],
  ['eli-2022', 'only-if fails only-if only-if'],
])('%s at its own values: %s', (paper, verdicts) => {
  const claims = Object.values(claimsOf(paper));
  expect(claims.map(({ verdict }) => verdict).join(' ')).toBe(verdicts);
  for (const { verdict, example, id } of claims)
    expect(Boolean(example), id).toBe(verdict === 'fails' || verdict === 'only-if');
});

test('the figures behind the verdicts', () => {
  const [first, second, third] = ['enagi-2019', 'enagi-2020', 'osisiogu'].map((paper) => claimsOf(paper));
  expect(first['figure-1'].why).toMatch(/only 0.027% apart/);
  expect(first['treatment-eradicates'].why).toMatch(/206.54.*3.384/);
  expect(pairs(second['endemic-people'])).toEqual([
    [near(59.53), near(10.54)],
    [near(-2.25e6, -4), near(17139.8, 1)],
  ]);
  expect(second['third-equilibrium'].rows[0].computed).toEqual(near(35.38));
  expect(pairs(third['rodent-eigenvalue'])[0]).toEqual([near(5000), near(250_000)]);
  expect(third['below-one-eradicates'].example.values).toEqual({ beta_2: 1e-5 });
  expect(third['figure-3'].rows.slice(2).map(({ computed }) => computed)).toEqual([near(860.9, 1), near(874.5, 1)]);
  const [, from, to] = /between t = ([\d.]+) and ([\d.]*\d)/.exec(third['figure-4'].why).map(Number);
  expect([from < 10, to > 10]).toEqual([true, true]);
});

test.each([
  ['enagi-2019', 'treatment-eradicates', { beta: 2e-5, nu: 4 }, 'holds'],
  ['enagi-2020', 'endemic-rodents', { nu: 4 }, 'unchecked'],
  ['osisiogu', 'below-one-eradicates', { beta_1: 4e-7 }, 'only-if'],
  ['eli-2022', 'disease-free', { beta_H: 5.03e-5 }, 'holds'],
  ['eli-2022', 'endemic', { beta_V: 0.0048 }, 'holds'],
])('%s: the verdict on %s follows the values', (paper, id, changes, verdict) =>
  expect(claimsOf(paper, changes)[id].verdict).toBe(verdict),
);

test.each(PAPERS.flatMap(({ id, presets }) => presets.map((preset) => [id, preset.id])))(
  '%s, %s: every reason is two readable sentences',
  (paper, preset) => {
    for (const { why } of Object.values(claimsOf(paper, {}, preset))) {
      expect(why.match(/\.( |$)/g), why).toHaveLength(2);
      expect(why).not.toMatch(/NaN|undefined/);
    }
  },
);
