import { describe, expect, test } from 'vitest';
import { computeOutcome } from '../../src/analysis/outcome/outcome';
import { numbersAt } from '../../src/analysis/reproduction/numbers';
import { positionOfValue, spanSlider, valueAtPosition } from '../../src/model/sliders';
import { PAPERS } from '../../src/papers';
import { presetScenario, runOf, slidersFor } from '../../src/scenario/scenario';
import { seededRandom } from '../../src/solver/random';
import { expectClose, paperModel, randomValues, worded } from '../support';
import { CLOSED_FORMS } from './closedForms';

const outcomeOf = (scenario, values = {}) =>
  computeOutcome({ run: runOf({ ...scenario, values: { ...scenario.values, ...values } }), window: null });

describe.each(Object.keys(CLOSED_FORMS))('%s', (paper) => {
  const model = paperModel(paper);

  test('the matrix gives the closed forms over random parameters', () => {
    const random = seededRandom(7);
    for (let i = 0; i < 300; i++) {
      const values = randomValues(model, random);
      const { each } = numbersAt(model, values);
      for (const [k, expected] of CLOSED_FORMS[paper](values).entries())
        expectClose(each[k], expected, 1e-9, JSON.stringify(values));
    }
  });

  test('everything has a label and a range', () => {
    for (const { name, label, range } of [...model.parameters, ...model.compartments]) {
      expect(label, name).toBeTruthy();
      expect(range, name).toBeTruthy();
    }
  });

  test.each(['paper', 'field', 'threshold'])('every slider of the %s preset works at each end', (preset) => {
    const scenario = presetScenario({ paper }, preset);
    const { min, max } = spanSlider(scenario.until).range;
    const outcomes = [min, max].map((until) => [`span ${until}`, outcomeOf({ ...scenario, until })]);
    for (const slider of slidersFor(scenario)) {
      expect(
        Math.abs(valueAtPosition(slider, positionOfValue(slider, slider.mark)) - slider.mark),
        slider.name,
      ).toBeLessThanOrEqual(0.005 * slider.mark);
      for (const end of [0, 1])
        outcomes.push([
          `${slider.name} at ${end}`,
          outcomeOf(scenario, { [slider.name]: valueAtPosition(slider, end) }),
        ]);
    }
    for (const [what, { series, reproduction, inTime, totals }] of outcomes) {
      const numbers = [...series.values(), ...inTime.curves].flatMap((values) => [...values]);
      expect(
        [...numbers, reproduction.R0, reproduction.Reff, totals.deaths].filter(
          (value) => !Number.isFinite(value) || value < 0,
        ),
        what,
      ).toEqual([]);
    }
  });

  test('near the threshold, the first slider carries the number for people across 1', () => {
    const scenario = presetScenario({ paper }, 'threshold');
    const [control] = slidersFor(scenario);
    const forPeople = (value) => numbersAt(model, { ...scenario.values, [control.name]: value }).each[1];
    expect(valueAtPosition(control, 0)).toBe(0);
    expect(forPeople(control.mark)).toBeGreaterThan(1);
    expect(forPeople(control.range.max)).toBeLessThan(1);
  });

  test('the field-informed preset meets the share of cases from people that it claims', () => {
    expectClose(outcomeOf(presetScenario({ paper }, 'field')).inTime.curves[1][0], 0.2, 0.002);
  });
});

test.each([
  ['enagi-2019', 'I_H(0)', { beta: 0 }],
  ['osisiogu', 'I_H(0)', { beta_1: 0, beta_2: 0 }],
  ['eli-2022', 'I_M(0)', { c_1: 0, c_2: 0, alpha_3: 0, alpha_4: 0 }],
])('%s, field-informed: 17.4%% of a cohort of cases die', (paper, cases, noSpread) =>
  expectClose(outcomeOf(presetScenario({ paper }, 'field'), { ...noSpread, [cases]: 1000 }).totals.deaths, 174, 0.002),
);

test.each(['enagi-2019', 'osisiogu'])('%s, field-informed: rodent prevalence stays at 36%%', (paper) => {
  expectClose(outcomeOf(presetScenario({ paper }, 'field')).series.get('I_R').at(-1), 0.36 * 500, 1e-4);
});

test('the presets name only what their model has, and Eli’s says that its values are ours', () => {
  for (const { id, presets } of PAPERS) {
    const known = slidersFor(presetScenario({ paper: id })).map(({ name }) => name);
    for (const { values, ranges } of presets)
      expect(known).toEqual(expect.arrayContaining(Object.keys({ ...values, ...ranges })));
  }
  expect(PAPERS[3].presets[0].description).toMatch(/publishes no values/);
});

test.each([
  [{}, /^Treatment cannot end this: rodents keep the virus going/],
  [{ beta: 5e-6 }, /^Spread between people would die out, but rodents keep/],
  [{ nu: 4 }, /^People alone keep this going/],
  [{ beta: 5e-6, nu: 4 }, /^The infection dies out/],
  [{ beta: 0 }, /persists in rodents, who at these values pass none of it on/],
])('the sentence follows the numbers at %o', (values, sentence) =>
  expect(worded(computeOutcome({ run: { model: paperModel('enagi-2019'), values }, window: null }).story.text)).toMatch(
    sentence,
  ),
);
