import { PAPERS } from '../../src/papers';
import { presetScenario } from '../../src/scenario/scenario';
import { SIR } from '../support';

export const scenarioOf = (text) => presetScenario({ text });
const range = (count) => Array.from({ length: count }, (_, i) => i);

export const ODD_WORDS = 'a\\input{x} 5% $& ^^5c <b>&amp; ~_ [*] -- βΑο Ọ̀ṣẹ́ ₦ 拉沙 🦠 end';

const ODD = `title: ${ODD_WORDS} \u0007
time: 50 days
infected: I
host "]]> \\end{longtable} & %": S, I
beta = 0.3 "[1] ${ODD_WORDS} #1 \u0001"
gamma = 0.1 "${'W'.repeat(150)}"
${'a_very_long_name_'.repeat(5)}x = 1e-30
S(0) = 1000 - I(0) "${ODD_WORDS}"
I(0) = 1 "* \\\\ }{"
dS/dt = -beta*S*I/1000 + gamma*I
dI/dt = beta*S*I/1000 - gamma*I*if(S > 0 and not I < 0, 1, abs(sqrt(2)))
every 10, from 5, until 40: S = S + 0.1*I, I = 0.9*I "${ODD_WORDS}"
when I > 300: beta = 0.1
claim "${ODD_WORDS}": R0 = beta/gamma`;

const terms = range(30)
  .map((i) => `rate_${i}*S`)
  .join(' + ');
const LONG = `infected: I
${range(30)
  .map((i) => `rate_${i} = 0.001`)
  .join('\n')}
S(0) = 10; I(0) = 1
dS/dt = 1 - 0.1*S - S*I*exp(-(${terms})^2)*(${terms})/(1 + ${terms})
dI/dt = S*I*exp(-(${terms})^2)*(${terms})/(1 + ${terms}) - 0.5*I`;

const CHAIN = `infected: ${range(198)
  .map((i) => `I_${i}`)
  .join(', ')}
time: 20
beta = 0.3; k = 20
S(0) = 999; R(0) = 0
${range(198)
  .map((i) => `I_${i}(0) = ${i === 0 ? 1 : 0}`)
  .join('\n')}
S -> I_0: beta*S*(${range(198)
  .map((i) => `I_${i}`)
  .join(' + ')})/1000
${range(198)
  .map((i) => `I_${i} -> ${i === 197 ? 'R' : `I_${i + 1}`}: k*I_${i}`)
  .join('\n')}`;

export const AWKWARD = {
  'odd words': scenarioOf(ODD),
  'long equations': scenarioOf(LONG),
  'no infected line': scenarioOf(SIR.replace('infected: I\n', '')),
  'infection from outside': scenarioOf("infected: I\nS(0) = 9; I(0) = 0\nS' = 1 - 0.2*S\nI' = 0.1*S - I"),
  'a run that fails': scenarioOf("x(0) = 1\nx' = x^2"),
  'timed changes and seasons': {
    ...scenarioOf(SIR),
    interventions: [{ parameter: 'tau', value: 0.2, from: 10, until: null }],
    seasonal: ['beta'],
  },
};

export const ALL_CASES = {
  ...Object.fromEntries(
    PAPERS.flatMap(({ id, presets }) =>
      presets.map((preset) => [`${id} ${preset.id}`, presetScenario({ paper: id }, preset.id)]),
    ),
  ),
  ...AWKWARD,
  '200 compartments': scenarioOf(CHAIN),
};
