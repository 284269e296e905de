import { describe, expect, it } from 'vitest';
import { readMatlab } from '../../../../src/formats/notations/programs/matlab/readMatlab';
import { expectToSurviveMutations, readWith } from '../support';
import { expectToEndAt, fixture, PEOPLE_AND_RODENTS } from './support';

const decay = (before: string, rate = 'k', more = '') =>
  `${before}\n[t, y] = ode45(@(t, y) -(${rate})*y, [0 2], 1${more});`;

const GROUPS = `function main
  clc; clear all; hold on
  global scale
  scale = 2;
  p.rates = [1 0; 0 0.5];
  %{
  p.rates = 0;
  %}
  for i = 1:2, start(i) = i; end
  [~, y] = ode15s(@rates, linspace(0, 1, 11), start, odeset('RelTol', 1e-6));
  function dy = rates(t, y)
    dy = zeros(size(y));
    dy(1:end) = -p.rates*y.*factor(t);
  end
end
function f = factor(t)
  global scale
  f = 1;
  if t < 0.5, return, end
  f = scale;
end`;

describe('reading MATLAB', () => {
  it.each([
    [fixture('ode45.m'), PEOPLE_AND_RODENTS],
    [GROUPS, [Math.exp(-1.5), 2 * Math.exp(-0.75)]],
  ])('gives the right numbers, and survives damage: %#', (source, expected) => {
    expectToEndAt(readMatlab, source, expected);
    expectToSurviveMutations(readMatlab, source);
  });

  it.each([
    ['powers that group to the left', decay('k = 2^3^2/64;'), 1],
    ['signs and powers', decay('k = -2^2 + 2^-1*10;'), 1],
    ['spaces in a vector', decay('a = 3; v = [a -1, a - 1, a-1 (2)]; k = numel(v) + v(2);'), 4],
    ['a transpose beside text', decay("v = [1 2]'; s = ['it''s % ' 'x']; k = v'*v/5;"), 1],
    ['a point before an operator', decay('k = 1./2.^2 + ... more\n 1;'), 1.25],
    ['a value that a handle has copied', 'k = 1; f = @(t, y) -k*y; k = 2;\node45(f, [0 2], 1)', 1],
    [
      'a switch',
      decay("mode = 'b';\nswitch mode\n case 'a'\n k = 1;\n case {'b', 'c'}\n k = 2;\n otherwise\n k = 3;\nend"),
      2,
    ],
    [
      'defaults by nargin',
      'function go(k)\nif nargin == 0\n k = 2;\nend\node45(@f, [0 2], 1, [], k);\nfunction d = f(t, y, k)\nd = -k*y;',
      2,
    ],
    ["Octave's lsode", 'function d = f(y, t)\n d = -t*y; # falls\nendfunction\nlsode("f", 1, 0:2);', 1],
  ])('reads %s', (_, source, rate) => expectToEndAt(readMatlab, source, [Math.exp(-2 * rate)]));

  it.each([
    [decay('k = rand;'), /line 1: rand draws random/],
    [decay('k = 1;\nload values.mat'), /line 2: load/],
    [decay('k = 1;\nsetup_values'), /line 2: setup_values/],
    [decay('k = 1;', 'k', ", odeset('Events', @g)"), /Events/],
    [decay('k = 1;', 'k', ", odeset('Mass', 2)"), /mass matrix/],
    ['ode45(@seir, [0 1], 1)', /seir is in another file/],
    ['sol = dde23(@f, 1, 1, [0 5]);', /delay/],
    ['[t, y] = fde12(0.9, f, 0, 1, y0, h);', /fractional/],
  ])('stops at what it cannot follow: %#', (source, message) =>
    expect(() => readWith(readMatlab, source)).toThrow(message),
  );
});
