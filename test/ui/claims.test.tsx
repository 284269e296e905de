import { render, screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { reseasoned } from '../../src/model/seasons';
import { presetScenario } from '../../src/scenario/scenario';
import { useWorkspace } from '../../src/store/workspace';
import { ConclusionsTable } from '../../src/ui/comparison/ConclusionsTable';
import { Claims } from '../../src/ui/views/check/Claims';

/** R_eff is beta/gamma = 2 at constant rates. With a latent stage, a season in beta lowers it. */
const SEIS = `time: 700 days
infected: E, I
beta = 0.04; sigma = 0.02; gamma = 0.02
S(0) = 990; E(0) = 0; I(0) = 10
S -> E: beta*S*I/(S + E + I)
E -> I: sigma*E
I -> S: gamma*I
claim "(7)": Reff = 2.000`;

test.each([
  { seasonal: [], inCheck: 'Holds', inCompare: 'Holds' },
  { seasonal: ['beta'], inCheck: 'Does not hold', inCompare: 'Does not hold at these values' },
])(
  'with seasons in $seasonal, Check and Compare give the verdict $inCheck',
  async ({ seasonal, inCheck, inCompare }) => {
    const constant = presetScenario({ text: SEIS });
    const scenario = { ...constant, ...reseasoned(constant, seasonal) };
    useWorkspace.setState({ scenario });

    const check = render(<Claims />);
    const card = await screen.findByRole('article', { name: 'R_eff is 2.000.' });
    expect(within(card).getByText(/^(Holds|Does not hold|Not checked)/).textContent).toBe(inCheck);
    check.unmount();

    render(<ConclusionsTable columns={[{ name: 'Mine', scenario }]} />);
    const row = await screen.findByRole('row', { name: /\(7\)/ });
    expect(row.textContent).toBe(`${inCompare}(7): “Reff is 2.000.”`);
  },
);
