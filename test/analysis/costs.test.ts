import { describe, expect, it } from 'vitest';
import { conditionsOf } from '../../src/analysis/control/conditions';
import { costEffectiveness, whatToDo } from '../../src/analysis/control/costEffectiveness';
import { defaultCosts, runningCost } from '../../src/analysis/control/defaultCosts';
import { solve } from '../../src/analysis/simulation/trajectory';
import { type Expr, evaluate } from '../../src/model/expr';
import { formatMessage } from '../../src/model/message';
import { parseModel } from '../../src/model/text/parseModel';
import { printModel } from '../../src/model/text/printModel';
import { modelOf } from '../../src/scenario/scenario';

const textWith = (cost: string) => `infected: I\ncontrols: u, v\nminimise: ${cost}
beta = 0.4; gamma = 0.1; minimize = 3
u = 0.1 in [0.1, 0.9]; v = 0 in [0, 0.5]
S(0) = 990; I(0) = 10; R(0) = 0
N = S + I + R
lambda = (1 - u)*beta*I/N
S' = 2 - lambda*S - 0.01*S
I' = lambda*S - (gamma + v + 0.02)*I
R' = (gamma + v)*I - 0.01*R`;

function seeded(seed: number) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

it('keeps a cost through export, and leaves its keyword free as a name', () => {
  const model = parseModel(textWith('minimize*I'));
  expect(parseModel(printModel(model)).minimize).toEqual({ op: '*', args: ['minimize', 'I'] });
});

describe('default costs', () => {
  const model = parseModel(textWith('I'));
  it('make some effort better than none or all', () => {
    const cost = runningCost(model, defaultCosts({ model, values: {} }));
    const [none, some, all] = [0, 0.1, 0.5].map((v) => solve({ model, values: { v } }).totals([cost])[0]);
    expect(some).toBeLessThan(Math.min(none, all));
  });
  it('put a price on deaths only where the model counts them', () => {
    const counted = parseModel(`${textWith('I')}\ndeaths: 0.01*I`);
    const uncounted = { ...counted, measures: { ...counted.measures, deaths: null } };
    expect(defaultCosts({ model: counted, values: {} }).perDeath).toBeGreaterThan(0);
    expect(defaultCosts({ model: uncounted, values: {} }).perDeath).toBe(0);
  });
  it('charge a quarter for half the range', () => {
    const cost = runningCost(model, { perCase: 0, perDeath: 0, controls: { u: 8, v: 0 } });
    expect(evaluate(cost, () => 0.5)).toBeCloseTo(2, 12);
  });
});

describe('cost-effectiveness', () => {
  const strategies = (points: number[][]) =>
    points.map(([averted, spending], i) => ({
      controls: [`u${i}`],
      averted,
      spending,
      illnessCost: 1000 - 20 * averted,
    }));
  it('says when a plan saves lives but adds infections', () => {
    const treating = { controls: ['u'], spending: 100, illnessCost: 500, averted: -30, deathsAverted: 20 };
    expect(formatMessage(whatToDo([treating], 1000))).toMatch(
      /saves 400 more .* adds 30 infections\. There are 20 fewer deaths\.$/,
    );
  });
  it('ranks a worked example', () => {
    const all = strategies([
      [0, 5],
      [10, 50],
      [10, 50],
      [15, 200],
      [20, 180],
      [30, 250],
      [40, 650],
    ]);
    expect(costEffectiveness(all).map((each) => [each.verdict, each.incrementalRatio])).toEqual([
      ['averts nothing', null],
      ['frontier', 5],
      ['tied', null],
      ['dominated', null],
      ['extended', null],
      ['frontier', 10],
      ['frontier', 40],
    ]);
    expect(formatMessage(whatToDo(all, 1000))).toBe(
      'At these costs, use u5: this plan spends 250, saves 350 more than it spends, and averts 30 infections.',
    );
    expect(formatMessage(whatToDo(all.slice(0, 1), 1000))).toContain('no plan');
  });
  it('keeps just those that no mixture of two others beats', () => {
    const random = seeded(7);
    for (let trial = 0; trial < 200; trial++) {
      const points = Array.from({ length: 8 }, () => [random() - 0.1, random()]);
      for (const { averted, spending, verdict } of costEffectiveness(strategies(points), 0)) {
        const others = [[0, 0], ...points.filter(([x]) => x !== averted)];
        const isBeaten = others.some(
          ([x, y]) =>
            x >= averted &&
            (y <= spending ||
              others.some(([a, b]) => a < averted && b + ((y - b) * (averted - a)) / (x - a) < spending)),
        );
        const where = `${averted} for ${spending} among ${JSON.stringify(points)}`;
        if (isBeaten) expect(verdict, where).not.toBe('frontier');
        else expect(verdict, where).toBe('frontier');
      }
    }
  });
});

describe('the conditions for a best plan', () => {
  const own = (cost: string, forms: string) => {
    const model = parseModel(textWith(cost));
    return { model, cost: model.minimize ?? 0, forms };
  };
  const paper = (id: string) => {
    const model = modelOf({ paper: id });
    const controls = Object.fromEntries(model.controls.map((name) => [name, 3]));
    return { model, cost: runningCost(model, { perCase: 2, perDeath: 0, controls }), forms: 'quadratic' };
  };
  it.each([
    own('I + 5*(u - 0.1)^2 + u*v + 3*v*I', 'quadratic linear'),
    own('I^2/N + u^3 + abs(v - 0.2)', 'other other'),
    own('lambda*S + if(u > 0.5, 1, 0) + minimize/2*v^2*I', 'other quadratic'),
    paper('enagi-2020'),
    paper('osisiogu'),
  ])('agree with finite differences of the Hamiltonian: $forms', ({ model, cost, forms }) => {
    const { hamiltonian, adjoints, controls } = conditionsOf(model, cost);
    expect(controls.map(({ form }) => form).join(' ')).toContain(forms);
    const random = seeded(11);
    const point = new Map<string, number>();
    const at = (expr: Expr, moved = '', by = 0): number =>
      evaluate(expr, (name) => {
        const definition = model.definitions.find((each) => each.name === name);
        if (definition) return at(definition.expr, moved, by);
        if (!point.has(name)) point.set(name, 0.3 + random());
        return (point.get(name) ?? 0) + (name === moved ? by : 0);
      });
    const plain = (moved = '', by = 0) =>
      model.compartments.reduce(
        (total, { rate }, i) => total + at(adjoints[i].name) * at(rate, moved, by),
        at(cost, moved, by),
      );
    const slopeBy = (name: string, by = 0) => (plain(name, by + 1e-5) - plain(name, by - 1e-5)) / 2e-5;
    expect(at(hamiltonian)).toBeCloseTo(plain(), 9);
    for (const { compartment, rate } of adjoints) expect(at(rate)).toBeCloseTo(-slopeBy(compartment), 5);
    for (const control of controls) {
      expect(at(control.slope)).toBeCloseTo(slopeBy(control.name), 5);
      if (control.form === 'quadratic')
        expect(slopeBy(control.name, at(control.numerator) / at(control.curvature) - at(control.name))).toBeCloseTo(
          0,
          5,
        );
    }
  });
});
