import { describe, expect, it } from 'vitest';
import problems from '../fixtures/control/ipopt.json';
import { CLOSED_SIR } from '../support';
import { answerTo, printed, scratchFile } from './support';

const optimize = async (lines) => JSON.parse(await printed('optimize', scratchFile('plan.model', lines.join('\n'))));
const linesOf = (start) => problems.find(({ name }) => name.startsWith(start)).lines;

describe('optimize', () => {
  it.each(problems)('agrees with IPOPT on $name', async ({ lines, cost, averted }) => {
    const plan = await optimize(lines);
    expect(plan.converged).toBe(true);
    expect(Math.abs(plan.cost / cost - 1)).toBeLessThan(1e-4);
    expect(Math.abs(plan.averted / averted - 1)).toBeLessThan(1e-3);
  });

  it('tries more than four controls each alone and all together', async () => {
    const { strategies, controls, times } = await optimize(linesOf('five controls'));
    expect(strategies.map((one) => one.controls.join(' '))).toEqual(['u1', 'u2', 'u3', 'u4', 'u5', 'u1 u2 u3 u4 u5']);
    expect(controls.u3).toHaveLength(times.length);
    expect(Math.max(...controls.u3)).toBeLessThanOrEqual(0.2);
  });

  it.each([
    ['controls:', /no controls/],
    ['minimize:', /states no cost/],
  ])('asks for a missing “%s” line', async (line, message) => {
    await expect(optimize(linesOf('a lockdown').filter((one) => !one.startsWith(line)))).rejects.toThrow(message);
  });
});

it('a control whose 0 is the most effort gets a caution beside R₀, and no ranking', async () => {
  const text = `${CLOSED_SIR.replace('beta*S', 'c*beta*S')}\ncontrols: c\nc = 1 in [0.2, 1]\nminimize: 10*I + 2000*(1 - c)^2`;
  expect((await answerTo('analyze', text)).caution).toContain('stops all transmission');
  expect((await answerTo('optimize', text)).strategies).toMatchObject([{ converged: true, verdict: null }]);
});
