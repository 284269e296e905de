import { expect, test } from 'vitest';
import { findHints } from '../../src/model/hints';
import { standalone } from '../../src/model/standalone';
import { parseModel, parseWithPlaces } from '../../src/model/text/parseModel';
import { printModel } from '../../src/model/text/printModel';
import { parseClaim } from '../../src/model/text/readClaim';
import { withClaim, withoutClaim } from '../../src/model/text/restate';
import { SIR } from '../support';

const model = parseModel(SIR);
const read = (body: string) => parseClaim(model, `claim "x": ${body}`).statement;

test.each([
  ['3.17', 0.01],
  ['3.170', 0.001],
  ['3', 1],
  ['1200', 1],
  ['1.2e3', 100],
  ['−0.833', 0.001],
  ['2.5 × 10⁻⁴', 1e-5],
])('%s is printed to the nearest %d', (number, unit) => {
  expect(read(`R0 = ${number}`)).toMatchObject({ stated: { digits: { unit: expect.closeTo(unit, 12) } } });
});

test('a fraction is a formula, not digits', () => {
  expect(read('R0 = 1/3')).toMatchObject({ stated: { digits: null } });
});

test('bounds chain, and trends turn with their parameter', () => {
  expect(read('always 0 <= S <= N and I >= 0')).toMatchObject({ bounds: [{ left: 0 }, { right: 'N' }, { op: '>=' }] });
  expect(read('I falls as beta and gamma fall from 0.5 to 0.1')).toEqual({
    form: 'trend',
    quantity: 'I',
    direction: 'rises',
    parameters: ['beta', 'gamma'],
    range: [0.1, 0.5],
  });
  expect(read('endemic S* = N/R₀ of I')).toMatchObject({
    entries: [{ name: 'S', stated: { expr: { args: ['N', 'R0 of I'] } } }],
  });
});

test.each([
  ['claim: R0 = 3', 'says where it stands'],
  ['claim "x":', 'A claim reads like'],
  ['claim "x": beta = 3', 'A claim reads like'],
  ['claim "x": R0 = betta/gamma', 'did you mean beta'],
  ['claim "x": R0 of X = 3', 'not among the model’s compartments'],
  ['claim "x": sensitivity of R0 to S = 1', 'not among the model’s parameters'],
  ['claim "x": always', 'stops too soon'],
  ['claim "x": always S', 'compares two things'],
  ['claim "x": endemic S', 'Give each compartment a value'],
  ['claim "x": dies out', 'Say when'],
  ['claim "x": I falls as beta', 'A trend reads like'],
  ['claim "x": I falls as beta rises from 2 to 1', 'the lower first'],
  ['claim "x": R0 = 3\n'.repeat(101), 'at most 100 claims'],
])('refusal %#', (line, message) => {
  expect(() => parseModel(`${SIR}\n${line}`)).toThrow(message);
});

test('claim is still a name', () => {
  const named = parseModel('claim(0) = 1\nalways = 2\nclaim -> : always*claim\nclaim "a": always claim <= always');
  expect(named.claims[0].statement).toEqual({ form: 'always', bounds: [{ left: 'claim', op: '<=', right: 'always' }] });
});

test('a claim changes nothing else, and survives printing', () => {
  const claimed = parseModel(`${SIR}\nclaim "Eq. #3": R0 = β # remark\n / gamma "It is \\"β/γ\\"."`);
  expect({ ...claimed, key: model.key, text: SIR, claims: [] }).toEqual(model);
  expect(claimed.claims[0]).toMatchObject({ where: 'Eq. #3', says: 'It is "β/γ".' });
  const interventions = [{ parameter: 'beta', value: 0, from: 5, until: null }];
  expect(parseModel(printModel(standalone({ model: claimed, values: {}, interventions }))).claims).toEqual(
    claimed.claims,
  );
});

test('claims are added last and removed by their place', () => {
  const text = ['a', 'b', 'c'].reduce((all, where) => withClaim(all, `claim "${where}": R0 = 3`), SIR);
  expect(parseModel(withoutClaim(text, 1)).claims.map(({ where }) => where)).toEqual(['a', 'c']);
});

test('a parameter that only a claim uses is not called unused', () => {
  expect(findHints(parseWithPlaces(`${SIR}\nK = 5\nclaim "x": always I <= K`))).toEqual([]);
});
