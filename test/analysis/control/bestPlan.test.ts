import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { bestConstant, bestPlan, compareStrategies } from '../../../src/analysis/control/bestPlan';
import { runningCost } from '../../../src/analysis/control/defaultCosts';
import { runFollowing } from '../../../src/analysis/control/plan';
import { Problem } from '../../../src/analysis/control/problem';
import { solve } from '../../../src/analysis/simulation/trajectory';
import { presetScenario, runOf } from '../../../src/scenario/scenario';

function requestOf(text: string) {
  const run = runOf(presetScenario({ text }));
  return { run, cost: run.model.minimize ?? 0 };
}
const fixture = (name: string) => readFileSync(`test/fixtures/control/${name}.model`, 'utf8');
const steered = (cost: string, range: string, rate = 'u') =>
  `time: 2\ncontrols: u\nminimize: ${cost}\nu = 0 in ${range}\nk = 1\nx(0) = 1\ndx/dt = ${rate}`;

describe('the adjoint gradient', () => {
  it.each([
    ['an epidemic', fixture('three-controls')],
    [
      'a stiff, forced model',
      `${steered('y^2 + u*x', '[0, 1]', 'k*sin(t) - u*x')}\ny(0) = 0\ndy/dt = 1e5*(x - y)\nat 0.7: k = 3`,
    ],
  ])('agrees with finite differences for %s', (_, text) => {
    const request = requestOf(text);
    const problem = new Problem(request);
    const { controls, until } = request.run.model;
    const objective = problem.objective([0, 0.1 * until, 0.5 * until, until], controls);
    const point = Float64Array.from({ length: 3 * controls.length }, (_, i) => 0.1 + 0.05 * i);
    const nudged = (i: number, by: number) => objective(point.map((x, k) => (k === i ? x + by : x))).value;
    for (const [i, slope] of objective(point).slope().gradient.entries())
      expect(slope / ((nudged(i, 1e-4) - nudged(i, -1e-4)) / 2e-4)).toBeCloseTo(1, 4);
  });
});

describe('the best plan', () => {
  it.each([
    ['linear-quadratic', steered('x^2 + u^2', '[-2, 2]'), Math.tanh(2)],
    ['singular', steered('x^2', '[-1, 1]'), 1 / 3],
    // Reinvest everything until t = 1, then nothing.
    ['bang-bang', steered('(u - 1)*x', '[0, 1]', 'u*x'), -Math.E],
  ])('has the exact cost of a %s problem', (_, text, exact) => {
    const { cost, converged } = bestPlan(requestOf(text));
    expect(converged).toBe(true);
    expect(Math.abs(cost / exact - 1)).toBeLessThan(1e-4);
  });

  it('places a switch that is not on the first grid', () => {
    const { times, controls } = bestPlan(requestOf(steered('x + 0.7321*u', '[0, 1]', '-u'))).schedule;
    const effort = controls[0].values.reduce((sum, u, k) => sum + u * (times[k + 1] - times[k]), 0);
    expect(effort).toBeCloseTo(2 - 0.7321, 2);
  });

  it('finds the published optimum, which an ordinary run of the plan repeats', () => {
    const request = requestOf(fixture('two-strain-tb'));
    const [first, second, both] = compareStrategies(request).strategies;
    expect(Math.abs(both.cost / 5152.0731 - 1)).toBeLessThan(1e-4);
    expect(both.cost).toBeLessThan(Math.min(first.cost, second.cost, bestConstant(request).cost));
    expect(solve(runFollowing(request.run, both.schedule)).totals([request.cost])[0]).toBeCloseTo(both.cost, 1);
  });

  it.each([
    [`${steered('x', '[0, 1]')}\nat 1: x = 2 "Pulse"`, /event “Pulse”/],
    [steered('x', '[0, 1]', 'if(x > 2, 0, u)'), /rate of x has a condition/],
    [steered('x', '[0, 1]').replace(' in [0, 1]', ''), /u needs a range/],
    [steered('x + u', '[0, 1]', '-x'), /No rate depends on this model’s controls/],
  ])('refuses what it cannot answer: %#', (text, message) => {
    expect(() => bestPlan(requestOf(text))).toThrow(message);
  });
});

describe('spending', () => {
  const cases = '(1 - u)*0.001*S*I';
  it.each([
    [`100*${cases} + 50*u^2`, '50*u^2'],
    ['100*cases + 50*u^2', '50*u^2'],
    ['whole', '50*u^2 + 3*v*S'],
    ['exp(-0.01*t)*(100*cases + 3*v*S)/2', 'exp(-0.01*t)*3*v*S/2'],
    ['I + 50*u^2 + 9000*v^2 - 20*u*v', '50*u^2 + 9000*v^2 - 20*u*v'],
    ['-(S - 50*u^2 - cases)', '50*u^2'],
  ])('in %s is %s, and the cases that a control prevents are less illness', (cost, spent) => {
    const textWith = (minimize) => `time: 20\ninfected: I\ncontrols: u, v\nminimize: ${minimize}
u = 0 in [0, 1]; v = 0 in [0, 0.1]
S(0) = 500; I(0) = 10
cases = ${cases}
whole = 100*cases + 50*u^2 + 3*v*S
S -> I: cases\nS -> : v*S\nI -> : 0.2*I`;
    const efforts = { times: [0, 5, 20], point: Float64Array.of(0.6, 0.2, 0.1, 0.5) };
    const [outcome, alone] = [cost, spent].map((each) => new Problem(requestOf(textWith(each))).confirm(efforts));
    expect(outcome.spending / alone.cost).toBeCloseTo(1, 8);
    expect(outcome.spending + outcome.illness).toBeCloseTo(outcome.cost, 6);
  });

  it('leaves the cost of illness as the price of the infections and deaths, where a control is in the incidence', () => {
    const run = runOf(presetScenario({ paper: 'eli-2022' }, 'field'));
    const ranges = { tau: { min: 0, max: 1 }, delta_2: { min: 0, max: 0.01 } };
    const cost = runningCost(run.model, { perCase: 100, perDeath: 7, controls: { tau: 50, delta_2: 50 } }, ranges);
    const { spending, illness, infections, deaths } = bestPlan({ run, ranges, cost, controls: ['tau'] });
    expect(spending).toBeGreaterThan(0);
    expect(illness / (100 * infections + 7 * deaths)).toBeCloseTo(1, 8);
  });
});
