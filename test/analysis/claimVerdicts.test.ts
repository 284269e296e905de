import { describe, expect, test } from 'vitest';
import { answerTo } from '../cli/support';
import { CLOSED_SIR, HOST_AND_VECTOR } from '../support';

const verdictsOf = async (text, ...claims) =>
  (await answerTo('analyze', [text, ...claims.map((claim) => `claim "${claim}": ${claim}`)].join('\n'))).claims.map(
    ({ verdict }) => verdict,
  );

describe('a sensitivity index', () => {
  test('to a population’s size is 0 where the formula has none', async () => {
    const [{ formula, sensitivity }] = (await answerTo('analyze', CLOSED_SIR)).populations;
    expect(formula).not.toContain('N');
    expect(sensitivity.N).toBe(0);
    expect(await verdictsOf(CLOSED_SIR, 'sensitivity of Reff to N = 0', 'sensitivity of Reff to N = -1')).toEqual([
      'holds',
      'fails',
    ]);
  });

  test('that is whole is read to the digit printed', async () => {
    // The index to gamma is −0.1/0.12.
    const claims = ['-1', '0'].map((index) => `sensitivity of Reff to gamma = ${index}`);
    expect(await verdictsOf(`${CLOSED_SIR}\nI -> R: 0.02*I`, ...claims)).toEqual(['holds', 'fails']);
  });

  test('that is whole is not a rounding of a half, but may be the square’s', async () => {
    const claims = ['b = 0', 'b = 0.5', 'b = 1', 'a = 2', 'a = 3'].map((end) => `sensitivity of Reff to ${end}`);
    expect(await verdictsOf(HOST_AND_VECTOR, ...claims)).toEqual(['fails', 'holds', 'holds', 'holds', 'fails']);
  });
});

// I grows at its bound B only if 0.15·(N − B) > 0.28·B, that is for B below 6,977.
test.each([
  [4000, 'fails'],
  [6500, 'fails'],
  [7500, 'only-if'],
])('a bound of %i that only a crowded class can pass is “%s”', async (bound, verdict) => {
  const text = `time: 100 days\ninfected: E, A, I\nbeta = 0.6\nN = 20000
S(0) = 19995; E(0) = 0; A(0) = 0; I(0) = 5; H(0) = 0; R(0) = 0; D(0) = 0
S -> E: beta*S*(I + A)/N\nE -> A: 0.1*E\nE -> I: 0.15*E\nA -> R: 0.2*A\nI -> H: 0.28*I\nH -> R: 0.1*H\nH -> D: 0.01*H`;
  expect(await verdictsOf(text, `always I <= ${bound}`)).toEqual([verdict]);
});

describe('two groups of fixed size', () => {
  const groups = (first, second) => `time: 365 days\ninfected: I1, I2\nN1 = ${first}; N2 = ${second}
b11 = 0.3; b12 = 0.05; b22 = 0.1; g = 0.2
S1(0) = ${first - 10}; I1(0) = 10; S2(0) = ${second}; I2(0) = 0
S1 -> I1: S1*(b11*I1/N1 + b12*I2/N2)\nS2 -> I2: S2*(b12*I1/N1 + b22*I2/N2)\nI1 -> S1: g*I1\nI2 -> S2: g*I2`;
  const R0 = '(b11 + b22 + sqrt((b11 - b22)^2 + 4*b12^2))/(2*g)';

  test.each([
    [2000, 8000],
    [5000, 5000],
  ])('of %i and %i keep their own totals when a claim is tried', async (first, second) => {
    const claims = [`R0 = ${R0}`, `dies out if ${R0} < 1`, 'disease-free S1 = N1, S2 = N2', 'R0 falls as N1 rises'];
    expect(await verdictsOf(groups(first, second), ...claims)).toEqual(['holds', 'holds', 'holds', 'fails']);
  });
});
