import { describe, expect, it } from 'vitest';
import { readXpp } from '../../../../src/formats/notations/equationLists/xpp/readXpp';
import { formatMessage } from '../../../../src/model/message';
import { expectToSurviveMutations, readWith, stateAt } from '../support';
import { ANSWERS, expectState, fixture, SIR } from './support';

const read = (source, answers = {}) => readWith(readXpp, source, answers);
const after = (source, time = 1, answers = {}) => stateAt(read(source, answers).text, time);

describe('XPP', () => {
  it('reads the shared case', () => expectState(after(fixture('xpp.ode'), 50), SIR));

  it('agrees with XPPAUT on a whole file, and lists what it passed over', () => {
    const { text, skipped, notes, labels, until } = read(fixture('systems/seirs.ode'));
    // XPPAUT steps across the jumps of the rate, which costs it digits.
    expectState(stateAt(text, 120), ANSWERS.withCampaign, 1e-4);
    expect(until).toBe(120);
    expect([...labels]).toEqual([['Gamma', 'Recovery rate']]);
    expect(skipped.map(({ line }) => line)).toEqual([22, 24, 25, 27]);
    expect(formatMessage(notes[0].text)).toContain('starts at 0: E, I2, R');
  });

  // Each value is what XPPAUT 6.11 prints.
  it.each([
    ['2^3^2', 64],
    ['-2^2', -4],
    ['2**3**2', 64],
    ['1+2<4', 2],
    ['3<1+4', 4],
    ['2*3>4', 0],
    ['2^2>3', 1],
    ['0&1+1', 1],
    ['1|0+2', 3],
    ['6/2&3', 1],
    ['not(0)+1', 2],
    ['mod(-1,3)', 2],
    ['heav(0)', 1],
    ['sign(0)', 0],
    ['flr(-1.5)', -2],
    ['log(10)', Math.LN10],
    ['if(0)then(2)else(3)*4', 12],
    ["sum(1,3)of(i')*2", 12],
  ])('takes %s for %d', (formula, value) => expect(after(`x'=${formula}`).x).toBeCloseTo(value, 8));

  it('points out a comparison that binds tighter than it looks', () =>
    expect(formatMessage(read("x'=if(t>1+2)then(1)else(0)").notes[0].text)).toContain('(a > b) + c'));

  it('asks about a formula where XPP reads only a number', () => {
    const source = "par g=1/4\nx'=g";
    const { doubts } = read(source);
    expect(doubts).toMatchObject([{ line: 1 }]);
    expect(doubts[0].readings.map((reading) => formatMessage(reading))).toEqual([
      'The formula, “1/4”',
      '1, as XPP reads it',
    ]);
    expect(after(source).x).toBeCloseTo(0.25);
    expect(after(source, 1, { 'xpp-formula-for-number': 1 }).x).toBeCloseTo(1);
  });

  it('writes out arrays and blocks', () =>
    expectState(after("x[1..2](0)=[j]*2\n%[1..2]\nx[j]'=[j+1]\n%"), { x1: 4, x2: 7 }));

  it('starts at t0', () => expect(after("x'=t\n@ t0=5,total=2", 2).x).toBeCloseTo(12));

  it("lets a function's arguments hide other names", () =>
    expect(after("par a=2\nf(a,t)=a*t\nx'=f(3,4)").x).toBeCloseTo(12));

  it.each([
    ['{x=5;y=x+1}', 6],
    ['{x=5;y=q+1}', 1],
    ['{x=5;y=f(1)}', 6],
    ['{a=5;y=a+1}', 2],
  ])('makes the assignments %s in the order that XPPAUT does', (assignments, y) =>
    expect(after(`par a=1\nx'=0\ny'=0\nq=x\nf(b)=x+b\nglobal -1 {.51-t} ${assignments}`).y).toBeCloseTo(y),
  );

  it('asks for what is not defined', () => expect(read("x'=-k*X").missing).toEqual(['k']));

  it.each([
    ["x'=-delay(x,2)", /line 1: .*a delay/],
    ["wiener w\nx'=w", /line 1: .*noise/],
    ["x'=ran(1)", /noise/],
    ["x'=x\n@ method=discrete", /line 2: .*difference equation/],
    ['x(t+1)=2*x', /difference equation/],
    ["table f f.tab\nx'=f(t)", /table/],
    ["x'=int{exp(-t)#x}", /integral/],
    ["x'=y\n0=y+x", /line 2/],
    ["#include more.ode\nx'=1", /another file/],
    ["par b=1,B=2\nx'=b", /defined twice/],
    ["x'=b(1-x)", /write a \*/],
    ["x'=1\nglobal 0 t-1 {x=0}", /line 2: global 0/],
    ["f(a)=f(a)\nx'=f(1)", /defined by itself/],
    ["x[1..99999999]'=1", /at most 2000/],
    [`x'=${'sign('.repeat(45)}x${')'.repeat(45)}`, /more than 1000000 parts/],
  ])('stops at %j', (source, message) => expect(() => read(source)).toThrow(message));

  it('survives damage', () => expectToSurviveMutations(readXpp, fixture('systems/seirs.ode')));
});
