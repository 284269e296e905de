import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { computeOutcome } from '../../src/analysis/outcome/outcome';
import { decodeText } from '../../src/formats/decode';
import { ModelError } from '../../src/model/errors';
import { findHints } from '../../src/model/hints';
import { formatMessage } from '../../src/model/message';
import { OPERATORS } from '../../src/model/operators';
import { parseModel, parseWithPlaces } from '../../src/model/text/parseModel';
import { printExpression } from '../../src/model/text/printExpression';
import { printModel } from '../../src/model/text/printModel';
import { toTex } from '../../src/model/text/tex';
import { PAPERS } from '../../src/papers';
import { TEMPLATES } from '../../src/papers/templates';
import { fixture, inline, SIR } from '../support';

const DECLARED = 'beta = 1; mu_H = 2; beta_1 = 3; Lambda = 4; S(0) = 1; I(0) = 1; A(0) = 1; ';
const rateOf = (line) => printExpression(inline(DECLARED + line).compartments[0].rate);
const shape = ({ text: _, key: _key, ...model }) => model;
const WELL_WRITTEN = [
  SIR,
  ...TEMPLATES.map(({ text }) => text),
  ...PAPERS.map(({ modelText }) => modelText),
  ...['enagi', 'osisiogu', 'eli', 'chitnis-malaria'].map((name) => fixture(`reference/${name}.model`)),
];

function faultOf(text) {
  try {
    parseModel(text);
  } catch (error) {
    return error;
  }
}

describe('text as people paste it', () => {
  test.each([
    ["S' = Λ − β×S·I", 'Lambda - beta*S*I'],
    ['S′(t) = −µ_H S(t) – β₁ I', '-mu_H*S - beta_1*I'],
    ['dS/dt = β(I + A)S', 'beta*(I + A)*S'],
    ['d S / dt = 2 beta S**2 + I² + 3A', '2*beta*S^2 + I^2 + 3*A'],
    ['dS(t)/dt = 𝛽 [I + {A}] ÷ μ_{H},', 'beta*(I + A)/mu_H'],
    ['dS/dt = Lambda\n   - beta*S +\n I', 'Lambda - beta*S + I'],
    ['dS/dt = e^(-t) ln(S) + S(0).', '2.718281828459045^(-t)*log(S) + S(0)'],
    ['dS/dt = -S^2/I*A', '-S^2/I*A'],
    ['dS/dt = not t > 5', 'not (t > 5)'],
    ['dS/dt = if(not t + 1 > 5 and not not I < 2, 1, 0)', 'if(not (t + 1 > 5) and not (not (I < 2)), 1, 0)'],
    ['dS/dt = (not t) > 5', '(not t) > 5'],
    ['dS/dt = beta*not (t > 5)*S', 'beta*(not (t > 5))*S'],
  ])('%s', (line, plain) => expect(rateOf(line)).toBe(plain));

  test('statements come in any order, with any line ends and encoding', () => {
    const backwards = SIR.split('\n').reverse().join('\r\n');
    const little = Buffer.from(`\ufeff${backwards}`, 'utf16le');
    for (const bytes of [Buffer.from(`\ufeff${backwards}`), little, little.subarray(2), Buffer.from(little).swap16()])
      expect(parseModel(decodeText(bytes)).compartments.reverse()).toEqual(parseModel(SIR).compartments);
  });

  test.each([
    ["S' = mu_h*S", /mu_h is not defined; did you mean mu_H\?/, 6],
    ["S' = βSI", /did you mean beta\*S\*I\?/, 6],
    ["S' = beta/S I", /two ways: do you mean \/S\*I or \/\(S\*I\)/, 10],
    ["S' = beta/S(I + A)", /above or below the line/, 12],
    ["S' = 0,5*S", /do you mean 0\.5\?/, 6],
    ["S' = beta(t)*S", /beta or beta\*t/, 6],
    ["S' = I(t - 2)", /Delays/, 6],
    ["S' = 10 000", /operator is missing/, 9],
    ["S' = (S + I", /never closed/, 6],
    ["S' = S * / I", /\/ was not expected/, 10],
    ["S' = S % I", /“%” has no meaning/, 8],
    ["S' = exp(S, I)", /takes 1 argument/, 6],
    ["Q' = S", /Q has no initial value/, 1],
    ['beta = 2', /already defined on line 1/, 1],
    ['x = 2*x', /depends on itself/, 1],
    ['k = 2 in [0, 1]', /outside its range/, 11],
    ['k = 1 as tretment', /did you mean treatment/, 10],
    ['infectd: I', /did you mean infected/, 1],
    ['controls: S', /S is not a parameter/, 11],
    ['time: soon', /reads like/, 1],
  ])('%s is an error at its place', (line, message, column) => {
    const fault = faultOf(DECLARED.replaceAll('; ', '\n') + line);
    expect(fault.message).toMatch(message);
    expect(fault.place).toMatchObject({ line: 8, column });
  });
});

