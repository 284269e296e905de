import { exampleScenario } from '../../src/papers/example';
import { presetScenario } from '../../src/papers/scenarios';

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
  'awkward names and text': presetScenario({ text: AWKWARD }),
}).map(([name, scenario]) => ({ name, scenario }));
