import { describe, expect, test } from 'vitest';
import { computeOutcome } from '../../src/analysis/outcome/outcome';
import { solve } from '../../src/analysis/simulation/trajectory';
import { advance, applyEvent } from '../../src/analysis/simulation/withEvents';
import { dispatch } from '../../src/cli/commands';
import { reseasoned } from '../../src/model/seasons';
import { parseModel } from '../../src/model/text/parseModel';
import { steadyAnalysis } from '../../src/scenario/analyze/steady';
import { scratchFile } from '../cli/support';
import { expectClose, inline, SIR, worded } from '../support';

const DECAY = 'time: 10; k = 1; n = 0; x(0) = 1; dx/dt = -k*x';
const STILL = 'time: 100; n = 0; x(0) = 0; dx/dt = 0';
const SWING = 'time: 20; n = 0; x(0) = 0; v(0) = 1; dx/dt = v; dv/dt = -x';
const run = (text, settings = {}) => solve({ model: inline(text), values: {}, ...settings });
const valuesOf = (trajectory, name, ...times) => [...trajectory.sample([name], times)[0]];
const timesOf = (text, settings) => run(text, settings).firings.map(({ time }) => time);
const near = (times, digits) => times.map((t) => expect.closeTo(t, digits));

describe.each(['rk45', 'rosenbrock'])('with %s', (method) => {
  test('pulses follow the exact solution, and at an event’s time the value is the one after it', () => {
    const trajectory = run(`${DECAY}; every 2, from 0: x = x + 1`, { method });
    const after = (pulses) => Math.exp(-2 * pulses) + (1 - Math.exp(-2 * pulses - 2)) / (1 - Math.exp(-2));
    for (const pulses of [5, 0, 3, 2, 5]) expectClose(valuesOf(trajectory, 'x', 2 * pulses)[0], after(pulses), 1e-6);
    expectClose(valuesOf(trajectory, 'x', 4 - 1e-9)[0], after(2) - 1, 1e-6);
  });

  test('a threshold is located, and the curve and its integral are exact on both sides', () => {
    const text = `${DECAY}; when x < 0.5: x = 1`;
    const trajectory = run(text, { method });
    expect(timesOf(text, { method })).toEqual(
      near(
        Array.from({ length: 14 }, (_, k) => (k + 1) * Math.LN2),
        5,
      ),
    );
    for (let t = 0.01; t < 2; t += 0.013) expectClose(valuesOf(trajectory, 'x', t)[0], Math.exp(-(t % Math.LN2)), 1e-6);
    expectClose(trajectory.totals(['x'])[0], 8 - Math.exp(-(10 % Math.LN2)), 1e-6);
  });

  test('a condition that is true only briefly within a step is found', () => {
    const first = Math.asin(0.99999);
    expect(timesOf(`${SWING}; when x > 0.99999: n = n + 1`, { method, rtol: 1e-9 })).toEqual(
      near([first, first + 2 * Math.PI, first + 4 * Math.PI], 4),
    );
  });
});

test.each([
  ['t == 20', [20]],
  ['t^2 == 2', [Math.SQRT2]],
  ['t != 20, not at the start', [20]],
  ['t >= 20 and t < 20.000001', [20]],
  ['t > 20 and t < 21 or t >= 50', [20, 50]],
  ['mod(t, 30) == 0', [0, 30, 60, 90]],
  ['mod(t, 30) == 10', [10, 40, 70, 100]],
  ['mod(t, 30) < 0.001, not at the start', [30, 60, 90]],
  ['mod(t, 30) > 29.999', [29.999, 59.999, 89.999]],
  ['floor(t/40) == 2', [80]],
  ['if(t < 5, 1, 3) == 2', []],
  ['abs(t - 33) < 0.000001', [33 - 1e-6]],
  ['sin(t/10) > 0.9999999', [0, 2 * Math.PI].map((lap) => 10 * (Math.asin(0.9999999) + lap))],
  ['x < 1', [0]],
  ['x < 1, not at the start', []],
])('when %s', (condition, times) => expect(timesOf(`${STILL}; when ${condition}: n = n + 1`)).toEqual(near(times, 7)));

