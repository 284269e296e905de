import { expect, test } from 'vitest';
import { computeOutcome } from '../../src/analysis/outcome/outcome';
import { InputError } from '../../src/model/errors';
import { valueAtPosition } from '../../src/model/sliders';
import { parseModel } from '../../src/model/text/parseModel';
import { openingScenario } from '../../src/scenario/opening';
import { presetScenario, runOf, slidersFor } from '../../src/scenario/scenario';
import { seededRandom } from '../../src/solver/random';
import { CLOSED_SIR, expectClose, fixture, SIR, worded } from '../support';

const field = presetScenario({ paper: 'enagi-2019' }, 'field');
const outcomeOf = (scenario, values = {}, window = null) =>
  computeOutcome({ run: runOf({ ...scenario, values: { ...scenario.values, ...values } }), window });

test.each([
  [{ 'S_H(0)': 1e6 }, 'persists', /^There is an outbreak, with 79\d,\d{3} infections: R_eff is below 1, but/],
  [{ 'I_R(0)': 0 }, 'mixed', /^Nobody is infectious at any time in this run, but/],
  [
    { 'I_R(0)': 0, 'I_H(0)': 50 },
    'mixed',
    /^The infection dies down in people\. Rodents could keep it going, but none is infected/,
  ],
  [{ nu: 0.002 }, 'mixed', /^The infection is falling.*has not gone by the end/],
  [{ nu: 0.02 }, 'fades', /^The infection dies out/],
])('field-informed with %o', (values, tone, text) =>
  expect(worded(outcomeOf(field, values).story)).toEqual({ tone, text: expect.stringMatching(text) }),
);

test('below the threshold of a backward bifurcation, the infection is not said to die out', () => {
  const model = parseModel(fixture('meaning/vaccine-backward-closed.model'));
  expect(worded(computeOutcome({ run: { model, values: {} }, window: null }).story.text)).not.toMatch(
    /dies out|is falling/,
  );
});

const top = (values) => Math.max(...values);
/** What each phrase says of the curves that are drawn beside it. */
const PROMISES = [
  [/Nobody is infectious/, ({ infectious }) => top(infectious) === 0],
  [/dies (out|down)/, ({ infectious }) => infectious.at(-1) <= 0.021 * top(infectious)],
  [/infection is falling/, ({ infectious }, _, isSeasonal) => isSeasonal || infectious.at(-1) < infectious.at(-16)],
  [/keep the virus going|persists in rodents/, ({ reservoir }) => reservoir.at(-1) > 0],
  [/go on infecting|pass it on/, (_, { derived }) => derived.spilled.at(-1) > 0],
  [/pass none of it on/, (_, { derived }) => !(derived.spilled.at(-1) > 0)],
  [/none is infected/, ({ reservoir }) => top(reservoir) === 0],
  [/an outbreak|An outbreak grows/, ({ infectious }) => top(infectious) > infectious[0]],
  [/alone keep|can spread/, ({ infectious }) => infectious.at(-1) > 0],
];

test('over random settings, whatever the sentence says is in the curves', () => {
  const random = seededRandom(13);
  const starts = [
    openingScenario(),
    presetScenario({ text: SIR }),
    ...['enagi-2019', 'osisiogu', 'eli-2022'].flatMap((paper) =>
      ['paper', 'field', 'threshold'].map((preset) => presetScenario({ paper }, preset)),
    ),
  ];
  const seen = new Set();
  for (let run = 0; run < 1100; run++) {
    const scenario = starts[run % starts.length];
    const sliders = slidersFor(scenario).filter(() => random() < 0.25);
    const values = Object.fromEntries(
      sliders.map((slider) => [slider.name, valueAtPosition(slider, 1.3 * random() - 0.3)]),
    );
    const [control] = slidersFor(scenario);
    const interventions =
      random() < 0.15
        ? [{ parameter: control.name, value: control.range.max, from: scenario.until / 3, until: null }]
        : [];
    let outcome;
    try {
      outcome = outcomeOf({ ...scenario, interventions }, values);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      continue;
    }
    const { text, tone } = worded(outcome.story);
    const where = `${text} ${JSON.stringify([scenario.source.paper, scenario.preset, values, interventions])}`;
    expect(text).not.toMatch(/undefined|NaN/);
    if (/infection dies out/.test(text)) expect(tone, where).toBe('fades');
    else expect(tone, where).not.toBe('fades');
    for (const [phrase, holds] of PROMISES.filter(([pattern]) => pattern.test(text))) {
      seen.add(phrase);
      expect(holds(outcome.measures, outcome, scenario.seasonal.length > 0), where).toBe(true);
    }
  }
  expect(seen.size).toBe(PROMISES.length);
});

test('zooming changes neither the sentence nor the running totals', () => {
  const [whole, late] = [null, [400, 730]].map((window) => outcomeOf(openingScenario(), {}, window));
  expect(late.story).toEqual(whole.story);
  for (const what of ['infections', 'deaths']) expectClose(late.derived[what].at(-1), whole.totals[what], 1e-6);
});

test('in the long run, the share of infections from rodents is 1 less R(t) for people', () => {
  const { derived, inTime } = outcomeOf(field);
  expectClose(derived.spilled.at(-1), 100 * (1 - inTime.curves[1].at(-1)), 0.005);
});

test('R_eff is given from each time at which a timed change alters it', () => {
  const interventions = [
    { parameter: 'tau', value: 0.2, from: 10, until: 20 },
    { parameter: 'tau', value: 0.05, from: 30, until: null },
  ];
  expect(outcomeOf({ ...presetScenario({ text: SIR }), interventions }).stages).toMatchObject([
    { from: 10, overall: expect.closeTo(1, 9) },
    { from: 20, overall: expect.closeTo(2, 9) },
  ]);
});

test('an infection between waves is not said to die down', () => {
  const storyOf = (text) =>
    worded(computeOutcome({ run: { model: parseModel(text), values: {} }, window: null }).story.text);
  expect(storyOf(CLOSED_SIR)).toContain('dies down after');
  expect(storyOf(`${CLOSED_SIR.replace('300 days', '480 days')}\nR -> S: 0.001*R`)).toContain('can come back');
  // R(t) is still below 1 at the end, but births go on.
  expect(storyOf(`${CLOSED_SIR}\n-> S: 1\nS -> : 0.0001*S\nR -> : 0.0001*R`)).toContain('can come back');
});