test.each([
  'constructor',
  '__proto__',
  'toString',
  'E',
  'i',
  'pi',
  'e',
  'gamma',
  'true',
  'end',
  'to',
  'in',
  'as',
  'mod',
  'Infinity',
  'NaN',
  'time',
  'd',
])('%s is just a name', (name) => {
  for (const text of [
    `infected: x; ${name} = 0.5; x(0) = 1; x' = -${name}*x`,
    `infected: ${name}; k = 0.5; ${name}(0) = 1; x = 1*${name}; ${name} -> : k*${name}`,
  ]) {
    const { series } = computeOutcome({ run: { model: inline(text), values: {}, until: 2 }, window: null });
    expect(series.get('x').at(-1)).toBeCloseTo(Math.exp(-1), 6);
  }
});

test('a name can never become a TeX command', () => {
  expect(toTex({ op: '*', args: ['input', 'a__b_'] })).toBe('{\\mathit{input}}\\,{a}_{,b,}');
});

describe('limits', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
  test.each([
    ['characters', '#'.repeat(100_001)],
    ['statements', lines(2001, (i) => `k${i} = 1`)],
    ['200 compartments', lines(201, (i) => `x${i}(0) = 1`)],
    ['nest at most 50', `x(0) = ${'('.repeat(9000)}1${')'.repeat(9000)}`],
    ['names, numbers and signs', `x(0) = 1${'+1'.repeat(40_000)}`],
    ['chains at most', `x(0) = 1${'+1'.repeat(401)}`],
    ['chains at most', `x(0) = ${'- '.repeat(9000)}1${'^1'.repeat(5000)}`],
    ['more than 1000000 parts', `a0(0) = 1\n${lines(60, (i) => `a${i + 1} = a${i}*a${i}`)}`],
    ['more than 800 deep', `a0(0) = 1\n${lines(1900, (i) => `a${1900 - i} = a${1899 - i}`)}`],
    ['too many terms', `a = 1\nx(0) = 1\nx' = ${'(a + x)'.repeat(40)}`],
  ])('%s', (message, text) => expect(faultOf(text).message).toContain(message));

  test('a model of 40 groups and 120 compartments solves, with its closed-form R0', () => {
    const all = (letter) => Array.from({ length: 40 }, (_, i) => letter + i);
    const groups = lines(
      40,
      (i) =>
        `S${i}(0) = ${i === 0 ? 999 : 1000}\nI${i}(0) = ${i === 0 ? 1 : 0}\nR${i}(0) = 0\nS${i}' = -${i + 1}*force*S${i}\nI${i}' = ${i + 1}*force*S${i} - g*I${i}\nR${i}' = g*I${i}`,
    );
    const model = parseModel(
      `infected: ${all('I')}\ng = 0.1\nforce = 0.01*(${all('I').join('+')})/(${['S', 'I', 'R'].flatMap(all).join('+')})\n${groups}`,
    );
    const { reproduction, totals, series } = computeOutcome({ run: { model, values: {} }, window: null });
    expect(reproduction.R0).toBeCloseTo(2.05, 9);
    expect(totals.infections).toBeCloseTo(
      all('S').reduce((total, name) => total + 1000 - series.get(name).at(-1), -1),
      1,
    );
  });
});

