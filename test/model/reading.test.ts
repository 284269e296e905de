import { describe, expect, test } from 'vitest';
import { computeOutcome } from '../../src/analysis/outcome/outcome';
import { reproduction } from '../../src/analysis/reproduction/reproduction';
import { solve } from '../../src/analysis/simulation/trajectory';
import { parseModel } from '../../src/model/text/parseModel';
import { printModel } from '../../src/model/text/printModel';
import { steadyAnalysis } from '../../src/scenario/analyze/steady';
import { expectClose, fixture, inline, worded } from '../support';

const START = 'b = 0.6; g = 0.2; mu = 0.01; p = 0.3; k = 0.25; S(0) = 990; I(0) = 10; ';
const SIR = `infected: I; ${START}R(0) = 0; S' = -b*S*I/1000; I' = b*S*I/1000 - g*I; R' = g*I`;
const WITHIN_HOST = `infected: I, V; ${START}V(0) = 0; d = 0.5; S' = 10 - b*S*V/1000 - mu*S; I' = b*S*V/1000 - d*I; V' = k*I - g*V`;
const meaning = (name) => parseModel(fixture(`meaning/${name}.model`));

test.each([
  ['a gain that could be a stage or an environment', WITHIN_HOST, [1.5, Math.sqrt(1.5)]],
  ['the same, stated to be an environment', `${WITHIN_HOST}; environment: V`, [Math.sqrt(1.5), 1.5]],
  ['the same, stated to be of the host', `${WITHIN_HOST}; host "Cells": S, I, V`, [1.5]],
  [
    'two stable population sizes',
    `infected: I; ${START}S' = mu*S*(1 - S/1000)*(S/100 - 1)*(1 - S/2000)*(1 - S/5000) - b*S*I/1000; I' = b*S*I/1000 - g*I`,
    [3, 15],
  ],
  [
    'a start below the Allee threshold',
    `infected: I; ${START.replace('990', '50')}S' = mu*S*(1 - S/1000)*(S/100 - 1) - b*S*I/1000; I' = b*S*I/1000 - g*I`,
    [3],
  ],
  [
    'a leaky vaccine that reaches everyone',
    `infected: I; ${START}V(0) = 0; R(0) = 0; S' = -b*S*I/1000 - mu*S; V' = mu*S - p*b*V*I/1000; I' = b*(S + p*V)*I/1000 - g*I; R' = g*I`,
    [3, 0.9],
  ],
  [
    'a class at less risk that nobody enters',
    `infected: I; ${START}V(0) = 1000; S' = -b*S*I/2000; V' = -p*b*V*I/2000; I' = b*(S + p*V)*I/2000 - g*I`,
    [1.5 * (1 + (0.3 * 1000 + (0.7 * (10 * 990)) / 1990 + 3) / 1000 - 0.01), 3],
  ],
  ['fewer in the compartments than N', `infected: I; ${START}N = 2000; S' = -b*S*I/N; I' = b*S*I/N - g*I`, [1.5, 3]],
  ['two sinks with one equation', `${SIR}; C(0) = 10; C' = g*I`, [3.03, 3]],
  ['the same, with the counter stated', `${SIR}; C(0) = 10; C' = g*I; counter: C`, [3]],
  [
    'treatment that fails, multiplied out',
    `infected: I; ${START}S' = 10 - b*S*I/1000 - mu*S; I' = b*S*I/1000 + p*g*I - (g + mu)*I`,
    [4],
  ],
  [
    'a negative constant',
    `infected: I; ${START}S' = log(1 - p)*S*I/1000; I' = -log(1 - p)*S*I/1000 - g*I`,
    [-5 * Math.log(0.7)],
  ],
  [
    'susceptibles eliminated inside a fraction',
    "infected: I; I(0) = 10; R(0) = 100; S = 1000 - I - R; I' = 0.3*I*S/(50 + S) - 0.1*I; R' = 0.1*I",
    [3000 / 1050],
  ],
  [
    'a linear model that shrinks',
    "infected: E, I; b = 0.05; g = 0.1; s = 0.2; E(0) = 1; I(0) = 1; E' = b*I - s*E; I' = s*E - g*I",
    [0.5],
  ],
])('the readings of %s', (_, text, expected) => {
  const { R0, otherReadings } = reproduction(inline(text), {});
  const numbers = [R0, ...otherReadings.map((other) => other.R0)];
  expect(numbers).toHaveLength(expected.length);
  for (const [i, number] of numbers.entries()) expectClose(number, expected[i], 1e-9);
});

