import { expect, test } from 'vitest';
import { readLink, writeLink } from '../../src/formats/link';
import { runsOneOfTwoReadings } from '../../src/formats/releasedText';
import { freshWorkspace } from '../../src/formats/workspace';
import { evaluate } from '../../src/model/expr';
import { parseModel } from '../../src/model/text/parseModel';
import { printExpression } from '../../src/model/text/printExpression';
import { presetScenario } from '../../src/scenario/scenario';

const withValue = (value) => `k = ${value}\nI(0) = 1\nE(0) = 5\ndI/dt = -k*I`;
const withRate = (rate) => `a = 3\nb = 4\nI(0) = 2\nE(0) = 5\ndE/dt = 0\ndI/dt = ${rate}`;
const parameter = (text) => parseModel(text).parameters[0].value;
const rate = (text) => evaluate(parseModel(text).compartments[0].rate, (name) => ({ a: 3, b: 4, I: 2, E: 5 })[name]);

/** The text as each of the offered fixes leaves it. */
function mended(text) {
  try {
    parseModel(text);
  } catch ({ place: { line, column, length }, fixes }) {
    const lines = text.split('\n');
    const at = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, column - 1);
    return fixes.map((fix) => text.slice(0, at) + fix + text.slice(at + length));
  }
  return [];
}
const near = (values) => values.map((value) => expect.closeTo(value, 9));

test.each([
  ['0.3 [12]', 0.3, 3.6],
  ['0.3[3–5]', 0.3, -0.6],
  ['0.3 (4)', 0.3, 1.2],
  ['1000   (4)', 1000, 4000],
  ['0.3 (0.2–0.4)', 0.3, -0.06],
  ['0.3 [0.2-0.4]', 0.3, -0.06],
  ['0.2–0.4', 0.2, -0.2],
  ['3 × 10−1', 0.3, 29],
  ['3·10-2', 0.03, 28],
  ['10−3', 0.001, 7],
  ['2 × 104', 20000, 208],
])('the value %s is offered as %d and %d', (value, ...readings) =>
  expect(mended(withValue(value)).map(parameter)).toEqual(near(readings)),
);

test.each([
  ['a I − b I   (2)', -2, -10],
  ['a I (2.5),', 6, 15],
  ['a I (3)\n + b', 10, 22],
  ['2E-1I', 8, 0.4],
  ['2E+1(a + b)', 17, 140],
])('the rate %j is offered as %d and %d', (written, ...readings) =>
  expect(mended(withRate(written)).map(rate)).toEqual(near(readings)),
);

test.each(['dI', 'dIdt', 'dI_dt', 'Idot'])('%s = … is offered as an equation, or as a definition', (name) =>
  expect(mended(`a = 3\nI(0) = 2\n${name} = -a*I`).map(rate)).toEqual([-6, 0]),
);

test.each([
  ['2E-1', 0.2],
  ['2 (3)', 6],
  ['2 (0.5)', 1],
  ['0.3 (1 - 0.4)', 0.18],
  ['0.3*[12]', 3.6],
  ['3*10-1', 29],
  ['3 × 10 − 1', 29],
  ['3 × 10⁻¹', 0.3],
  ['2 × 100', 200],
  ['52 × 104', 5408],
])('the value %s is still %d', (value, meaning) => expect(parameter(withValue(value))).toBeCloseTo(meaning, 9));

test.each([
  ['2 (a + b)', 14],
  ['2E-1*I', 0.4],
  ['2e-1I', 0.4],
  ['a (0.5)', 1.5],
  ['a(2)', 6],
  ['a (2) I', 12],
  ['a [b - 1]', 9],
])('the rate %s is still %d', (written, meaning) => expect(rate(withRate(written))).toBeCloseTo(meaning, 9));

test('a parameter or a death rate may be named dS', () => {
  expect(parseModel('S(0) = 1\ndS = 0.1').parameters[0].name).toBe('dS');
  expect(parseModel('a = 1\nS(0) = 1\nI(0) = 0\ndS = 2a\ndI/dt = dS*S').definitions[0].name).toBe('dS');
});

test('a line may hold several statements, and an equation may break at its sign', () => {
  expect(rate('a = 3; b = 4;\nI(0) = 2, E(0) = 5,\ndI/dt =\n a*I + b')).toBe(10);
  expect(rate('a = 3\nI(0) = 2\ndI/dt\n= a*I')).toBe(6);
  expect(() => parseModel(withRate('a; b'))).toThrow('Each statement has a line of its own');
});

test('a link from before the question opens whole, runs as it did, and keeps the text as typed', () => {
  const typed = 'k = 0.3 [12]\nI(0) = 1\nR(0) = 0\ndI/dt = -k I  (2)\ndR = k I';
  const fresh = freshWorkspace();
  const scenario = {
    ...presetScenario({ text: withValue('1') }),
    source: { text: typed },
    values: { k: 3, 'I(0)': 1 },
  };
  const opened = readLink(writeLink({ ...fresh, scenario, draft: null }));
  expect([opened.draft, opened.scenario.values]).toEqual([typed, scenario.values]);
  expect(parseModel(opened.scenario.source.text).compartments.map(({ rate }) => printExpression(rate))).toEqual([
    '-k*I*2',
    '0',
  ]);
  expect(runsOneOfTwoReadings(opened.draft, opened.scenario.source)).toBe(true);
  expect(runsOneOfTwoReadings('k =', opened.scenario.source)).toBe(false);
});
