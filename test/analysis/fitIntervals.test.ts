import { describe, expect, test } from 'vitest';
import { studentT95 } from '../../src/analysis/fit/calibration';
import { place, predict } from '../../src/analysis/fit/observations';
import { optimise } from '../../src/analysis/fit/optimise';
import { DEATH_REPORTING, REPORTING } from '../../src/analysis/fit/problem';
import { rankFits } from '../../src/analysis/fit/rank';
import { summarise } from '../../src/analysis/fit/summarise';
import { dayOf, isoDate } from '../../src/model/calendar';
import { formatMessage } from '../../src/model/message';
import { poissonDraw, seededRandom } from '../../src/solver/random';
import { printed, scratchFile } from '../cli/support';
import { expectClose, inline } from '../support';

const series = (values, step = 1) => ({
  name: 'cases',
  kind: 'number',
  unit: null,
  marksEnd: false,
  times: values.map((_, i) => i * step),
  values,
});
const free = (name, min, max) => ({ name, range: { min, max, log: false } });
const fit = (text, rest) => {
  const run = { model: inline(text), values: {} };
  const request = { run, observed: 'new infections', likelihood: 'poisson', reporting: 1, ...rest };
  return summarise(request, [optimise(request, { index: 0, of: 1, seed: 1 })]);
};
const sir = (rates) =>
  `infected: I; ${rates}; S(0) = 5000; I(0) = 20; S' = -beta*S*I/5000; I' = beta*S*I/5000 - gamma*I`;
const PLAIN = sir('beta = 0.3; gamma = 0.15');
const meansOf = (text, rows, step, observed = 'new infections') => {
  const run = { model: inline(text), values: {} };
  return Array.from(predict(run, observed, place(series(Array(rows).fill(0), step), run)));
};

test('Student’s t has its tabulated values', () => {
  for (const [degrees, t] of [
    [1, 12.7062],
    [2, 4.30265],
    [5, 2.57058],
    [30, 2.04227],
  ])
    expectClose(studentT95(degrees), t, 1e-5);
});

describe('a profile interval', () => {
  test('for a straight line is the textbook one', () => {
    const y = [8, 19, 11, 30, 21, 55, 38, 90];
    const slope = y.reduce((sum, value, t) => sum + (t - 3.5) * value, 0) / 42;
    const squares = y.reduce((sum, value, t) => sum + (value - 34 - slope * (t - 3.5)) ** 2, 0);
    const reach = 2.44691 * Math.sqrt(squares / 6 / 42);
    const { estimates } = fit("a = 1; b = 5; x(0) = 0; x' = 1; y = a + b*x", {
      series: series(y),
      observed: 'y',
      likelihood: 'least-squares',
      free: [free('b', -50, 50), free('a', -100, 100)],
    });
    expectClose(estimates[0].low, slope - reach, 0.005);
    expectClose(estimates[0].high, slope + reach, 0.005);
  });

  const random = seededRandom(8);
  const noises = {
    poisson: (mean) => poissonDraw(mean, random),
    'negative-binomial': (mean) =>
      poissonDraw((-mean * Math.log(random() * random() * random() * random() * random())) / 5, random),
    'least-squares': (mean) => mean + 8 * Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random()),
  };
  test.each(Object.keys(noises))('covers 95% on eight points: %s', (likelihood) => {
    const run = { model: inline("r = 0.3; x(0) = 30; x' = r*x"), values: {} };
    const covered = Array.from({ length: 400 }, () => {
      const counts = Array.from({ length: 8 }, (_, t) => noises[likelihood](30 * Math.exp(0.3 * t)));
      const asked = { run, series: series(counts), observed: 'x', likelihood, reporting: 1 };
      const request = { ...asked, free: [free('r', 0, 1), free('x(0)', 1, 200)] };
      const [{ low, high }] = summarise(request, [optimise(request, { index: 0, of: 1, seed: 1 })]).estimates;
      return low <= 0.3 && 0.3 <= high;
    });
    expect(Math.abs(covered.filter(Boolean).length / 400 - 0.95)).toBeLessThan(0.025);
  });

  const draws = seededRandom(2);
  const counts = series(
    meansOf(PLAIN, 16, 5).map((mean) => poissonDraw(mean, draws)),
    5,
  );
  test('for R₀ is that of the same model written with R₀ as a parameter', () => {
    const gamma = free('gamma', 0.01, 1);
    const { reproduction, band, expected } = fit(PLAIN, { series: counts, free: [free('beta', 0.05, 2), gamma] });
    const [direct] = fit(sir('R = 2; gamma = 0.15; beta = R*gamma'), {
      series: counts,
      free: [free('R', 1, 5), gamma],
    }).estimates;
    const { R0 } = reproduction.populations[0];
    expectClose(R0.high - R0.value, direct.high - direct.value, 0.02);
    expectClose(R0.value - R0.low, direct.value - direct.low, 0.02);
    for (const [i, mean] of expected.entries()) {
      expect(band.low[i], `count ${i}`).toBeLessThan(mean);
      expect(band.high[i], `count ${i}`).toBeGreaterThan(mean);
    }
  });

  test('is undetermined for two rates that act only as a sum, while R₀ is not', () => {
    const { estimates, reproduction } = fit(sir('beta = 0.3; a = 0.1; b = 0.05; gamma = a + b'), {
      series: counts,
      free: [free('a', 0.04, 0.11), free('b', 0, 1)],
    });
    expect([estimates[0].undetermined, estimates[1].undetermined]).toEqual([
      ['low', 'high'],
      ['low', 'high'],
    ]);
    const { low, high } = reproduction.populations[0].R0;
    expect(low).toBeGreaterThan(1.9);
    expect(high).toBeLessThan(2.1);
  });
});

