import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkClaim } from '../../src/analysis/claims/checkClaim';
import { describeClaim } from '../../src/analysis/claims/describeClaim';
import type { Finding } from '../../src/analysis/claims/finding';
import { reproduction } from '../../src/analysis/reproduction/reproduction';
import { solve } from '../../src/analysis/simulation/trajectory';
import type { Claim } from '../../src/model/claims';
import { formatMessage } from '../../src/model/message';
import type { Model } from '../../src/model/model';
import { parseModel } from '../../src/model/text/parseModel';
import { parseClaim } from '../../src/model/text/readClaim';
import { defaultValues, startValues } from '../../src/model/values';
import { evenlySpaced } from '../../src/solver/search';

const FOLDER = 'test/fixtures/claims';
const load = (name: string) => parseModel(readFileSync(`${FOLDER}/${name}.model`, 'utf8'));
const check = (model: Model, claim: Claim) =>
  checkClaim({ model, values: defaultValues(model), until: model.until }, claim);
const ask = (name: string, body: string) => check(load(name), parseClaim(load(name), `claim "x": ${body}`));

/** Runs a counter-example as Explore would. */
function curvesOf(model: Model, { example }: Finding, exprs: Parameters<ReturnType<typeof solve>['sample']>[0]) {
  const until = example?.until as number;
  const values = { ...defaultValues(model), ...example?.values };
  return solve({ model, values, until }).sample(exprs, evenlySpaced(0, until, 600));
}

test.each([
  [
    'vaccination',
    'holds holds fails only-if holds fails holds fails holds fails holds fails holds fails holds holds fails',
  ],
  ['two-hosts', 'holds holds fails fails'],
  ['backward', 'fails'],
])('the claims of %s', (name, verdicts) => {
  const model = load(name);
  expect(model.claims.map((claim) => check(model, claim).verdict).join(' ')).toBe(verdicts);
});

// In these files each claim's `where` is the verdict that theory gives it.
describe.each(readdirSync(`${FOLDER}/kinds`))('%s', (file) => {
  const model = load(`kinds/${file.replace('.model', '')}`);
  test.each(model.claims.map((claim) => [claim.text, claim] as const))('%s', (_, claim) => {
    const finding = check(model, claim);
    const { statement } = claim;
    const { says, formula = '' } = describeClaim(model, claim);
    expect(finding.verdict).toBe(claim.where);
    expect(`${formatMessage(finding.why)} ${formatMessage(says)} ${formula}`).not.toMatch(
      /NaN|undefined|of \*|Numberx/,
    );
    if (finding.verdict === 'holds' || finding.verdict === 'unchecked') return;
    if (statement.form === 'always') {
      const [{ left, op, right }] = statement.bounds;
      const [a, b] = curvesOf(model, finding, [left, right]);
      const excess = a.map((value, k) => (op.startsWith('<') ? 1 : -1) * (value / b[k] - 1));
      expect(excess[0]).toBeLessThan(1e-12);
      expect(Math.max(...excess)).toBeGreaterThan(1e-6);
    }
    if (statement.form === 'dies out' && model.events.length === 0) {
      const { Reff } = reproduction(model, { ...defaultValues(model), ...finding.example?.values });
      expect(Reff).toBeLessThan(Number(/< ([\d.]+)/.exec(claim.text)?.[1]));
      const [curve] = curvesOf(model, finding, [finding.example?.plot as string]);
      expect(curve[599]).toBeGreaterThan(Math.max(1e-4, 0.8 * curve[450]));
    }
  });
});

test.each([
  ['3.17', 'holds'],
  ['3.170', 'fails'],
  ['3.175', 'holds'],
  ['3.174', 'fails'],
  ['3', 'holds'],
  ['2', 'fails'],
  ['10.1', 'fails'],
  ['0.32e1', 'holds'],
])('200/63 printed as %s %s', (number, verdict) => {
  expect(ask('vaccination', `Reff = ${number}`).verdict).toBe(verdict);
});

const RIGHT = 'beta*Lambda*sigma/((mu + v)*(sigma + mu)*(gamma + delta + mu))';

