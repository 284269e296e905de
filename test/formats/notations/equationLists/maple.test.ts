import { describe, expect, it } from 'vitest';
import { readMaple } from '../../../../src/formats/notations/equationLists/maple/readMaple';
import { formatMessage } from '../../../../src/model/message';
import { expectToSurviveMutations, readWith, stateAt } from '../support';
import { ANSWERS, expectState, fixture, SIR } from './support';

const read = (source, answers = {}) => readWith(readMaple, source, answers);
const after = (source, time = 1, answers = {}) => stateAt(read(source, answers).text, time);
const ODE = 'ode := diff(x(t), t) = k:';
const SOLVE = 'dsolve({ode, x(0) = 0}, numeric);';
const SWEEP = `${ODE}\nfor k in [2, 3] do s[k] := ${SOLVE} end do:`;
const PARAMETERS = `${ODE} s := dsolve({ode, x(0) = a}, numeric, parameters = [k, a]):\ns(parameters = [2, 0]); s(parameters = [a = 1, k = 2]);`;

describe('Maple', () => {
  it('reads the shared case', () => expectState(after(fixture('maple.txt'), 50), { S: SIR.S, I1: SIR.I, R: SIR.R }));

  it('agrees with XPPAUT on the same model, from a worksheet with its answers', () => {
    const { text, labels, skipped, until } = read(fixture('systems/seirs.mpl'));
    const { I1, I2, ...others } = ANSWERS.withoutCampaign;
    // XPPAUT steps across the jumps of the rate, which costs it digits.
    expectState(stateAt(text, 120), { ...others, J_1: I1, J_2: I2 }, 1e-4);
    expect([until, ...labels]).toEqual([120, ['beta_0', 'Transmission rate']]);
    expect(skipped.map(({ line, text }) => [line, formatMessage(text)])).toContainEqual([
      18,
      'a value of amp that the equations do not use',
    ]);
  });

  it.each([
    ['the value when the equation was written', `k := 1: ${ODE} k := 2: ${SOLVE}`, 1],
    ['the value when it is solved, if it had none', `${ODE} k := 1: k := 2: ${SOLVE} k := 3:`, 2],
    ['a value made from its earlier self', `k := 1: k := k + 2: ${ODE} ${SOLVE}`, 3],
    ['a formula that froze an earlier value', `a := 1: b := 2*a: a := 5: k := a + b: ${ODE} ${SOLVE}`, 7],
    ['a name that was freed again', `k := 1: k := 'k': ${ODE} k := 4: ${SOLVE}`, 4],
    ['a function, which looks values up when called', `a := 1: f := t -> a: a := 2: k := f(t): ${ODE} ${SOLVE}`, 2],
    [
      'a function as Maple copies it',
      `f := proc (u) options operator, arrow; 4*u end proc; k := f(t): ${ODE} ${SOLVE}`,
      2,
    ],
    ['unapply', `f := unapply(6*u, u): k := f(t): ${ODE} ${SOLVE}`, 3],
    ['assign', `${ODE} assign({k = 2}): ${SOLVE}`, 2],
    ['several names at once', `a, k := 1, 2: ${ODE} ${SOLVE}`, 2],
    ['substitutions in turn', `${ODE} ode := subs(k = 2*a, a = 3, ode): ${SOLVE}`, 6],
    ['a member of a list', `p := [1, 2, 3]: k := p[-1] + op(1, p): ${ODE} ${SOLVE}`, 4],
    ['a loop that adds', `k := 0: for i to 3 do k := k + i od: ${ODE} ${SOLVE}`, 6],
    ['the last result', `${ODE} 2 + 3; k := %: ${SOLVE}`, 5],
    ['piecewise, which is 0 otherwise', `k := piecewise(t < 1/4, 4, t < 1/2, 8): ${ODE} ${SOLVE}`, 3],
    ['an equation not solved for the rate', `ode := 2*diff(x(t), t) - 6: ${SOLVE}`, 3],
    ['a start at another time', 'dsolve({diff(x(s), s) = s, x(2) = 0});', 2.5],
    ['a function that an equation defines', 'dsolve({diff(x(t), t) = y(t), y(t) = 4*t, x(0) = 0});', 2],
    ['a restart', `k := 9: restart; ${ODE} k := 2: ${SOLVE}`, 2],
    ['lines with no terminator', 'k := 2\node := diff(x(t), t) = k\ndsolve({ode, x(0) = 0})', 2],
    ['input that goes on below a prompt', `> k := 1:\n  k := 2\n> ${ODE} ${SOLVE}`, 2],
    ['a list of values, with no dsolve', `${ODE} values := [k = 2]: x(0) := 1:`, 3],
    ['DEplot', `${ODE} k := 2: DEplot([ode], [x(t)], t = 0 .. 9, [[x(0) = 1]], arrows = none);`, 3],
    [
      'a procedure that changes only its own names',
      `k := 2: f := proc() local k; k := 3; end: f(): ${ODE} ${SOLVE}`,
      2,
    ],
  ])('follows %s', (_, source, x) => expect(after(source).x).toBeCloseTo(x, 6));

  it.each([SWEEP, PARAMETERS])('offers each run, and stands by the first', (source) => {
    expect(read(source).doubts).toMatchObject([{ id: 'maple-run', hasDefault: true }]);
    expect([0, 1].map((run) => Math.round(after(source, 1, { 'maple-run': run }).x))).toEqual([2, 3]);
  });

  it('asks nothing when the runs are the same', () => expect(read(`${ODE} ${SOLVE} ${SOLVE}`).doubts).toEqual([]));

  it('asks which equation counts when no dsolve says', () =>
    expect(read(`${ODE}\nother := diff(x(t), t) = 2*k:`).doubts).toMatchObject([{ id: 'maple-rate-x', line: 2 }]));

  it('takes = beside a dsolve for no assignment', () => expect(read(`k = 2; ${ODE} ${SOLVE}`).missing).toEqual(['k']));

  it.each([
    ['dsolve(diff(x(t), t) = -x(t - 1));', /a delay/],
    ['dsolve(fracdiff(x(t), t, 1/2) = -x(t));', /fractional/],
    ['fracdiff(x(t), t, 1/2) = -x(t);', /fractional/],
    ['dsolve(diff(x(t), t$2) = -x(t));', /first derivative/],
    ['dsolve(diff(u(x, t), t) = 1);', /partial/],
    [`k := 1:\nif a > 0 then k := 2 fi:\n${ODE} ${SOLVE}`, /line 2: .*not run/],
    [
      `f := proc() global k; k := 3 end: g := proc() f(); 1 end: k := 2:\ng():\n${ODE} ${SOLVE}`,
      /line 2: k may be changed/,
    ],
    [`k := 1:\nread "more.mpl":\n${ODE} ${SOLVE}`, /line 2: read/],
    [`k := 1:\nassign(solve(a)):\n${ODE} ${SOLVE}`, /line 2: What assign/],
    [`p := [1, 2]:\np[1] := 5: k := p[1]: ${ODE} ${SOLVE}`, /line 2: A member of p/],
    [`k := {3, 1}[1]: ${ODE} ${SOLVE}`, /Which member/],
    [`k := 1: ${ODE}\node := subs(k = 2, ode): ${SOLVE}`, /line 2: k already has a value/],
    [`b := 2: k := b(1 - x(t)): ${ODE} ${SOLVE}`, /write a \*/],
    [`k := 2 x(t): ${ODE} ${SOLVE}`, /operator such as \*/],
    [`k := b(t): ${ODE} ${SOLVE}`, /no equation and no formula/],
    [`${ODE} dsolve({ode, x(0) = 0}, numeric, events = [[x(t) = 1, halt]]);`, /events/],
    [`${ODE} dsolve({ode, diff(y(t), t) = 1, x(0) = 0, y(5) = 1});`, /one known time/],
    [`f := u -> f(u) + f(u): k := f(1): ${ODE} ${SOLVE}`, /defined by itself/],
    [`k := t: for i to 100 do k := k*k od: ${ODE} ${SOLVE}`, /more than 1000000 parts/],
    [`${ODE} (* k := 2: ${SOLVE}`, /no closing/],
  ])('stops at %j', (source, message) => expect(() => read(source)).toThrow(message));

  it('survives damage', () => {
    for (const source of [fixture('systems/seirs.mpl'), SWEEP, PARAMETERS, fixture('maple.txt')])
      expectToSurviveMutations(readMaple, source);
  });
});
