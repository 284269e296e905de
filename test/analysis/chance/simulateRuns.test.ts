import { describe, expect, it } from 'vitest';
import type { RunsRequest } from '../../../src/analysis/chance/runs';
import { simulateRuns } from '../../../src/analysis/chance/simulateRuns';
import { solve } from '../../../src/analysis/simulation/trajectory';
import { dispatch } from '../../../src/cli/commands';
import type { Run } from '../../../src/model/scenario';
import { parseModel } from '../../../src/model/text/parseModel';
import { scratchFile } from '../../cli/support';

const runOf = (text: string, settings: Partial<Run> = {}): Run => ({
  model: parseModel(text),
  values: {},
  ...settings,
});

function simulate(run: string | Run, count: number, request: Partial<RunsRequest> = {}) {
  const whole = typeof run === 'string' ? runOf(run) : run;
  return simulateRuns(whole, { seed: 1, first: 0, count, times: [whole.model.until], ...request });
}

function moments(values: Float64Array) {
  const mean = values.reduce((a, b) => a + b) / values.length;
  return { mean, variance: values.reduce((a, b) => a + (b - mean) ** 2, 0) / (values.length - 1) };
}

/** The measures of the Discrete Stochastic Model Test Suite. */
function expectMoments(values: Float64Array, mean: number, variance: number) {
  const found = moments(values);
  expect(Math.abs(found.mean - mean) * Math.sqrt(values.length / variance)).toBeLessThan(3.5);
  expect(Math.abs(found.variance / variance - 1) * Math.sqrt(values.length / 2)).toBeLessThan(5);
}

const sir = (people: number, cases: number, until = 1000) =>
  `time: ${until}\ninfected: I\nS(0) = ${people - cases}\nI(0) = ${cases}\nR(0) = 0\nN = S + I + R\nS -> I: 2*S*I/N\nI -> R: I\n`;

describe('the exact method', () => {
  it('gives the final sizes of a small SIR', () => {
    const exact = new Float64Array(8);
    const follow = (s: number, i: number, chance: number): void => {
      const infects = s / 4 / (s / 4 + 1);
      if (i === 0) exact[7 - s] += chance;
      if (i > 0 && s > 0) follow(s - 1, i + 1, chance * infects);
      if (i > 0) follow(s, i - 1, chance * (1 - infects));
    };
    follow(7, 1, 1);
    const sizes = simulate(sir(8, 1), 20_000).infections as Float64Array;
    const chiSquare = exact.reduce(
      (sum, chance, k) => sum + (sizes.filter((size) => size === k).length - 20_000 * chance) ** 2 / (20_000 * chance),
      0,
    );
    expect(chiSquare).toBeLessThan(24.3);
  });

  it('follows birth and death', () => {
    const growth = Math.exp(-0.5);
    const [last] = simulate('time: 5\nX(0) = 50\n-> X: X\nX -> : 1.1*X', 4000).columns;
    expectMoments(last, 50 * growth, 50 * 21 * growth * (1 - growth));
  });

  it.each([
    ['20*(1 + sin(t))', 20 * (11 - Math.cos(10))],
    ['if(t > 5 and t < 5.000001, 3e7, 0)', 30],
    ['10*(mod(t, 2) < 0.5) + t^2/10', 25 + 100 / 3],
    ['100*exp(-(20*(t - 3))^2)', 5 * Math.sqrt(Math.PI)],
    ['if(t > 6, sqrt(t - 6), 0)*3', 16],
  ])('counts Poisson arrivals at the rate %s', (rate, mean) => {
    expectMoments(simulate(`time: 10\nX(0) = 0\n-> X: ${rate}`, 1500).columns[0], mean, mean);
  });

  it('follows seasons and timed changes', () => {
    const run = runOf('time: 200 days\nk = 1\nX(0) = 0\n-> X: k\nX -> : 0.01*X', {
      seasonal: ['k'],
      interventions: [{ parameter: 'k', value: 9, from: 50, until: 52 }],
    });
    const [[mean]] = solve(run).sample(['X'], [200]);
    expectMoments(simulate(run, 2000).columns[0], mean, mean);
  });

  it('follows a model too wide to update event by event', () => {
    const stages = Array.from({ length: 40 }, (_, i) => `X${i}`);
    const flows = stages.map(
      (name, i) => `${name}(0) = ${i ? 0 : 30}\n${name} -> ${stages[(i + 1) % 40]}: ${name}*(1 + 1e-12*W)`,
    );
    const [left] = simulate(
      `time: 1\nW = ${stages.map((name) => `${name}^2`).join(' + ')}\n${flows.join('\n')}`,
      1000,
    ).columns;
    expectMoments(left, 30 / Math.E, (30 / Math.E) * (1 - 1 / Math.E));
  });

  it('gives a run the same result in any batch and at any sampling', () => {
    const all = simulate(sir(200, 3), 10).infections as Float64Array;
    expect(simulate(sir(200, 3), 4, { first: 6, times: [7, 1, 1000] }).infections).toEqual(all.slice(6));
    expect(simulate(sir(200, 3), 10, { seed: 2 }).infections).not.toEqual(all);
  });
});

