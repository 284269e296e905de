import { describe, expect, test } from 'vitest';
import { highestOf, preciseRun } from '../../src/analysis/claims/runChecks';
import { place } from '../../src/analysis/fit/observations';
import { computeOverview } from '../../src/analysis/outcome/outcome';
import { periodicNumbers } from '../../src/analysis/periodic/periodicNumbers';
import { reproduction } from '../../src/analysis/reproduction/reproduction';
import { solve } from '../../src/analysis/simulation/trajectory';
import { dayOf, isoDate } from '../../src/model/calendar';
import { formatMessage } from '../../src/model/message';
import { valueAtPosition } from '../../src/model/sliders';
import { parseModel } from '../../src/model/text/parseModel';
import { PAPERS } from '../../src/papers';
import { aboutOf } from '../../src/papers/aboutOf';
import { checkClaims } from '../../src/scenario/claims';
import { defaultSetup, presetForData } from '../../src/scenario/fit/defaults';
import { presetScenario, runOf, slidersFor } from '../../src/scenario/scenario';
import { evenlySpaced } from '../../src/solver/search';
import { expectClose, paperModel } from '../support';

function scenarioAt(paper, changes = {}) {
  const scenario = presetScenario({ paper });
  return { ...scenario, values: { ...scenario.values, ...changes } };
}
const runAt = (paper, changes = {}) => runOf(scenarioAt(paper, changes));
const claimsAt = (paper, changes = {}) =>
  Object.fromEntries(checkClaims(scenarioAt(paper, changes)).map((claim) => [claim.id, claim]));
const computedIn = ({ rows }) => rows.map(({ computed }) => computed);
const near = (value, digits) => expect.closeTo(value, digits);

/** With the definitions given new bodies. */
const rewritten = (paper, bodies) =>
  parseModel(
    paperModel(paper).text.replace(/^(\w+) = .*/gm, (line, name) =>
      bodies[name] ? `${name} = ${bodies[name]}` : line,
    ),
  );

test('the original papers come first, and every paper has its question and its prose', () => {
  expect(PAPERS.slice(0, 4).map(({ id }) => id)).toEqual(['enagi-2019', 'enagi-2020', 'osisiogu', 'eli-2022']);
  expect(new Set(PAPERS.map((paper) => aboutOf(paper).summary)).size).toBe(PAPERS.length);
  for (const { question } of PAPERS) expect(question).toMatch(/^.{10,60}\?$/);
});

describe('McKendrick', () => {
  const paper = 'mckendrick-2023';

  test('cases with symptoms peak at 9.9, 52.9 and 54.5 on days 37, 388 and 752', () => {
    const run = preciseRun(runAt(paper), 917);
    const peaks = [0, 200, 600].map((from) => highestOf(run, 'I_h', from, from + 300));
    expect(peaks.map(({ value }) => value)).toEqual([9.9, 52.9, 54.5].map((value) => near(value, 1)));
    expect(peaks.map(({ time }) => Math.round(time))).toEqual([37, 388, 752]);
  });

  test('without seasons the numbers are 77.434 and 0.003525, and 0.26% of infections come from people', () => {
    const { populations } = reproduction(rewritten(paper, { B_r: 'mu_r', dry: '1' }), {});
    expect(populations.map(({ R0 }) => R0)).toEqual([near(77.434, 3), near(0.003525, 6)]);
    const claims = claimsAt(paper);
    expectClose(computedIn(claims['number-for-people'])[0], populations[1].R0, 1e-9);
    expect(formatMessage(claims['share-from-people'].why)).toMatch(/^0.26%/);
  });

  test('dated counts keep their place in the seasons', () => {
    const times = [0, 7, 14].map((days) => dayOf(2020, 9, 7) + days);
    const series = { name: 'cases', kind: 'date', unit: null, marksEnd: false, times, values: [1, 2, 3] };
    expect(isoDate(place(series, runAt(paper)).origin)).toBe('2020-01-01');
  });
});

describe('Akhmetzhanov', () => {
  const paper = 'akhmetzhanov-2019';

  test('the range of prevalence and the peak are the authors’, to every digit', () => {
    const { prevalence, peak } = claimsAt(paper);
    expect(computedIn(prevalence)).toEqual([near(0.29201679, 8), near(0.49317639, 8)]);
    expect(computedIn(peak)).toEqual([near(68.188548, 6)]);
  });

  test('with or without seasons, R₀ is 2.127638, and 2.65 with infected births as a transition', () => {
    for (const { R0, otherReadings } of [
      periodicNumbers(runAt(paper)),
      reproduction(rewritten(paper, { B: 'mu' }), {}),
    ])
      expect([R0, ...otherReadings.map((other) => other.R0)]).toEqual([near(2.127638, 6), near(2.65, 6)]);
  });

  test.each([0, 2.7, 6, 12])('births make up for deaths over a year at a sharpness of %d', (s) =>
    expectClose(solve({ ...runAt(paper, { s }), rtol: 1e-10 }).totals(['B'])[0], 7, 1e-6),
  );
});