describe('properties', () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.oneof(
      fc.constantFrom(...'()[]+-*/^=:,"\'#\n ?<'.split(''), '->', 'in', 'as', 'not', '(0)', '1e999', 'β', '²'),
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
  );
  const edited = fc
    .tuple(fc.constantFrom(...WELL_WRITTEN), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce(
        (result, [at, cut, insert]) =>
          result.slice(0, at % text.length) + insert + result.slice((at % text.length) + cut),
        text,
      ),
    );

  test('any text gives a model that prints and parses back the same, or a located error', () => {
    fc.assert(
      fc.property(
        fc.oneof({ weight: 9, arbitrary: edited }, { weight: 1, arbitrary: fc.string({ unit: 'binary' }) }),
        (text) => {
          const fault = faultOf(text);
          if (!fault)
            return void expect(shape(parseModel(printModel(parseModel(text))))).toEqual(shape(parseModel(text)));
          expect(fault).toBeInstanceOf(ModelError);
          expect(fault.place.column).toBeLessThanOrEqual(
            text.split(/\r\n|[\r\n\u2028\u2029]/)[fault.place.line - 1].length + 1,
          );
        },
      ),
      { seed: 5, numRuns: Number(process.env.RUNS ?? 1500) },
    );
  });

  test('any expression prints and parses back the same', () => {
    const { expr } = fc.letrec((tie) => ({
      expr: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('S', 'beta', 't', 'I(0)', 2, -1.5, 1e-7, 3e21),
        ...Object.entries(OPERATORS).map(([op, { arity }]) =>
          fc
            .array(tie('expr'), { minLength: arity, maxLength: arity })
            .filter(([first]) => op !== 'negate' || typeof first !== 'number')
            .map((args) => ({ op, args })),
        ),
      ),
    }));
    fc.assert(
      fc.property(
        expr,
        (tree) =>
          void expect(inline(`${DECLARED}x = S + (${printExpression(tree)})`).definitions[0].expr.args[1]).toEqual(
            tree,
          ),
      ),
      { seed: 6, numRuns: 500 },
    );
  });
});

describe('likely slips', () => {
  const hintsOf = (text) =>
    findHints(parseWithPlaces(text)).map(({ message, place }) => `${place.line}: ${formatMessage(message)}`);
  test.each(WELL_WRITTEN.map((text) => [text.split('\n')[0], text]))('none in %s', (_, text) =>
    expect(hintsOf(text)).toEqual([]),
  );
  test.each([
    ['dI/dt = beta', 'dI/dt = -beta', /^13: beta\*S\*I\/N is taken from both S and I.*signs/],
    ['dI/dt = beta*S*I/N', 'dI/dt = beta*S*I', /^12: beta\*S\*I\/N leaves S and arrives nowhere/],
    ['dR/dt = (gamma + tau)*I', 'dR/dt = gamma*I', /^13: tau\*I leaves I and arrives nowhere/],
    ['- (gamma + tau)*I', '- gamma*I', /^14: tau\*I arrives in R but leaves no compartment/],
    ['dS/dt = ', 'dS/dt = -3 ', /^12: 3 goes on leaving S when S is empty/],
    ['tau = 0.05', 'tau = 0.05\nomega = 1', /^8: omega is never used/],
    ['R(0) = 0', 'R(0) = 0\nV(0) = 0', /^11: V has no equation/],
  ])('%s written as %s', (right, wrong, hint) =>
    expect(hintsOf(SIR.replace(right, wrong))).toContainEqual(expect.stringMatching(hint)),
  );
});
