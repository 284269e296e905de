import { render, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import type { ModelSource } from '../../src/model/scenario';
import { presetScenario } from '../../src/scenario/scenario';
import { useWorkspace } from '../../src/store/workspace';
import { App } from '../../src/ui/shell/App';
import { expectResults, typeValue, user } from './support';

const PATIENT = { timeout: 10_000 };

function open(source: ModelSource) {
  useWorkspace.setState({ scenario: presetScenario(source) });
  render(<App />);
}

/** The pulse takes half of the infected once a period: R_eff = 10 beta/(1 + ln 2), against 10 beta without it. */
const PULSED = `time: 400 days
infected: I
beta = 0.15 in [0, 1] "Transmission"
S(0) = 990
I(0) = 10
S -> I: beta*S*I/(S + I)
I -> S: 0.1*I
every 10: I = I/2, S = S + I/2`;

const SPILLOVER = `time: 2000 days
infected: I
S(0) = 1e9
I(0) = 0
S -> I: 1e-9*S + 0.02*S*I/(S + I)
I -> S: 0.1*I`;

test('a periodic number stands for the model, says that the average misleads, and follows a slider', async () => {
  open({ text: PULSED });
  await expectResults(/Reff0\.886.*dies out.*they give 1\.5, on the other side of 1/);
  await typeValue('Transmission', '0.3');
  await expectResults(/Reff1\.77.*can spread/);
  expect(screen.getByLabelText('Results').textContent).not.toMatch(/other side|Reff do not/);
});

test('a constant spillover gives the number without it, the chain and the routes', async () => {
  open({ text: SPILLOVER });
  await expectResults(
    /Reff0\.2 without spilloverEach spillover0\.25 further.*no R₀.*80% from spillover and 20% from earlier cases/,
  );
  expect(screen.queryByRole('option', { name: 'The settled year' })).toBeNull();
});

test('a periodic model of rodents has the two charts, and no people', async () => {
  open({ paper: 'schreiner-2020' });
  await screen.findAllByRole('option', { name: 'The settled year' }, PATIENT);
  await user.selectOptions(screen.getByLabelText('Quantity in small chart 1'), 'settled');
  const words = () => document.querySelector('.results')?.textContent;
  await waitFor(() => expect(words()).toMatch(/every year is the same/), PATIENT);
  await user.selectOptions(screen.getByLabelText('Quantity in small chart 1'), 'pulse');
  await waitFor(() => expect(words()).toMatch(/the best is day 122/), PATIENT);
  expect(words()).not.toMatch(/people/i);
});
