import { expect, test } from 'vitest';
import { formatReproduction } from '../../src/model/numbers';
import { PAPERS } from '../../src/papers';
import { presetScenario, slidersFor } from '../../src/scenario/scenario';
import { CLOSED_FORMS } from '../papers/closedForms';
import { chart, dragSlider, driveSite, expectResults, expectText, press, typeValue } from './support';

const site = driveSite();

test.each(PAPERS.map(({ id }) => id).filter((id) => id.replace('2020', '2019') in CLOSED_FORMS))(
  '%s: a drag moves the first chart and R_eff through the real worker',
  async (paper) => {
    const page = await site.open();
    await page.getByLabel('Paper', { exact: true }).selectOption(paper);
    const scenario = presetScenario({ paper });
    const [control] = slidersFor(scenario);
    const forPeople = (value) =>
      `People Reff${formatReproduction(CLOSED_FORMS[paper.replace('2020', '2019')]({ ...scenario.values, [control.name]: value })[1])} `;
    await expectResults(page, forPeople(control.mark));
    const first = chart(page, 'Infectious people');
    const ticks = () => first.locator('svg text').allTextContents();
    const [curve, ghost] = ['.curve.bold', '.curve.ghost'].map(
      (selector) => () => first.locator(selector).first().getAttribute('d'),
    );
    await expect.poll(async () => [...new Set([await curve(), await ghost()])]).toHaveLength(1);
    const [ticksBefore, curveBefore] = [await ticks(), await curve()];

    await dragSlider(page, page.getByRole('slider').first(), 0.5, -0.1);
    await expectResults(page, forPeople(0));
    expect(await curve()).not.toBe(curveBefore);
    expect(await ghost()).toBe(curveBefore);
    expect(await ticks()).toEqual(ticksBefore);
    await page.mouse.up();
    await expect.poll(ticks).not.toEqual(ticksBefore);
    expect(page.workers().length).toBeGreaterThan(0);
    expect(
      await page.evaluate(() =>
        [document.documentElement, document.querySelector('.results')].map(
          (box) => box.scrollHeight - box.clientHeight,
        ),
      ),
    ).toEqual([0, 0]);
  },
);

test('hover is shared, a drag across a chart zooms all of them, and a slider lights its arrows', async () => {
  const page = await site.open();
  const { x, y, width, height } = await chart(page, 'Infectious people').locator('.hover-area').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await expectText(chart(page, 'Rodents').locator('.readout'), /t = 50.*Infected rodents3,99/);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.6, y + height / 2);
  await page.mouse.up();
  await expectText(chart(page, 'Rodents').locator('.plot'), /55/);
  await press(page, 'Reset zoom');
  await page.getByRole('slider', { name: /Hunting/ }).hover();
  await expect.poll(() => page.locator('g.arrow.lit').count()).toBe(2);
  await press(page, 'Equations');
  await expectText(page.locator('.equations'), /dSHdt/);
});

test('a first visit says what this is, and every chart moves', async () => {
  const page = await site.open({ url: site.address });
  await expectText(page.locator('.welcome'), /runs published models of Lassa fever.*Drag/);
  await expectResults(page, /People Reff0\.312.*Deaths596/);
  await expect
    .poll(() => page.locator('.chart').evaluateAll((charts) => charts.map(({ ariaLabel }) => ariaLabel)))
    .toEqual(['Infectious people', 'Deaths so far', 'Caught from rodents', 'R(t)']);
  const heights = () =>
    page
      .locator('.chart')
      .evaluateAll((charts) =>
        charts.map((each) =>
          Math.max(0, ...[...each.querySelectorAll('.curve:not(.ghost)')].map((curve) => curve.getBBox().height)),
        ),
      );
  await expect.poll(async () => Math.min(...(await heights()))).toBeGreaterThan(30);
  const before = await heights();
  await dragSlider(page, page.getByRole('slider').first(), 0.13, 0.6);
  for (const i of [0, 1]) await expect.poll(async () => (await heights())[i] / before[i]).toBeLessThan(0.75);
});

test('a changed value is no longer marked as sourced, is shown whole, and is not green beside an outbreak', async () => {
  const page = await site.open();
  await press(page, 'Field-informed');
  const treatment = page.locator('.slider', { hasText: 'Treatment, with symptoms' });
  await expectText(treatment, /sourced/);
  await typeValue(page, 'Treatment, with symptoms', '0.126');
  await expectText(treatment, /days · your value$/);
  await page.getByText('Initial state').click();
  await typeValue(page, 'Susceptible', '100000000');
  await expectResults(page, /There is an outbreak/);
  expect(await page.locator('.stat.below').count()).toBe(0);
  expect(
    await page.getByLabel('Susceptible, typed value').evaluate((field) => field.scrollWidth - field.clientWidth),
  ).toBe(0);
});

test('on a slow device the main curves follow a drag on a canvas, and the page ends where the thumb does', async () => {
  const page = await site.open({ url: site.address });
  await page.locator('.diagram').waitFor();
  const first = chart(page, 'Infectious people');
  await first.locator('canvas').evaluate((canvas) => {
    const context = canvas.getContext('2d');
    const { stroke } = context;
    globalThis.strokes = 0;
    context.stroke = () => ++globalThis.strokes && stroke.call(context);
  });
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 10 });
  const { x, y, width, height } = await page.getByRole('slider').first().boundingBox();
  await dragSlider(page, page.getByRole('slider').first(), 0.13, 0.5);
  await expect
    .poll(async () => {
      for (const along of [0.3, 0.6]) await page.mouse.move(x + along * width, y + height / 2, { steps: 5 });
      return page.evaluate('strokes');
    })
    .toBeGreaterThan(0);
  await page.mouse.move(x + 1.1 * width, y + height / 2);
  await page.mouse.up();
  await expect.poll(() => page.getByLabel('Treatment, no symptoms, typed value').inputValue()).toBe('0.5');
  await expect.poll(() => first.locator('canvas').isVisible()).toBe(false);
  expect(await first.locator('.curve.bold').isVisible()).toBe(true);
});