test('a slider never changes the reading', () => {
  const { R0, otherReadings } = reproduction(inline(WITHIN_HOST), { k: 5 });
  expect([R0, otherReadings[0].R0]).toEqual([expect.closeTo(30, 9), expect.closeTo(Math.sqrt(30), 9)]);
});

test('an exported model keeps its doubts, and what it states', () => {
  const again = (text) => parseModel(printModel(inline(text)));
  expect(again(WITHIN_HOST).otherReadings).toHaveLength(1);
  expect(
    again(`${WITHIN_HOST}; environment: V; C(0) = 0; counters: C`)
      .compartments.map(({ role, why }) => `${role} ${why}`)
      .slice(2),
  ).toEqual(['environment stated', 'counter stated']);
});

test('hosts have plain names on the page, and keep their released ones in the report', () => {
  const model = meaning('more/lassa-rodents-first-logistic');
  expect(model.hosts.map(({ name }) => name)).toEqual(['People', 'Rodents']);
  expect(steadyAnalysis(model, {}).populations.map(({ name, label }) => [name, label])).toEqual([
    ['Host of S_r', 'Rodents'],
    ['Host of S_h', 'People'],
  ]);
});

test('who infects whom leaves out those who only count in a total', () => {
  const { flows } = meaning('virus-on-surfaces');
  expect(
    flows.filter(({ sources }) => sources.length > 0).map(({ kind, to, sources }) => `${kind} ${to}: ${sources}`),
  ).toEqual(['infection E_h: I_h,I_r,V', 'infection I_r: I_r,V', 'shedding V: I_h,I_r']);
});

test('with the susceptibles eliminated, the population is whole and R(t) is 1 at the endemic state', () => {
  const { measures, inTime } = computeOutcome({
    run: { model: meaning('reduced-sirs'), values: {}, until: 5000 },
    window: null,
  });
  expect(measures.targetSize.at(-1)).toBe(1);
  expectClose(inTime.curves[0].at(-1), 1, 1e-5);
});

describe('the analysis checks itself', () => {
  test('a number that the eigenvalues contradict is withheld', () => {
    expect(worded(reproduction(inline(`${SIR}; new infections into I: 0`), {}))).toMatchObject({
      R0: null,
      problem: expect.stringMatching(/eigenvalues say that infection grows/),
    });
  });

  test('a stated state that is not steady is said to be so', () => {
    const open = `infected: I; ${START}S' = 10 - b*S*I/1000 - mu*S; I' = b*S*I/1000 - g*I; disease-free: S = `;
    expect(worded(reproduction(inline(`${open}500`), {}).caution)).toMatch(/not steady/);
    expect(reproduction(inline(`${open}10/mu`), {}).caution).toBeNull();
  });
});

test.each([
  [SIR, { 'S(0)': -1 }, /^S\(0\) is negative/],
  [
    "infected: I; I(0) = 1.5; I' = 0.3*I*(1 - I) - 0.1*I",
    {},
    /^I\(0\) is 1.5, which is more than the whole population of 1\./,
  ],
])('an impossible start names its cause', (text, values, cause) =>
  expect(() => solve({ model: inline(text), values })).toThrow(cause),
);

test.each([
  [`${SIR}; counters: S`, /S cannot be a counter, as the rate of change of S depends on it/],
  [`${SIR}; host "People": S, I, R; counters: R`, /R is already listed/],
  [`${SIR}; environment: W`, /W is not a compartment/],
])('%#: a wrong statement is refused', (text, message) => expect(() => inline(text)).toThrow(message));

test('the new headings take no name from a model', () => {
  expect(inline("counters = 2; environment(0) = 1; environment' = -counters*environment").parameters[0].name).toBe(
    'counters',
  );
});