test('a running total’s rise ends at its time, and may span a gap', () => {
  const rises = { ...series([null, 5, null, 9], 7), since: [null, 0, null, 7] };
  const intervals = [
    [0, 0],
    [0, 7],
    [7, 14],
    [7, 21],
  ];
  const run = { model: inline(PLAIN) };
  expect(place(rises, run).intervals).toEqual(intervals);
  const day = dayOf(2021, 3, 1);
  const dated = { ...rises, kind: 'date', times: rises.times.map((t) => day + t), since: [null, day, null, day + 7] };
  expect(place(dated, run).intervals).toEqual(intervals);
  expect(isoDate(place({ ...dated, namesPeriods: true }, run).origin)).toBe('2021-03-08');
  expect(place(dated, run, day - 9).intervals[1]).toEqual([10, 17]);
  expect(() => place(dated, run, day + 9)).toThrow(/after the first count/);
});

test('deaths are fitted with their own share, and rows outside the range are ignored', () => {
  const text = `${PLAIN}; deaths: 0.02*I`;
  const cases = meansOf(text, 16, 5).map((mean, i) => (i < 2 || i > 12 ? 1e6 : 0.5 * mean));
  const values = meansOf(text, 16, 5, 'deaths').map((mean) => 0.8 * mean);
  const { estimates, expected, deaths, observations } = fit(text, {
    series: { ...series(cases, 5), deaths: { name: 'deaths', values } },
    free: [free(REPORTING, 0.1, 1), free('beta', 0.1, 0.6)],
    fitsDeaths: true,
    from: 10,
    to: 60,
  });
  expect(estimates.map(({ name, value }) => [name, value])).toEqual([
    [REPORTING, expect.closeTo(0.5, 3)],
    ['beta', expect.closeTo(0.3, 3)],
    [DEATH_REPORTING, expect.closeTo(0.8, 3)],
  ]);
  expect([observations, expected[1], expected[13]]).toEqual([22, Number.NaN, Number.NaN]);
  expectClose(deaths.expected[2], values[2], 1e-3);
});

test('the model that made the counts ranks first, and fits of other counts are not ranked', async () => {
  const rows = meansOf(PLAIN, 16, 5).map((mean, i) => `${5 * i},${Math.round(mean)}`);
  const [right, wrong] = [PLAIN, sir('beta = 0.3; gamma = 0.01')].map((text, i) =>
    scratchFile(`${i}.model`, text.replaceAll('; ', '\n')),
  );
  const file = scratchFile('counts.csv', `day,cases\n${rows.join('\n')}`);
  const { ranking } = JSON.parse(await printed('fit', wrong, file, '--against', right));
  expect(ranking.map(({ name }) => name)).toEqual([right, wrong]);
  expect(ranking[0].deltaAic).toBeLessThanOrEqual(10);
  expect(ranking[1].deltaAic).toBeGreaterThan(10);
  const entrant = (values) => ({ name: 'a', request: { series: series(values), likelihood: 'poisson' }, fit: {} });
  expect(() => rankFits([entrant([1, 2]), entrant([1, 3])])).toThrow(/cannot be compared/);
});

test('counts that never fall, times like years, a poor fit and a wrong observable are called so', () => {
  const rising = { ...series([1, 2, 4, 4, 7, 9, 12]), times: [0, 1, 2, 3, 4, 5, 6].map((t) => 2015 + t) };
  const asked = { series: rising, free: [free('beta', 0.2, 0.6)] };
  expect(
    fit(PLAIN, asked)
      .warnings.map(({ text }) => formatMessage(text))
      .join(),
  ).toMatch(/cumulative.*calendar years.*worse than a flat line/);
  expect(() => fit(PLAIN, { ...asked, observed: 'prevalence' })).toThrow(/The choices are new infections/);
});
