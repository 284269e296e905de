import { expect, test } from 'vitest';
import { chart, downloaded, driveSite, expectResults, expectText, PHONE, press, typeValue } from './support';

const site = driveSite();
const lesson = (page) => page.getByRole('region', { name: 'Lesson' });

test('presenting is full screen and large, with chosen sliders that a clicker moves', async () => {
  const page = await site.open();
  const typeSize = () => page.evaluate(() => Number.parseFloat(getComputedStyle(document.documentElement).fontSize));
  const usual = await typeSize();
  for (const name of ['Present', 'Choose sliders']) await press(page, name);
  for (const name of [/^Treatment, no/, /^Treatment, with/]) await page.getByRole('checkbox', { name }).uncheck();
  await press(page, 'Close');
  expect(await page.getByRole('slider').count()).toBe(1);
  expect(await typeSize()).toBeGreaterThan(1.25 * usual);
  expect(await page.evaluate(() => document.fullscreenElement?.tagName)).toBeDefined();
  await page.keyboard.press('PageDown');
  await expectResults(page, /Rodents Reff981/);
  await press(page, 'Stop presenting');
  await page.getByRole('navigation').waitFor();
});

test('a clicker walks a lesson, and every step has a link', async () => {
  const page = await site.open();
  for (const name of ['Learn', /The rodent reservoir/, 'Present']) await press(page, name);
  await page.getByText('or a clicker').waitFor();
  await page.keyboard.press('PageDown');
  await expectText(lesson(page), /You did it/);
  await page.keyboard.press('ArrowRight');
  await expectText(lesson(page), /2 of 2/);
  await press(page, 'Link to this step');
  const student = await site.open({ url: await page.getByRole('textbox', { name: 'Link to this step' }).inputValue() });
  await expectText(lesson(student), /2 of 2Going to the source/);
  await press(page, 'Close');
  await page.keyboard.press('PageUp');
  await expectText(lesson(page), /1 of 2/);
});

test('faint curves are named on a phone, in an exported chart and in a lesson', async () => {
  const page = await site.open(PHONE);
  const keys = page.getByText('Faint:').filter({ visible: true });
  await typeValue(page, 'Hunting of rodents', '4');
  await expectText(keys, /^ Faint: the preset$/);
  await press(page, 'Table and downloads: Rodents');
  const { bytes } = await downloaded(page, () => press(page, /SVG/));
  expect(String(bytes)).toContain('>Faint: the preset<');
  for (const name of ['Close', 'Learn', /What treatment can/, 'Show me']) await press(page, name);
  await expectText(keys, /^ Faint: the start of the step$/);
});

test('pinned scenarios with captions become a sequence that is shared and embedded', async () => {
  const page = await site.open();
  for (const name of ['Pin scenario', 'Pin']) await press(page, name);
  await typeValue(page, 'Hunting of rodents', '4');
  for (const name of ['Pinned (1)', 'Pin', 'Learn', 'Move Scenario earlier']) await press(page, name);
  await page.getByLabel('Caption for Scenario').fill('Hunting <i>works</i>');
  for (const name of ['Start the sequence', 'Share']) await press(page, name);
  await page.getByText('Embed in a course page').click();
  const [, url] = /src="([^"]+)"/.exec(await page.getByRole('textbox', { name: 'HTML to embed' }).inputValue());
  const student = await site.open({ url });
  await expectText(lesson(student), /Hunting <i>works<\/i>/);
  await expectResults(student, /Rodents Reff0\.721/);
  await press(student, 'Next');
  await expectResults(student, /Rodents Reff1,200/);
  expect([await student.getByRole('navigation').count(), await student.evaluate(() => localStorage.length)]).toEqual([
    0, 0,
  ]);
});

test('Play runs time forward on the charts and the diagram together', async () => {
  const page = await site.open();
  await page.locator('.diagram').waitFor();
  await press(page, 'Play');
  await expectText(page.locator('.diagram .box'), /RH[1-3]\d,\d{3}/);
  await press(page, 'Pause');
  const shown = await Promise.all(
    ['Infectious people', 'Rodents'].map((name) =>
      chart(page, name).evaluate(
        (figure) =>
          (figure.querySelector('g > clipPath rect').getAttribute('width') - 2) /
          figure.querySelector('.hover-area').getAttribute('width'),
      ),
    ),
  );
  expect(shown[0]).toBeLessThan(1);
  expect(shown[0]).toBeCloseTo(shown[1], 6);
});

test('a presented sequence fills the screen, keeps its axes, and says what is averted and which numbers are which', async () => {
  const page = await site.open({ url: site.address, viewport: { width: 1920, height: 1080 } });
  for (const name of ['Pin scenario', 'Pin']) await press(page, name);
  await typeValue(page, 'Hunting of rodents', '0.1');
  await page.getByText('Timed changes').click();
  for (const name of ['Add a timed change', 'Pinned (1)', 'Pin', 'Learn', 'Start the sequence', 'Present'])
    await press(page, name);
  await expectResults(page, /This is the baseline/);
  await page.getByLabel('Show beside the chart').selectOption('+ Rodents');
  const ticks = () => chart(page, 'Infectious people').locator('.recharts-text').allTextContents();
  await chart(page, 'Rodents').locator('.curve').first().waitFor({ state: 'attached' });
  const before = await ticks();
  await page.keyboard.press('PageDown');
  await expectResults(page, /0\.312 → 0\.161.*after the arrow from day 180.*deaths averted/);
  await expect.poll(ticks).toEqual(before);
  expect((await chart(page, 'Rodents').locator('.plot').boundingBox()).height).toBeGreaterThan(540);
  await press(page, 'See both');
  expect(await page.getByRole('button', { name: 'Log scale for Infectious people' }).getAttribute('aria-pressed')).toBe(
    'true',
  );
});

test('on a phone, each step of a lesson starts in sight below the chart', async () => {
  const page = await site.open(PHONE);
  for (const name of ['Learn', /Condoms, pesticide/, 'Show me', 'Next']) await press(page, name);
  await expectText(lesson(page), /2 of 3/);
  const [above, title] = await Promise.all(
    [chart(page, 'Infectious people'), lesson(page).getByRole('heading')].map((each) => each.boundingBox()),
  );
  expect(title.y).toBeGreaterThan(above.y + above.height);
  expect(title.y).toBeLessThan(600);
});
