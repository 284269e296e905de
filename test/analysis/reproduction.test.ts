import { describe, expect, test } from 'vitest';
import { reproduction } from '../../src/analysis/reproduction/reproduction';
import { expectClose, inline, worded } from '../support';

const COMMON = 'b = 0.6; g = 0.2; mu = 0.01; p = 0.3; k = 0.25; ';
const SI = (size) => `infected: I; n = ${size}; S(0) = n/2; I(0) = n/100; `;
const SIR = (size) => `${SI(size)}R(0) = 0; N = S + I + R; `;
const SEI = (size) => `infected: E, I; n = ${size}; S(0) = n/2; E(0) = 0; I(0) = n/100; `;

/** Each is a model of a given size, and its R_eff derived by hand. */
const CASES = {
  'standard incidence': [
    (n) => `${SIR(n)}S' = mu*n - b*S*I/N - mu*S; I' = b*S*I/N - (g + mu)*I; R' = g*I - mu*R`,
    0.6 / 0.21,
  ],
  'births that match deaths': [
    (n) => `${SIR(n)}S' = mu*(S + I + R) - b*S*I/N - mu*S; I' = b*S*I/N - (g + mu)*I; R' = g*I - mu*R`,
    0.6 / 0.21,
  ],
  'a growing population': [
    (n) => `${SIR(n)}S' = 2*mu*N - b*S*I/N - mu*S; I' = b*S*I/N - (g + mu)*I; R' = g*I - mu*R`,
    0.6 / 0.21,
  ],
  'a shrinking population': [
    (n) => `${SIR(n)}S' = mu*N/2 - b*S*I/N - mu*S; I' = b*S*I/N - (g + mu)*I; R' = g*I - mu*R`,
    0.6 / 0.21,
  ],
  'incidence saturating in I': [(n) => `${SI(n)}S' = mu*n - b*S*I/(n + 5*I) - mu*S; I' = b*S*I/(n + 5*I) - g*I`, 3],
  'incidence saturating in S': [(n) => `${SI(n)}S' = mu*n - b*S*I/(n + S) - mu*S; I' = b*S*I/(n + S) - g*I`, 1.5],
  'an exp() term': [(n) => `${SI(n)}S' = mu*n - S*(1 - exp(-b*I/n)) - mu*S; I' = S*(1 - exp(-b*I/n)) - g*I`, 3],
  'media damping': [(n) => `${SI(n)}S' = mu*(n - S) - b*exp(-9*I/n)*S*I/n; I' = b*exp(-9*I/n)*S*I/n - g*I`, 3],
  'a factored equation': [(n) => `${SI(n)}S' = mu*n - S*(b*I/n + mu); I' = I*(b*S/n - g - mu)`, 0.6 / 0.21],
  'one equation': [(n) => `infected: I; n = ${n}; I(0) = n/100; I' = b*I*(n - I)/n - g*I`, 3],
  'one equation, with a share': [(n) => `infected: I; n = ${n}; I(0) = n/100; I' = b*I*(1 - I/n) - g*I`, 3],
  'saturating treatment': [(n) => `${SI(n)}S' = mu*n - b*S*I/n - mu*S; I' = b*S*I/n - g*I - k*I/(1 + I/n)`, 0.6 / 0.45],
  'density-dependent death': [
    (n) => `${SI(n)}N = S + I; d = mu + 0.04*N/n; S' = 0.05*N - b*S*I/n - d*S; I' = b*S*I/n - (g + d)*I`,
    0.6 / 0.25,
  ],
  'logistic births from a small start': [
    (n) => `infected: I; n = ${n}; S(0) = n/1e6; I(0) = 0; S' = k*S*(1 - (S + I)/n) - b*S*I/n; I' = b*S*I/n - g*I`,
    3,
  ],
  'vertical transmission': [
    (n) => `${SI(n)}S' = mu*n - p*mu*I - b*S*I/n - mu*S; I' = b*S*I/n + p*mu*I - (g + mu)*I`,
    0.603 / 0.21,
  ],
  'vaccination at birth': [
    (n) => `${SIR(n)}S' = (1 - p)*mu*N - b*S*I/N - mu*S; I' = b*S*I/N - (g + mu)*I; R' = p*mu*N + g*I - mu*R`,
    (0.7 * 0.6) / 0.21,
  ],
  'a leaky, waning vaccine': [
    (n) =>
      `${SI(n)}V(0) = 0; S' = mu*n + 0.04*V - (k + mu + b*I/n)*S; V' = k*S - (0.04 + mu + p*b*I/n)*V; I' = b*(S + p*V)*I/n - g*I`,
    3 * (1 / 6 + (0.3 * 5) / 6),
  ],
  'split progression': [
    (n) =>
      `${SEI(n).replace('E, I', 'E, I, A')}A(0) = 0; S' = mu*(n - S) - b*S*(I + A/2)/n; E' = b*S*I/n + b*S*A/(2*n) - (k + mu)*E; I' = p*k*E - g*I; A' = k*E*(1 - p) - 2*g*A`,
    (0.25 / 0.26) * (0.9 + 0.525),
  ],
  'fast and slow infection': [
    (n) => `${SEI(n)}f = b*I/n; S' = mu*n - (f + mu)*S; E' = (1 - p)*f*S - (k + mu)*E; I' = p*f*S + k*E - g*I`,
    3 * (0.3 + (0.7 * 0.25) / 0.26),
  ],
  'a share that never progresses': [
    (n) => `${SEI(n)}S' = mu*(n - S) - b*S*I/n; E' = b*S*I/n - k*E; I' = 0.4*k*E - g*I`,
    1.2,
  ],
  'rates gathered in definitions': [
    (n) => `${SEI(n)}k1 = k + mu; k2 = g + mu; S' = mu*(n - S) - b*S*I/n; E' = b*S*I/n - k1*E; I' = k*E - k2*I`,
    (0.6 * 0.25) / (0.26 * 0.21),
  ],
  'progression as a period': [
    (n) => `${SEI(n)}D = 4; S' = mu*(n - S) - b*S*I/n; E' = b*S*I/n - E/D; I' = (1/D)*E - I/5`,
    3,
  ],
  relapse: [
    (n) => `${SEI(n)}S' = mu*(n - S) - b*S*I/n; I' = b*S*I/n + k*E - (g + mu)*I; E' = g*I - (k + mu)*E`,
    0.6 / (0.21 - (0.2 * 0.25) / 0.26),
  ],
  'host and vector': [
    (n) =>
      `${SI(n).replace('I;', 'I, Y;')}X(0) = 0; Y(0) = n; S' = mu*(n - S) - b*S*Y/n; I' = b*S*Y/n - g*I; X' = 4*k*n - p*X*I/n - k*X; Y' = p*X*I/n - k*Y`,
    Math.sqrt((0.6 * 1.2) / (0.2 * 0.25)),
  ],
  'a dead-end host': [
    (n) =>
      `${SI(n).replace('I;', 'I, Y;')}X(0) = n; Y(0) = 0; S' = mu*(n - S) - b*S*I/n; I' = b*S*I/n - g*I; X' = -50*X*I/n; Y' = 50*X*I/n`,
    3,
  ],
  'two hosts that mix': [
    (n) =>
      `${SI(n).replace('I;', 'I, Y;')}X(0) = n; Y(0) = 0; S' = mu*(n - S) - b*S*(I + Y)/n; I' = b*S*(I + Y)/n - g*I; X' = -p*X*(I + Y)/n; Y' = p*X*(I + Y)/n - k*Y`,
    3 + 1.2,
  ],
  'shedding, counted as a new infection': [
    (n) => `${SI(n).replace('I;', 'I, W;')}W(0) = 0; S' = mu*(n - S) - b*S*W/n; I' = b*S*W/n - g*I; W' = p*I - k*W`,
    Math.sqrt(3.6),
  ],
  'shedding, overruled': [
    (n) =>
      `${SI(n).replace('I;', 'I, W;')}new infections into W: 0; W(0) = 0; S' = mu*(n - S) - b*S*W/n; I' = b*S*W/n - g*I; W' = p*I - k*W`,
    3.6,
  ],
};