describe('events with chance', () => {
  it('move each individual by its own chance, and lose nobody', () => {
    const text = 'time: 2\nS(0) = 100\nV(0) = 0\nS -> V: 0.1*S\nat 2: S = 0.7*S, V = V + 0.3*S';
    const [left, moved] = simulate(text, 3000).columns;
    const stays = 0.7 * Math.exp(-0.2);
    expectMoments(left, 100 * stays, 100 * stays * (1 - stays));
    expect([...left].filter((count) => !Number.isInteger(count))).toEqual([]);
    expect(new Set(Array.from(left, (count, r) => count + moved[r]))).toEqual(new Set([100]));
  });

  it('happen at the very jump that makes a condition true', () => {
    expect(new Set(simulate('time: 9\nk = 50\nX(0) = 0\n-> X: k\nwhen X >= 17: k = 0', 50).columns[0])).toEqual(
      new Set([17]),
    );
  });

  it.each(['t >= 2.5', 't == 2.5', 'sin(t) < sin(2.5) and t > 2', 't + 1e-9*X > 2.5'])(
    'happen when %s',
    (condition) => {
      expectMoments(simulate(`time: 9\nk = 2\nX(0) = 0\n-> X: k\nwhen ${condition}: k = 0`, 400).columns[0], 5, 5);
    },
  );
});

describe('tau-leaping', () => {
  it('agrees with the exact method as an epidemic grows', () => {
    const [exact, leapt] = (['exact', 'leap'] as const).map((method) => simulate(sir(50_000, 200, 5), 300, { method }));
    const { mean, variance } = moments(exact.columns[1]);
    const found = moments(leapt.columns[1]);
    expect(Math.abs(found.mean - mean) / Math.sqrt((2 * variance) / 300)).toBeLessThan(3.5);
    expect(Math.abs(Math.log(found.variance / variance))).toBeLessThan(0.4);
    expect(leapt.work).toBeLessThan(exact.work / 2);
  });

  it('is chosen for a large population, and keeps its variance', () => {
    const { method, columns } = simulate('time: 20\nX(0) = 1e6\n-> X: 1e6\nX -> : X', 500);
    expect(method).toBe('leap');
    expectMoments(columns[0], 1e6, 1e6);
  });

  it('keeps the variance where the susceptible are 1 − I', () => {
    const text = "time: 100\ninfected: I\nI(0) = 0.96\nI' = 2.5*I*(1 - I) - 0.1*I";
    const [last] = simulate(text, 600, { population: 1e6, times: [100] }).columns;
    expectMoments(last, 0.96, 0.04 / 1e6);
  });

  it('ends at nobody, never below', () => {
    expect(new Set(simulate('time: 50\nX(0) = 1e7\nX -> : X', 30).columns[0])).toEqual(new Set([0]));
  });
});

describe('what chance says of a model', () => {
  it.each([
    ['X(0) = 3\nX -> : 2', /takes from X|empty/],
    ['X(0) = 0\n-> X: 0.999 + sin(t)', /negative/],
    ['X(0) = 3\nX -> : X\nat 1: X = X - 10', /fewer than no individuals/],
    ['X(0) = 10\n-> X: X', /too many individuals/],
  ])('refuses %j', (text, message) => {
    expect(() => simulate(text, 3)).toThrow(message);
  });

  it.each([
    ["X(0) = 3\nX' = -2", 'not-applicable'],
    ['X(0) = 3\nX -> : X\nat 1: X = X - 10', 'run-failed'],
    ['X(0) = 10\n-> X: X', 'run-failed'],
  ])('gives %j the code %s', (text, code) => {
    expect(() => simulate(text, 3)).toThrow(expect.objectContaining({ code }));
  });

  it('prints means and deviations, with the method and the rounding', async () => {
    const notes: string[] = [];
    const text = 'time: 1\nX(0) = 20.4\nX -> : X';
    const args = ['run', scratchFile('m.model', text), '--runs', '50', '--points', '2'];
    const lines = (await dispatch(args, (note) => notes.push(note))).split('\n');
    const { mean, variance } = moments(simulate(text, 50).columns[0]);
    expect(lines.slice(0, 2)).toEqual(['t,X-mean,X-sd', '0,20,0']);
    expect(lines[2].split(',').map(Number)).toEqual([
      1,
      expect.closeTo(mean, 10),
      expect.closeTo(Math.sqrt(variance), 10),
    ]);
    expect(notes.join(' ')).toMatch(/X\(0\) from 20.4 to 20.*exact method/);
  });
});
