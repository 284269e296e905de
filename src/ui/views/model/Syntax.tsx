import { ROLE_NAMES } from '../../../model/roles';
import { FUNCTION_NAMES } from '../../../model/text/explicit';
import { Dialog } from '../../controls/Dialog';
import { Table } from '../../controls/Table';

const LINES = [
  ['beta = 0.3', 'A parameter, with a slider'],
  ['beta = 0.3 in [0, 1] "Transmission"', 'The same, with a range and a label'],
  ['tau = 0.1 as treatment', 'A role, by which Compare matches it'],
  ['S(0) = 999', 'An initial value: one for each compartment'],
  ['N = S + I + R', 'A definition, which can be plotted'],
  ['dS/dt = -beta*S*I/N', 'An equation; S′ works too'],
  ['S -> I: beta*S*I/N', 'A flow, in place of equations. Leave out an end for births or deaths'],
  ['at 20: beta = 0.05 "Lockdown"', 'An event: new values for parameters or compartments'],
  ['every 365, from 100: S = 0.2*S, V = V + 0.8*S', 'An event that repeats. Add “until 1000” to end it'],
  ['when I > 100: beta = 0.1', 'An event, each time that the condition becomes true'],
  ['infected: E, I', 'Needed for reproduction numbers'],
  ['controls: tau', 'Interventions, set to 0 for R₀'],
  ['time: 365 days', 'The span; t is time in any expression'],
  ['minimize: I + 100*u^2', 'The cost in each unit of time, which the best plan for the controls makes least'],
  ['period: 365', 'The time after which the rates repeat, if the text does not make it plain'],
  ['new infections into E: beta*S*I/N', 'Overrules what counts as a new infection'],
  ['disease-free: S = 1000', 'States the disease-free state'],
  ['host "Rodents": S_R, I_R', 'Names a population. The totals count those named as people'],
  ['environment: W', 'Virus in water or on surfaces, which is no host'],
  ['counters: C', 'Running totals, which hold nobody'],
  ['claim "(12)": R0 = beta/gamma', 'A paper’s formula, for the Check view to test. “R0 of I” is for I’s population'],
  ['claim "Table 2": Reff = 3.17', 'A number, tested to the digits printed'],
  ['claim "Table 3": sensitivity of Reff to gamma = -0.833', 'A sensitivity index'],
  ['claim "(9)": endemic S = N/R0', 'An equilibrium; “disease-free” works too'],
  ['claim "Lemma 1": always S + I + R <= Lambda/mu', 'A region that no run leaves'],
  ['claim "Theorem 2": dies out if Reff < 1', 'A threshold, tested by a search'],
  ['claim "Figure 4": I falls as tau rises', 'A trend over a slider’s range'],
];

export function Syntax({ onClose }: { onClose(): void }) {
  return (
    <Dialog title="How to write a model" onClose={onClose}>
      <p>
        One statement to a line, in any order. Greek letters and products such as <code>β S I</code> can be pasted as
        they are. A # starts a comment.
      </p>
      <Table
        label="Statements"
        head={['Write', 'For']}
        rows={LINES.map(([code, meaning]) => ({ key: code, cells: [<code key="code">{code}</code>, meaning] }))}
      />
      <p className="note">Functions: {[...FUNCTION_NAMES].join(', ')}.</p>
      <p className="note">Roles: {ROLE_NAMES.join(', ')}.</p>
    </Dialog>
  );
}