test('an equality is met once at each crossing, however it rounds', () => {
  expect(timesOf(`${STILL}; when mod(t, 0.1) == 0: n = n + 1`, { until: 9.95 })).toHaveLength(100);
  expect(timesOf(`${SWING}; when x == 0.5: n = n + 1`)).toHaveLength(7);
  expect(timesOf(`${SWING}; when x > 0.5 and x < 0.5001 and v < 0: n = n + 1`)).toHaveLength(3);
});

test('rounding at a slow crossing never fires an event twice', () => {
  const slow = 'time: 20; n = 0; x(0) = 1000; v(0) = 0.001; dx/dt = v; dv/dt = 1000 - x';
  for (let level = 1e-4; level < 9e-4; level += 3e-5) {
    expect(timesOf(`${slow}; when x - 1000 > ${level}: n = n + 1`, { rtol: 1e-10 })).toHaveLength(4);
    expect(timesOf(`${slow}; when x == 1000 - ${level}: n = n + 1`, { rtol: 1e-10 })).toHaveLength(6);
  }
});

test('a slider moves set times, and repeats land on round times up to their last', () => {
  const text = `${STILL}; T = 5; twice = 2*T; at twice: n = 1; every 0.1, until 0.3: x = x + 1`;
  expect(timesOf(text, { values: { T: 7 } })).toEqual([0.1, 0.2, 0.3, 14]);
  expect(timesOf(text, { values: { T: 70 } })).toHaveLength(3);
});

test('events of one moment all count, in the order written, and then those that they set off', () => {
  const trajectory = run(`${STILL}; when x > 5: x = x + 100; at 1: x = x + 3; when t >= 1: x = 2*x; at 1: x = x + 1`);
  expect(valuesOf(trajectory, 'x', 1)).toEqual([107]);
});

test('an event moves a jump in the rates, and leaves initial values as they were', () => {
  const text = 'time: 1000; T = 5000; x(0) = T; dx/dt = (t > T and t < T + 0.5)*x(0); at 10: T = t + 500';
  expectClose(valuesOf(run(text), 'x', 1000)[0], 7500, 1e-9);
});

test('what an event empties can fill again from 0', () => {
  const text = 'time: 2; a(0) = 1; b(0) = 1; c(0) = 1; da/dt = 1; db/dt = a^3; dc/dt = b^2; at 1: a = 0, b = 0, c = 0';
  expectClose(valuesOf(run(text), 'c', 2)[0], 1 / 144, 1e-6);
});

test('a timed change covers a parameter for a while, and the event’s value is there when it ends', () => {
  const interventions = [{ parameter: 'k', value: 3, from: 1, until: 3 }];
  expect(valuesOf(run(`${DECAY}; at 2: k = k/2`, { interventions }), 'k', 0, 2, 3)).toEqual([1, 3, 0.5]);
});

test('the season of the day is not left in a parameter that an event scales', () => {
  const seasons = reseasoned({ values: {}, seasonal: [] }, ['k']);
  expect(valuesOf(run(`${DECAY}; half = k/2; at 2: k = half`, seasons), 'k', 3)).toEqual([0.5]);
});

test.each([
  [`${STILL}; when x < 1: x = 2; when x > 1: x = 0 "Undo"`, /“(when x < 1|Undo)” fires without end at t = 0/],
  [`${DECAY}; when x < 0.5: k = -1; when x > 0.5: k = 1`, /“when x [<>] 0.5” fires without end at t = 0.693/],
  [
    'time: 9; h(0) = 1; v(0) = 0; dh/dt = v; dv/dt = -2; when h < 0: v = -v/2 "Bounce"',
    /“Bounce” fires without end at t = 3/,
  ],
  ['time: 9; h(0) = 1; v(0) = 0; dh/dt = v; dv/dt = -2; when h < 0: v = -v/2, h = 0', /“when h < 0” .* t = 3/],
  [`${DECAY}; when x < 0.5: x = 0.500001`, /“when x < 0.5” has fired 10,001 times/],
  [`${DECAY}; when x < 0.5: x = 0.5`, /“when x < 0.5” fires without end/],
  [`${DECAY}; every 1e-9: x = 1`, /more than 10,000 times/],
  [`${DECAY}; every n: x = 1`, /period above 0/],
  [`${DECAY}; at 1: x = 1/n`, /gives x a value that is not a number/],
])('%s is stopped, naming the event', (text, message) => expect(() => run(text)).toThrow(message));

