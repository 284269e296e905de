import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { chart, driveSite, expectResults, PHONE, press } from './support';
import { tour } from './tour';

const site = driveSite();

test.each([
  ['a laptop, light', { colorScheme: 'light' }],
  ['a phone, dark', { ...PHONE, colorScheme: 'dark' }],
])('on %s, no view has an axe violation or scrolls sideways', { timeout: 180_000 }, async (_, options) => {
  const page = await site.open(options);
  const faults = [];
  await tour(page, async (where) => {
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    faults.push(...violations.map(({ id, nodes }) => `${where}: ${id} at ${nodes[0].html.slice(0, 120)}`));
    if ((await page.evaluate(() => document.documentElement.scrollWidth)) > page.viewportSize().width)
      faults.push(`${where}: scrolls sideways`);
  });
  expect(faults).toEqual([]);
  expect(await page.locator('html').getAttribute('data-theme')).toBe(options.colorScheme);
});

test.each([
  ['Explore', [], 'Natural death of rodents', 'Births and deaths'],
  ['Compare', ['Columns and linked sliders'], 'Isolation', null],
])(
  'on a phone the chart of %s stays in sight while a slider is dragged by touch',
  async (view, buttons, label, section) => {
    const page = await site.open(PHONE);
    await press(page, view);
    await chart(page, 'Infectious people').waitFor();
    for (const name of buttons) await press(page, name);
    if (section) await page.getByText(section).click();
    const slider = page.getByRole('slider', { name: new RegExp(`^${label}`) });
    await slider.evaluate((element) => element.scrollIntoView({ block: 'nearest' }));
    const curves = () =>
      chart(page, 'Infectious people')
        .locator('.curve')
        .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')).join());
    await expect.poll(curves).not.toBe('');
    const [before, valueBefore, { x, y, width, height }] = [
      await curves(),
      await slider.inputValue(),
      await slider.boundingBox(),
    ];
    const touch = await page.context().newCDPSession(page);
    for (const [type, along] of [
      ['touchStart', valueBefore / 200],
      ['touchMove', 0.4],
      ['touchMove', 0.7],
      ['touchMove', 0.95],
    ])
      await touch.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: [{ x: x + along * width, y: y + height / 2 }],
      });
    await expect.poll(async () => Number(await slider.inputValue())).toBeGreaterThan(180);
    await expect.poll(curves).not.toBe(before);
    const plot = await chart(page, 'Infectious people').locator('.plot').boundingBox();
    expect(plot.y).toBeGreaterThanOrEqual(0);
    expect(plot.y + plot.height).toBeLessThanOrEqual(y);
  },
);

test('a slider works by keyboard and announces its real value, and a chart has a data table', async () => {
  const page = await site.open();
  const slider = page.getByRole('slider', { name: /^Hunting/ });
  await slider.press('End');
  await expectResults(page, /Rodents Reff0\.118/);
  expect(await slider.getAttribute('aria-valuetext')).toBe('10, about 0.1 time units');
  await page.getByRole('button', { name: 'Table and downloads: Rodents' }).press('Enter');
  expect(await page.getByRole('dialog').getByRole('row').nth(1).textContent()).toBe('03,000700');
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('Table and downloads: Rodents');
});
