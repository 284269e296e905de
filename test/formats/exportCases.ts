import { reseasoned } from '../../src/model/seasons';
import { exampleScenario } from '../../src/scenario/fit/example';
import { presetScenario } from '../../src/scenario/scenario';

const AWKWARD = String.raw`title: "); system("x") </model> & <b> coding: nonsense
time: 20 days
lambda = 0.3 "a \"label\" <with> & markup \\"
np = 2
c = 0.5
T = -1.5
_hidden = 1e-7
function = 3
state(0) = 10*np
time(0) = state(0)/4
y(0) = 1
pulse = if(t >= 3 and t < 4 or not np, function, 0) + (t > 15)
dstate/dt = -lambda*state + pulse + min(c, y)*abs(T) - _hidden*time(0)
dtime/dt = lambda*state - max(c, 0.1)*time + mod(t, 7)/factorial(function) - -T^2*0.1
dy/dt = sqrt(y)*exp(-t) - log(1 + y) + atan(c)/log10(100) + ceil(c)*tanh(t)/(np*c) + (-T)^-c`;

/** Between epidemics the infected fall far below one person, and the next one grows from there. */
const TROUGH = `time: 20000 days
mu = 0.00005
beta = 0.5
gamma = 0.2
S(0) = 999999
I(0) = 1
R(0) = 0
N = S + I + R
dS/dt = mu*N - beta*S*I/N - mu*S
dI/dt = beta*S*I/N - gamma*I - mu*I
dR/dt = gamma*I - mu*R`;

const FROM_NOTHING = `time: 400
A(0) = 1
B(0) = 0
C(0) = 0
W(0) = 1
Z(0) = 0
dA/dt = -A
dB/dt = A + if(t < 200, -0.5, 0.5)*B
dC/dt = if(t > 300, 1000, 0) - C
dW/dt = Z
dZ/dt = -0.01*W`;

const SIRV = `time: 400 days
infected: I
beta = 0.3
gamma = 0.1
p = 0.2
period = 60
S(0) = 990
I(0) = 10
R(0) = 0
V(0) = 0
N = S + I + R + V
dS/dt = -beta*S*I/N + 0.01*(R + V)
dI/dt = beta*S*I/N - gamma*I
dR/dt = gamma*I - 0.01*R
dV/dt = -0.01*V`;

const PULSES = `${SIRV}
at 0: I = 2*I(0)
at 20: beta = beta/2 "Lockdown <&>"
at 400: V = 0
every period, from 40, until 280: S = (1 - p)*S, V = V + p*S`;

const CONDITIONS = `${SIRV}
names = 0
since = 1000
events(0) = 0
slow(0) = 1000
dslow/dt = 1e-4*cos(t/20)/10
devents/dt = if(t > since + 3 and t < since + 3.5, 1, 0)
when I/N > 0.1: beta = 0.05, since = t
when I < 20, not at the start: beta = 0.3
when t == 33 or mod(t, 70) == 0: names = names + 1
when t >= 101 and t < 101.01: events = events + names
when names > 2, with values from the trigger: S = S - 10, V = V + 10
when names > 2, with values from the trigger: events = V
when slow > 1000.0001: events = events + 100
when names > 2 and V < 1, if still true: I = 0`;

const timed = [
  { parameter: 'nu', value: 0.01, from: 100, until: 300 },
  { parameter: 'nu', value: 0.002, from: 150.5, until: 151.5 },
];

/** Scenarios that every export must carry faithfully. */
export const EXPORT_CASES = Object.entries({
  enagi: presetScenario({ paper: 'enagi-2019' }),
  osisiogu: presetScenario({ paper: 'osisiogu' }),
  eli: presetScenario({ paper: 'eli-2022' }),
  'timed changes': { ...presetScenario({ paper: 'enagi-2019' }, 'field'), interventions: timed },
  seasons: exampleScenario(),
  'events at set times': presetScenario({ text: PULSES }),
  'events on conditions': presetScenario({ text: CONDITIONS }),
  'events with a timed change and seasons on their parameter': {
    ...presetScenario({ text: PULSES }),
    ...reseasoned({ values: {}, seasonal: [] }, ['beta']),
    interventions: [
      { parameter: 'beta', value: 0.5, from: 10, until: 30 },
      { parameter: 'p', value: 0.6, from: 90, until: 170 },
      { parameter: 'period', value: 10, from: 0, until: null },
    ],
  },
  'a deep trough': presetScenario({ text: TROUGH }),
  'values that start at 0, vanish or change sign': presetScenario({ text: FROM_NOTHING }),
  'awkward names and text': presetScenario({ text: AWKWARD }),
}).map(([name, scenario]) => ({ name, scenario }));
