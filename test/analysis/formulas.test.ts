import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkedAt } from '../../src/analysis/reproduction/formulaChecks';
import { formulasOf } from '../../src/analysis/reproduction/formulas';
import { areEqual, ratioOf } from '../../src/model/algebra/compare';
import { type Expr, evaluate, namesIn } from '../../src/model/expr';
import { parseModel } from '../../src/model/text/parseModel';
import { printExpression } from '../../src/model/text/printExpression';
import { seededRandom } from '../../src/solver/random';
import { worded } from '../support';

const FIXTURES = 'test/fixtures/';
const load = (name: string) => parseModel(readFileSync(`${FIXTURES}${name}.model`, 'utf8'));
const namesOf = (text: string) => text.match(/\b[A-Za-z]\w*\b(?!\()/g) ?? [];

function read(text: string): Expr {
  const declared = [...new Set(namesOf(text))].map((name) => `${name} = 1\n`).join('');
  return parseModel(`${declared}X_(0) = 1\ndX_/dt = ${text}`).compartments[0].rate;
}

function expectSame(got: Expr | undefined, byHand: string) {
  const [want, random] = [read(byHand), seededRandom(7)];
  for (let draw = 0; draw < 5; draw++) {
    const values = new Map([...namesIn(want, namesIn(got ?? 0))].map((name) => [name, 0.05 + 0.9 * random()]));
    const at = (expr: Expr) => evaluate(expr, (name) => values.get(name) ?? Number.NaN);
    expect(at(got ?? Number.NaN) / at(want)).toBeCloseTo(1, 9);
  }
}

test.each([
  ['(a + b)^2', 'a^2 + 2*a*b + b^2', true],
  ['1 - s/(s + m)', 'm/(m + s)', true],
  ['0.1*a + 0.2*a', '0.3*a', true],
  ['a/(b + c)', 'a/b + a/c', false],
  ['a*1.0000000001', 'a', false],
  ['exp(a*(b + c))', 'exp(a*c + b*a)', true],
  ['sqrt(a)*sqrt(b)', 'sqrt(a*b)', null],
  ['(a + b + c + d + f + g)^60', '(a + b + c + d + f + h)^60', null],
])('%s against %s is %s', (a, b, verdict) => expect(areEqual(read(a), read(b))).toBe(verdict));

test.each([
  ['b*L/(m*g + m*m)', 'b*L/((m + v)*(g + m))', '(m + v)/m'],
  ['a^2 - b^2', 'a - b', 'a + b'],
  ['a*c + a*d + b*c + b*d', '2*c + 2*d', '(a + b)/2'],
])('%s over %s is %s', (a, b, ratio) => {
  const found = ratioOf(read(a), read(b)) ?? 0;
  expectSame(found, ratio);
  expect(namesOf(printExpression(found))).toHaveLength(namesOf(ratio).length);
});

test.each([
  ['meaning/counter-listed-first', 'beta*s/((s + mu)*(g + mu))'],
  ['meaning/closed-sir-initial-infected', 'beta/g'],
  ['meaning/vaccine-backward-closed', 'beta*(theta + sigma*phi)/(c*(theta + phi))'],
  ['meaning/water-reservoir', '(bI/(mu + gamma) + sqrt((bI/(mu + gamma))^2 + 4*bW/(mu + gamma)))/2'],
  ['meaning/more/ross-macdonald', 'sqrt(m*a^2*b*c/(r*g))'],
  ['meaning/more/herpes-relapse', 'beta*(mu + alpha)/(mu*(mu + gamma + alpha))'],
  ['meaning/more/tb-fast-slow', 'beta*Pi/mu*(p + (1 - p)*v/(v + mu))/(mu + muT + c)'],
  ['meaning/more/tb-treatment-failure', 'b1*k1/((mu + k1 + r1)*(mu + r2 + d1) - p*r2*k1)'],
  [
    'meaning/more/hiv-staged',
    'c*(b1/(mu + g1) + b2*g1/((mu + g1)*(mu + g2)) + b3*g1*g2/((mu + g1)*(mu + g2)*(mu + g3)))',
  ],
  ['meaning/more/rabies-foxes', 'sigma*beta*K/((sigma + a)*(alpha + a))'],
  ['meaning/more/growth-with-vaccination', 'beta*(b + w)/((b + w + phi)*(d + g))'],
  ['meaning/more/beddington-deangelis', 'beta*A/((mu + a1*A)*(mu + g + d))'],
])('%s is as by hand, and no longer', (name, byHand) => {
  const full = formulasOf(load(name), {}).populations[0].Reff?.full;
  expectSame(full, byHand);
  expect(namesOf(printExpression(full ?? 0)).length).toBeLessThanOrEqual(namesOf(byHand).length);
});

const VACCINATION = parseModel(`infected: E, I
controls: v
L = 10; mu = 0.01; k_1 = 0.01; beta = 0.001; s = 0.2; g = 0.1; v = 0; eta = 0
S(0) = 990; E(0) = 0; I(0) = 10; R(0) = 0
S' = L - beta*S*(I + eta*E) - (mu + v)*S
E' = beta*S*(I + eta*E) - (s + mu)*E
I' = s*E - (g + k_1 + mu)*I
R' = g*I + v*S - mu*R`);

test('a parameter that is 0, or equals another, is in every formula', () => {
  const { diseaseFree, populations, sums, conditions } = formulasOf(VACCINATION, {});
  const [{ Reff, R0, routes, sensitivity }] = populations;
  expectSame(Reff?.full, 'beta*L/(mu + v)*(eta + s/(g + k_1 + mu))/(s + mu)');
  expectSame(R0?.full, 'beta*L/mu*(eta + s/(g + k_1 + mu))/(s + mu)');
  expectSame(routes[0].formula.full, 'beta*L*eta/((mu + v)*(s + mu))');
  expectSame(diseaseFree?.[1].formula.full, 'v*L/(mu*(mu + v))');
  expectSame(sensitivity.find(({ parameter }) => parameter === 'v')?.formula.full, '-v/(mu + v)');
  expect(sums.map(({ name }) => name)).toEqual(['q_1', 'q_2', 'q_3', 'q_4']);
  expect(conditions).toEqual([]);
});

test('a formula that differs from the number is not shown', () => {
  const formulas = formulasOf(VACCINATION, {});
  const wrong = read('beta*L/(mu*(g + k_1 + mu))');
  const populations = [{ ...formulas.populations[0], Reff: { short: wrong, full: wrong } }];
  expect(worded(checkedAt(VACCINATION, {}, { ...formulas, populations }).populations[0])).toMatchObject({
    Reff: null,
    problem: expect.stringContaining('agrees'),
  });
});

test('a condition is stated, and is dropped when a slider breaks it', () => {
  const model = load('meaning/closed-sir-initial-infected');
  expect(worded(formulasOf(model, {}).conditions)).toEqual(['The formulas take S(0) + I(0) = N, as at present.']);
  const { conditions, populations } = formulasOf(model, { N: 12345 });
  expect(conditions).toEqual([]);
  expect([...namesIn(populations[0].Reff?.full ?? 0)].sort()).toEqual(['I(0)', 'N', 'S(0)', 'beta', 'g']);
  expect(worded(formulasOf(load('meaning/more/imported-switched-off'), {}).conditions).join()).toContain('imp = 0');
});

test.each([
  'reference/chitnis-malaria',
  'meaning/more/dengue-aquatic',
  'meaning/more/hiv-sica',
  'meaning/more/patches-sis-closed',
  'meaning/more/schistosomiasis-larvae',
  'meaning/more/strains-mutation',
])('%s has every formula', (name) => {
  const { problem, populations } = formulasOf(load(name), {});
  expect([problem, ...populations.map((population) => population.problem)].filter(Boolean)).toEqual([]);
});

test('the root of a cubic has no formula, and says why', () => {
  const [{ Reff, problem }] = formulasOf(load('meaning/more/age-three-immune-elders'), {}).populations;
  expect(Reff).toBeNull();
  expect(worded(problem)).toContain('no closed form');
});
