import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readLatex } from '../../../../src/formats/notations/papers/latex/readLatex';
import { readLatexFormula } from '../../../../src/formats/notations/papers/latex/readLatexFormula';
import { InputError } from '../../../../src/model/errors';
import { formatMessage } from '../../../../src/model/message';
import { printExpression } from '../../../../src/model/text/printExpression';
import { expectToSurviveMutations, readWith, stateAt } from '../support';

const r = String.raw;
const fixture = (name) => readFileSync(`test/fixtures/notations/${name}`, 'utf8');
const read = (source, answers?) => readWith(readLatex, source, answers);
const lines = (source, answers?) => read(source, answers).text.split('\n');
const SIR = r`$$\dot S = -\beta SI, \quad \dot I = \beta SI - \gamma I$$ `;
const table = (rows) => r`\begin{tabular}{llll} ${rows} \end{tabular}`;

describe('whole sources', () => {
  it.each([
    ['align.tex', 50, { S: 0.1345178, I: 0.1971295, R: 0.6683527 }],
    ['paper.tex', 200, { S_h: 18913.475, I_h: 87.3990691, R_h: 836.689103, S_r: 652.742823, I_r: 117.826821 }],
  ])('runs %s without a question', (name, time, expected) => {
    const { text, doubts } = read(fixture(name));
    expect(doubts).toEqual([]);
    const state = stateAt(text, time);
    for (const [key, value] of Object.entries(expected)) expect(state[key] / value).toBeCloseTo(1, 4);
  });

  it('finds the model among the other mathematics of an article', () => {
    const { text, doubts, missing, skipped } = read(fixture('papers/article.tex'));
    expect([doubts, missing]).toEqual([[], []]);
    expect(text.split('\n')).toEqual(
      expect.arrayContaining([
        'title: A made-up fever of people and rats',
        'dI_h/dt = sigma*E_h - k_1*I_h',
        'dI_r/dt = beta_r*S_r*I_r/N_r - mu_r*I_r',
        'lambda_h = beta_h*I_h/N_h + beta_rh*I_r',
        'N_h = S_h + E_h + I_h + R_h',
        'beta_h = 0.08 "Person to person"',
        'beta_r = 0.03 "Rat to rat"',
        'delta = 0.02 "Death from the disease"',
        'sigma = 1/10',
        'S_h(0) = 10000',
        'E_h(0) = 0',
        'I_h(0) = 5',
        'I_r(0) = 20',
      ]),
    );
    expect(text.match(/\/dt/g)).toHaveLength(6);
    expect(skipped.map((entry) => formatMessage(entry.text))).toContain('a table from which no value was taken');
  });

  it('names every missing value', () => {
    expect(read(fixture('no-values.tex')).missing).toEqual(['beta', 'gamma', 'S(0)', 'I(0)', 'R(0)']);
  });

  it.each(['paper.tex', 'papers/article.tex'])('survives damage to %s', (name) =>
    expectToSurviveMutations(readLatex, fixture(name), 60),
  );
});

