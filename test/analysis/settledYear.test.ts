import { expect, test } from 'vitest';
import { pulseTiming } from '../../src/analysis/periodic/bestPulse';
import { pulseChoices } from '../../src/analysis/periodic/bestPulseChoices';
import { settledYear } from '../../src/analysis/periodic/settledYear';
import { parseModel } from '../../src/model/text/parseModel';
import { presetScenario, runOf } from '../../src/scenario/scenario';
import { tellPulse, tellSettledYear } from '../../src/ui/results/periodic/words';
import { worded } from '../support';

const runFrom = (...lines: string[]) => ({ model: parseModel(lines.join('\n')), values: {}, unit: 'days' });
const SIS = [
  'infected: I',
  'S(0) = 900',
  'I(0) = 100',
  'S -> I: beta*S*I/1000',
  'I -> S: (0.1 + u)*I',
  'u = 0 in [0, 0.1]',
  'controls: u',
];
const forced = (mean: number) => `beta = ${mean}*(1 + 0.5*cos(2*pi*t/365))`;

test('the settled year is the exact cycle of a forced linear equation', () => {
  const run = runFrom('infected: I', 'I(0) = 500', "I' = 1 + cos(2*pi*t/365) - 0.002*I");
  const { ending, cycle, years } = settledYear(run, 365);
  expect([ending, cycle]).toEqual(['repeats', 1]);
  const w = (2 * Math.PI) / 365;
  years[0].times.forEach((t, k) => {
    const exact = 500 + (0.002 * Math.cos(w * t) + w * Math.sin(w * t)) / (0.002 ** 2 + w ** 2);
    expect(years[0].infectious[k] / exact).toBeCloseTo(1, 4);
  });
});

test('it waits for an event that comes after the span', () => {
  const run = runFrom('infected: I', 'a = 1', 'I(0) = 10', "I' = a - 0.1*I", 'at 5000: a = 2');
  expect(settledYear(run, 365).years[0].infectious[0]).toBeCloseTo(20, 3);
});

test.each([
  [/dies out/, [...SIS, forced(0.09)]],
  [/only every 2 years/, ['infected: I', 'I(0) = 10', "I' = 2 + cos(pi*t/365) - 0.1*I"]],
  [/No year repeats/, ['infected: I', 'I(0) = 10', "I' = 2 + cos(t/100) - 0.01*I"]],
  [/every year is the same/, [...SIS, forced(0.2)]],
])('it says %s', (words, lines) => expect(tellSettledYear(settledYear(runFrom(...lines), 365), 'days')).toMatch(words));

test('moving Schreiner’s vaccination through the year gives the authors’ mean numbers infected', () => {
  const scenario = presetScenario({ paper: 'schreiner-2020' });
  const run = runOf({ ...scenario, values: { ...scenario.values, N_peak: 1000, Nv: 250 } });
  const choices = pulseChoices(run, 365);
  expect(choices.map(({ label }) => worded(label))).toEqual(['Vaccination']);
  const timing = pulseTiming(run, 365, choices[0].pulse);
  const meanInfected = (infections: number) => infections / (1 + 365 / 30.4);
  const found = [timing.without, ...[0, 4, 8, 12].map((k) => timing.achieved[k])].map(meanInfected);
  [27.1934, 21.163, 16.462, 14.478, 15.488].forEach((theirs, i) => {
    expect(Math.abs(found[i] / theirs - 1)).toBeLessThan(0.005);
  });
  expect(tellPulse(timing, 'days')).toMatch(/the best is day 122 /);
});

test('where the infection dies out the days are compared by R_eff, which in an SIS is a ratio of yearly means', () => {
  const timing = pulseTiming(runFrom(...SIS, forced(0.11)), 365, { control: 'u', strength: 0.1, length: 73 });
  expect(timing.measure).toBe('Reff');
  expect(timing.without).toBeCloseTo(1.1, 4);
  for (const number of timing.achieved) expect(number).toBeCloseTo(0.11 / 0.12, 4);
  expect(tellPulse(timing, 'days')).toMatch(/hardly matters/);
});

test('a pulse as long as the period is refused', () =>
  expect(() => pulseTiming(runFrom(...SIS, forced(0.2)), 365, { control: 'u', strength: 1, length: 365 })).toThrow(
    /less than the period/,
  ));