describe('Schreiner', () => {
  const paper = 'schreiner-2020';

  test('the event gives the authors’ means', () => {
    const [none, ...vaccinated] = computedIn(claimsAt(paper)['mean-infected']);
    // SciPy gives 27.193654, and the authors 27.1934.
    expectClose(none, 27.193654, 1e-6);
    for (const [i, mean] of [21.163, 16.462, 14.478, 15.488].entries()) expectClose(vaccinated[i], mean, 0.0025);
  });

  test.each([
    [3650, 3770],
    [3700, 3770],
    [3800, 4135],
  ])('with no vaccination before day %d, the first is on day %d', (start, first) => {
    const run = solve(runAt(paper, { start }));
    expect([...run.sample(['Sv'], [first - 0.01, first])[0]].map(Math.sign)).toEqual([0, 1]);
  });
});

test('Varrelman: R₀ is 1.5, and infection is down 95% on day 188', () => {
  const claims = claimsAt('varrelman-2022');
  expect(Object.values(claims).flatMap(computedIn)).toEqual([near(1.5, 6), 188]);
});

test.each([{}, { beta_v: 0.002 }, { beta_v: 0.0035 }, { beta_v: 0.006 }, { seeded: 0 }])(
  'Varrelman: R_eff is below 1 just when the infection ends, at %o',
  (changes) => {
    const { reproduction: numbers, totals } = computeOverview({
      run: { ...runAt('varrelman-2022', changes), until: 1e5 },
      window: null,
    });
    expect(numbers.R0).toEqual(near(1.5, 6));
    if (totals.infectiousAtEnd < 1e-3) expect(numbers.Reff).toBeLessThan(1);
    else expect(numbers.Reff).toBeGreaterThanOrEqual(1);
  },
);

test.each([
  ['mckendrick-2023', 'spillover-season', { phi: 0.05 }],
  ['mckendrick-2023', 'number-for-people', { beta_hh: 0.01 }],
  ['akhmetzhanov-2019', 'prevalence', { s: 2.6 }],
  ['schreiner-2020', 'mean-infected', { tb: 100 }],
])('%s: %s fails at other values', (paper, id, changes) => expect(claimsAt(paper, changes)[id].verdict).toBe('fails'));

describe.each([
  ['mckendrick-2023', 917, 'phi', 'beta_rh', 'holds holds addition'],
  ['akhmetzhanov-2019', 1, 's', 'R0_fit', 'holds holds holds'],
  ['schreiner-2020', 7300, 'tv', 'Rp', 'holds holds holds'],
  ['varrelman-2022', 1750, 'beta_v', 'beta_p', 'holds addition'],
])('%s', (paper, until, first, fitted, verdicts) => {
  const scenario = presetScenario({ paper }, 'field');

  test('opens on the authors’ values whatever preset was open, and says where they are from', () => {
    expect([scenario.preset, scenario.until]).toEqual(['paper', until]);
    expect(PAPERS.find(({ id }) => id === paper).presets[0].misses).toMatch(/repository, not the article/);
    for (const { name, label, range } of paperModel(paper).parameters) {
      expect(label, name).toBeTruthy();
      expect(range, name).toBeTruthy();
    }
  });

  test('the verdicts', () =>
    expect(
      Object.values(claimsAt(paper))
        .map(({ verdict }) => verdict)
        .join(' '),
    ).toBe(verdicts));

  test('the first slider moves the first chart by more than the 5% of its height that looks flat', () => {
    const slider = slidersFor(scenario).find(({ name }) => name === first);
    const [before, after] = [slider.mark, slider.range.min].map((value) => {
      const run = solve(runAt(paper, { [first]: value }));
      return run.sample([run.model.measures.infectious], evenlySpaced(0, until, 2000))[0];
    });
    expect(Math.max(...before.map((value, k) => Math.abs(value - after[k]))) / Math.max(...before)).toBeGreaterThan(
      0.05,
    );
  });

  test('every parameter’s slider works at each end', () => {
    for (const slider of slidersFor(scenario).filter(({ group }) => group !== 'initial'))
      for (const end of [0, 1]) {
        const run = solve(runAt(paper, { [slider.name]: valueAtPosition(slider, end) }));
        expect(run.totals([run.model.measures.incidence])[0], slider.name).toBeGreaterThanOrEqual(0);
      }
  });

  test('a fit starts from these values, with transmission free', () => {
    const series = { name: 'cases', kind: 'date', unit: null, marksEnd: false, times: [0, 7], values: [1, 2] };
    expect(presetForData(scenario, series)).toBe(scenario);
    expect(defaultSetup(scenario, series).free.at(-1).name).toBe(fitted);
  });
});
