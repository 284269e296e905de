import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber, formatPercent, formatReproduction, formatTyped } from '../../src/model/numbers';
import { parseTypedNumber } from '../../src/model/typedNumber';

test.each([
  ['1e-5', 1e-5],
  ['1/14', 1 / 14],
  ['0,5', 0.5],
  ['0,125', 0.125],
  [' .5 ', 0.5],
  ['1,5e3', 1500],
  ['1,200,000', 1.2e6],
  ['10 000', 1e4],
  ['−2', -2],
])('reads %s', (text, value) => expect(parseTypedNumber(text)).toBe(value));

test.each([
  ['1,200', /could be 1200 or 1.2/],
  ['', /Type a number/],
  ['1/0', /divides by zero/],
  ['1e999', /too large/],
  ['0x10', /not a number/],
  ['1.2.3', /not a number/],
  ['5%', /not a number/],
  ['1 2', /not a number/],
])('refuses %s', (text, message) => expect(() => parseTypedNumber(text)).toThrow(message));

test.each([
  [1696.0355956349, '1,696'],
  [0.4240089, '0.424'],
  [5.9354e-23, '5.94×10⁻²³'],
  [2.5e12, '2.5×10¹²'],
  [-3, '−3'],
  [Number.NaN, 'undefined'],
])('shows %d as %s', (value, text) => expect(formatNumber(value)).toBe(text));

test('a reproduction number shows which side of 1 it is on', () => {
  expect([0.99971, 1.0004, 1].map(formatReproduction)).toEqual(['0.9997', '1.0004', '1']);
});

test('a field reads back what it shows', () => {
  fc.assert(
    fc.property(
      fc.double({ min: 1e-30, max: 1e30, noNaN: true }),
      (value) => Math.abs(parseTypedNumber(formatTyped(value)) / value - 1) < 1e-3,
    ),
    { seed: 1 },
  );
});

test('a whole is 100% despite rounding', () => {
  expect([1 - 1e-15, 1 - 1e-7].map((share) => formatPercent(share))).toEqual(['100%', 'over 99.99%']);
});
