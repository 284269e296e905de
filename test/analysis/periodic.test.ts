import { describe, expect, test } from 'vitest';
import { periodOf } from '../../src/analysis/periodic/period';
import { diseaseFreeCycle, periodicNumbers, periodicReff } from '../../src/analysis/periodic/periodicNumbers';
import { analyzeCommand } from '../../src/cli/analyze';
import { parseModel } from '../../src/model/text/parseModel';
import { printModel } from '../../src/model/text/printModel';
import { presetScenario, runOf } from '../../src/scenario/scenario';
import { expectClose, fixture, fixturePath, worded } from '../support';

const runFor = (text, values = {}) => ({ model: parseModel(text), values });
const numbers = (text, values = {}) => worded(periodicNumbers(runFor(text, values)));
const SEASON = '(1 + 0.7*cos(2*pi*t/365))';
const sis = (beta, more = '') => `infected: I\nT = 50\nI(0) = 0.01\nI' = (${beta})*(1 - I)*I - 0.1*I\n${more}`;
const seir = (growth, beta, mu, more = '') => `infected: E, I
S(0) = 900; E(0) = 0; I(0) = 1
S' = ${growth} - (${beta})*S*I
E' = (${beta})*S*I - (0.1 + ${mu})*E
I' = 0.1*E - (0.05 + ${mu})*I
${more}`;
const sir = (births, force, more = '') => `infected: I
mu = 0.002; p = 0.6; beta = 0.3
S(0) = 990; I(0) = 10; R(0) = 0
N = S + I + R
-> S: ${births}
S -> I: ${force}*S*I
I -> R: 0.098*I
S -> : mu*S
I -> : mu*I
R -> : mu*R
${more}`;

describe('the period', () => {
  test.each([
    ['1 + sin(2*pi*(t - 3)/T)', 50],
    ['cos(pi*t/365 - 1)^2', 365],
    ['abs(sin(t))', Math.PI],
    ['if(mod(t, 7) < 5, 1, 2)*(2 + cos(2*pi*t/365))', 2555],
    ['t - T*floor(t/T)', 50],
    ['mod(floor(t/30), 12)', 360],
    ['if(t >= 400, 1, 2)*(1 + cos(2*pi*t))', 1],
    ['(1 + exp(-t))*(1 + cos(2*pi*t))', 1],
    ['2 + cos(t) + cos(sqrt(2)*t)', null],
    ['t*(1 + cos(t))', null],
    ['1 + cos(t^2)', null],
    ['if(t < 100, 1 + cos(t), 1)', null],
    ['0.3', null],
  ])('of %s is %s', (beta, period) => {
    const found = periodOf(runFor(sis(beta)));
    if (period === null) expect(found).toBeNull();
    else expectClose(found, period, 1e-12);
  });

  test('follows a parameter, an event and the unit of the seasonal switch', () => {
    expect(periodOf(runFor(sis('1 + sin(2*pi*t/T)'), { T: 20 }))).toBe(20);
    expect(periodOf(runFor(sis('0.3', 'every T: I = I/2')))).toBe(50);
    expectClose(periodOf({ ...runFor(sis('T')), seasonal: ['T'], unit: 'weeks' }), 365.25 / 7, 1e-12);
  });

  test('is stated with or without a unit, prints back, and takes no name', () => {
    const model = parseModel(sis('period', 'period = 0.2\ntime: 10 weeks\nperiod: 14 days'));
    expectClose(periodOf({ model: parseModel(printModel(model)), values: {} }), 2, 1e-12);
    expect(() => parseModel(sis('1', 'period: 0'))).toThrow(/above 0/);
    expect(() => parseModel(sis('1', 'period: I'))).toThrow(/expression of parameters/);
  });

  test('is corrected or refused when it is stated wrongly', () => {
    expect(numbers(sis(SEASON, 'period: 360'))).toMatchObject({ period: 365, notes: [expect.stringMatching(/360/)] });
    expect(numbers(sis(`t*${SEASON}`, 'period: 365'))).toMatchObject({
      R0: null,
      problem: expect.stringMatching(/do not repeat/),
    });
  });
});