describe('equations', () => {
  it.each([
    r`\frac{dS}{dt}`,
    r`\frac{{\rm d}S(t)}{{\rm d}t}`,
    r`\frac{d}{dt}S(t)`,
    r`{dS \over dt}`,
    r`\dv{S}{t}`,
    r`\diff{S}{t}`,
    r`\partial_t S`,
    r`\frac{\partial S}{\partial t}`,
    r`\dot{S}(t)`,
    r`S^{\prime}(t)`,
    r`\overset{\cdot}{S}`,
    'dS/dt',
  ])('reads %s', (left) => {
    expect(lines(`$$${left} = -a S$$`)).toContain('dS/dt = -a*S');
  });

  it.each([
    [r`\frac{a S}{1 + b S^2(t)}`, 'a*S/(1 + b*S^2)'],
    [r`\bar{\beta} S^* - \hat\gamma_1 S`, 'beta_bar*S_2 - gamma_hat_1*S'],
    [r`a.b.S ~~~(2)`, 'a*b*S'],
    [r`a - \\ & - b S`, 'a - b*S'],
    [r`\underbrace{a S}_{\text{births}}, \\ & - b S`, 'a*S - b*S'],
    [r`e^{-k t} \sin^2(\omega t) \sqrt{S}`, 'exp(-k*t)*sin(omega*t)^2*sqrt(S)'],
    [r`\phi S - \varphi S`, 'phi*S - varphi*S'],
    [r`\mathcal{S} S`, 'S_2*S'],
    [
      r`\begin{cases} a & \text{if } t < 5 \\ b, & 5 \le t < 9 \\ 0 & \text{otherwise} \end{cases}`,
      'if(t < 5, a, if(5 <= t and t < 9, b, 0))',
    ],
  ])('reads %s', (right, expected) => {
    expect(lines(r`\begin{align} \dot S &= ${right} \end{align}`)).toContain(`dS/dt = ${expected}`);
  });

  it('tells a function from a product', () => {
    const source = r`$\dot S = f(S) + \lambda(S + a)$ where $f(x) = k x^2$ and $\lambda(t) = b t$.`;
    expect(lines(source)).toContain('dS/dt = k*S^2 + lambda*(S + a)');
  });

  it.each([
    [fixture('fractional.tex'), /fractional/],
    [r`$\frac{d^\alpha S}{dt^\alpha} = -S$`, /fractional/],
    [r`$S'(t) = -a S(t-\tau)$`, /delay/],
    [r`$dS = -a S dt + \sigma S dB_1(t)$`, /stochastic/],
    [r`$\partial_t S = D \Delta S$`, /spatial/],
    [r`$\frac{\partial S(x,t)}{\partial t} = -S$`, /spatial/],
    [r`$\dot S = \int_0^t S ds$`, /integral/],
    [r`$\dot S_i = -S_i \sum_j I_j$`, /sum over an index/],
    [r`$\dot S = -S$, $S(t^+) = pS(t)$`, /pulse/],
    [r`$\dot S = -S \quad \text{if } S > 5$`, /goes on with/],
    [r`$\dot S = -a(S + b$`, /brackets/],
    [r`$\dot S = -\foo S$`, /foo/],
    [r`$\dot S = -g(S, t)$`, /no formula/],
    [r`$\dot S = -a S$, where $a = 1$ for $t < 20$`, /only at some times/],
    [r`$\dot S = -a S$, $a = b S \; k = c + d$`, /not understood/],
  ])('stops at %s', (source, reason) => {
    expect(() => read(`\n${source}`)).toThrow(reason);
    expect(() => read(`\n${source}`)).toThrow(/^Stopped at line 2/);
  });

  it('asks which system, and has no default when a later one is larger', () => {
    const source = r`${SIR} We now extend it to $$\dot S = -a S, \quad \dot E = a S - b E, \quad \dot I = b E$$`;
    expect(read(source).doubts).toMatchObject([{ id: 'system', hasDefault: false }]);
    expect(lines(source, { system: 1 })).toContain('dI/dt = b*E');
  });

  it('bounds macros and nesting', () => {
    const doubling = [...'abcdefghijk']
      .map((name, i) => r`\def${'\\'}m${name}{${`\\m${'bcdefghijkl'[i]}`.repeat(9)}}`)
      .join('');
    expect(() => read(`${doubling}\\ma`)).toThrow(/too much text/);
    expect(() => read(r`$\dot S = ${'{'.repeat(5000)}$`)).toThrow(InputError);
  });
});

