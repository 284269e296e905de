import { describe, expect, test } from 'vitest';
import { takesHold } from '../../src/analysis/chance/summaryOfTheory';
import { uncountedHosts } from '../../src/analysis/outcome/hosts';
import { computeOutcome } from '../../src/analysis/outcome/outcome';
import { namesIn } from '../../src/model/expr';
import { formatPercent } from '../../src/model/numbers';
import { parseModel } from '../../src/model/text/parseModel';
import { printed, scratchFile } from '../cli/support';

const command = async (name, text) => JSON.parse(await printed(name, scratchFile('m.model', text)));
const verdictsOf = async (text, ...claims) =>
  (await command('analyze', [text, ...claims.map((claim) => `claim "${claim}": ${claim}`)].join('\n'))).claims.map(
    ({ verdict }) => verdict,
  );

const SIR = `time: 300 days\ninfected: I\nbeta = 0.3\ngamma = 0.1\nN = 10000\nS(0) = 9990\nI(0) = 10\nR(0) = 0
S -> I: beta*S*I/N\nI -> R: gamma*I`;
const VECTOR = `infected: I_h, I_v\na = 0.4; b = 0.3; c = 0.4; gamma = 0.1; mu = 0.1
S_h(0) = 990; I_h(0) = 10; S_v(0) = 2000; I_v(0) = 0
host "People": S_h, I_h\nhost "Mosquitoes": S_v, I_v
S_h -> I_h: a*b*S_h*I_v/1000\nI_h -> S_h: gamma*I_h\nS_v -> I_v: a*c*S_v*I_h/1000\nI_v -> S_v: mu*I_v`;

describe('a sensitivity index', () => {
  test('to a population’s size is 0 where the formula has none', async () => {
    const [{ formula, sensitivity }] = (await command('analyze', SIR)).populations;
    expect(formula).not.toContain('N');
    expect(sensitivity.N).toBe(0);
    expect(await verdictsOf(SIR, 'sensitivity of Reff to N = 0', 'sensitivity of Reff to N = -1')).toEqual([
      'holds',
      'fails',
    ]);
  });

  test('that is whole is read to the digit printed', async () => {
    // The index to gamma is −0.1/0.12.
    const claims = ['-1', '0'].map((index) => `sensitivity of Reff to gamma = ${index}`);
    expect(await verdictsOf(`${SIR}\nI -> R: 0.02*I`, ...claims)).toEqual(['holds', 'fails']);
  });

  test('that is whole is not a rounding of a half, but may be the square’s', async () => {
    const claims = ['b = 0', 'b = 0.5', 'b = 1', 'a = 2', 'a = 3'].map((end) => `sensitivity of Reff to ${end}`);
    expect(await verdictsOf(VECTOR, ...claims)).toEqual(['fails', 'holds', 'holds', 'holds', 'fails']);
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

test('an infection between waves is not said to die down', () => {
  const storyOf = (text) => computeOutcome({ run: { model: parseModel(text), values: {} }, window: null }).story.text;
  expect(storyOf(SIR)).toContain('dies down after');
  expect(storyOf(`${SIR.replace('300 days', '480 days')}\nR -> S: 0.001*R`)).toContain('can come back');
  // R(t) is still below 1 at the end, but births go on.
  expect(storyOf(`${SIR}\n-> S: 1\nS -> : 0.0001*S\nR -> : 0.0001*R`)).toContain('can come back');
});

test('the branching process is left out where the run starts far from the disease-free state', () => {
  const chanceWith = (rate) =>
    takesHold({ model: parseModel(`${SIR}\nS -> R: ${rate}*S\nR -> S: 0.01*R`), values: {} }, [9990, 10, 0]);
  expect(chanceWith(0)).toBeCloseTo(1 - 3 ** -10, 9);
  expect(chanceWith(0.05)).toBeNull();
});

test('a control whose 0 is the most effort gets a caution beside R₀, and no ranking', async () => {
  const text = `${SIR.replace('beta*S', 'c*beta*S')}\ncontrols: c\nc = 1 in [0.2, 1]\nminimize: 10*I + 2000*(1 - c)^2`;
  expect((await command('analyze', text)).caution).toContain('stops all transmission');
  expect((await command('optimize', text)).strategies).toMatchObject([{ converged: true, verdict: null }]);
});

test('the second host keeps its own name, and all its cases are 100% despite rounding', () => {
  expect(reservoirWords([parseModel(VECTOR)])).toBe('Infected mosquitoes');
  expect([1 - 1e-15, 1 - 1e-7].map((share) => formatPercent(share))).toEqual(['100%', 'over 99.99%']);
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

test('totals that leave out an unnamed host say so, until it is listed with the people', () => {
  const text = VECTOR.replace(/host.*\n/g, '')
    .replaceAll('_h', '_m')
    .replaceAll('_v', '_f');
  expect(uncountedHosts(parseModel(text))).toContain('leave out S_f, I_f');
  const joined = parseModel(`${text}\nhost "People": S_m, I_m, S_f, I_f`);
  expect([uncountedHosts(joined), [...namesIn(joined.measures.infectious)]]).toEqual([null, ['I_m', 'I_f']]);
  expect(uncountedHosts(parseModel(VECTOR))).toBeNull();
});

test('two hosts in proportions get no chance of extinction, since their ratio decides it', async () => {
  const text = `infected: x, y\nx(0) = 0.01; y(0) = 0\nx' = 0.3*y*(1 - x) - 0.05*x\ny' = 0.15*x*(1 - y) - 0.1*y`;
  expect(await command('analyze', text)).toMatchObject({
    extinction: null,
    extinctionProblem: expect.stringContaining('several hosts are in proportions'),
  });
});
