import { describe, expect, it } from 'vitest';
import { readPython } from '../../../../src/formats/notations/programs/python/readPython';
import { formatMessage } from '../../../../src/model/message';
import { expectToSurviveMutations, readWith } from '../support';
import { expectToEndAt, fixture, PEOPLE_AND_RODENTS } from './support';

const decay = (before: string, rate = 'k', call = 'odeint(f, [1], [0, 2])') =>
  `${before}\ndef f(y, t):\n    return [-(${rate}) * y[0]]\n${call}`;

describe('reading Python', () => {
  // The answers are SciPy's, from running each script.
  it.each([
    ['solve-ivp.py', PEOPLE_AND_RODENTS],
    ['programs/classes.py', [540.163814, 25.2625936, 434.573592]],
    ['programs/ages.py', [89.8780506, 323.249983, 47.6002202, 63.4821191, 231.878588, 189.361293]],
  ])('gives the numbers of %s, and survives damage to it', (name, expected) => {
    expectToEndAt(readPython, fixture(name), expected);
    expectToSurviveMutations(readPython, fixture(name));
  });

  it('keeps names and labels, and lists what it skips', () => {
    const { text, skipped } = readWith(readPython, fixture('solve-ivp.py'));
    expect(text).toContain('gamma = 1/10 "recovery"');
    expect(text).toContain('dR_h/dt = gamma*I_h - mu_h*R_h');
    expect(skipped.map(({ line, text }) => [line, formatMessage(text)])).toEqual([[21, 'printing']]);
  });

  it.each([
    ['magics', decay('%matplotlib inline\n!pip install scipy\nk = 1./2'), 0.5],
    ["Python 2's division", decay('print "rate"\nk = 3/2'), 1],
    ['true division asked for', decay('from __future__ import division\nprint "rate"\nk = 3/2'), 1.5],
    ['the value at the call', `${decay('k = 1', 'k', 'k = 2\nodeint(f, [1], [0, 2])')}\nk = 3`, 2],
    ['a default, bound early', decay('k = 1\ng = lambda k=k: k\nk = 2', 'g()'), 1],
    ['a change through another name', decay('p = [1]\nq = p\nq[0] = 2', 'p[0]'), 2],
    ['a change by a helper', decay('p = {"k": 1}\ndef more(d):\n    d["k"] *= 3\nmore(p)', 'p["k"]'), 3],
    [
      'a loop that breaks',
      decay('k = 0\nfor i in range(9):\n    if i == 1: continue\n    if i > 3: break\n    k += i'),
      5,
    ],
    [
      'a loop over axes',
      decay('', 'k', 'fig, axes = plt.subplots(1)\nfor ax, k in zip(axes, [2]):\n    odeint(f, [1], [0, 2])'),
      2,
    ],
    ['not before or', decay('k = 2 if False and not False or True else 1'), 2],
    ['what cannot reach the rates', decay('k = 1\nfor row in rows():\n    total = row'), 1],
  ])('reads %s', (_, source, rate) => expectToEndAt(readPython, source, [Math.exp(-2 * rate)]));

  it.each([
    [fixture('changed-in-a-loop.py'), /line 6: A loop/],
    [decay('p = {"k": 1}\ntune(p)', 'p["k"]'), /line 2: tune may change/],
    [decay('import numpy as np\nk = np.random.rand()'), /line 2: .*random/],
    [decay('k = 1\nfrom settings import *'), /line 2: import/],
    [decay('k = 1\nwhile busy():\n    k = 2'), /line 2: A loop/],
    [decay('k = 1\nif busy():\n    k = 2'), /line 2: busy/],
    [decay('k = 1; n = 0\nfor row in rows():\n    if n > 5: k = 2\n    n += 1'), /line 2: A loop/],
    [decay('p = np.array([1, 2])\np[0] = 0.5', 'p[0]'), /line 2: .*whole numbers/],
    [decay('p = np.ones(3)\nq = p[:2]\nq[0] = 5', 'p[0]'), /line 3: .*memory/],
    [decay('p = [1, 2, 3]', 'p[int(t)]'), /line 3: Looking a value up/],
    [decay('k = np.loadtxt("k")', 'k[int(t)]'), /k is not known/],
    [
      'k = 1\ndef f(y, t):\n    global k\n    if t > 1: k = 2\n    return [-k * y[0]]\nodeint(f, [1], [0, 2])',
      /next call/,
    ],
    ['solve_ivp(lambda t, y: -y, (0, 2), [1], events=hit)', /events/],
    ['ddeint(f, g, t)', /delay/],
    [decay('p = [1]\ndef put(a): p[0] = a\nput(*other())', 'p[0]'), /line 3: other/],
    [decay('p = [1]\n[p.append(a) for a in other()]', 'p[-1]'), /line 2/],
    ['def f(:\n  pass', /line 1/],
  ])('stops at what it cannot follow: %#', (source, message) =>
    expect(() => readWith(readPython, source)).toThrow(message),
  );

  it('asks for a number that an optimiser finds', () => {
    const { missing, notes } = readWith(readPython, decay('k, = curve_fit(g, x, y)[0]'));
    expect(missing).toEqual(['k']);
    expect(formatMessage(notes[0].text)).toContain('curve_fit');
  });

  it('reads a function of rates alone', () => {
    const source = 'def sis(t, y, b):\n    S, I = y\n    return [I - b*S*I, b*S*I - I]';
    expect(readWith(readPython, source).missing).toEqual(['b', 'S(0)', 'I(0)']);
  });

  it('offers each run, and says that one goes on from another', () => {
    const source = decay('', 'k', 'for k in [0.5, 1.5]:\n    run = odeint(f, [1], [0, 2])\nodeint(f, run[-1], [2, 4])');
    const { doubts, notes } = readWith(readPython, source);
    expect(doubts).toMatchObject([{ hasDefault: true }]);
    expect(doubts[0].readings.map((reading) => formatMessage(reading))).toEqual(
      [/k = 0.5/, /k = 1.5/].map((part) => expect.stringMatching(part)),
    );
    expect(notes).toMatchObject([{ line: 6 }]);
    expectToEndAt(readPython, source, [Math.exp(-3)], { run: 1 });
  });

  it('tells runs apart by their times, and gives no end where it is not known', () => {
    const source = decay('', '2', 'odeint(f, [1], [0, 2])\nodeint(f, [1], [1, 3])\nodeint(f, [1], [0, load()])');
    expect(readWith(readPython, source).doubts[0].readings.map((reading) => formatMessage(reading))).toEqual([
      '1. The run at line 4, with the start at 0, the end at 2',
      '2. The run at line 5, with the start at 1, the end at 3',
      '3. The run at line 6, with the start at 0',
    ]);
  });

  it.each([
    ['unpacks', 'a, b = y'],
    ['indexes', 'a = y[0]; b = y[1]'],
  ])('looks past the wrong lengths of an unknown start, where the function %s it', (_, taken) => {
    const source = `def f(y, t):\n    ${taken}\n    return [-a, mystery(b)]\nodeint(f, np.loadtxt('y0'), [0, 2])`;
    expect(() => readWith(readPython, source)).toThrow('mystery is not defined');
  });

  it('counts a single value in the singular', () => {
    const source = 'def f(y, t):\n    return [1, 2]\nodeint(f, [1], [0, 2])';
    expect(() => readWith(readPython, source)).toThrow('is given 1 starting value, and the function returns 2 rates.');
  });

  it('asks which clock to use when the start is not 0, and both are right', () => {
    const source = decay('', 't', 'odeint(f, [1], [1, 2])');
    const [doubt] = readWith(readPython, source).doubts;
    expect(doubt.hasDefault).toBeUndefined();
    for (const answer of [0, 1]) expectToEndAt(readPython, source, [Math.exp(-1.5)], { [doubt.id]: answer });
  });

  it.each([
    'def g(n):\n    return g(n) + g(n)\ng(1)',
    'a = [1]\nwhile True:\n    a = a + a',
    'a = []\na.append(a)\nodeint(f, a, a)',
    'k = [[[0 for a in range(999)] for b in range(999)] for c in range(999)]',
    `k = ${'('.repeat(5000)}1`,
  ])('refuses a script without end: %#', (source) =>
    expect(() => readWith(readPython, source)).toThrow(/Stopped at line|No call of a solver/),
  );
});
