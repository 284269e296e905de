import { expect, test } from 'vitest';
import { chart, downloaded, dragSlider, driveSite, expectResults, expectText, press, typeValue } from './support';

const site = driveSite();
const tables = (page) => page.getByRole('region', { name: 'Tables' });

test('papers side by side: by role, as published or on the same assumptions', async () => {
  const page = await site.open();
  await press(page, 'Compare');
  await expectText(tables(page), /R_?eff, rodents1\.56.*1\.56.*1 /);
  await expectText(page.locator('.slider', { hasText: 'Isolation' }), /absent from A and C/);
  await expectText(page.getByRole('region', { name: 'Summary' }), /^B gives 61 times the deaths of C.*one β₁/);
  await expectText(page.locator('.slider', { hasText: /^Treatment/ }), /moves R₀ in C, where/);
  for (const value of ['0', '0.4']) await typeValue(page, 'Treatment', value);
  await press(page, 'Parameters');
  await expectText(tables(page), /Treatmentγ = 0\.4τ = 0\.4γ = 0\.2.*Condom usenonenoneτ = 0/);
  await press(page, 'Structure');
  await expectText(tables(page), /ImmunityFor lifeNone/);
  await press(page, 'Per 100,000');
  await press(page, 'Panels');
  const axes = await Promise.all(
    ['A', 'B'].map((letter) =>
      chart(page, `${letter}: Infectious people, per 100,000`)
        .locator('svg text')
        .last()
        .waitFor()
        .then(() => chart(page, `${letter}: Infectious people, per 100,000`).locator('svg text').allTextContents()),
    ),
  );
  expect(axes[0]).toEqual(axes[1]);
  await press(page, 'As published');
  await expectText(page.locator('.warnings'), /not stated in A and B, and days in C/);
  await press(page, 'Add a column');
  await expectText(page.locator('.warnings'), /A and D are two papers with the same equations/);
  await press(page, 'Conclusions');
  await expectText(tables(page), /only if births equal deaths.*endemic state has these sizes/);
  expect(await tables(page).textContent()).not.toMatch(/\d of \d\b/);
});

test('a pinned baseline counts what a timed change averts, and its marker drags as one undo step', async () => {
  const page = await site.open();
  await press(page, 'Field-informed');
  await press(page, 'Pin scenario');
  await page.getByRole('dialog').waitFor();
  await page.keyboard.type('<b>No action</b>\n');
  await page.getByText('Timed changes').click();
  await press(page, 'Add a timed change');
  await expectResults(
    page,
    /Against “<b>No action<\/b>”: [\d.]+ infections averted.*deaths averted.*η = 0\.188 from t = 180/,
  );

  const handle = await page.locator('.handle').boundingBox();
  await page.mouse.move(handle.x + handle.width / 2, handle.y + 15);
  await page.mouse.down();
  await page.mouse.move(handle.x + 150, handle.y + 15, { steps: 8 });
  await page.mouse.up();
  const from = page.getByLabel('From', { exact: true });
  const moved = await from.inputValue();
  expect(Number(moved)).toBeGreaterThan(350);
  await press(page, 'Undo');
  expect(await from.inputValue()).toBe('180');
  await page.keyboard.press('Control+Shift+z');
  expect(await from.inputValue()).toBe(moved);

  await dragSlider(page, page.getByRole('slider').first(), 0.2, 0.9);
  await page.mouse.up();
  await page.keyboard.press('Control+z');
  expect(await page.getByLabel('Treatment, no symptoms, typed value').inputValue()).toBe('0.0625');

  await press(page, 'Pinned (1)');
  await press(page, 'Compare side by side');
  await expectText(tables(page), /Infections against Athe baseline[\d.]+ infections averted/);
});

test('a chart downloads as SVG and PNG, the results as CSV, and the handout fits one page', async () => {
  const page = await site.open();
  await typeValue(page, 'Hunting of rodents', '4');
  await expectResults(page, /Rodents Reff0\.721/);
  await press(page, 'Table and downloads: Rodents');
  const svg = (await downloaded(page, () => press(page, 'Download SVG'))).bytes.toString();
  for (const part of ['Infected rodents', '>time<', 'Enagi and Muhammed 2019', 'ν 0.02 → 4', 'rgb(213, 94, 0)'])
    expect(svg).toContain(part);
  expect(svg).not.toMatch(/var\(|NaN/);
  const png = (await downloaded(page, () => press(page, 'Download PNG'))).bytes;
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBeGreaterThan(2000);
  await press(page, 'Close');

  await press(page, 'Export');
  const csv = (await downloaded(page, () => press(page, 'Results as CSV'))).bytes.toString();
  expect(csv).toMatch(/# nu,4,Hunting of rodents\n.*\n# link,http.*\nt,S_H,E_H.*\n0,10000,7000/s);
  const pages = async () => (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g).length;
  await press(page, 'One-page handout');
  await page.locator('.handout .diagram').waitFor();
  await expectText(page.locator('.handout'), /Book of Proceedings.*#v1\./);
  expect(await pages()).toBe(1);
  for (const name of ['Back', 'Compare', 'Add a column', 'Export', 'One-page handout']) await press(page, name);
  await expectText(page.locator('.handout'), /Counted until/);
  expect(await pages()).toBe(1);
});

test('what is out of sight waits in a drag, and catches up when it is seen or the drag ends', async () => {
  const page = await site.open({ viewport: { width: 1366, height: 560 } });
  await press(page, 'Compare');
  const curveIn = (name) => () => chart(page, name).locator('.curve').first().getAttribute('d');
  const [top, bottom] = [curveIn('Infectious people'), curveIn(/^Deaths/)];
  const table = () => tables(page).getByRole('table').textContent();
  const slider = page.getByRole('slider').first();
  const scrollResults = (to) => page.locator('.results').evaluate((results, y) => results.scrollTo(0, y), to);
  const [topBefore, bottomBefore, tableBefore] = [await top(), await bottom(), await table()];

  await slider.scrollIntoViewIfNeeded();
  await dragSlider(page, slider, 0.5, 0.9);
  await expect.poll(top).not.toBe(topBefore);
  expect([await bottom(), await table()]).toEqual([bottomBefore, tableBefore]);
  await scrollResults(280);
  await expect.poll(bottom).not.toBe(bottomBefore);
  await scrollResults(0);
  await page.mouse.up();
  await expect.poll(table).not.toBe(tableBefore);
});