test.each([
  [RIGHT.replace('(mu + v)*', ''), 'fails', 'off by a factor of (μ + v)'],
  [`2*${RIGHT}`, 'fails', 'a factor of 2'],
  [RIGHT.replace('+ delta ', ''), 'fails', 'A term is missing: it agrees with (γ + δ)'],
  [RIGHT.replace('mu + v', 'mu - v'), 'fails', 'A sign is wrong'],
  [RIGHT.replace('(sigma', '(gamma'), 'fails', 'σ in place of γ'],
  [
    RIGHT.replace(/sigma|gamma/g, (name) => (name === 'sigma' ? 'gamma' : 'sigma')),
    'fails',
    'σ and γ have changed places',
  ],
  [RIGHT.replace('(mu + v)', 'mu'), 'fails', 'right for R₀ instead'],
  [RIGHT.replace('delta', 'mu'), 'only-if', 'only while μ = δ'],
  [`(${RIGHT})^2`, 'holds', 'the square of ours'],
])('Reff = %s', (formula, verdict, words) => {
  const finding = ask('vaccination', `Reff = ${formula}`);
  expect(finding.verdict).toBe(verdict);
  expect(formatMessage(finding.why)).toContain(words);
});

test('a formula that is true by chance is wrong at its example', () => {
  const model = load('vaccination');
  const values = { ...defaultValues(model), ...check(model, model.claims[3]).example?.values };
  expect(startValues(model, values)('mu')).not.toBe(startValues(model, values)('delta'));
});

test('a parameter of 0 is named as the coincidence, and the model’s own R0 as the reading', () => {
  const { condition, why } = ask('kinds/own-r0', 'R0 = R0*(1 - p)');
  expect(condition && formatMessage(condition)).toBe('It holds only while μ = 0.');
  expect(formatMessage(why)).toContain('Inside the formula, R0 is the model’s own');
});

test('a trend that holds only early says so, and its example is on the wrong side', () => {
  const model = load('kinds/closed');
  const finding = ask('kinds/closed', 'I rises as beta rises from 0.2 to 0.6');
  expect(finding.condition && formatMessage(finding.condition)).toMatch(/^It holds only early, up to t = \d+\.$/);
  const [higher] = curvesOf(model, finding, ['I']);
  const [lower] = curvesOf(
    model,
    { ...finding, example: { caption: finding.why, until: 200, values: { beta: 0.2 } } },
    ['I'],
  );
  expect(higher[30]).toBeGreaterThan(lower[30]);
  expect(higher[200]).toBeLessThan(lower[200]);
});

test('a search gives the same finding every time', () => {
  expect(ask('kinds/leaky', 'dies out if Reff < 1')).toEqual(ask('kinds/leaky', 'dies out if Reff < 1'));
});

test('a claim is described in words and TeX', () => {
  const model = load('two-hosts');
  expect(formatMessage(describeClaim(model, model.claims[3]).says)).toBe(
    'The infection dies out from any start if R₀ of I_h < 1.',
  );
  expect(describeClaim(model, model.claims[0]).formula).toContain('\\mathcal{R}_{0}^{({I}_{h})}');
});

test.each([
  ['vaccination', `Reff = ${RIGHT}`, 'exact'],
  ['vaccination', `Reff = (${RIGHT})^2`, 'exact'],
  ['vaccination', 'Reff = beta/gamma', 'exact'],
  ['vaccination', 'sensitivity of Reff to v = -v/(mu + v)', 'exact'],
  ['vaccination', 'disease-free S = Lambda/(mu + v), I = 0', 'exact'],
  ['vaccination', 'Reff = 3.17', 'numerical'],
  ['vaccination', 'endemic E = (gamma + delta + mu)*I/sigma', 'numerical'],
  ['kinds/vector', 'R0 = a*sqrt(b*c*Lv*muh/(Lh*(g + d + muh)))/muv', 'exact'],
])('in %s, the verdict on %s is %s', (name, body, kind) => {
  expect(ask(name, body).method?.kind).toBe(kind);
});
