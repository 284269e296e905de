import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { formatMessage } from '../src/model/message';
import { slidersOf, valueAtPosition } from '../src/model/sliders';
import { parseModel } from '../src/model/text/parseModel';
import { modelOf } from '../src/scenario/scenario';

export const fixturePath = (name) => `${import.meta.dirname}/fixtures/${name}`;
export const fixture = (name) => readFileSync(fixturePath(name), 'utf8');
export const paperModel = (id) => modelOf({ paper: id });

const BUILT_IN = { enagi: 'enagi-2019', osisiogu: 'osisiogu', eli: 'eli-2022', 'chitnis-malaria': null };

/** Every reference case, on the reference's equations and on the built-in flows. */
export const referenceCases = Object.entries(BUILT_IN).flatMap(([file, paper]) => {
  const models = [
    ['equations', parseModel(fixture(`reference/${file}.model`))],
    ...(paper ? [['flows', paperModel(paper)]] : []),
  ];
  return JSON.parse(fixture(`reference/${file}.json`)).flatMap((expected) =>
    models.map(([form, model]) => ({
      name: `${file} ${form} ${JSON.stringify(expected.set)}`,
      model,
      values: expected.set,
      expected,
    })),
  );
});

/** A result with each message in it put into words. */
export function worded(value) {
  if (Array.isArray(value)) return value.map(worded);
  if (value?.constructor !== Object) return value;
  if ('english' in value) return formatMessage(value);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, worded(each)]));
}

export function expectClose(actual, expected, relative, what = '') {
  expect(typeof actual, what).toBe('number');
  expect(Math.abs(actual - expected), `${what}: got ${actual}, expected ${expected}`).toBeLessThanOrEqual(
    relative * Math.abs(expected),
  );
}

export const SIR = `title: SIR with treatment
time: 365 days                  # the span; the unit is optional
infected: I
controls: tau
beta = 0.3 in [0, 1] "Transmission rate"
gamma = 1/10
tau = 0.05
S(0) = 999 "Susceptible"
I(0) = 1
R(0) = 0
N = S + I + R
dS/dt = -beta*S*I/N
dI/dt = beta*S*I/N - (gamma + tau)*I
dR/dt = (gamma + tau)*I`;

/** Statements separated by semicolons, for brevity. */
export const inline = (text) => parseModel(text.replaceAll(/;\s*/g, '\n'));

/** Every slider of a model at a random position. */
export const randomValues = (model, random) =>
  Object.fromEntries(slidersOf(model).map((slider) => [slider.name, valueAtPosition(slider, random())]));

/** 10,000 people, 10 of them infectious, and R₀ = 3. */
export const CLOSED_SIR = `time: 300 days\ninfected: I\nbeta = 0.3\ngamma = 0.1\nN = 10000\nS(0) = 9990\nI(0) = 10\nR(0) = 0
S -> I: beta*S*I/N\nI -> R: gamma*I`;

export const HOST_AND_VECTOR = `infected: I_h, I_v\na = 0.4; b = 0.3; c = 0.4; gamma = 0.1; mu = 0.1
S_h(0) = 990; I_h(0) = 10; S_v(0) = 2000; I_v(0) = 0
host "People": S_h, I_h\nhost "Mosquitoes": S_v, I_v
S_h -> I_h: a*b*S_h*I_v/1000\nI_h -> S_h: gamma*I_h\nS_v -> I_v: a*c*S_v*I_h/1000\nI_v -> S_v: mu*I_v`;