test('resets that shrink to nothing are followed past the time at which they crowd', () => {
  const trajectory = run('time: 5; x(0) = 0; dx/dt = 1; when x > 1 - t/2: x = 0');
  expectClose(valuesOf(trajectory, 'x', 5)[0], 3, 1e-9);
});

test('a run can be advanced in stretches, and an event applied by hand', () => {
  const pulsed = { model: inline(`${DECAY}; every 2: x = x + 1, k = k/2`), values: {} };
  const start = { t: 0, state: Float64Array.of(1), values: {} };
  const { end } = advance(pulsed, advance(pulsed, start, 2).end, 3);
  expectClose(end.state[0], (1 + Math.exp(-2)) * Math.exp(-0.5), 1e-6);
  expect(applyEvent(pulsed, pulsed.model.events[0], start)).toMatchObject({
    state: Float64Array.of(2),
    values: { k: 0.5 },
  });
});

describe('an epidemic with events', () => {
  const outcomeOf = (line) =>
    computeOutcome({ run: { model: parseModel(`${SIR}\n${line}`), values: {} }, window: null });

  test('the peak is at the lockdown, R(t) drops there, and the story does not lean on R_eff', () => {
    const { totals, inTime, series, story, reproduction } = outcomeOf('when I > 100: beta = 0.03');
    expectClose(totals.peak.value, 100, 1e-9);
    expectClose(totals.infections, 999 - series.get('S').at(-1), 1e-6);
    expectClose(inTime.curves[0].at(-1), (0.2 * series.get('S').at(-1)) / 1000, 1e-6);
    expectClose(reproduction.Reff, 2, 1e-9);
    expect(worded(story)).toEqual({
      tone: 'mixed',
      text: expect.stringMatching(/^With the events, the infectious reach 100 /),
    });
  });

  test('the peak just before a jump is found among thousands of events', () => {
    const { totals } = outcomeOf('at 0: beta = 0, gamma = 0, tau = -0.01\nevery 0.1: R = R\nat 300.05: I = 0');
    expectClose(totals.peak.value, Math.exp(3.0005), 1e-7);
  });

  test('an event that never happens changes nothing', () => {
    const [plain, idle] = ['', 'when I > 5000: beta = 0'].map(outcomeOf);
    expect([idle.totals, idle.story]).toEqual([plain.totals, plain.story]);
  });

  test('the command line fits the day and the strength of a lockdown, and says what analyze leaves out', async () => {
    const text = `${SIR}\nday = 20 in [5, 60]\nlow = 0.15 in [0, 0.3]\nat day: beta = low`;
    const file = scratchFile('lockdown.model', text);
    const days = Array.from({ length: 80 }, (_, day) => day);
    const truth = solve({ model: parseModel(text), values: { day: 27.4, low: 0.08 }, rtol: 1e-10 });
    const left = valuesOf(truth, 'S', ...days, 80);
    const data = scratchFile(
      'cases.csv',
      ['day,cases', ...days.map((day) => `${day},${left[day] - left[day + 1]}`)].join('\n'),
    );
    const flags = ['--fit', 'day,low', '--likelihood', 'least-squares', '--reporting', '1', '--starts', '2'];
    const { values } = JSON.parse(await dispatch(['fit', file, data, ...flags], () => {}));
    expectClose(values.day, 27.4, 1e-3);
    expectClose(values.low, 0.08, 1e-3);
    const said = [];
    await dispatch(['analyze', file], (message) => said.push(message));
    expect(said).toEqual([expect.stringContaining('without the model’s events')]);
  });

  test('the report lists the events that its numbers leave out', () => {
    expect(steadyAnalysis(parseModel(`${SIR}\nat 20: beta = 0`), {}).eventsLeftOut).toEqual(['at 20: beta = 0']);
  });
});
