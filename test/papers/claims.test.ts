import { expect, test } from 'vitest';
import { solve } from '../../src/analysis/simulation/trajectory';
import { formatMessage, sentences } from '../../src/model/message';
import { parseModel } from '../../src/model/text/parseModel';
import { defaultValues } from '../../src/model/values';
import { PAPERS } from '../../src/papers';
import { checkClaims } from '../../src/scenario/claims';
import { copiedText } from '../../src/scenario/copiedText';
import { presetScenario } from '../../src/scenario/scenario';
import { paperModel, SIR } from '../support';

const checked = new Map();

function claimsOf(paper, changes = {}, preset = 'paper') {
  const key = JSON.stringify([paper, changes, preset]);
  if (!checked.has(key)) checked.set(key, check(paper, changes, preset));
  return checked.get(key);
}

function check(paper, changes, preset) {
  const scenario = presetScenario({ paper }, preset);
  return Object.fromEntries(
    checkClaims({ ...scenario, values: { ...scenario.values, ...changes } }).map((claim) => [claim.id, claim]),
  );
}
const near = (value, digits = 2) => expect.closeTo(value, digits);
const pairs = ({ rows }) => rows.map(({ printed, computed }) => [printed, computed]);

test.each([
  ['enagi-2019', 'holds holds holds holds holds holds holds fails holds holds'],
  ['enagi-2020', 'holds holds fails addition'],
  ['osisiogu', 'holds holds fails fails holds only-if only-if holds'],
  ['eli-2022', 'only-if fails only-if only-if'],
])('%s at its own values: %s', (paper, verdicts) => {
  const claims = Object.values(claimsOf(paper));
  expect(claims.map(({ verdict }) => verdict).join(' ')).toBe(verdicts);
  for (const { verdict, example, id } of claims)
    if (verdict === 'fails' || verdict === 'only-if') expect(example, id).toBeTruthy();
    else expect(example, id).toBeFalsy();
});

test('the figures behind the verdicts', () => {
  const [first, second, third] = ['enagi-2019', 'enagi-2020', 'osisiogu'].map((paper) => claimsOf(paper));
  expect(formatMessage(first['figure-1'].why)).toMatch(/only 0.027% apart/);
  expect(formatMessage(first['treatment-eradicates'].why)).toMatch(/206.54.*3.384/);
  expect(pairs(second['endemic-people'])).toEqual([
    [near(59.53), near(10.54)],
    [near(-2.25e6, -4), near(17139.8, 1)],
  ]);
  expect(second['third-equilibrium'].rows[0].computed).toEqual(near(35.38));
  expect(pairs(third['rodent-eigenvalue'])[0]).toEqual([near(5000), near(250_000)]);
  expect(third['below-one-eradicates'].example.values).toEqual({ beta_2: 1e-5 });
  expect(third['figure-3'].rows.slice(2).map(({ computed }) => computed)).toEqual([near(860.9, 1), near(874.5, 1)]);
  const [, from, to] = /from t = ([\d.]+) to ([\d.]*\d)/.exec(formatMessage(third['figure-4'].why)).map(Number);
  expect(from).toBeLessThan(10);
  expect(to).toBeGreaterThan(10);
});

test.each([
  ['enagi-2019', 'treatment-eradicates', { beta: 2e-5, nu: 4 }, 'holds'],
  ['osisiogu', 'figure-2', { phi: 0 }, 'unchecked'],
  ['osisiogu', 'below-one-eradicates', { beta_1: 4e-7 }, 'only-if'],
  ['eli-2022', 'disease-free', { beta_H: 5.03e-5 }, 'holds'],
  ['eli-2022', 'endemic', { beta_V: 0.0048 }, 'holds'],
])('%s: the verdict on %s follows the values', (paper, id, changes, verdict) =>
  expect(claimsOf(paper, changes)[id].verdict).toBe(verdict),
);

test.each([
  [
    'enagi-2019',
    'number-for-people number-for-rodents stable-below-one figure-1 figure-2 figure-3 figure-4 treatment-eradicates',
  ],
  ['enagi-2020', 'bounded endemic-rodents endemic-people third-equilibrium'],
  ['osisiogu', 'bounded number-for-people rodent-eigenvalue below-one-eradicates figure-2 figure-3 figure-4'],
  ['eli-2022', 'disease-free eigenvalues dies-out endemic'],
])('%s keeps its released ids, in order', (paper, ids) =>
  expect(Object.keys(claimsOf(paper)).join(' ').slice(0, ids.length)).toBe(ids),
);

test('the reasons follow the preset', () => {
  expect(formatMessage(claimsOf('osisiogu', {}, 'field')['figure-3'].why)).toMatch(/rises from 201.04 to 330.89/);
  const near = claimsOf('enagi-2019', {}, 'threshold');
  expect(formatMessage(near['figure-4'].why)).toMatch(/only early/);
  expect(formatMessage(near['figure-1'].why)).not.toMatch(/susceptible are gone/);
});

const PRESETS = PAPERS.flatMap(({ id, presets }) => presets.map((preset) => [id, preset.id]));

test.each(PRESETS)('%s, %s: every claim is checked, says how, and shows curves that cross', (paper, preset) => {
  const { values } = presetScenario({ paper }, preset);
  for (const { id, verdict, why, method, example } of Object.values(claimsOf(paper, {}, preset))) {
    expect(verdict, id).not.toBe('unchecked');
    expect(formatMessage(sentences([why, method.detail, example?.caption]))).not.toMatch(/NaN|undefined/);
    if (!id.startsWith('figure') || verdict === 'holds') continue;
    const [, claimed, t, direction] = /is ([\d,.]+) at t = ([\d.]+): (less|more)/.exec(formatMessage(example.caption));
    const [shown, faint] = [example.values, example.against].map(
      (changes) =>
        solve({ model: paperModel(paper), values: { ...values, ...changes }, until: 2 * example.until }).sample(
          [example.plot],
          [Number(t)],
        )[0][0],
    );
    expect(shown / Number(claimed.replaceAll(',', ''))).toBeCloseTo(1, 2);
    if (direction === 'less') expect(shown, id).toBeLessThan(faint);
    else expect(shown, id).toBeGreaterThanOrEqual(faint);
  }
});

test.each(PRESETS)('%s, %s: a copy of the model has the present values', (paper, preset) => {
  const scenario = presetScenario({ paper }, preset);
  const copy = parseModel(copiedText(scenario));
  expect(defaultValues(copy)).toEqual(scenario.values);
  expect(copy.until).toBe(scenario.until);
});

test('the claims in a model’s text are checked without a paper', () => {
  const text = `${SIR}\nclaim "(1)": R0 = 1000\nclaim "Figure 2": R falls as beta rises`;
  const claims = checkClaims(presetScenario({ text }));
  expect(claims.map(({ id, where, verdict }) => [id, where, verdict])).toEqual([
    ['claim-1', '(1)', 'fails'],
    ['claim-2', 'Figure 2', 'fails'],
  ]);
  expect(claims[1].example.against.beta).toBeLessThan(claims[1].example.values.beta);
});
