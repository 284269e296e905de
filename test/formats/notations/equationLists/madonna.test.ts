import { describe, expect, it } from 'vitest';
import { readMadonna } from '../../../../src/formats/notations/equationLists/madonna/readMadonna';
import { expectToSurviveMutations, readWith, stateAt } from '../support';
import { ANSWERS, expectState, fixture, SIR } from './support';

const read = (source, answers = {}) => readWith(readMadonna, source, answers);
const after = (source, time = 1, answers = {}) => stateAt(read(source, answers).text, time);
const DOSING = "x' = -x + dose/2  INIT x = 0\ndose = PULSE(6, first, 2)";

describe('Berkeley Madonna', () => {
  it('reads the shared case', () => expectState(after(fixture('madonna.txt'), 50), SIR));

  it('agrees with XPPAUT on the same model', () => {
    const { text, labels, skipped } = read(fixture('systems/seirs.mmd'));
    const { I1, I2, ...others } = ANSWERS.withoutCampaign;
    // XPPAUT steps across the jumps of the rate, which costs it digits.
    expectState(stateAt(text, 120), { ...others, I_1: I1, I_2: I2 }, 1e-4);
    expect(Object.fromEntries(labels)).toEqual({ beta0: 'Transmission rate', gamma: 'Recovery rate' });
    expect(skipped.map(({ line }) => line)).toEqual([2, 5, 10, 30, 31]);
    expect(text).toContain('dS/dt = -infection + omega*R');
  });

  it.each([
    ['STEP(3, 0.5)', 1.5],
    ['SQUAREPULSE(0.25, 0.5)', 0.5],
    ['MOD(TIME, 0.5)', 0.25],
    ['LOGN(10)', Math.LN10],
    ['IF NOT 1 = 2 OR 0 THEN 2 ELSE 3 + 4', 2],
    ['MAX(1, 5, 3) + MEAN(1, 3)', 7],
    ['2*-3 + 2^-1', -5.5],
    ['ROUND(2.6)', 3],
  ])('integrates %s to %d', (formula, value) => expect(after(`x' = ${formula}\ninit x = 0`).x).toBeCloseTo(value, 6));

  it.each(['x(t) = x(t - dt) + (-out) * dt', 'x = x + dt*(-out)'])("reads STELLA's %s", (equation) =>
    expect(after(`${equation}\nINIT x = 1\nOUTFLOWS:\nout = x`).x).toBeCloseTo(Math.exp(-1), 6),
  );

  it("reads higher orders, and x' in a formula", () => {
    expect(after("x'' = -x  init x = 0  init x' = 1").x).toBeCloseTo(Math.sin(1), 6);
    expect(after("x' = 2  y' = 3*x'  init x = 0  init y = 0").y).toBeCloseTo(6);
  });

  it('keeps t and T apart from time, and follows RENAME and STARTTIME', () => {
    expect(after("t = 3  x' = T  init x = 0").x).toBeCloseTo(3);
    expect(after("RENAME TIME = age  STARTTIME = 5  STOPTIME = 7  x' = age  init x = age", 2).x).toBeCloseTo(17);
  });

  it('works an initial value out from the other starts', () =>
    expect(after("x' = 1  y' = 0  n = 2*x + TIME  init x = 4  init y = n").y).toBe(8));

  it('sums the rows of a matrix, and settles tests of subscripts', () => {
    const source =
      'c[1..2, 1..2] = 10*i + j\nd/dt(x[1..2]) = ARRAYSUM(c[i, *]) + (IF i > 1 THEN c[i - 1, 1] ELSE 0)\ninit x[1..2] = 0';
    expectState(after(source), { x_1: 23, x_2: 54 });
  });

  it('holds a value and a compartment at their limits', () => {
    expect(after("x' = r  r = 5  LIMIT r <= 2  init x = 0").x).toBeCloseTo(2);
    expect(after("x' = 1  init x = 0.5  LIMIT x <= 0.75").x).toBeCloseTo(0.75, 5);
    expect(after("x' = -1  y' = 1  init x = 0.5  init y = 1  LIMIT x >= 0").x).toBeCloseTo(0, 5);
  });

  it('lets a compartment leave its limit when the rate turns back', () =>
    expect(after("x' = COS(TIME)  init x = 0  LIMIT x <= 0.5  LIMIT x >= 0", 5).x).toBeCloseTo(1 + Math.sin(5), 6));

  it('turns a PULSE into an event', () =>
    expect(after(`${DOSING}  first = 1`, 4).x).toBeCloseTo(3 * (Math.exp(-3) + Math.exp(-1)), 6));

  it('asks about a PULSE at the start', () => {
    const source = `${DOSING}  first = 0`;
    expect(after(source, 3).x).toBeCloseTo(3 * (Math.exp(-3) + Math.exp(-1)), 6);
    expect(after(source, 1, { 'madonna-pulse-at-start': 1 }).x).toBeCloseTo(1.5 / Math.E, 6);
  });

  it('asks about two definitions, and about MOD of a negative number', () => {
    const twice = "x' = b  init x = 0\nb = 1\nB = 2";
    expect([0, 1].map((choice) => Math.round(after(twice, 1, { 'madonna-value-b': choice }).x))).toEqual([2, 1]);
    const negative = "x' = MOD(-1, 7)  init x = 9";
    expect([0, 1].map((choice) => Math.round(after(negative, 1, { 'madonna-mod': choice }).x))).toEqual([8, 15]);
  });

  it('invents no start', () => expect(read("x' = -k*x").missing).toEqual(['k', 'x(0)']));

  it.each([
    ['init x = 1\nNEXT x = 2*x', /line 2: .*difference equation/],
    ['x(t + dt) = x', /difference equation/],
    ["x' = -x/DT", /depends on the step/],
    ["x' = IF TIME = 5 THEN 1 ELSE 0", /one step/],
    ["x' = y\ny = DELAY(x, 2)", /line 2: .*a delay/],
    ["x' = NORMAL(0, 1)", /noise/],
    ["x' = #data(TIME)", /table/],
    ["x' = y\ny = GRAPH(TIME) (0, 1) (1, 2)", /table/],
    ["x' = -PULSE(x/2, 1, 1)", /depends on x/],
    ["x' = PULSE(1, 1, 1)^2", /adds to a rate/],
    ["x' = 2^3^2", /Add brackets/],
    ["x' = 2 b\nb = 1", /write a \*/],
    ["x' = 1 {never closed\n + 2", /found “{”/],
    ["I = 1\nx[1..2]' = I", /also the subscript/],
    ["x[1..2]' = x[i + 1]", /x\[3\] is used/],
    ['x[1..1000, 1..1000] = 1', /at most 2000/],
  ])('stops at %j', (source, message) => expect(() => read(source)).toThrow(message));

  it('survives damage', () => {
    expectToSurviveMutations(readMadonna, fixture('systems/seirs.mmd'), 300);
    expectToSurviveMutations(readMadonna, `${DOSING}  first = 1`);
  });
});
