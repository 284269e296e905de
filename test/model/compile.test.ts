import { derivative } from 'mathjs';
import { expect, test } from 'vitest';
import { compiled } from '../../src/model/compile/compile';
import { printExpression } from '../../src/model/text/printExpression';
import { startValues } from '../../src/model/values';
import { inline, referenceCases } from '../support';

function jacobianOf(model, state) {
  const code = compiled(model);
  const jacobian = new Float64Array(state.length ** 2);
  code.system.jacobian(0, Float64Array.from(state), code.constants(startValues(model, {})), jacobian);
  return jacobian;
}

test.each([
  ...[
    'exp',
    'log',
    'log10',
    'sqrt',
    'abs',
    'sin',
    'cos',
    'tan',
    'asin',
    'acos',
    'atan',
    'sinh',
    'cosh',
    'tanh',
    'asinh',
    'atanh',
  ].map((name) => `${name}(x*y)`),
  'acosh(1 + x*y)',
  'x^y',
  'y^x',
  'x^3/(1 + x*y)',
  '-(x - y)^2',
])('the derivative of %s is that of mathjs', (text) => {
  const [byX, byY] = jacobianOf(inline(`x(0) = 1; y(0) = 1; x' = ${text}`), [0.3, 0.7]);
  expect(byX).toBeCloseTo(derivative(text, 'x').evaluate({ x: 0.3, y: 0.7 }), 12);
  expect(byY).toBeCloseTo(derivative(text, 'y').evaluate({ x: 0.3, y: 0.7 }), 12);
});

test.each([
  ['min(x, y)', 1, 0],
  ['max(x, y)', 0, 1],
  ['if(x < y, 2*x, y)', 2, 0],
  ['mod(y, x)', -2, 1],
  ['floor(y/x)*y', 0, 2],
])('the derivative of %s takes the branch in force', (text, ...expected) => {
  expect([...jacobianOf(inline(`x(0) = 1; y(0) = 1; x' = ${text}`), [0.3, 0.7]).subarray(0, 2)]).toEqual(expected);
});

test('the flows read from Enagi’s equations are those of the paper’s diagram', () => {
  const { flows } = referenceCases[0].model;
  const inner = flows
    .filter(({ from, to }) => from && to)
    .map(({ from, to, rate, isInfection }) => `${from} ${isInfection ? '=>' : '->'} ${to}: ${printExpression(rate)}`);
  expect(inner.sort()).toEqual([
    'A_H -> T_H: eta*A_H',
    'E_H -> A_H: (1 - rho)*alpha*E_H',
    'E_H -> I_H: rho*alpha*E_H',
    'I_H -> T_H: gamma*I_H',
    'S_H => E_H: force*S_H',
    'S_R => I_R: lambda*S_R*I_R',
    'T_H -> R_H: kappa*T_H',
  ]);
});

test('no name of the user’s reaches generated code', () => {
  const { system } = compiled(inline("telltale = 2; marker(0) = 1; marker' = -telltale*marker*t"));
  expect([system.rates, system.jacobian, system.timeDerivative].join()).not.toMatch(/telltale|marker/);
});