describe('against SciPy', () => {
  const expected = JSON.parse(fixture('seasons/independent.json'));
  test.each([
    ['slow', seir('4*(1 + 0.8*sin(2*pi*t/365)) - 4e-5*S', `1e-6*${SEASON}`, 4e-5)],
    ['logistic', seir('0.02*S*(1 - S/(1000*(1 + 0.6*cos(2*pi*t/365))))', 2e-4, 0.01)],
    ['terms', seir('10 - 0.01*S', 'if(mod(t, 365) > 100 and mod(t, 365) < 200, 3e-4, 0)', 0.01)],
    ['terms', seir('10 - 0.01*S', 'b', 0.01, 'b = 1\nevery 365, from 100: b = 3e-4\nevery 365, from 200: b = 0')],
    ['terms', seir('10 - 0.01*S', 'b', 0.01, 'b = 0\nwhen mod(t, 365) > 100: b = 3e-4\nwhen mod(t, 365) > 200: b = 0')],
    ['peak', seir('10 - 0.01*S', '1e-5 + 0.05*exp(-2e4*cos(pi*t/365 - 1)^2)', 0.01)],
    ['cull', seir('10 - 0.01*S', `2e-4*${SEASON}`, 0.01, 'every 365, from 100: S = 0.3*S, E = 0.3*E, I = 0.1*I')],
    ['kink', seir('30*max(0, sin(2*pi*t/365 - 1)) - 0.01*S', 2e-4, 0.01)],
  ])('%s', (name, text) => expectClose(numbers(text).Reff, expected[name], 1e-6));

  test('Enagi’s own values with seasonal transmission, where LSODA followed the logarithm of the growth', () => {
    const run = { ...runOf(presetScenario({ paper: 'enagi-2019' }, 'paper')), seasonal: ['beta'] };
    const [, people] = periodicNumbers(run).populations;
    expectClose(people.R0, 25424.36248, 1e-6);
    expectClose(people.Reff, 1591.693672, 1e-6);
  });

  test.each(JSON.parse(fixture('seasons/cases.json')))('$run', async ({ run, json }) => {
    const [, file, ...flags] = run.split(' ');
    const notes = [];
    const got = JSON.parse(
      await analyzeCommand([fixturePath(`seasons/${file}`), ...flags], (note) => notes.push(note)),
    );
    expectClose(got.periodic.R0, json.periodic.R0, 1e-6);
    expectClose(got.periodic.average.R0, file.startsWith('birth') ? 4 / 3 : 2, 1e-8);
    expect(got.periodic.populations.map(({ name }) => name)).toEqual(got.populations.map(({ name }) => name));
    expect(notes.join()).not.toMatch(/no single number/);
  });
});

