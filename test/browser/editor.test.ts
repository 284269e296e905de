import { expect, test } from 'vitest';
import { exportModel } from '../../src/formats/exportModel';
import { presetScenario } from '../../src/scenario/scenario';
import { fixture, SIR } from '../support';
import { downloaded, driveSite, expectResults, expectText, press, typeValue } from './support';

const site = driveSite();

async function openEditor() {
  const page = await site.open();
  await press(page, 'Model');
  await press(page, /^SIR/);
  await expectResults(page, /Reff2 R₀ 3/);
  return page;
}
async function write(page, text) {
  await page.getByLabel('Model text').click();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(text);
}
const upload = (page, name, buffer) =>
  page.locator('input[type="file"]').setInputFiles({ name, mimeType: 'text/plain', buffer });

test('a pasted model gets what the papers have, and opens from its link', async () => {
  const page = await openEditor();
  await write(page, fixture('reference/chitnis-malaria.model'));
  await expectResults(page, /Reff4\.44/);
  await press(page, 'Explore with sliders');
  await typeValue(page, 'beta_hv', '0.088');
  await expectResults(page, /Reff8\.88/);
  await press(page, 'Check');
  await expectText(page.locator('.results'), /Disease-free unstable/);
  await expectText((await site.open({ url: page.url() })).locator('.results'), /Disease-free unstable/);
});

test('a broken draft keeps the last model running, survives a reload, and is fixed with a click', async () => {
  const page = await openEditor();
  await write(page, SIR.replace('0.3', '0.6').replace('dI/dt = beta', 'dI/dt = Beta'));
  await expectText(page.locator('.problems'), /Line 13, column 9 Beta is not defined; did you mean beta\?/);
  await page.reload();
  await expectResults(page, /Reff2 R₀ 3/);
  await press(page, 'Use beta');
  await expectResults(page, /Reff4 R₀ 6/);
  await page.keyboard.press('Control+End');
  await page.keyboard.type(' - gam');
  await page.getByRole('option', { name: /^gamma/ }).click();
  await expectText(page.locator('.problems'), /gamma goes on leaving R/);
});

test('markup in a model stays text', async () => {
  const page = await openEditor();
  const markup = '<img src=x onerror=alert(1)>';
  await write(
    page,
    `${SIR.replace('SIR with treatment', markup).replace('Susceptible', markup).replace('Transmission rate', `\\\\href{x}{y}${markup}`)}\nhost "${markup}": S, I, R`,
  );
  await expectResults(page, markup);
  for (const view of ['Check', 'Working', 'Explore']) await press(page, view);
  await expectText(page.locator('.legend'), markup);
  expect(await page.locator('img, main a').count()).toBe(0);
});

test('SBML is imported once the infected are confirmed, refused by name, and exported again', async () => {
  const page = await openEditor();
  const xml = exportModel(presetScenario({ paper: 'enagi-2019' }), 'sbml');
  await upload(
    page,
    'bounded.xml',
    Buffer.from(xml.replace('</model>', '<listOfConstraints><constraint/></listOfConstraints></model>')),
  );
  await expectText(page.getByRole('alert'), /bounded.xml could not be opened.*uses constraints/);
  await upload(page, 'enagi.xml', Buffer.from(`\ufeff${xml}`, 'utf16le'));
  await page.getByRole('checkbox', { name: /In treatment/, checked: true }).waitFor();
  await press(page, 'Import');
  await expectResults(page, /1,696.*1,200/);
  await press(page, 'Export');
  for (const [button, content] of [
    ['SBML', '<species id="S_H"'],
    ['R script', 'library(deSolve)'],
    ['Python script', 'lambda_ = 0.03'],
  ])
    expect((await downloaded(page, () => press(page, button))).bytes.toString()).toContain(content);
});

test('a baseline outlives an edit of the text, and Explore says when the text is not what runs', async () => {
  const page = await openEditor();
  for (const name of ['Explore', 'Pin scenario', 'Pin', 'Model']) await press(page, name);
  await write(page, SIR.replace('0.05', '0.1'));
  await press(page, 'Explore');
  await expectResults(page, /infections averted.*the model’s text; τ 0\.05 → 0\.1/);
  await press(page, 'Model');
  await write(page, `${SIR}\nx = = 3`);
  await press(page, 'Explore');
  await expectText(page.locator('.results'), /not the text in the editor/);
});

test('the reading is shown in words, and a click writes a change into the text', async () => {
  const page = await openEditor();
  const [reading, text] = [page.getByRole('region', { name: 'How the text was read' }), page.getByLabel('Model text')];
  await write(page, fixture('meaning/water-reservoir.model'));
  await expectResults(page, /Reff1\.73.*R₀ and Reff are 2\.4 if shedding into W is a transition/);
  await expectText(reading, /Population: S, I and R, because flows join them.*Environment: W/);
  await press(reading, 'Use this reading');
  await expectText(text, /new infections into W: 0/);
  await expectResults(page, /Reff2\.4 /);
  await reading.getByText('Change what a flow is').click();
  await reading.getByRole('checkbox', { name: 'The flow from outside to W is a new infection' }).click();
  await expectResults(page, /Reff1\.73/);
  await reading.getByText('Change what a compartment is').click();
  await reading.getByLabel('What W belongs to').selectOption('A new population');
  await expectText(text, /host "Population 2": W/);
  await press(reading, 'Write it out, to change it');
  await expectText(text, /disease-free: S = 1/);
});

test('the people are counted though the rodents are listed first, and an unknown unit is asked about', async () => {
  const page = await openEditor();
  const lines = [
    'time: 200 generations',
    'infected: I1, I2',
    'host "Rats": S1, I1',
    'host "Villagers": S2, I2',
    'k = 0.0001',
    'S1(0) = 50, I1(0) = 50, S2(0) = 1000, I2(0) = 0',
    'S1 -> I1: 0.004*S1*I1',
    'I1 -> S1: 0.2*I1',
    'S2 -> I2: k*S2*I1',
    'I2 -> : 0.1*I2',
  ];
  await write(page, lines.join('\n'));
  await expectText(page.locator('.problems'), /“generations” is not a known unit of time/);
  // The rats stay at their endemic state, so 1000 × (1 − exp(−0.0001 × 50 × 200)) people are infected.
  await expectResults(page, /Infections632 100% from rats/);
  await press(page, 'Explore with sliders');
  await page.reload();
  await expectResults(page, /Infections632 100% from rats/);
  await expectText(page.getByRole('figure', { name: 'Infectious people' }), /time \(generations\)/);
});
