import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readCopied } from '../../../../src/formats/notations/papers/copied/readCopied';
import { readLatex } from '../../../../src/formats/notations/papers/latex/readLatex';
import { expectToSurviveMutations, readWith, stateAt } from '../support';

const fixture = (name) => readFileSync(`test/fixtures/notations/${name}`, 'utf8');
const read = (source, answers?) => readWith(readCopied, source, answers);
const lines = (source, answers?) => read(source, answers).text.split('\n');
const SIR = 'dS/dt = −βSI\ndI/dt = βSI − γI\n';

describe('whole sources', () => {
  const names = [
    'equation-numbers',
    'citation-after-value',
    'flattened-exponent',
    'interval-after-value',
    'code-style-derivatives',
    'break-after-equals',
    'several-per-line',
  ];
  it.each(['from-pdf.txt', ...names.map((name) => `${name}.model`)])('runs %s without a question', (name) => {
    const { text, doubts, statements } = read(fixture(name));
    expect([doubts, statements]).toEqual([[], ['infected: I']]);
    expect(stateAt(text, 50).I).toBeCloseTo(0.1971295, 5);
  });

  // The two texts are what pdftotext makes of the article.
  it.each(['in-order', 'in-layout'])('reads a PDF copied %s as its LaTeX is read', (how) => {
    const expected = Object.values(stateAt(readWith(readLatex, fixture('papers/article.tex')).text, 100));
    expect(Object.values(stateAt(read(fixture(`papers/article-${how}.txt`)).text, 100))).toEqual(
      expected.map((value) => expect.closeTo(value, 4)),
    );
  });

  it.each(['from-pdf.txt', 'papers/article-in-order.txt', 'papers/article-in-layout.txt'])(
    'survives damage to %s',
    (name) => expectToSurviveMutations(readCopied, fixture(name), 50),
  );
});

describe('equations', () => {
  it.each([
    '𝑑𝑆\n𝑑𝑡 = −𝛽𝑆𝐼 (1)\n𝑑𝐼\n𝑑𝑡\n= 𝛽𝑆𝐼\n− 𝛾𝐼, (2)',
    'dSdt=−βSIdIdt=βSI−γI.(1)',
    'ⅆS/ⅆt=-βSI\n(dI(t))/dt=βSI-γI',
    'S′ = −βSI (1) I′ = βSI − γI (2) where a = 1',
    'dS\n= −βS I ,\ndt\ndI\n= βS I − γI\ndt',
    'Ṡ = −β.S.I\nİ = βSI −\nγI',
  ])('reads %j', (source) => {
    expect(read(source).doubts).toEqual([]);
    expect(lines(source)).toEqual(expect.arrayContaining(['dS/dt = -beta*S*I', 'dI/dt = beta*S*I - gamma*I']));
  });

  it('splits flattened subscripts by the names it knows', () => {
    expect(lines('dSh/dt = Λh − βhShIh − μhSh\ndIh/dt = −dIh')).toEqual(
      expect.arrayContaining(['dSh/dt = Lambda_h - beta_h*Sh*Ih - mu_h*Sh', 'dIh/dt = -d*Ih']),
    );
  });

  it.each([
    ['dS/dt = βS\n1 + αS − μS', ['beta*S/(1 + alpha*S) - mu*S', 'beta*S/(1 + alpha*S - mu*S)']],
    ['dS/dt = a/b S', ['a/b*S', 'a/(b*S)']],
    ['dE/dt = 2E-1a', ['2*E - 1*a', '0.2*a']],
    ['dS/dt = aS2', ['a*S^2', 'a*S2']],
    ['dS/dt = 2 × 103 S', ['2*1000*S', '2*103*S']],
    ['dS/dt = S/106', ['S/1000000', 'S/106']],
    ['dS/dt = 1,500 S', ['1500*S', '1.5*S']],
  ])('offers the readings of %j', (source, rights) => {
    const [{ id, hasDefault }] = read(source).doubts;
    expect(hasDefault).toBeFalsy();
    expect(
      rights.map((_, i) =>
        read(source, { [id]: i })
          .text.split(' = ')[1]
          .trim(),
      ),
    ).toEqual(rights);
  });

  it.each([
    ['dS/dt = Λ − βS\nJournal of Things 12\n− μS', /line 3: These terms are cut off/],
    [`${SIR}and the rats follow\ndQ\naQ\nbQ\n=\n−\ndt\nN\nM`, /derivative here is not understood/],
    ['dS/dt = −βe−mS S', /flattened/],
    ['dS/dt = −βS [12] − μS', /citation/],
    ['CDαt S(t) = Λ − βS', /fractional/],
    ['dS/dt = −βS(t − τ)', /delay/],
    [`${SIR}S -> V: nu*S`, /line 3: Flows/],
  ])('stops at %j', (source, reason) => expect(() => read(source)).toThrow(reason));
});

describe('values', () => {
  it.each([
    ['β = 0.3 (95% CI: 0.2–0.4) and γ = 0.1 per day [3, 4].', 'beta = 0.3', 'gamma = 0.1'],
    ['β = 0,3 γ = 10−4 day−1', 'beta = 0.3', 'gamma = 10^(-4)'],
    ['β = 0.3 (1 − 0.2), S(0) = 12 500', 'beta = 0.3*(1 - 0.2)', 'S(0) = 12500'],
    ['β\tContact\t2.5 × 10−4\t[1]\nγ\tRecovery\t1/14\t[2]', 'beta = 2.5*10^(-4) "Contact"', 'gamma = 1/14 "Recovery"'],
    [
      'β Contact in stage 1 0.3 Assumed\nγ Recovery 0.1 Smith 2019',
      'beta = 0.3 "Contact in stage 1"',
      'gamma = 0.1 "Recovery"',
    ],
    ['β\nContact\n0.3\nγ\nRecovery\n0.1', 'beta = 0.3 "Contact"', 'gamma = 0.1 "Recovery"'],
  ])('reads %j', (source, ...expected) => {
    expect(read(SIR + source).doubts).toEqual([]);
    expect(lines(SIR + source)).toEqual(expect.arrayContaining(expected));
  });

  it('takes no year or group for a value', () => {
    expect(read(`${SIR}β Contact Varied Smith 2019\nγ Recovery in group 2 Fitted`).missing).toEqual(
      expect.arrayContaining(['beta', 'gamma']),
    );
  });
});
