import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { optimise } from '../../src/analysis/fit/optimise';
import { summarise } from '../../src/analysis/fit/summarise';
import { readLink, writeLink } from '../../src/formats/link';
import { writeSavedFile } from '../../src/formats/savedFile';
import { fitScenario } from '../../src/scenario/fit/fit';
import { fitRequest, setupFor, startsFor } from '../../src/scenario/fit/request';
import { presetScenario } from '../../src/scenario/scenario';
import { changeFitting, setSeries } from '../../src/store/data';
import { useWorkspace } from '../../src/store/workspace';
import { Fitting } from '../../src/ui/views/data/Fitting';
import { compareModels } from '../../src/ui/views/data/fit/compareModels';
import { keepFit } from '../../src/ui/views/data/fit/keeping';
import { WithoutCounts } from '../../src/ui/views/data/fit/WithoutCounts';
import { user } from './support';

const scenario = presetScenario({
  text: 'time: 70 days\nnew infections: k*S\ndeaths: k*S/9\nk = 0.05 in [0.001, 1]\nS(0) = 1000\nR(0) = 0\nS -> R: k*S',
});
// Both columns only rise, so each draws the warning that can name it, and a choice quotes the fraction.
const series = {
  name: 'Irrua “ward 9” cases',
  kind: 'number',
  unit: 'weeks',
  marksEnd: false,
  times: [1, 2, 3, 4, 5, 6, 7, 8],
  values: [3, 4, 6, 9, 13, 20, 31.7, 45],
  deaths: { name: 'Irrua deaths', values: [0, 0, 1, 1, 2, 3, 5, 8] },
};
const setup = setupFor(scenario, series, {});
const fitOne = (request) => summarise(request, [optimise(request, startsFor()[0])]);
const reopened = () => readLink(writeLink(useWorkspace.getState()));
const shownWarnings = () => screen.getAllByRole('listitem').map(({ textContent }) => textContent);

test('headings and counts that the command’s fit quotes are in no link or file', () => {
  const { warnings, choices } = fitScenario(scenario, series, { starts: 1 }, () => {});
  expect(warnings.filter((warning) => warning.includes('Irrua'))).toHaveLength(2);
  expect(JSON.stringify(choices)).toContain('31.7');

  keepFit(scenario, setup, fitOne(fitRequest(scenario, setup, series)));
  expect(writeSavedFile(reopened())).not.toMatch(/Irrua|\b31\.7\b|--[a-z]/);
  expect(reopened().fit.result.summary.warnings.slice(0, 3)).toEqual([
    expect.stringMatching(/^The column of counts never falls.* If so, read it as running totals\.$/),
    expect.stringMatching(/^The column of deaths never falls/),
    expect.stringMatching(/^The rows are numbered from 1.* set the time of t = 0 to 1\.$/),
  ]);
});

test('a fit that repeated all it was given could still name no heading', async () => {
  const candidates = [{ name: 'A', scenario, setup, obstacle: null }];
  const telling = async (request) => {
    throw new Error(JSON.stringify(request.series));
  };
  changeFitting(await compareModels(candidates, series, telling, () => {}).then(({ ranking }) => ({ ranking })));
  const [told] = reopened().fit.ranking.leftOut;
  expect(told).toContain('"deaths":{');
  expect(told).not.toContain('Irrua');
});

test('the release’s warnings open whole, and are shown without their flags', () => {
  const warnings = [
    'The column of counts never falls, so it may be cumulative, but it was fitted as the new counts of each interval. If so, read it as running totals (--cumulative).',
    'The rows are numbered from 1, and the first was taken to begin one step after the model’s start. If it begins at the start, the estimates are off: set the time of t = 0 to 1 (--origin 1).',
  ];
  keepFit(scenario, setup, fitOne(fitRequest(scenario, setup, series)));
  const { result } = useWorkspace.getState().fit;
  changeFitting({ result: { ...result, summary: { ...result.summary, warnings } } });
  const { fit } = reopened();
  expect(fit.result.summary.warnings).toEqual(warnings);
  render(<WithoutCounts fit={fit} />);
  expect(shownWarnings()).toEqual([expect.stringMatching(/running totals\.$/), expect.stringMatching(/= 0 to 1\.$/)]);
});

test('a fit on the page words its choices and warnings, and names no flag', async () => {
  useWorkspace.setState({ scenario });
  setSeries(series, 'Irrua.csv');
  const { container } = render(<Fitting />);
  await user.click(await screen.findByRole('button', { name: 'Run the fit' }));
  await screen.findByRole('region', { name: 'The fit' });
  await user.click(screen.getByText('What was chosen for you'));
  expect(container.textContent).toMatch(/read it as running totals\..*The first row, week 1, is matched to/);
  expect(container.textContent).not.toMatch(/--[a-z]|\[object/);
  expect(writeSavedFile(reopened())).not.toContain('Irrua');
});