describe('against exact answers', () => {
  /** The mean share of susceptibles under pulse vaccination (Shulgin, Stone and Agur 1998). */
  const susceptible = (p, x) => 1 - (p * Math.expm1(x)) / (x * (p + Math.expm1(x)));
  test.each([
    ['every 365', 'mu*1000', 0.002],
    ['every 365, from 0', 'mu*N', 0.002],
    ['every 365, from 5000', 'mu*N', 0.002],
    ['every 365', 'mu*N', 4e-5],
  ])('pulse vaccination %s with births %s at %s', (when, births, mu) => {
    const found = numbers(sir(births, 'beta/N', `controls: p\n${when}: S = (1 - p)*S, R = R + p*S`), { mu });
    expectClose(found.R0, 0.3 / (0.098 + mu), 1e-7);
    expectClose(found.Reff, found.R0 * susceptible(0.6, 365 * mu), 1e-7);
  });

  test('pulse vaccination with the susceptibles eliminated', () => {
    const text =
      "infected: I\nI(0) = 0.01; R(0) = 0\nI' = 0.3*(1 - I - R)*I - 0.1*I\nR' = 0.098*I - 0.002*R\nevery 365: R = R + 0.6*(1 - I - R)";
    expectClose(numbers(text).Reff, 3 * susceptible(0.6, 0.73), 1e-7);
  });

  test('births that balance deaths on average keep the size of the start, or of a stated state', () => {
    // N = N(0) exp(a sin ωt), whose mean is N(0) I₀(a).
    const a = (0.002 * 0.7 * 365) / (2 * Math.PI);
    const mean = 1 + a ** 2 / 4 + a ** 4 / 64 + a ** 6 / 2304;
    expectClose(numbers(sir(`mu*${SEASON}*N`, 'beta/1000')).R0, 3 * mean, 1e-7);
    const stated = runFor(sir(`mu*${SEASON}*N`, 'beta/1000', 'disease-free: S = 500'));
    expectClose(periodicReff(stated).overall, 1.5 * mean, 1e-7);
    expectClose(diseaseFreeCycle(stated).at(365 * 7.25)[0], 500 * Math.exp(a), 1e-7);
  });

  test('a population that grows for ever has a number only if its size does not matter', () => {
    expectClose(numbers(sir(`2*mu*${SEASON}*N`, 'beta/N')).R0, 3, 1e-7);
    expect(numbers(sir(`2*mu*${SEASON}*N`, 'beta/1000'))).toMatchObject({
      R0: null,
      problem: expect.stringMatching(/grows for ever/),
    });
  });

  test('births in a season that leaves out t = 0, or by an event', () => {
    expectClose(numbers(sir('if(mod(t, 365) > 292, 20, 0)', 'beta/1000')).R0, 6, 1e-7);
    expectClose(numbers(sir('0', 'beta/1000', 'every 365: S = S + 1460')).R0, 6, 1e-7);
  });

  test.each([1e-3, 1e9])('logistic growth from %s', (start) => {
    const text = seir('0.002*S*(1 - S/1000)', 2e-4, 0.01, 'period: 365');
    expectClose(numbers(text, { 'S(0)': start }).R0, (0.2 * 0.1) / (0.11 * 0.06), 1e-7);
  });

  test('a closed population has its immunity in R_eff alone', () => {
    const found = numbers(sir('0', `beta*${SEASON}/N`), { mu: 0, 'R(0)': 1000 });
    expectClose(found.R0, 0.3 / 0.098, 1e-7);
    expectClose(found.Reff, 0.15 / 0.098, 1e-7);
  });

  test('a control that begins late counts, and the note says that the start is left out', () => {
    const found = numbers(sis(`0.3*${SEASON}*if(t >= 9000, 1 - u, 1)`, 'u = 0.5\ncontrols: u'));
    expectClose(found.R0, 3, 1e-7);
    expectClose(found.Reff, 1.5, 1e-7);
    expect(found.notes.join(' ')).toMatch(/pattern that finally repeats, not for the start/);
  });

  test('a pulse a millionth of the period long', () => {
    expectClose(numbers(sis('if(mod(t, 100) >= 37 and mod(t, 100) < 37.0001, 2e5, 0)')).R0, 2, 1e-6);
  });

  test('events that remove, move or multiply the infected', () => {
    expectClose(numbers(sis('0.3', 'every 10: I = I/2')).Reff, 3 / (1 + Math.LN2), 1e-7);
    const moved = sis('0.3', "Q(0) = 0\nQ' = -Q\nevery 10: I = I/2, Q = Q + I/2").replace(
      'infected: I',
      'infected: I, Q',
    );
    expectClose(numbers(moved).Reff, 3 / (1 + Math.LN2), 1e-7);
    expectClose(numbers(sis('0', 'every 10: I = 4*I')).Reff, 3 / Math.expm1(1), 1e-7);
  });

  test('a total with an equation of its own', () => {
    const text = `infected: I\nN(0) = 10; I(0) = 1\nN' = 2*${SEASON} - 0.002*N\nI' = 3e-4*(N - I)*I - 0.1*I`;
    expectClose(numbers(text).R0, 3, 1e-7);
  });

  test('a fixed number of baits is nothing to a population that grows for ever', () => {
    expectClose(numbers(sir('2*mu*N', 'beta/N', 'every 365: S = S - min(S, 100), R = R + min(S, 100)')).Reff, 3, 1e-6);
  });

  test('a fixed number of baits in a population that keeps its size', () => {
    const found = numbers(sir('mu*N', 'beta/N', 'every 365: S = S - min(S, 100), R = R + min(S, 100)'));
    expectClose(found.Reff, 3 * (1 - 100 / 730), 1e-7);
  });

  test('a population that dies out has a number only if its size does not matter', () => {
    const births = `0.5*mu*${SEASON}*N*(1 - N/5000)`;
    expectClose(numbers(sir(births, 'beta/N')).R0, 3, 1e-7);
    expect(numbers(sir(births, 'beta/1000')).problem).toMatch(/shrinks for ever/);
  });

  test('a population that only drains, or is all vaccinated in the end, is taken as it starts', () => {
    const drained = numbers(sir('0', `beta*${SEASON}/1000`));
    const vaccinated = numbers(sir('0', 'beta/1000', 'every 365: S = (1 - p)*S, R = R + p*S'), { mu: 0 });
    expectClose(drained.R0, 3, 1e-7);
    expectClose(vaccinated.Reff, 0.3 / 0.098, 1e-7);
    for (const { notes } of [drained, vaccinated]) expect(notes.join(' ')).toMatch(/as it starts/);
  });

  test('a period far shorter than a life', () => {
    const found = numbers(sir('mu*2000', 'beta*(1 + cos(2*pi*t))/1000'), { mu: 4e-5 });
    expectClose(found.R0, 0.6 / 0.09804, 1e-7);
  });

  test('a number of 0', () => {
    expect(numbers(sis(`T*${SEASON}`), { T: 0 })).toMatchObject({ period: 365, R0: 0, Reff: 0 });
    expect(numbers(sis('0.3', 'every 10: I = 0')).Reff).toBe(0);
  });

  test('very fast stages follow the season, so that the number tends to that of the mean square root', () => {
    const text = `infected: I, J\nI(0) = 0.01; J(0) = 0\nI' = 4e12*${SEASON}^2*(1 - I)*J - 1e3*I\nJ' = 1e-3*(1 - J)*I - 1e3*J`;
    expectClose(numbers(text).R0, Math.sqrt(4000), 1e-6);
  });

  test.each(['paper', 'field'])(
    'Enagi’s rodents keep their number under seasonal births, at the %s values',
    (preset) => {
      const found = periodicNumbers({
        ...runOf(presetScenario({ paper: 'enagi-2019' }, preset)),
        seasonal: ['Lambda_2'],
      });
      for (const [p, { R0, Reff }] of found.populations.entries()) {
        expectClose(R0, found.average.populations[p].R0, 1e-6);
        expectClose(Reff, found.average.populations[p].Reff, 1e-6);
      }
    },
  );
});

