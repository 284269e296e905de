import { expect, test } from 'vitest';
import { sensitivityIndices } from '../../src/analysis/reproduction/sensitivity';
import { populationSizes } from '../../src/model/populationSize';
import { startValues } from '../../src/model/values';
import { inline } from '../support';

test.each([
  ['N = 100; S(0) = 99; I(0) = 1', ['N']],
  ['N = 100; S(0) = 100; I(0) = 1', ['N']],
  ['k = 100; N = 100; S(0) = 99; I(0) = 1', ['N']],
  ['N = 50; S(0) = 99; I(0) = 1', []],
  ['N = 2; g = 1; S(0) = 0.99; I(0) = 0.01', [1]],
])('with %s, the population’s size is %j', (values, sizes) => {
  const model = inline(`${values}; infected: I; S -> I: 2*S*I/N; I -> S: I`);
  expect(populationSizes(model, startValues(model, {})).map(({ size }) => size)).toEqual(sizes);
});

const sis = (values, infection) =>
  `infected: I; beta = 0.3; gamma = 0.1; ${values}; S -> I: ${infection}; I -> S: gamma*I`;
const VECTORS_FIRST = 'S_v(0) = 999; I_v(0) = 1; S_h(0) = 999; I_h(0) = 1';
/** R = sqrt(a b N_v / (g m N_h)), where each population's start moves with its own size. */
const hostAndVector = (people, starts) =>
  `infected: I_h, I_v; ${people} = 1000; N_v = 1000; ${starts}; S_h -> I_h: 0.3*S_h*I_v/${people}; I_h -> S_h: 0.1*I_h; S_v -> I_v: 0.2*S_v*I_h/${people}; I_v -> : 0.05*I_v; S_v -> : 0.05*S_v; -> S_v: 0.05*N_v`;

test.each([
  ['a rate of 1 beside shares', sis('n = 1; S(0) = 0.99; I(0) = 0.01', 'n*beta*S*I'), { n: 1 }],
  [
    'a count that equals the size',
    sis('n_doses = 1000; M = 1000; S(0) = 999; I(0) = 1', 'beta*S*I/M + 0*n_doses'),
    { n_doses: 0, M: 0 },
  ],
  ['an unused N beside the divisor', sis('N0 = 1000; K = 1000; S(0) = 999; I(0) = 1', 'beta*S*I/K'), { N0: 0, K: 0 }],
  ['two populations of one size', hostAndVector('N_h', VECTORS_FIRST), { N_h: -0.5, N_v: 0.5 }],
  ['the same with the people’s size called H', hostAndVector('H', VECTORS_FIRST), { H: -0.5, N_v: 0.5 }],
])('the sensitivity is right with %s', (_, text, expected) => {
  const model = inline(text);
  const [indices] = sensitivityIndices(model, {});
  for (const [name, index] of Object.entries(expected))
    expect(indices[model.parameters.findIndex((each) => each.name === name)], name).toBeCloseTo(index, 6);
});
