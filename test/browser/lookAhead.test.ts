import { expect, test } from 'vitest';
import { SLIDER_STEPS } from '../../src/model/sliders';
import { dragSlider, driveSite, press, typeValue } from './support';

const site = driveSite();

/** Runs in the page. Counts the answers solved ahead, and the requests made in earnest. */
function countWork() {
  Object.assign(globalThis, { guesses: 0, requests: 0 });
  globalThis.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener('message', ({ data }) => {
        globalThis.guesses += data.value?.answers?.length ?? 0;
      });
    }
    postMessage(message, transfer) {
      if (!String(message.path).endsWith('Ahead')) globalThis.requests++;
      super.postMessage(message, transfer);
    }
  };
}

const shownOn = (page) =>
  page.evaluate(() => ({
    busy: document.querySelector('.live')?.ariaBusy,
    numbers: document.querySelector('.headline, .compare-tables')?.textContent,
    curves: [...document.querySelectorAll('.curve')].map((curve) => curve.getAttribute('d')),
  }));

/** On a busy machine the worker declines to guess, until a real request has shown it to be quick again. */
async function pointUntilSolved(page, slider, label) {
  await page.evaluate('guesses = 0');
  let [last, nudges] = [-1, 0];
  const solved = async () => {
    const guesses = await page.evaluate('guesses');
    if (guesses === last) await typeValue(page, label, `0.123${++nudges}1`);
    await page.mouse.move(0, 0);
    await slider.hover();
    last = guesses;
    return guesses;
  };
  await expect.poll(solved, { interval: 300, timeout: 40_000 }).toBeGreaterThan(SLIDER_STEPS);
}

test.each([
  ['Explore', '.diagram', 'Treatment, no symptoms', 'Hunting of rodents'],
  ['Compare', '.compare-tables', 'Treatment', 'Rodent control'],
])(
  '%s: a slider that is pointed at is dragged with no wait for the worker, and shows what a fresh solve shows',
  async (view, lastToAppear, dragged, other) => {
    const within = await site.context();
    await within.addInitScript(countWork);
    const page = await site.open({ within });
    await press(page, view);
    await page.locator(lastToAppear).waitFor();
    const slider = page.getByRole('slider').first();
    const expectSameAsFresh = async (address) => {
      await expect.poll(() => page.url()).not.toBe(address);
      const fresh = await site.open({ url: page.url() });
      await expect.poll(async () => (await shownOn(fresh)).curves.length).toBeGreaterThan(0);
      await expect
        .poll(async () => String(Object.values(await shownOn(page))) === String(Object.values(await shownOn(fresh))))
        .toBe(true);
    };

    await pointUntilSolved(page, slider, dragged);
    await page.evaluate('requests = 0');
    await dragSlider(page, slider, 0.3, 0.8);
    let address = page.url();
    await page.mouse.up();
    await expectSameAsFresh(address);
    expect(await page.evaluate('requests')).toBe(0);

    // What was solved ahead is now for other values.
    await typeValue(page, other, '0.3');
    await dragSlider(page, slider, 0.8, 0.6);
    address = page.url();
    await page.mouse.up();
    await expectSameAsFresh(address);
  },
);
