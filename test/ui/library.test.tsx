import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { presetScenario } from '../../src/scenario/scenario';
import { addColumn, applyPresetToAll, compareScenarios, setSpanOfAll } from '../../src/store/compare';
import { setValue, useWorkspace } from '../../src/store/workspace';
import { App } from '../../src/ui/shell/App';
import { expectResults, user } from './support';

const scenarios = () => useWorkspace.getState().compare.columns.map(({ scenario }) => scenario);
const column = (scenario) => ({ name: null, scenario });

test('the picker gives each paper’s question, and the page says where the model is from', async () => {
  render(<App />);
  const option = await screen.findByRole('option', { name: /^Varrelman.*spreads by itself/ });
  await user.selectOptions(screen.getByLabelText('Paper'), option);
  await expectResults(/authors’ repository, not the article/);
  expect(screen.getByText(/^Could a vaccine that spreads/)).toBeTruthy();
  expect(screen.queryByRole('group', { name: 'Preset' })).toBeNull();
});

test('“Same assumptions” leaves a paper with one preset as the user set it', () => {
  useWorkspace.setState({ scenario: presetScenario({ paper: 'varrelman-2022' }) });
  setValue('seeded', 0.5);
  compareScenarios([presetScenario({ paper: 'osisiogu' }), useWorkspace.getState().scenario].map(column));
  applyPresetToAll('field');
  addColumn();
  expect(scenarios().map(({ preset }) => preset)).toEqual(['field', 'paper', 'field']);
  expect(scenarios()[1].values.seeded).toBe(0.5);
});

test('a shared span is converted to each model’s unit', () => {
  compareScenarios(['schreiner-2020', 'akhmetzhanov-2019'].map((paper) => column(presetScenario({ paper }))));
  setSpanOfAll(730.5, 'days');
  expect(scenarios().map(({ until }) => until)).toEqual([730.5, 2]);
});