describe.each([1, 1e3, 1e9])('in a population of %d', (size) => {
  test.each(Object.entries(CASES))('%s', (_, [text, expected]) =>
    expectClose(reproduction(inline(COMMON + text(size)), {}).Reff, expected, 1e-8),
  );
});

test('R0 has the disease-free state of no vaccination, and the basis is reported', () => {
  const found = reproduction(inline(`${COMMON}controls: k; ${CASES['a leaky, waning vaccine'][0](1000)}`), {});
  expect(found).toMatchObject({ R0: expect.closeTo(3, 9), basis: 'steady' });
  expect(reproduction(inline(`${COMMON}${SI(200)}S -> I: b*S*I/n; I -> : g*I`), {})).toMatchObject({
    R0: expect.closeTo((3 * (100 + 2)) / 200, 9),
    basis: 'initial',
  });
});

test.each([
  [`${SI(9)}S' = -b*(1 + sin(t))*S*I; I' = b*(1 + sin(t))*S*I - g*I`, /depend on time/],
  [`${SI(9)}S' = -b*S*I; I' = 1 + b*S*I - g*I`, /I gains members even when nobody is infected/],
  [`${SIR(9)}S' = -b*S*I; I' = b*S*I + k*R - g*I; R' = g*I - k*R`, /list that one as infected/],
  [`${SI(9)}S' = -b*S*I; I' = b*S*I`, /never ends/],
  [`${SI(9)}S' = k*S - b*S*I; I' = b*S*I - g*I`, /depends on its size/],
  [`${SI(9)}S' = -b*S*sqrt(I); I' = b*S*sqrt(I) - g*I`, /not a number/],
  [`${SI(9)}S -> I: -b*S*I; I -> : g*I`, /negative/],
  ["x(0) = 1; x' = x", /which compartments are infected/],
])('no number, and a reason, for %s', (text, reason) => {
  expect(worded(reproduction(inline(COMMON + text), {}))).toMatchObject({
    R0: null,
    Reff: null,
    problem: expect.stringMatching(reason),
  });
});
