import { expect, test } from 'vitest';
import { chart, driveSite, expectText, press, typeValue } from './support';

const site = driveSite();

test('runs with chance agree with theory, follow a slider, and come back from a link on any number of cores', async () => {
  const page = await site.open();
  await press(page, 'Learn');
  await press(page, /Will one case start an outbreak/);
  await press(page, 'Explore');
  const finished = async (on) => {
    await expectText(on.locator('.run-count'), /^1,000 stochastic runs, seed \d+\. Gillespie/);
    return chart(on, 'Outbreak sizes').locator('.plot').getAttribute('aria-label');
  };
  const often = async () =>
    Number(/^One case starts a large outbreak (\d+) times/.exec(await page.locator('.chance-words').textContent())[1]);

  await finished(page);
  // 1 − 1/R_eff, within four standard errors.
  expect(Math.abs((await often()) - 50)).toBeLessThan(7);
  await typeValue(page, 'Treatment', '0.025');
  const first = await finished(page);
  expect(Math.abs((await often()) - 37.5)).toBeLessThan(7);
  await press(page, 'Again');
  const again = await finished(page);
  expect(again).not.toBe(first);

  await press(page, 'Share');
  const url = await page.getByRole('textbox', { name: 'Link to this view' }).inputValue();
  const within = await site.context();
  await within.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 8 }));
  expect(await finished(await site.open({ within, url }))).toBe(again);
}, 60_000);
