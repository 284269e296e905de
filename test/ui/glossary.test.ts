import { expect, test } from 'vitest';
import { glossed } from '../../src/ui/controls/glossary';

test.each([
  ['Eigenvalues, of which one eigenvalue is 0', ['Eigenvalues']],
  ['R₀, R_eff and R(t), but not Rt', ['R₀', 'R_eff', 'R(t)']],
  ['A mosaic by coincidence, in a compartmental model', []],
  ['The disease-free equilibrium', ['disease-free', 'equilibrium']],
])('“%s” explains %j, and loses no text', (text, terms) => {
  const pieces = glossed(text);
  expect(pieces.filter(({ meaning }) => meaning).map((piece) => piece.text)).toEqual(terms);
  expect(pieces.map((piece) => piece.text).join('')).toBe(text);
});

test.each([
  ['R₀', 'basic reproduction number'],
  ['R_eff', 'effective reproduction number'],
])('%s is called the %s', (symbol, name) => {
  expect(glossed(symbol).find(({ text }) => text === symbol).meaning).toContain(name);
});