describe('in place of a number, or beside it', () => {
  test.each([
    [sis(SEASON).replace('- 0.1*I', '- 0.1*I + if(mod(t, 365) > 300, 1e-3, 0)'), /nobody is infected/],
    [sis('0.3', 'every 10: I = I + 0.01'), /nobody is infected/],
    [sis(SEASON).replace('- 0.1*I', ''), /never ends/],
    [sis('0.3', 'period: 10\nevery 10: I = I/t'), /do not repeat/],
    [sis('0.1 + cos(t)'), /negative/],
    [sis('T', 'every 10: T = T/2'), /back to the same value/],
  ])('a reason: %#', (text, reason) => {
    expect(numbers(text)).toMatchObject({ R0: null, Reff: null, problem: expect.stringMatching(reason) });
  });

  test('infected births have both readings', () => {
    const found = numbers(sir(`mu*${SEASON}*(N - 0.5*I)`, 'beta/N', `-> I: 0.5*mu*${SEASON}*I`));
    expectClose(found.R0, 0.301 / 0.1, 1e-7);
    expectClose(found.otherReadings[0].R0, 0.3 / 0.099, 1e-7);
  });

  test('a population with two stable sizes has both numbers', () => {
    const text = `infected: I\nS(0) = 900; I(0) = 1\nS' = -1e-9*(S - 200)*(S - 500)*(S - 1000) - 3e-4*${SEASON}*S*I\nI' = 3e-4*${SEASON}*S*I - 0.1*I`;
    const found = numbers(text);
    expectClose(found.R0, 3, 1e-7);
    expectClose(found.otherReadings[0].R0, 0.6, 1e-7);
  });
});
