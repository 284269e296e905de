import { expect, test } from 'vitest';
import { bifurcationOf } from '../../src/analysis/equilibria/bifurcation';
import { branchPieces } from '../../src/analysis/equilibria/branchPieces';
import { parseModel } from '../../src/model/text/parseModel';
import { expectClose, fixture, paperModel, SIR, worded } from '../support';

/** At equilibrium R_eff = (b + a/(1 + w I)) / ((a + b)(1 − I)), which falls at first if w > (a + b)/a. */
const SATURATED = parseModel(`infected: I
beta = 1; a = 0.3; b = 0.1; w = 10
S(0) = 0.9; I(0) = 0.1
S -> I: beta*S*I
I -> S: b*I + a*I/(1 + w*I)`);
const numberAt = (level, w) => (0.1 + 0.3 / (1 + w * level)) / (0.4 * (1 - level));

test.each([
  [0, 'forward'],
  [1.33, 'forward'],
  [1.34, 'backward'],
  [10, 'backward'],
])('treatment that saturates at w = %d is %s, on the exact branch', (w, direction) => {
  const found = bifurcationOf(SATURATED, { w });
  expect(found).toMatchObject({ direction, scaled: { beta: expect.closeTo(0.4, 9) } });
  for (const { number, infected } of found.branch) expectClose(number, numberAt(infected, w), 1e-7);
  const least = Math.min(...Array.from({ length: 90_000 }, (_, i) => numberAt(i / 1e5, w)));
  expect(found.lowerThreshold).toEqual(direction === 'forward' ? null : expect.closeTo(least, 7));
});

test('a backward diagram is unstable from the threshold to the fold, and stable after it', () => {
  const found = bifurcationOf(SATURATED, {});
  expect(
    branchPieces(found)
      .map(({ label, x }) => [worded(label), x[0]])
      .slice(2),
  ).toEqual([
    ['Endemic, unstable', found.lowerThreshold],
    ['Endemic, stable', found.lowerThreshold],
  ]);
});

test('reinfection is scaled with β, round a fold in the number infected', () => {
  const found = bifurcationOf(parseModel(fixture('meaning/more/tb-exogenous-reinfection.model')), {});
  expect(found.direction).toBe('backward');
  expect(found.branch.at(-1).number).toBeGreaterThan(1);
});

test('bare numbers are scaled as flows', () => {
  const { direction, branch } = bifurcationOf(parseModel("infected: I\nI(0) = 0.1\nI' = 0.5*I*(1 - I) - 0.2*I"), {});
  expect(direction).toBe('forward');
  for (const { number, infected } of branch) expectClose(number, 1 / (1 - infected), 1e-7);
});

test('the population that crosses first is the one described', () =>
  expect(worded(bifurcationOf(paperModel('osisiogu'), {}).summary)).toMatch(/in rodents is forward/));

test('an epidemic that burns out has no branch', () =>
  expect(worded(bifurcationOf(parseModel(SIR), {}))).toMatchObject({
    direction: null,
    summary: expect.stringMatching(/^No endemic/),
  }));

test('rounding in a conserved total does not hide the branch', () =>
  expect(bifurcationOf(parseModel(fixture('meaning/vertical.model')), {}).direction).toBe('forward'));
