import { describe, expect, test } from 'vitest';
import { fitNoise, logGamma } from '../../src/analysis/fit/likelihood';
import { place, predict } from '../../src/analysis/fit/observations';
import { optimise } from '../../src/analysis/fit/optimise';
import { Problem, REPORTING } from '../../src/analysis/fit/problem';
import { summarise } from '../../src/analysis/fit/summarise';
import { seriesRows, syntheticSeries } from '../../src/analysis/fit/synthetic';
import { solve } from '../../src/analysis/simulation/trajectory';
import { partialRankCorrelations } from '../../src/analysis/uncertainty/statistics';
import { propagate } from '../../src/analysis/uncertainty/uncertainty';
import { dayOf, isoDate } from '../../src/model/calendar';
import { formatMessage } from '../../src/model/message';
import { parseModel } from '../../src/model/text/parseModel';
import { exampleScenario } from '../../src/scenario/fit/example';
import { runOf } from '../../src/scenario/scenario';
import { latinHypercube, poissonDraw, seededRandom } from '../../src/solver/random';
import { printed, scratchFile } from '../cli/support';
import { expectClose, fixture, inline, paperModel, SIR } from '../support';

const numbered = (times, values = []) => ({
  name: 'cases',
  kind: 'number',
  unit: null,
  marksEnd: false,
  times,
  values,
});
const fit = (request, of = 1) =>
  summarise(
    request,
    Array.from({ length: of }, (_, index) => optimise(request, { index, of, seed: 1 })),
  );
const free = (name, min, max) => ({ name, range: { min, max, log: false } });

describe('seasons', () => {
  const run = (sharpness, unit, until) => ({
    model: inline("k = 2; x(0) = k; x' = k"),
    seasonal: ['k'],
    unit,
    until,
    values: { k_season_size: 0.8, k_season_peak: 100, k_season_sharpness: sharpness },
  });
  test.each([
    [0, 'days', 365.25],
    [4, 'days', 365.25],
    [30, 'years', 1],
  ])('leave the yearly average and the initial values alone (sharpness %d, %s)', (sharpness, unit, year) => {
    const [[start, end]] = solve(run(sharpness, unit, year)).sample(['x'], [0, year]);
    expect(start).toBe(2);
    expectClose(end - start, 2 * year, 2e-6);
  });
  test('peak on their day, over a floor of 1 − size', () => {
    const [[before, peak, after, trough]] = solve(run(10, 'days', 400)).sample(['k_now'], [90, 100, 110, 282.6]);
    expect(peak).toBeGreaterThan(before);
    expect(before).toBeCloseTo(after, 12);
    expectClose(trough, 0.4, 1e-6);
  });
});

test('weekly cases are the flow summed over each week, not the level', () => {
  const run = { model: parseModel(SIR), values: {} };
  const placement = place(numbered([0, 7, 14, 35, 42]), run);
  const [left] = solve(run).sample(['S'], [35, 42]);
  expectClose(predict(run, 'new infections', placement)[3], left[0] - left[1], 1e-6);
  expectClose(predict(run, 'S', placement)[3], left[0], 1e-6);
});

test('dates are put on the model’s clock, from a 1 January when there are seasons', () => {
  const series = { ...numbered([dayOf(2020, 3, 8), dayOf(2020, 3, 15)]), kind: 'date', marksEnd: true };
  const model = parseModel('beta = 1\nS(0) = 1\nS -> : beta*S');
  expect(place(series, { model, unit: 'weeks' }).intervals).toEqual([
    [0, 1],
    [1, 2],
  ]);
  const { origin, intervals } = place(series, { model, unit: 'days', seasonal: ['beta'] });
  expect([isoDate(origin), isoDate(origin + intervals[0][0])]).toEqual(['2019-01-01', '2020-03-02']);
});

test('the likelihoods have their textbook values', () => {
  expect(logGamma(0.5)).toBeCloseTo(Math.log(Math.sqrt(Math.PI)), 11);
  expect(fitNoise('poisson', [3], [2]).negativeLogLikelihood).toBeCloseTo(-Math.log((8 * Math.exp(-2)) / 6), 11);
  const { spread: k, negativeLogLikelihood } = fitNoise('negative-binomial', [0, 0, 0, 2], [0.5, 0.5, 0.5, 0.5]);
  const p = k / (k + 0.5);
  expect(negativeLogLikelihood).toBeCloseTo(-Math.log(p ** (4 * k) * ((k * (k + 1)) / 2) * (1 - p) ** 2), 9);
});