describe('values', () => {
  it.each([
    [r`$\beta = 8\%$`, 'beta = 0.08'],
    [r`$\beta = 0.2$ a day`, 'beta = 0.2'],
    [r`$\beta = 0.2$ -- the contact rate`, 'beta = 0.2'],
    [r`$\beta = 5$ million`, 'beta = 5*1000000'],
    [r`$\beta^{-1} = 7$ days`, 'beta = 1/7'],
    [r`$\beta = 0.4/\text{day}$`, 'beta = 0.4'],
    [r`$\beta = 0.3 \ \gamma = 0.1$`, 'beta = 0.3'],
    [r`$\beta, \gamma = 0.3, 0.1$`, 'gamma = 0.1'],
    [r`$I(0) = 10\,000$, $S_0 = N - I_0$`, 'S(0) = N - I(0)'],
    [table(r`$\beta$ & $\gamma$ \\ 0.3 & 0.1`), 'gamma = 0.1'],
    [table(r`Rate of recovery ($\gamma$) & 2.5 $\times$ 10$^{-4}$`), 'gamma = 2.5*10^(-4) "Rate of recovery"'],
  ])('reads %s', (source, expected) => expect(lines(SIR + source)).toContain(expected));

  it.each([
    table(r`$\beta$ & 0.1--0.5`),
    table(r`$\beta$ & 12 per 1000`),
    table(r`$\beta$ & 0.1$^{12}$`),
    r`$\beta = 0.1$ to $0.5$`,
  ])('takes no value from %s, and says so', (source) => {
    const { missing, notes } = read(SIR + source);
    expect(missing).toContain('beta');
    expect(notes).toHaveLength(1);
  });

  it('takes nothing from a proof, an index or a table of indices', () => {
    const source = r`${SIR} \begin{proof} $\beta = \gamma$ and $\gamma = 1$. \end{proof} $\gamma = 1, \ldots, n$ ${table(r`Parameter & Sensitivity index \\ $\beta$ & 1`)}`;
    expect(read(source).missing).toEqual(expect.arrayContaining(['beta', 'gamma']));
  });

  it('asks once for a column, and once for a list', () => {
    const columns = SIR + table(r`Symbol & Lagos & Ondo \\ $\beta$ & 0.3 & 0.4 \\ $\gamma$ & 0.1 & 0.2`);
    const lists = r`${SIR} $\beta=0.3$, $\gamma=0.1$, $S(0)=9$. Then $\beta=0.4$, $\gamma=0.2$, $S(0)=8$.`;
    for (const source of [columns, lists]) {
      const { doubts } = read(source);
      expect(doubts).toHaveLength(1);
      expect(lines(source, { [doubts[0].id]: 1 })).toEqual(expect.arrayContaining(['beta = 0.4', 'gamma = 0.2']));
    }
  });

  it.each([
    r`If $\beta = 0$ there is no spread.`,
    r`$\beta = 1.5e^{-3}$`,
    r`$\gamma = 0.1$, $\beta = 120, 240$`,
    r`$\gamma = 0.1$, $\beta = 100,200,300$`,
    r`$\beta = 1/2 a$`,
    r`$\beta = 0.1, 0.2$ and $0.3$`,
  ])('asks about %s', (source) => {
    const { doubts } = read(SIR + source);
    expect(doubts).toHaveLength(1);
    expect(doubts[0].hasDefault).toBeFalsy();
  });

  it('notes units that differ', () => {
    expect(formatMessage(read(r`${SIR} $\beta = 400$ per year, $\gamma = 0.1$ day$^{-1}$`).notes[0].text)).toMatch(
      /β in years; γ in days/,
    );
  });
});

describe('one formula', () => {
  const names = new Set(['beta1', 'mu_H', 'Lambda', 'gamma', 'a', 'b']);
  const formula = (source) => printExpression(readLatexFormula(source, names));

  it("is read in the model's names", () => {
    expect(formula(r`$$\mathcal{R}_0 = \sqrt{\frac{ab\beta_1 \Lambda}{\mu_{H}^2(\gamma + \mu_H)}}.$$`)).toBe(
      'sqrt(a*b*beta1*Lambda/(mu_H^2*(gamma + mu_H)))',
    );
  });

  it('quotes the start of a matrix', () =>
    expect(() => formula(r`\begin{pmatrix} a & b \end{pmatrix}`)).toThrow(r`“\begin{pmatrix}” is not understood`));

  it('offers both readings of a slash', () => expect(() => formula(r`a/b \gamma`)).toThrow('(a/b) γ, or a/(b γ)'));
});