describe('known parameters', () => {
  const run = { model: parseModel(SIR), values: { 'S(0)': 20_000, 'I(0)': 20 } };
  const truth = { beta: 0.25, [REPORTING]: 0.3 };
  const times = Array.from({ length: 60 }, (_, i) => 2 * i);
  const means = Array.from(
    predict({ ...run, values: { ...run.values, beta: truth.beta } }, 'new infections', place(numbered(times), run)),
    (mean) => mean * truth[REPORTING],
  );
  const request = (likelihood, values) => ({
    run,
    series: numbered(times, values),
    observed: 'new infections',
    likelihood,
    reporting: 0.5,
    free: [free(REPORTING, 0.01, 1), free('beta', 0.1, 0.6)],
  });
  const noises = {
    poisson: (mean, random) => poissonDraw(mean, random),
    'negative-binomial': (mean, random) =>
      poissonDraw((-mean * Math.log(random() * random() * random() * random() * random())) / 5, random),
    'least-squares': (mean, random) => mean + 8 * Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random()),
  };

  test.each(Object.keys(noises))('are recovered without bias: %s', (likelihood) => {
    const random = seededRandom(21);
    const fits = Array.from({ length: 100 }, () => {
      const counts = means.map((mean, i) => (i % 10 === 9 ? null : noises[likelihood](mean, random)));
      const asked = request(likelihood, counts);
      return new Problem(asked).valuesAt(optimise(asked, { index: 0, of: 1, seed: 1 }).point);
    });
    for (const name of [REPORTING, 'beta'])
      expectClose(fits.reduce((total, values) => total + values[name], 0) / fits.length, truth[name], 0.02);
  });

  test('that act only through their sum are flagged, and so is noise beyond Poisson', () => {
    const random = seededRandom(3);
    const { warnings } = fit({
      ...request(
        'poisson',
        means.map((mean) => noises['negative-binomial'](mean, random)),
      ),
      free: [free('gamma', 0, 1), free('tau', 0, 1), free(REPORTING, 0.01, 1)],
    });
    expect(warnings.map(({ text }) => formatMessage(text)).join()).toMatch(
      /times as much as Poisson.*hardly tell.*γ.*τ.*apart/,
    );
  });
});

test('lassa-lab fit finds the seasons of the synthetic example from its defaults', async () => {
  const rows = seriesRows(syntheticSeries(runOf(exampleScenario()), 0.5, 156, 1)).join('\n');
  const { estimates, preset, seasonal } = JSON.parse(
    await printed('fit', 'enagi-2019', scratchFile('cases.csv', `date,cases\n${rows}`), '--reporting', '0.5'),
  );
  expect([preset, seasonal, estimates.length]).toEqual(['field', ['beta'], 4]);
  for (const { name, low, high } of estimates) {
    const truth = exampleScenario().values[name];
    expect(low, name).toBeLessThan(truth);
    expect(high, name).toBeGreaterThan(truth);
    expect(high / low, name).toBeLessThan(2);
  }
});

describe('uncertainty', () => {
  test('a Latin hypercube has one draw in every slice', () => {
    const draws = latinHypercube(50, 3, seededRandom(1));
    for (const dimension of [0, 1, 2])
      expect(new Set(draws.map((draw) => Math.floor(50 * draw[dimension]))).size).toBe(50);
  });

  test('partial rank correlations match an independent computation, ties and all', () => {
    const { inputs, output, prcc } = JSON.parse(fixture('prcc.json'));
    expect(partialRankCorrelations(inputs, output)).toEqual(prcc.map((value) => expect.closeTo(value, 12)));
  });

  test('the share above 1, the bands and the correlations follow the closed form, and repeat for a seed', () => {
    const request = {
      run: { model: paperModel('enagi-2019'), values: {} },
      ranges: [
        { name: 'nu', min: 1, max: 5 },
        { name: 'eta', min: 0.2, max: 1 },
      ],
      draws: 400,
      seed: 1,
    };
    const { outputs, bands, times } = propagate(request);
    const [rodents, people] = outputs;
    expect(rodents.values.filter((value) => value > 1).length / 400).toBeCloseTo((Math.sqrt(12) - 1.08) / 4, 2);
    expect([rodents.correlations, people.correlations]).toEqual([
      [expect.closeTo(-1, 9), 0],
      [0, expect.closeTo(-1, 9)],
    ]);
    const settled = (nu) => 400 / (nu + 0.08) - (nu + 0.08) / 0.03;
    expect(times.at(-1)).toBe(100);
    for (const [curve, nu] of [
      [2, 3],
      [3, 2],
      [4, 1.1],
    ])
      expectClose(bands[1].curves[curve].at(-1), settled(nu), 0.02);
    expect(propagate(request).outputs).toEqual(outputs);
  });
});
